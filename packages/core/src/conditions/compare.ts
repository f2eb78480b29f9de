import type { Ordering } from "./syntax.ts";

/** The text that equality goes by, or `undefined` for a value that is unfit to compare. */
export function toComparableText(value: unknown): string | undefined {
  if (typeof value === "string") {
    return value;
  }
  return typeof value === "boolean" || isNumber(value) ? String(value) : undefined;
}

/** Whether a value has a place in the order of numbers. */
export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isFinite(value);
}

function isEqual(left: unknown, right: unknown): boolean {
  const text = toComparableText(left);
  return text !== undefined && text === toComparableText(right);
}

/** What each operator means. Every one is false for an unfit value, `!=` too. */
export const COMPARE: Readonly<
  Record<"=" | "!=" | "in" | Ordering, (left: unknown, right: unknown) => boolean>
> = {
  "=": isEqual,
  "!=": (left, right) =>
    toComparableText(left) !== undefined &&
    toComparableText(right) !== undefined &&
    !isEqual(left, right),
  in: (left, right) => Array.isArray(right) && right.some((item) => isEqual(left, item)),
  "<": (left, right) => isNumber(left) && isNumber(right) && left < right,
  "<=": (left, right) => isNumber(left) && isNumber(right) && left <= right,
  ">": (left, right) => isNumber(left) && isNumber(right) && left > right,
  ">=": (left, right) => isNumber(left) && isNumber(right) && left >= right,
};
