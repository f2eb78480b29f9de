import type { Ordering } from "../conditions/syntax.ts";
import { ClaimgateError } from "../errors.ts";
import type { Token } from "../patterns/tokens.ts";

/**
 * Adds a parameter, and gives its placeholder. Call it in the order in which the placeholders will
 * stand.
 */
export type Bind = (value: string | number | bigint) => string;

/** How the app reads a column, where that is not how its driver does. */
export const COLUMN_TYPES = ["boolean", "number", "bigint", "list"] as const;

/** One of `COLUMN_TYPES`, or `undefined` for the driver's own reading. */
export type ColumnType = (typeof COLUMN_TYPES)[number] | undefined;

/**
 * A stored value as JavaScript sees it, in two expressions. Each is NULL where it could not be
 * exact.
 */
export interface Value {
  /**
   * The text that equality goes by. No database prints fractions as JavaScript does, so they have
   * none.
   */
  readonly text: string;
  /** The value, if it is read as a finite `number`. */
  readonly number: string;
}

/**
 * How one database spells what a condition needs. Every test is false or NULL for a value that is
 * unfit.
 */
export interface Dialect {
  placeholder(position: number): string;
  quote(identifier: string): string;
  value(column: string, type: ColumnType): Value;
  /** The text of a column that can name a workspace: a string or a whole number. */
  name(column: string, type: ColumnType): string;
  /** A test that an index can serve, and that the rows with one of these texts pass. */
  narrowing(column: string, values: readonly string[], bind: Bind): string;
  order(
    column: string,
    type: ColumnType,
    operator: Ordering,
    limit: number | bigint,
    bind: Bind,
  ): string;
  matches(text: string, tokens: readonly Token[], bind: Bind): string;
  /** Whether a list holds an item that passes a test. */
  contains(column: string, test: (item: Value) => string): string;
}

/** The numbers that JavaScript prints as one of these texts. */
export function findNumbers(texts: readonly string[]): number[] {
  return texts
    .map(Number)
    .filter((number, at) => Number.isFinite(number) && String(number) === texts[at]);
}

/** The error for a filter that SQL cannot say exactly. */
export function untranslatable(problem: string): ClaimgateError<"untranslatable_filter"> {
  return new ClaimgateError(
    "untranslatable_filter",
    `The filter cannot be turned into SQL: ${problem}.`,
  );
}
