import * as z from "zod";
import { idList, idSchema, numeric, section } from "../schema/fields.ts";
import { listOf, namedMap, nameSchema } from "../schema/kit.ts";

const parts = {
  authenticated: z.literal(true).optional(),
  role: idSchema.optional(),
  owner: z.literal(true).optional(),
  persona: idSchema.optional(),
  capability: idSchema.optional(),
  entity: section({ kind: idSchema, id: idSchema }).optional(),
  tool: idSchema.optional(),
  connection: idSchema.optional(),
  route: section({ method: nameSchema, path: z.string().min(1) }).optional(),
  resourceUri: z.string().min(1).optional(),
  prompt: idSchema.optional(),
  anyOf: listOf(z.lazy((): z.ZodType => alternative)).optional(),
  scopes: idList.optional(),
  acr: idList.optional(),
  maxAge: numeric(z.int().min(0)).optional(),
};

const alternative = z.union([nameSchema, section(parts)]);

const requirement = section({
  ...parts,
  workspaceFrom: listOf(z.enum(["body", "query", "header"])).optional(),
  workspaceField: z.union([nameSchema, z.literal(false)]).optional(),
});

/** The `methods` section. */
export const methodsSchema = namedMap(z.union([nameSchema, requirement]));

/** The parsed `methods` section. */
export type MethodsSection = z.output<typeof methodsSchema>;
