import {
  assertWorkspaceIsKnown,
  COLUMN_TYPES,
  type ColumnType,
  type Filter,
  namedMap,
  nameSchema,
  parseOrThrow,
  strictObject,
  type Table as TableInfo,
  untranslatable,
  writeWhere,
} from "@claimgate/core";
import {
  Column,
  getTableColumns,
  getViewSelectedFields,
  is,
  type SQL,
  sql,
  Table,
  View,
} from "drizzle-orm";
import * as z from "zod";
import { type DrizzleColumn, describeColumn } from "./column-types.ts";

/** A column of this table or a joined one, or its key in the table. A custom type needs `type`. */
type ColumnOption =
  Column | string | { readonly column: Column | string; readonly type?: ColumnType };

/** The options of `toDrizzle`. */
export interface DrizzleOptions {
  /** Attribute -> its column, where that is not the table's column with the same key. */
  readonly columns?: Readonly<Record<string, ColumnOption>>;
  /** Default: the column of the workspace attribute. `false`: the table has none. */
  readonly workspaceColumn?: ColumnOption | false;
}

const reference = z.union([nameSchema, z.custom<Column>((value) => is(value, Column))]);
const columnSchema = z.union([
  reference.transform((column) => ({ column, type: undefined })),
  strictObject({ column: reference, type: z.enum(COLUMN_TYPES).optional() }),
]);
const optionsSchema = strictObject({
  columns: namedMap(columnSchema).optional(),
  workspaceColumn: z.union([z.literal(false), columnSchema]).optional(),
});

/**
 * Turns a filter into a condition for Drizzle's `where`, the workspace's test included. Attributes
 * and their types come from the table, on PostgreSQL or SQLite. Throws `untranslatable_filter`
 * rather than select a row that `check` would refuse.
 *
 * @example
 * db.select().from(issues).where(toDrizzle(access.filter("issues:read"), issues));
 */
export function toDrizzle(filter: Filter, table: Table | View, options: DrizzleOptions = {}): SQL {
  const settings = parseOrThrow(optionsSchema, options);
  const own = listColumns(table);
  const pieces = writeWhere(filter, findDialect(own), () => describeTable(filter, own, settings));
  return sql.join(
    pieces.map((piece) => {
      if (piece.kind === "sql") {
        return sql.raw(piece.sql);
      }
      return piece.kind === "column" ? piece.column.source : bind(piece.value, piece.column.source);
    }),
  );
}

/** A view's computed fields have no type, and are left out. */
function listColumns(table: Table | View): Map<string, Column> {
  if (is(table, View)) {
    const fields = Object.entries(getViewSelectedFields(table));
    return new Map(fields.filter((field): field is [string, Column] => is(field[1], Column)));
  }
  return new Map(is(table, Table) ? Object.entries(getTableColumns(table)) : []);
}

function findDialect(columns: ReadonlyMap<string, Column>): "sqlite" | "postgres" {
  const [first] = columns.values();
  if (first?.columnType.startsWith("Pg")) {
    return "postgres";
  }
  if (first?.columnType.startsWith("SQLite")) {
    return "sqlite";
  }
  throw untranslatable("toDrizzle needs a table from `pgTable` or `sqliteTable`");
}

/** Only the column knows how it stores a time or a boolean. */
function bind(value: unknown, column: Column) {
  if (value instanceof Date) {
    return column.dataType === "date" ? sql.param(value, column) : sql.param(value.toISOString());
  }
  if (typeof value === "boolean") {
    return column.dataType === "boolean" ? sql.param(value, column) : sql.param(Number(value));
  }
  return sql.param(value);
}

function describeTable(
  filter: Filter,
  own: ReadonlyMap<string, Column>,
  { columns, workspaceColumn }: z.output<typeof optionsSchema>,
): TableInfo<DrizzleColumn> {
  const { workspaceField = "workspace", routeWorkspaceFields = [] } = filter;
  const has = (attribute: string) => columns?.has(attribute) || own.has(attribute);
  const describe = ({ column, type }: z.output<typeof columnSchema>) => {
    const source = typeof column === "string" ? own.get(column) : column;
    if (source === undefined) {
      throw untranslatable(
        `the table has no column for the attribute ${JSON.stringify(column)}. Name one in \`columns\``,
      );
    }
    return describeColumn(source, type);
  };
  const findColumn = (attribute: string) => {
    const isWorkspace = attribute === workspaceField && !has(attribute);
    return describe(
      columns?.get(attribute) ?? ((isWorkspace && workspaceColumn) || { column: attribute }),
    );
  };
  if (workspaceColumn === false) {
    return { findColumn, workspaceColumns: [] };
  }
  assertWorkspaceIsKnown(
    filter,
    workspaceColumn !== undefined || columns?.has(workspaceField) === true,
  );
  const named = [workspaceField, ...routeWorkspaceFields].filter(has).map(findColumn);
  const all = workspaceColumn ? [describe(workspaceColumn), ...named] : named;
  if (all.length === 0) {
    throw untranslatable(
      `the table has no column "${workspaceField}". Name the one that holds the workspace in \`workspaceColumn\``,
    );
  }
  const unique = new Map(all.reverse().map((column) => [column.source, column]));
  // Only here is NOT NULL taken on trust: after an outer join, any column may be NULL.
  const workspaceColumns = [...unique.values()].map((column) => ({
    ...column,
    nullable: !column.source.notNull,
  }));
  return { findColumn, workspaceColumns };
}
