import * as z from "zod";
import { defaultEmpty, idSchema, nullish, section, textSchema } from "../schema/fields.ts";
import { listOf, namedMap } from "../schema/kit.ts";

/** What a rule can name, in the order in which they decide. */
export const RULE_TARGETS = ["user", "role", "department"] as const;

const ruleSchema = section({
  id: idSchema.optional(),
  user: idSchema.optional(),
  role: idSchema.optional(),
  department: idSchema.optional(),
  access: z.enum(["allow", "deny"]).optional(),
  justification: nullish(textSchema),
}).refine((rule) => RULE_TARGETS.filter((target) => rule[target] !== undefined).length === 1, {
  message: "a rule must name exactly one user, role or department",
  params: { hint: "Write one rule for each." },
});

/** One entity. */
export const entitySchema = section({
  defaultIncluded: z.boolean().optional(),
  rules: nullish(listOf(ruleSchema)),
  source: nullish(textSchema),
  customKind: z.boolean().optional(),
});

/** The `entities` section. */
export const entitiesSchema = namedMap(defaultEmpty(namedMap(defaultEmpty(entitySchema))));

/** The parsed `entities` section. */
export type EntitiesSection = z.output<typeof entitiesSchema>;

/** One parsed entity. */
export type EntitySection = z.output<typeof entitySchema>;
