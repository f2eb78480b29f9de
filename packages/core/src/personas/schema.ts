import * as z from "zod";
import {
  defaultEmpty,
  idList,
  idSchema,
  nullish,
  numeric,
  patternList,
  section,
  textSchema,
} from "../schema/fields.ts";
import { listOf, namedMap } from "../schema/kit.ts";
import { toolLayerSchema } from "../tools/schema.ts";

const apiRouteSchema = section({
  connection: idSchema,
  methods: patternList,
  paths: patternList,
  action: z.enum(["allow", "deny"]).optional(),
});

const nameListsSchema = section({ allow: patternList, deny: patternList });

/** The keys of a persona that limit what an MCP server offers beside its tools. */
export const CONTENT_KINDS = ["resources", "prompts"] as const;

/** One of those keys. */
export type ContentKind = (typeof CONTENT_KINDS)[number];

/** One persona. */
export const personaSchema = section({
  displayName: nullish(textSchema),
  description: nullish(textSchema),
  roles: nullish(idList),
  priority: numeric(z.number()).optional(),
  tools: nullish(toolLayerSchema),
  connections: nullish(nameListsSchema),
  resources: nameListsSchema.optional(),
  prompts: nameListsSchema.optional(),
  apiRoutes: nullish(listOf(apiRouteSchema)),
  context: nullish(
    section({
      descriptionPrefix: nullish(textSchema),
      descriptionOverride: nullish(textSchema),
      agentInstructionsSuffix: nullish(textSchema),
      agentInstructionsOverride: nullish(textSchema),
    }),
  ),
});

/** The `personas` section. */
export const personasSchema = namedMap(defaultEmpty(personaSchema));

/** One parsed persona. */
export type PersonaSection = z.output<typeof personaSchema>;

/** One parsed rule of `apiRoutes`. */
export type ApiRouteSection = z.output<typeof apiRouteSchema>;
