import type { NamePattern } from "../patterns/name-pattern.ts";

/** The operators that hold between numbers, or between a date and `$now`. */
export type Ordering = "<" | "<=" | ">" | ">=";

/** The operators that have no right side. */
export type NullTest = "is null" | "is not null";

/** A dotted attribute of the resource. */
export interface Attribute {
  readonly kind: "attribute";
  readonly path: readonly string[];
}

/** A value that is known without the resource. */
export type Known =
  | { readonly kind: "subject" | "workspace" | "department" | "now" }
  | { readonly kind: "claim"; readonly path: readonly string[] }
  | { readonly kind: "literal"; readonly value: string | number | bigint }
  | { readonly kind: "list"; readonly items: readonly Known[] };

/** One side of a comparison. */
export type Operand = Attribute | Known;

/** A parsed condition. `id` is the `:ID` of a grant. `$now` stands only right of an ordering. */
export type Expression =
  | { readonly op: "and" | "or"; readonly parts: readonly Expression[] }
  | { readonly op: "=" | "!=" | Ordering; readonly left: Operand; readonly right: Known }
  | { readonly op: "in" | "not in"; readonly left: Operand; readonly right: Operand }
  | { readonly op: NullTest; readonly left: Operand }
  | { readonly op: "call"; readonly name: string }
  | { readonly op: "id"; readonly pattern: NamePattern };
