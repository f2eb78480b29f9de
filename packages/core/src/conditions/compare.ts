import type { NullTest, Ordering } from "./syntax.ts";

/** The text that equality goes by, or `undefined` for a value that is unfit to compare. */
export function toComparableText(value: unknown): string | undefined {
  if (typeof value === "string") {
    return value;
  }
  return typeof value === "boolean" || isNumber(value) ? String(value) : readBsonId(value);
}

/** The text of MongoDB's ObjectId or UUID. JSON cannot pass for one, as it holds no function. */
export function readBsonId(value: unknown): string | undefined {
  const id = value as { _bsontype?: unknown; toHexString?: () => string } | null | undefined;
  return id?._bsontype && typeof id.toHexString === "function" ? id.toHexString() : undefined;
}

const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d):?(\d\d)?)?$/;

/**
 * The milliseconds since 1970 of a `Date`, or of ISO 8601 text: a day, which starts in UTC, or a
 * time with its zone. A number is no time, since its unit would be a guess.
 */
export function toTime(value: unknown): number | undefined {
  const time = typeof value === "string" ? parseTime(value) : readDate(value);
  return Number.isNaN(time) ? undefined : time;
}

function parseTime(text: string): number {
  const [, day = "", clock = "00:00", zone = "Z", minutes = ""] = ISO_TIME.exec(text) ?? [];
  // `Date` would roll 30 February over into March.
  const isRealDay = new Date(day).getUTCDate() === Number(day.slice(8));
  const offset = zone === "Z" ? zone + minutes : `${zone}:${minutes || "00"}`;
  return isRealDay ? Date.parse(`${day}T${clock}${offset}`) : Number.NaN;
}

/** Unlike `instanceof`, this also knows the dates of another realm, such as a test runner's. */
function readDate(value: unknown): number {
  const isDate = Object.prototype.toString.call(value) === "[object Date]";
  return isDate ? Number(value) : Number.NaN;
}

/** Whether a value has a place in the order of numbers. */
export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isFinite(value);
}

function isEqual(left: unknown, right: unknown): boolean {
  const text = toComparableText(left);
  return text !== undefined && text === toComparableText(right);
}

function isDifferent(left: unknown, right: unknown): boolean {
  return (
    toComparableText(left) !== undefined &&
    toComparableText(right) !== undefined &&
    !isEqual(left, right)
  );
}

/** What each operator means. Every one is false for an unfit value, `!=` too. */
export const COMPARE: Readonly<
  Record<"=" | "!=" | "in" | "not in" | Ordering, (left: unknown, right: unknown) => boolean>
> = {
  "=": isEqual,
  "!=": isDifferent,
  "not in": (left, right) =>
    toComparableText(left) !== undefined &&
    Array.isArray(right) &&
    right.every((item) => isDifferent(left, item)),
  in: (left, right) => Array.isArray(right) && right.some((item) => isEqual(left, item)),
  "<": (left, right) => isNumber(left) && isNumber(right) && left < right,
  "<=": (left, right) => isNumber(left) && isNumber(right) && left <= right,
  ">": (left, right) => isNumber(left) && isNumber(right) && left > right,
  ">=": (left, right) => isNumber(left) && isNumber(right) && left >= right,
};

/** What each ordering means against `$now`. Every one is false for a value that is no time. */
export const COMPARE_TIME: Readonly<Record<Ordering, (left: unknown, right: unknown) => boolean>> =
  {
    "<": (left, right) => COMPARE["<"](toTime(left), toTime(right)),
    "<=": (left, right) => COMPARE["<="](toTime(left), toTime(right)),
    ">": (left, right) => COMPARE[">"](toTime(left), toTime(right)),
    ">=": (left, right) => COMPARE[">="](toTime(left), toTime(right)),
  };

/** What each null test means. Both are false for a missing value. */
export const NULL_TESTS: Readonly<Record<NullTest, (value: unknown) => boolean>> = {
  "is null": (value) => value === null,
  "is not null": (value) => value !== null && value !== undefined,
};
