import {
  type ColumnOptions,
  describeTable,
  type Filter,
  parseOrThrow,
  sqlOptionSchemas,
  strictObject,
  toParameter,
  writeBoolean,
  writeWhere,
} from "@claimgate/core";
import { type SqlBool, sql } from "kysely";

/** The options of `toKysely`. Without `columns`, each attribute is the column of the same name. */
export interface KyselyOptions extends ColumnOptions {
  readonly dialect: "sqlite" | "postgres";
}

/** Kysely's `Expression<SqlBool>`, spelt out so that it fits the app's own version of Kysely. */
interface KyselyExpression {
  readonly expressionType: boolean | 0 | 1 | undefined;
  toOperationNode(): { readonly kind: "RawNode" };
}

const optionsSchema = strictObject(sqlOptionSchemas);

/**
 * Turns a filter into an expression for Kysely's `where`, the workspace's test included. Throws
 * `untranslatable_filter` rather than select a row that `check` would refuse.
 *
 * @example
 * db.selectFrom("issues").selectAll().where(toKysely(access.filter("issues:read"), { dialect: "postgres" }));
 */
export function toKysely(filter: Filter, options: KyselyOptions): KyselyExpression {
  const settings = parseOrThrow(optionsSchema, options ?? {});
  const { dialect, columns } = settings;
  const pieces = writeWhere(filter, dialect, () =>
    describeTable(filter, settings, columns === undefined),
  );
  const parts = pieces.map((piece) => {
    switch (piece.kind) {
      case "sql":
        return sql.raw(piece.sql);
      case "column":
        return sql.id(...piece.column.column.split("."));
      default:
        return typeof piece.value === "boolean" && dialect === "postgres"
          ? sql.raw(writeBoolean(piece.value))
          : sql.val(toParameter(piece.value));
    }
  });
  return sql<SqlBool>`${sql.join(parts, sql``)}`;
}
