/**
 * What a row must satisfy. The caller's own values are filled in already. Attributes are dotted
 * paths into the row. Equality goes by text, order holds between numbers only, and any comparison
 * with a missing value is false.
 */
export type Condition = Readonly<
  | { op: "and" | "or"; conditions: readonly Condition[] }
  | { op: "=" | "!="; attribute: string; value: string }
  | { op: "<" | "<=" | ">" | ">="; attribute: string; value: number | bigint }
  /** The attribute is one of the values. */
  | { op: "in"; attribute: string; values: readonly string[] }
  /** The attribute is a list that holds the value. */
  | { op: "contains"; attribute: string; value: string }
  /** The attribute is a list that holds the value of the attribute `element`. */
  | { op: "containsAttribute"; attribute: string; element: string }
  /** The attribute matches a name pattern. */
  | { op: "matches"; attribute: string; pattern: string }
  /** A function of the `conditions` option, which only `check` can run. */
  | { op: "call"; name: string }
>;

/** Which rows of `workspace` a caller may act on: all, none, or those that meet a condition. */
export type Filter = Readonly<
  | { kind: "always" | "never"; workspace: string | undefined }
  | { kind: "conditional"; condition: Condition; workspace: string | undefined }
> & {
  /** The attribute that names a row's workspace, if it is not `workspace`. */
  readonly workspaceField?: string;
};
