import { type ColumnType, type SqlColumn, untranslatable } from "@claimgate/core";
import type { Column } from "drizzle-orm";

/** A column of a Drizzle table, with the type in which Drizzle reads it. */
export interface DrizzleColumn extends SqlColumn {
  readonly source: Column;
}

const DAY_MS = 86_400_000;

/** By Drizzle's `columnType`. `undefined`: Drizzle passes on what the driver gives. */
const TYPES = new Map<string, ColumnType | undefined>(
  (
    [
      [
        "text",
        "PgText PgVarchar PgEnumColumn PgEnumObjectColumn PgDateString PgTimestampString SQLiteText",
      ],
      ["uuid", "PgUUID"],
      [
        "integer",
        "PgInteger PgSmallInt PgSerial PgSmallSerial PgBigInt53 PgBigInt64 PgBigSerial53 PgBigSerial64 SQLiteInteger",
      ],
      ["number", "PgReal PgDoublePrecision PgNumericNumber SQLiteReal SQLiteNumericNumber"],
      ["boolean", "PgBoolean SQLiteBoolean"],
      ["timestamp", "PgTimestamp PgDate SQLiteTimestamp"],
      ["list", "PgArray PgJson PgJsonb SQLiteTextJson"],
      [undefined, "PgChar PgNumeric PgInet PgCidr PgMacaddr"],
    ] as const
  ).flatMap(([type, names]) => names.split(" ").map((name) => [name, type] as const)),
);

const LIST_ITEMS =
  /^Pg(?:Text|Varchar|Char|UUID|Inet|Boolean|Integer|SmallInt|BigInt\d+|Real|DoublePrecision)$/;

/** Throws for a column whose values Drizzle converts in an unknown way, unless `type` is given. */
export function describeColumn(source: Column, type?: ColumnType): DrizzleColumn {
  const { name, columnType } = source;
  const item = "baseColumn" in source ? (source.baseColumn as Column).columnType : undefined;
  if (item !== undefined && !LIST_ITEMS.test(item)) {
    throw untranslatable(`the array "${name}" holds a type that cannot be compared`);
  }
  if (type === undefined && !TYPES.has(columnType)) {
    throw untranslatable(
      `the column "${name}" is a ${columnType}, so give its \`type\` in \`columns\``,
    );
  }

  return {
    source,
    column: name,
    type: type ?? TYPES.get(columnType),
    timeStepMs: findTimeStep(source),
  };
}

function findTimeStep(column: Column): number | undefined {
  switch (column.columnType) {
    case "PgDate":
    case "PgDateString":
      return DAY_MS;
    case "PgTimestamp":
      return 1;
    case "PgTimestampString":
      // Text without a zone is no time to `check`.
      return "withTimezone" in column && column.withTimezone ? 1 : undefined;
    case "SQLiteTimestamp":
      return "mode" in column && column.mode === "timestamp" ? 1000 : 1;
    default:
      return undefined;
  }
}
