import type { Ordering } from "../../conditions/syntax.ts";
import type { Scalar } from "../typed-values.ts";
import { type Column, untranslatable } from "./columns.ts";

/** A UUID as a database prints it. Equality goes by text, so no other spelling equals one. */
export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

/** A MongoDB ObjectId as it is printed. */
export const OBJECT_ID = /^[\da-f]{24}$/;

const INTEGER = /^(?:0|-?[1-9]\d{0,18})$/;

/** A bound on a column whose values come in steps. */
export interface Bound<Limit> {
  readonly operator: Ordering;
  readonly limit: Limit;
}

/** The numbers that JavaScript prints as one of these texts. */
export function findNumbers(texts: readonly string[]): number[] {
  return texts
    .map(Number)
    .filter((number, at) => Number.isFinite(number) && String(number) === texts[at]);
}

/** Throws for text that a driver would cut or change, so that it would equal another. */
export function assertStorable(value: Scalar): void {
  if (typeof value === "string" && /[\0\p{Surrogate}]/u.test(value)) {
    throw untranslatable("a value holds a character that a database cannot store");
  }
}

/** The values that a column can hold, in its own type. Its integers have `bits` bits. */
export function convertValues(
  values: readonly Scalar[],
  type: Column["type"],
  bits: number,
): Scalar[] {
  const texts = [...new Set(values.map(String))];
  switch (type) {
    case "uuid":
      return texts.filter((text) => UUID.test(text));
    case "objectId":
      return texts.filter((text) => OBJECT_ID.test(text));
    case "integer":
    case "bigint":
      return texts
        .filter((text) => INTEGER.test(text))
        .map(BigInt)
        .filter((integer) => BigInt.asIntN(bits, integer) === integer)
        .map(toNumberIfSafe);
    case "number":
      return findNumbers(texts);
    case "boolean":
      return [true, false].filter((truth) => texts.includes(String(truth)));
    case "timestamp":
      return [];
    default:
      values.forEach(assertStorable);
      return type === "text" ? texts : [...new Set(values)];
  }
}

/** The same bound as an integer of `bits` bits, or `undefined` if no such integer is within it. */
export function toIntegerBound(
  { operator, limit }: Bound<number | bigint>,
  bits: number,
): Bound<number | bigint> | undefined {
  const isUpper = operator.startsWith("<");
  if (typeof limit === "number" && !Number.isInteger(limit)) {
    return toIntegerBound(
      isUpper
        ? { operator: "<=", limit: Math.floor(limit) }
        : { operator: ">=", limit: Math.ceil(limit) },
      bits,
    );
  }
  const max = 2n ** BigInt(bits - 1) - 1n;
  const min = -max - 1n;
  if (limit > max) {
    return isUpper ? { operator: "<=", limit: toNumberIfSafe(max) } : undefined;
  }
  if (limit < min) {
    return isUpper ? undefined : { operator: ">=", limit: toNumberIfSafe(min) };
  }
  return { operator, limit: toNumberIfSafe(BigInt(limit)) };
}

/** The same bound for a database whose numbers are doubles. */
export function toDoubleBound({ operator, limit }: Bound<number | bigint>): Bound<number> {
  const isUpper = operator.startsWith("<");
  const rounded = Math.max(-Number.MAX_VALUE, Math.min(Number(limit), Number.MAX_VALUE));
  if (rounded > limit) {
    return { operator: isUpper ? "<" : ">=", limit: rounded };
  }
  if (rounded < limit) {
    return { operator: isUpper ? "<=" : ">", limit: rounded };
  }
  return { operator, limit: rounded };
}

/**
 * The same bound, for times that the app reads in steps of `stepMs`. A driver drops PostgreSQL's
 * microseconds, so "after now" starts a whole step later.
 */
export function toTimeBound({ operator, limit }: Bound<Date>, stepMs = 1): Bound<Date> {
  const first = limit.getTime() + (operator === ">" || operator === "<=" ? 1 : 0);
  return {
    operator: operator.startsWith("<") ? "<" : ">=",
    limit: new Date(Math.ceil(first / stepMs) * stepMs),
  };
}

function toNumberIfSafe(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}
