import type { Bound } from "../lists/translate/values.ts";
import type { Scalar } from "../lists/typed-values.ts";
import type { Token } from "../patterns/tokens.ts";

/** Adds a parameter, and gives what stands for it in the SQL. */
export type Bind = (value: Scalar | Date) => string;

/** The types for which the SQL is plain. */
export type PlainType = "text" | "uuid" | "integer" | "boolean";

/** How the app converts what the driver gives, or `undefined` if it does not. */
export type Conversion = "boolean" | "number" | "bigint" | undefined;

/** A longer list is one parameter, since a statement can have only so many. */
export const MAX_SEPARATE_VALUES = 20;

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
  readonly maxParameters: number;
  /** A column as text that compares letter for letter, with these values if they are known. */
  text(column: string, values?: readonly Scalar[]): string;
  /**
   * That a text column is among some values, letter for letter, and by an index of any collation.
   */
  isIndexedText(column: string, among: string): string;
  /** What follows an expression of this type, to test that it is one of the values or none. */
  among(
    values: readonly Scalar[],
    type: PlainType | "number",
    negated: boolean,
    bind: Bind,
  ): string;
  compareInteger(column: string, bound: Bound<number | bigint>, bind: Bind): string;
  /** `isNative`: the column's own order is that of time. */
  compareTime(column: string, bound: Bound<Date>, isNative: boolean, bind: Bind): string;
  matches(text: string, tokens: readonly Token[], bind: Bind): string;

  // The rest is for columns whose type is not known.
  value(column: string, conversion: Conversion): Value;
  /** The text of a column that can name a workspace: a string or a whole number. */
  name(column: string, conversion: Conversion): string;
  /** A test that an index can serve, and that the rows with one of these texts pass. */
  narrow(column: string, texts: readonly string[], bind: Bind): string;
  compareNumber(
    column: string,
    conversion: Conversion,
    bound: Bound<number | bigint>,
    bind: Bind,
  ): string;
  /** Whether the app reads `null`, as it does for JSON's. Never NULL itself. */
  isNull(column: string, isList: boolean): string;
  isList(column: string): string;
  /** Whether a list holds an item that passes a test. */
  contains(column: string, test: (item: Value) => string): string;
}

/** `= a`, `<> a`, `IN (a, b)` or `NOT IN (a, b)`. */
export function listPlaceholders(placeholders: readonly string[], negated: boolean): string {
  if (placeholders.length === 1) {
    return `${negated ? "<>" : "="} ${placeholders[0]}`;
  }
  return `${negated ? "NOT IN" : "IN"} (${placeholders.join(", ")})`;
}
