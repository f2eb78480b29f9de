import * as z from "zod";
import { ClaimgateError } from "../../errors.ts";
import { namedMap, nameSchema, strictObject } from "../../schema/kit.ts";
import type { Filter } from "../types.ts";

/** The types that a column can be declared to have. */
export const COLUMN_TYPES = [
  "text",
  "uuid",
  "integer",
  "timestamp",
  "boolean",
  "number",
  "bigint",
  "list",
] as const;

/** What a column holds, as the app reads it. */
export type ColumnType = (typeof COLUMN_TYPES)[number];

/** Where an attribute is stored. */
export interface Column {
  /** The column's name. */
  readonly column: string;
  readonly type?: ColumnType | "objectId";
  readonly nullable?: boolean;
}

/** How the attributes of a filter are stored in one table. */
export interface Table<C extends Column> {
  /** Throws `untranslatable_filter` for an attribute that has no column. */
  findColumn(attribute: string): C;
  /** The columns that name a row's workspace. */
  readonly workspaceColumns: readonly C[];
}

/** A column's name, or its name and type. The name defaults to the attribute's. */
export type ColumnOption<Type = ColumnType> =
  string | { readonly column?: string; readonly type?: Type; readonly nullable?: boolean };

/** The options that map attributes to columns. */
export interface ColumnOptions<Type = ColumnType> {
  /** Attribute -> its column. */
  readonly columns?: Readonly<Record<string, ColumnOption<Type>>>;
  /**
   * Default: the column of the workspace attribute, or else `"workspace"`. `false`: the table has
   * none.
   */
  readonly workspaceColumn?: ColumnOption<Type> | false;
}

type ParsedColumn = Partial<Column>;

/** `ColumnOptions`, parsed. */
export interface ColumnSettings {
  readonly columns?: ReadonlyMap<string, ParsedColumn>;
  readonly workspaceColumn?: ParsedColumn | false;
}

/** The schemas of `ColumnOptions`. */
export function createColumnSchemas(types: readonly NonNullable<Column["type"]>[] = COLUMN_TYPES) {
  const byName = nameSchema.transform((column): ParsedColumn => ({ column }));
  const described = strictObject({
    column: nameSchema.optional(),
    type: z.enum(types).optional(),
    nullable: z.boolean().optional(),
  });
  return {
    columns: namedMap(z.union([byName, described])).optional(),
    workspaceColumn: z.union([byName, described, z.literal(false)]).optional(),
  };
}

/** The error for a filter that a query cannot say exactly. */
export function untranslatable(problem: string): ClaimgateError<"untranslatable_filter"> {
  return new ClaimgateError(
    "untranslatable_filter",
    `The filter cannot be turned into a query: ${problem}.`,
  );
}

/** Throws where only the app knows which column holds the workspace, and has not said. */
export function assertWorkspaceIsKnown(filter: Filter, isDeclared: boolean): void {
  if (filter.ofResource && !isDeclared) {
    throw untranslatable(
      "the gate reads a row's workspace with `ofResource`, so give its `workspaceColumn`",
    );
  }
}

/**
 * Reads the options. With `ownNames`, an attribute that they leave out is a column of that name.
 */
export function describeTable(
  filter: Filter,
  settings: ColumnSettings,
  ownNames: boolean,
): Table<Column> {
  const { workspaceField = "workspace", routeWorkspaceFields = [] } = filter;
  const columns = new Map<string, Column>();
  for (const [attribute, { column = attribute, ...rest }] of settings.columns ?? []) {
    columns.set(attribute, { column, ...rest });
  }
  const mapped = columns.get(workspaceField) ?? columns.get("workspace");
  const given = settings.workspaceColumn;
  assertWorkspaceIsKnown(filter, given !== undefined || mapped !== undefined);

  const workspaceColumns: Column[] = [];
  if (given !== false) {
    const column = given?.column ?? mapped?.column ?? (ownNames ? workspaceField : "workspace");
    const declared = [mapped, ...columns.values()].find((other) => other?.column === column);
    const workspace = { ...declared, ...given, column };
    if (!columns.has(workspaceField)) {
      columns.set(workspaceField, workspace);
    }
    workspaceColumns.push(workspace);
    for (const field of routeWorkspaceFields) {
      const other = columns.get(field);
      if (other !== undefined && other.column !== column) {
        workspaceColumns.push(other);
      }
    }
  }
  return {
    workspaceColumns,
    findColumn(attribute) {
      const column = columns.get(attribute);
      if (column === undefined && !ownNames) {
        throw untranslatable(
          `\`columns\` has no column for the attribute ${JSON.stringify(attribute)}`,
        );
      }
      return column ?? { column: attribute };
    },
  };
}
