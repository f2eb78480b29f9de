import type { CharacterSet } from "../patterns/tokens.ts";

/**
 * What a row must satisfy. The caller's own values are filled in already. Attributes are dotted
 * paths into the row. Equality goes by text, order holds between numbers only, and any comparison
 * with a missing value is false.
 */
export type Condition = Readonly<
  | { op: "and" | "or"; conditions: readonly Condition[] }
  | { op: "=" | "!="; attribute: string; value: string }
  | { op: "<" | "<=" | ">" | ">="; attribute: string; value: number | bigint }
  /** The attribute is a time that comes before or after `now`, which is ISO 8601 text. */
  | { op: "time"; attribute: string; operator: "<" | "<=" | ">" | ">="; now: string }
  /** Both are false for a missing attribute. */
  | { op: "isNull" | "isNotNull"; attribute: string }
  /** The attribute is one of the values, or differs from each. */
  | { op: "in" | "notIn"; attribute: string; values: readonly string[] }
  /** The attribute is a list that holds the value, or whose items all differ from it. */
  | { op: "contains" | "notContains"; attribute: string; value: string }
  /** The same, for the value of the attribute `element`. */
  | { op: "containsAttribute" | "notContainsAttribute"; attribute: string; element: string }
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
  /** Further attributes that may name it: the `workspaceField` of the route's guards. */
  readonly routeWorkspaceFields?: readonly string[];
  /** The gate reads a row's workspace with `workspace.ofResource`. */
  readonly ofResource?: true;
  /** Rows that name no workspace are left out. */
  readonly strict?: true;
};

/** A `Condition` as JSON, in a form that a front end can test without a parser. */
export type PermissionCondition =
  | Exclude<Condition, { op: "and" | "or" | "<" | "<=" | ">" | ">=" | "time" | "matches" | "call" }>
  | Readonly<
      | { op: "and" | "or"; conditions: readonly PermissionCondition[] }
      /** Text is an integer that is too large for a number. */
      | { op: "<" | "<=" | ">" | ">="; attribute: string; value: number | string }
      | { op: "time"; attribute: string; operator: "<" | "<=" | ">" | ">=" }
      /** Each is a list of characters, sets of characters, and `null` for a star. */
      | {
          op: "matches";
          attribute: string;
          alternatives: readonly (readonly (string | CharacterSet | null)[])[];
        }
    >;

/** What one caller may do in one workspace. It is plain JSON, for `createPermissions`. */
export interface Permissions {
  readonly version: 1;
  readonly workspace?: string;
  /** The attributes that name a row's workspace. */
  readonly workspaceFields: readonly string[];
  /** Those that name it only if no other does, such as `id` under `/orgs/:id`. */
  readonly fallbackFields?: readonly string[];
  /** The gate also reads a row's workspace with `workspace.ofResource`. */
  readonly ofResource?: true;
  /** A row that names no workspace is refused. */
  readonly strict?: true;
  /** Each capability that the caller has: outright, or for the rows that meet a condition. */
  readonly capabilities: Readonly<Record<string, true | PermissionCondition>>;
}
