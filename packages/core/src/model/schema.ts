import * as z from "zod";
import { capabilitiesSchema } from "../capabilities/schema.ts";
import { entitiesSchema } from "../entities/schema.ts";
import { governanceSchema } from "../governance/schema.ts";
import { methodsSchema } from "../methods/schema.ts";
import { personasSchema } from "../personas/schema.ts";
import { rolesSchema } from "../roles/schema.ts";
import { idList, idSchema, nullish, numeric, section } from "../schema/fields.ts";
import { listOf, namedMap } from "../schema/kit.ts";
import { scopesSchema } from "../scopes/schema.ts";
import { toolsSchema } from "../tools/schema.ts";

/** One source of a policy. A plugin's may leave `version` out; the whole must have it. */
export const policySchema = section({
  $schema: z.string().optional(),
  version: numeric(z.literal(1, "must be 1, the only format that this release reads")).optional(),
  capabilities: nullish(capabilitiesSchema),
  platformWorkspace: idSchema.optional(),
  roles: nullish(rolesSchema),
  rules: nullish(listOf(z.string())),
  scopes: nullish(scopesSchema),
  owners: nullish(idList),
  methods: nullish(methodsSchema),
  personas: nullish(personasSchema),
  personaMapping: nullish(namedMap(idSchema)),
  defaultPersona: nullish(idSchema),
  tools: nullish(toolsSchema),
  entities: nullish(entitiesSchema),
  governance: nullish(governanceSchema),
});

/**
 * A policy whose form has been checked: keys in camelCase, lists as lists, and chosen names in
 * Maps.
 */
export type PolicyDocument = z.output<typeof policySchema>;
