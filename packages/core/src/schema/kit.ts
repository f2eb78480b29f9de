import * as z from "zod";
import { isRecord, MAX_NAME_LENGTH } from "../values.ts";

/** Text that is neither empty nor longer than a name may be. */
export const nameSchema = z.string().min(1).max(MAX_NAME_LENGTH);

/** An object whose unknown keys are problems. `validate` suggests the nearest known key. */
export const strictObject = z.strictObject;

/**
 * An object whose keys the user chose. It parses to a Map, which keeps their order and holds
 * `__proto__` safely.
 */
export function namedMap<Value extends z.ZodType>(value: Value) {
  return z.preprocess(
    (input) => (isPlain(input) ? new Map(Object.entries(input)) : input),
    z.map(nameSchema, value),
  );
}

/** A list, for which a single value may stand. */
export function listOf<Item extends z.ZodType>(item: Item) {
  const wrap = (input: unknown) =>
    Array.isArray(input) || input === null || input === undefined ? input : [input];
  return z.preprocess(wrap, z.array(item));
}

/**
 * Whether an object holds its data as properties, as a Map, a Set, a Date or a promise does not.
 */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) {
    return false;
  }
  const tag = Object.prototype.toString.call(value);
  return tag === "[object Object]" || tag === "[object Module]";
}
