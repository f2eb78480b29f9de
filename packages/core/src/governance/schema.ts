import * as z from "zod";
import {
  camelCaseKeys,
  idList,
  idSchema,
  nullish,
  numeric,
  patternList,
  section,
  textSchema,
} from "../schema/fields.ts";
import { listOf } from "../schema/kit.ts";

/** Node's timers, which end a window, hold at most 24 days. */
const MAX_WINDOW_SECONDS = 24 * 86_400;

const common = {
  on: listOf(z.enum(["tool", "method", "request"])).optional(),
  exceptRoles: nullish(idList),
};
const step = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), ...common, ...shape });

const expression = textSchema.pipe(z.string().min(1).max(1024));
const extra = z.union([
  expression,
  section({ id: idSchema.optional(), name: idSchema.optional(), pattern: expression }),
]);

const stepSchema = z.discriminatedUnion("type", [
  step("secretScan", { extra: nullish(listOf(extra)) }),
  step("scopeCheck", { tools: patternList, scope: idSchema }),
  step("blocklist", { id: idSchema.optional(), tools: patternList.unwrap() }),
  step("rateLimit", {
    limit: numeric(z.int().min(1)),
    seconds: numeric(z.int().min(1).max(MAX_WINDOW_SECONDS)),
    per: z.enum(["subject", "workspace"]).optional(),
  }),
]);

/** The `governance` section. */
export const governanceSchema = listOf(camelCaseKeys(["exceptRoles"], stepSchema));

/** One parsed step. */
export type StepSection = z.output<typeof stepSchema>;
