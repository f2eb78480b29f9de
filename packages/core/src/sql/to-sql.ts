import * as z from "zod";
import type { Filter } from "../lists/types.ts";
import { namedMap, nameSchema, strictObject } from "../schema/kit.ts";
import { parseOrThrow } from "../schema/validate.ts";
import { COLUMN_TYPES, untranslatable } from "./dialect.ts";
import { postgres } from "./postgres.ts";
import { sqlite } from "./sqlite.ts";
import { type Column, WhereWriter } from "./where.ts";

/** The options of `toSql`. */
export interface SqlOptions {
  readonly dialect: "sqlite" | "postgres";
  /**
   * Attribute -> its column, as `name` or `table.name`. Give a `type` where the app converts what
   * its driver gives.
   */
  readonly columns?: Readonly<
    Record<
      string,
      string | { readonly column: string; readonly type?: "boolean" | "number" | "bigint" | "list" }
    >
  >;
  /**
   * Default: the column of the workspace attribute, or else `"workspace"`. `false`: the table has
   * none.
   */
  readonly workspaceColumn?: string | false;
  /** The number of the first placeholder, for a PostgreSQL query that has others. Default: 1. */
  readonly firstParameter?: number;
}

const column = z.union([
  nameSchema.transform((name) => ({ column: name })),
  strictObject({ column: nameSchema, type: z.enum(COLUMN_TYPES).optional() }),
]);

const optionsSchema = strictObject({
  dialect: z.enum(["sqlite", "postgres"]),
  columns: namedMap(column).optional(),
  workspaceColumn: z.union([nameSchema, z.literal(false)]).optional(),
  firstParameter: z.int().min(1).default(1),
});

/**
 * Turns a filter into what follows `WHERE`, the workspace's test included. Every value is a
 * parameter. Throws `untranslatable_filter` rather than select a row that `check` would refuse.
 *
 * @example
 * const { sql, parameters } = toSql(access.filter("documents:read"), { dialect: "sqlite", columns: { author: "author_id" } });
 * db.prepare(`SELECT * FROM documents WHERE ${sql}`).all(parameters);
 */
export function toSql(
  filter: Filter,
  options: SqlOptions,
): { sql: string; parameters: (string | number | bigint)[] } {
  const settings = parseOrThrow(optionsSchema, options);
  if (filter?.kind === "never") {
    return { sql: "(1 = 0)", parameters: [] };
  }
  if (filter?.kind !== "always" && filter?.kind !== "conditional") {
    throw untranslatable("it did not come from `filter`");
  }

  const { dialect, firstParameter } = settings;
  const { workspaceField = "workspace" } = filter;
  const columns = new Map<string, Column>(settings.columns);
  const mapped = columns.get(workspaceField) ?? columns.get("workspace");
  const { workspaceColumn = mapped?.column ?? "workspace" } = settings;
  const workspace =
    workspaceColumn !== false &&
    (mapped?.column === workspaceColumn ? mapped : { column: workspaceColumn });
  if (workspace && !columns.has(workspaceField)) {
    columns.set(workspaceField, workspace);
  }
  const writer = new WhereWriter(dialect === "sqlite" ? sqlite : postgres, columns, firstParameter);
  const tests = [
    ...(workspace ? [writer.inWorkspace(workspace, filter.workspace)] : []),
    ...(filter.kind === "conditional" ? [writer.meets(filter.condition)] : []),
  ];
  return { sql: `(${tests.join(" AND ") || "1 = 1"})`, parameters: writer.parameters };
}
