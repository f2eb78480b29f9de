import * as z from "zod";
import { isPlain, listOf, nameSchema } from "./kit.ts";

const EMPTY_LIST = "is empty, which could mean everything or nothing";

/** `displayName` as `display_name`. */
export function snakeCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

/** A part of the policy with fixed keys, which also load in snake_case. */
export function section<Shape extends z.ZodRawShape>(shape: Shape) {
  return camelCaseKeys(Object.keys(shape), z.strictObject(shape));
}

/** Gives a schema a plain object, in which these keys are in camelCase. */
export function camelCaseKeys<Schema extends z.ZodType>(keys: readonly string[], schema: Schema) {
  const spellings = keys
    .map((key) => [key, snakeCase(key)] as const)
    .filter(([key, snake]) => key !== snake);
  return z.preprocess((input, context) => {
    if (!(input instanceof Map) && !isPlain(input)) {
      return typeof input === "object" && input !== null ? [] : input;
    }
    const fields: Record<string, unknown> =
      input instanceof Map ? Object.fromEntries(input) : { ...input };
    for (const [key, snake] of spellings) {
      if (!Object.hasOwn(fields, snake)) {
        continue;
      }
      if (Object.hasOwn(fields, key)) {
        context.addIssue({
          code: "custom",
          path: [snake],
          message: `repeats ${key}`,
          params: { hint: "Keep one." },
        });
      }
      fields[key] = fields[snake];
      delete fields[snake];
    }
    return fields;
  }, schema);
}

/** A key that may be left out or left empty, as both mean the same. */
export function nullish<Schema extends z.ZodType>(schema: Schema) {
  return z.preprocess((input) => input ?? undefined, schema.optional()).optional();
}

/** A named entry that needs no settings: `reader:` reads as `reader: {}`. */
export function defaultEmpty<Schema extends z.ZodType>(schema: Schema) {
  return z.preprocess((input) => (input === null ? {} : input), schema);
}

/** A name that may be written as a whole number, as subjects often are. */
export const idSchema = z.preprocess((input, context) => {
  if (typeof input === "bigint" || Number.isSafeInteger(input)) {
    return String(input);
  }
  if (typeof input === "number") {
    context.addIssue({
      code: "custom",
      message: "is a number that cannot be kept exactly",
      params: { hint: "Quote it." },
    });
  }
  return input;
}, nameSchema);

/** A list of names. */
export const idList = listOf(idSchema);

/** A number, also when it is quoted. */
export function numeric<Schema extends z.ZodType>(schema: Schema) {
  const read = (input: unknown) =>
    typeof input === "string" && /^[-+]?\d+(\.\d+)?$/.test(input) ? Number(input) : input;
  return z.preprocess(read, schema);
}

/** Free text. */
export const textSchema = z.preprocess(
  (input) => (typeof input === "number" ? String(input) : input),
  z.string(),
);

/**
 * A list of patterns that restricts something. Left empty it is refused: its meaning would be a
 * guess.
 */
export const patternList = z
  .preprocess(
    (input, context) => {
      if (input === null) {
        context.addIssue({
          code: "custom",
          message: EMPTY_LIST,
          params: { hint: "List its entries, or remove the key." },
        });
      } else if (typeof input === "string" && /^[^{[]*,/.test(input)) {
        const hint = "Put a list in brackets, also a list of one pattern that holds a comma.";
        context.addIssue({
          code: "custom",
          message: "is one text with a comma, not a list",
          params: { hint },
        });
      }
      return input;
    },
    listOf(textSchema.pipe(z.string().min(1))),
  )
  .optional();
