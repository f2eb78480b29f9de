import {
  defaultEmpty,
  idList,
  idSchema,
  listOf,
  namedMap,
  nullish,
  section,
  snakeCase,
  textSchema,
  toTime,
} from "@claimgate/core";
import * as z from "zod";

/** Data from a file, with plain objects for its Maps. */
export function toPlain(value: unknown): unknown {
  if (value instanceof Map) {
    return Object.fromEntries([...value].map(([key, item]) => [key, toPlain(item)]));
  }
  return Array.isArray(value) ? value.map(toPlain) : value;
}

const data = z.preprocess(
  toPlain,
  z.custom<Record<string, unknown>>(
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
    "must be an object",
  ),
);

const identity = section({
  subject: idSchema,
  roles: nullish(idList),
  workspace: nullish(idSchema),
  memberships: nullish(
    namedMap(z.preprocess((roles) => roles ?? [], idList)).transform(Object.fromEntries<string[]>),
  ),
  scopes: nullish(idList),
  scopesWorkspace: nullish(idSchema),
  department: nullish(idSchema),
  actors: nullish(listOf(section({ subject: idSchema, issuer: z.string().optional() }))),
  claims: nullish(data),
  issuer: z.string().optional(),
  via: z.enum(["jwt", "api_key", "token", "introspection", "custom"]).optional(),
  expiresAt: z.number().optional(),
});

const time = z
  .unknown()
  .transform((value, context) => {
    const parsed = toTime(value);
    if (parsed === undefined) {
      context.addIssue({
        code: "custom",
        message: "must be a date",
        params: { hint: "Write it as 2030-01-31T12:00:00Z." },
      });
    }
    return parsed;
  })
  .optional();

const testCase = section({
  name: nullish(textSchema),
  as: idSchema.optional(),
  ask: z.custom((ask) => ask !== undefined && ask !== null, "is missing, and must be a question"),
  expect: z.enum(["allow", "deny"]),
  reason: z.union([z.string(), data]).optional(),
  persona: idSchema.nullable().optional(),
  now: time,
});

/** A test file. Its `policy` is checked when it is compiled. */
export const testFileSchema = section({
  $schema: z.string().optional(),
  policy: z.custom(
    (policy) => policy !== undefined && policy !== null,
    "is missing, and must be a path or a policy",
  ),
  strict: z.boolean().optional(),
  now: time,
  identities: nullish(namedMap(defaultEmpty(identity))),
  cases: nullish(listOf(testCase)),
});

/** One parsed case. */
export type TestCase = z.output<typeof testCase>;

const NAMES = new Set([
  "method",
  "role",
  "persona",
  "capability",
  "tool",
  "connection",
  "agent",
  "channel",
  "group",
  "prompt",
  "model",
  "traceId",
  "kind",
  "id",
]);
const LISTS = new Set(["anyOf", "scopes", "acr"]);

/**
 * A question as people write it in YAML, where a number may stand for a name and one value for a
 * list.
 */
export function parseQuestion(ask: unknown): unknown {
  if (!(ask instanceof Map)) {
    return Number.isSafeInteger(ask) ? String(ask) : ask;
  }
  const fields = [...ask].map(([written, value]) => {
    const key =
      ["anyOf", "traceId", "maxAge", "resourceUri"].find(
        (name) => snakeCase(name) === written && !ask.has(name),
      ) ?? written;
    if (LISTS.has(key)) {
      return [key, [value].flat().map(parseQuestion)];
    }
    return [key, NAMES.has(key) || key === "entity" ? parseQuestion(value) : toPlain(value)];
  });
  return Object.fromEntries(fields);
}
