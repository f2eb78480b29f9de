import * as z from "zod";
import { getOrInsert } from "../collections.ts";
import {
  type ColumnOption,
  createColumnSchemas,
  describeTable,
} from "../lists/translate/columns.ts";
import type { Scalar } from "../lists/typed-values.ts";
import type { Filter } from "../lists/types.ts";
import { strictObject } from "../schema/kit.ts";
import { parseOrThrow } from "../schema/validate.ts";
import { writeWhere } from "./where.ts";

/** The options of `toSql`. A column is `name` or `table.name`. */
export interface SqlOptions {
  readonly dialect: "sqlite" | "postgres";
  /** Attribute -> its column. With a `type`, the SQL is short and can use an index. */
  readonly columns?: Readonly<Record<string, ColumnOption>>;
  /**
   * Default: the column of the workspace attribute, or else `"workspace"`. `false`: the table has
   * none.
   */
  readonly workspaceColumn?: ColumnOption | false;
  /** The number of the first placeholder, for a PostgreSQL query that has others. Default: 1. */
  readonly firstParameter?: number;
}

/** The schemas of the options that `toSql` and `toKysely` share. */
export const sqlOptionSchemas = {
  dialect: z.enum(["sqlite", "postgres"]),
  ...createColumnSchemas(),
};

const optionsSchema = strictObject({
  ...sqlOptionSchemas,
  firstParameter: z.int().min(1).default(1),
});

/**
 * Turns a filter into what follows `WHERE`, the workspace's test included. No text or number is
 * written into the SQL. Throws `untranslatable_filter` rather than select a row that `check` would
 * refuse.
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
  const isSqlite = settings.dialect === "sqlite";
  const parameters: (string | number | bigint)[] = [];
  const bind = (value: Scalar | Date) => {
    if (typeof value === "boolean" && !isSqlite) {
      return writeBoolean(value);
    }
    parameters.push(toParameter(value));
    return isSqlite ? "?" : `$${settings.firstParameter + parameters.length - 1}`;
  };
  // PostgreSQL's placeholders have numbers, so a value that is tested twice is sent once.
  const placeholders = new Map<object, string>();
  const pieces = writeWhere(filter, settings.dialect, () => describeTable(filter, settings, false));
  const texts = pieces.map((piece) => {
    if (piece.kind === "column") {
      return piece.column.column
        .split(".")
        .map(isSqlite ? quoteForSqlite : quoteIdentifier)
        .join(".");
    }
    if (piece.kind === "sql") {
      return piece.sql;
    }
    return isSqlite ? bind(piece.value) : getOrInsert(placeholders, piece, () => bind(piece.value));
  });
  return { sql: texts.join(""), parameters };
}

/** A literal that PostgreSQL reads rightly for a `boolean` column, and for one of 0 and 1. */
export function writeBoolean(value: boolean): string {
  return value ? "'1'" : "'0'";
}

/** A value as every driver takes it. */
export function toParameter(value: Scalar | Date): string | number | bigint {
  if (value instanceof Date) {
    return toLocalTime(value);
  }
  return typeof value === "boolean" ? Number(value) : value;
}

/** A name in PostgreSQL's quotes. */
export function quoteIdentifier(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

/**
 * In double quotes, the name of a missing column is read as text, and `<>` would pass for every
 * row.
 */
function quoteForSqlite(identifier: string): string {
  return `\`${identifier.replaceAll("`", "``")}\``;
}

/**
 * `pg` reads a `timestamp` without a zone as local time, and PostgreSQL ignores the offset for one.
 */
function toLocalTime(time: Date): string {
  const offset = -time.getTimezoneOffset();
  const local = new Date(time.getTime() + offset * 60_000).toISOString();
  const hoursAndMinutes = new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16);
  return offset === 0 ? local : local.replace("Z", `${offset < 0 ? "-" : "+"}${hoursAndMinutes}`);
}
