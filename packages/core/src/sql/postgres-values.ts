// What `pg` makes of each PostgreSQL type. The column's type is not known here, so every expression
// must be valid for all of them, and gives NULL for one that is not listed.
import type { Conversion, Value } from "./dialect.ts";

const PRINTED_ALIKE = "text,varchar,bpchar,name,uuid,inet,cidr,macaddr,int2,int4,int8";
const STRING_EXTENSIONS =
  "SELECT oid FROM pg_catalog.pg_type WHERE typtype = 'e' OR typname = 'citext'";
const JSON_ALIKE = "json,jsonb,text[],varchar[],bpchar[],uuid[],inet[],bool[],int2[],int4[]";

/** COALESCE turns a domain into its base type, which is what the driver is told. */
const selectType = (column: string) => `pg_typeof(COALESCE(${column}, NULL))`;
/** Whether a column has one of these types, which are separated by commas. */
export const hasType = (column: string, types: string) =>
  `${selectType(column)} = ANY (CAST('{${types}}' AS regtype[]))`;
const castThroughText = (column: string, type: string) =>
  `CAST(CAST(${column} AS text) AS ${type})`;
/** Beyond these bounds a cast to float8 can fail. NaN and the infinities lie beyond them too. */
const toDouble = (numeric: string) =>
  `CASE WHEN ${numeric} = 0 OR abs(${numeric}) BETWEEN 1e-323 AND 1.7976931348623157e308 THEN CAST(${numeric} AS float8) END`;
/** Adding 0 turns -0 into 0. */
const toIntegerText = (number: string) =>
  `substring(CAST(${number} + 0 AS text) FROM '^-*[0-9]+$')`;

/**
 * A column that is read as a `number`. It goes through its text, as the driver does: a `real` 0.1
 * is not the double 0.1.
 */
export function readNumber(column: string, type: Conversion): string {
  if (type === "boolean") {
    return "CAST(NULL AS float8)";
  }
  const parsed =
    type === "number"
      ? ` WHEN ${hasType(column, "int8,numeric")} THEN ${toDouble(castThroughText(column, "numeric"))}`
      : "";
  return (
    `CASE WHEN CAST(${column} AS text) IN ('NaN', 'Infinity', '-Infinity') THEN NULL` +
    ` WHEN ${hasType(column, "int2,int4,float4,float8")} THEN ${castThroughText(column, "float8")}${parsed} END`
  );
}

/** A column that is read as a BigInt. */
export function readBigInt(column: string): string {
  return `CASE WHEN ${hasType(column, "int2,int4,int8")} THEN ${castThroughText(column, "numeric")} END`;
}

/**
 * A column's text, unless it is a boolean. `concat` prints what the driver gets, where a cast trims
 * `char` and masks `inet`.
 */
export function readName(column: string, type: Conversion): string {
  const whole = toIntegerText(readNumber(column, type));
  if (type === "number") {
    return whole;
  }
  const printed = hasType(column, type === "bigint" ? PRINTED_ALIKE : `${PRINTED_ALIKE},numeric`);
  return (
    `(CASE WHEN ${column} IS NULL THEN NULL WHEN ${printed} OR ${selectType(column)} IN (${STRING_EXTENSIONS})` +
    ` THEN concat(${column}) ELSE ${whole} END COLLATE "C")`
  );
}

/** A column that holds one value. */
export function readColumn(column: string, type: Conversion): Value {
  const truth = `CASE CAST(${column} AS text) WHEN 'true' THEN 'true' WHEN '1' THEN 'true' WHEN 'false' THEN 'false' WHEN '0' THEN 'false' END`;
  const text =
    type === "boolean"
      ? `CASE WHEN ${hasType(column, "bool,int2,int4")} THEN ${truth} END`
      : `CASE WHEN ${hasType(column, "bool")} THEN CAST(${column} AS text) ELSE ${readName(column, type)} END`;
  return { text: `(${text} COLLATE "C")`, number: readNumber(column, type) };
}

/**
 * A list column as jsonb. `pg` reads a `bigint[]` as strings, and `to_jsonb` would make a string of
 * NaN.
 */
export function readList(column: string): string {
  return (
    `CASE WHEN ${hasType(column, JSON_ALIKE)} THEN to_jsonb(${column})` +
    ` WHEN ${hasType(column, "int8[]")} THEN to_jsonb(${castThroughText(column, "text[]")})` +
    ` WHEN ${hasType(column, "float4[],float8[]")}` +
    ` THEN CAST(regexp_replace(CAST(to_jsonb(${column}) AS text), '"[^"]*"', 'null', 'g') AS jsonb) END`
  );
}

/** An item of such a list. */
export function readItem(item: string): Value {
  const number = `CASE WHEN jsonb_typeof(${item}) = 'number' THEN ${toDouble(castThroughText(item, "numeric"))} END`;
  const text = `CASE WHEN jsonb_typeof(${item}) IN ('string', 'boolean') THEN ${item} #>> '{}' ELSE ${toIntegerText(number)} END`;
  return { text, number };
}
