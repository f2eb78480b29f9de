import { untranslatable } from "../lists/translate/columns.ts";
import { findNumbers, toDoubleBound } from "../lists/translate/values.ts";
import type { Scalar } from "../lists/typed-values.ts";
import { STAR, type Token } from "../patterns/tokens.ts";
import {
  type Conversion,
  type Dialect,
  listPlaceholders,
  MAX_SEPARATE_VALUES,
  type Value,
} from "./dialect.ts";

/** A smaller integer may count seconds: as milliseconds, it is before March 1973. */
const MIN_MILLISECONDS = 100_000_000_000;

const isSafe = (column: string) =>
  `${column} BETWEEN ${Number.MIN_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER}`;

const isRespeltNumber = (value: Scalar) =>
  value !== "" && !Number.isNaN(Number(value)) && String(Number(value)) !== value;

/** A CASE has no collation, so NOCASE on the column cannot widen a comparison. */
function readValue(column: string, type: Conversion): Value {
  if (type === "boolean") {
    return { text: `CASE ${column} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`, number: "NULL" };
  }
  // A driver rounds a larger integer, unless it is asked for a BigInt.
  const isInteger = `typeof(${column}) = 'integer'${type === "bigint" ? "" : ` AND ${isSafe(column)}`}`;
  const isReal = `typeof(${column}) = 'real' AND ${column} - ${column} = 0`;
  return {
    text:
      `CASE WHEN typeof(${column}) = 'text' OR ${isInteger} THEN CAST(${column} AS TEXT)` +
      ` WHEN ${isReal} AND ${column} = CAST(${column} AS INTEGER) AND ${isSafe(column)}` +
      ` THEN CAST(CAST(${column} AS INTEGER) AS TEXT) END`,
    number: `CASE WHEN ${isReal} OR typeof(${column}) = 'integer' AND ${isSafe(column)} THEN ${column} END`,
  };
}

/** Milliseconds since 1970, from such a number or from the texts that `check` reads as times. */
function readTime(column: string): string {
  const day = `substr(${column}, 1, 10)`;
  const hasClock = `substr(${column}, 11) GLOB '[T ]??:*' OR length(${column}) = 10`;
  // SQLite knows a zone only as Z or +01:00, and takes a time without one for UTC.
  const zoned =
    `CASE WHEN ${column} GLOB '*:??*[-+]??' THEN ${column} || ':00'` +
    ` WHEN ${column} GLOB '*:??*[-+][0-9][0-9][0-9][0-9]' THEN substr(${column}, 1, length(${column}) - 2) || ':' || substr(${column}, -2)` +
    ` WHEN length(${column}) = 10 OR ${column} GLOB '*[0-9]Z' OR ${column} GLOB '*[0-9][-+]??:??' THEN ${column} END`;
  return (
    `CASE WHEN typeof(${column}) = 'integer' AND ${column} >= ${MIN_MILLISECONDS} THEN ${column}` +
    ` WHEN date(${day}, '+0 days') = ${day} AND (${hasClock})` +
    ` THEN round((julianday(${zoned}) - 2440587.5) * 86400000) END`
  );
}

/** SQLite, whose columns can hold a value of any type. */
export const sqlite: Dialect = {
  maxParameters: 32_766,
  // A column of numeric affinity, such as one declared STRING, would read "007" as 7.
  text: (column, values = []) =>
    values.some(isRespeltNumber) ? `${column} || ''` : `${column} COLLATE BINARY`,
  // COLLATE would cost the index inside an OR, and on a NOCASE column. `||` drops the collation.
  isIndexedText: (column, among) => `(${column} ${among} AND ${column} || '' ${among})`,
  among(values, _type, negated, bind) {
    if (values.length <= MAX_SEPARATE_VALUES) {
      return listPlaceholders(values.map(bind), negated);
    }
    const items = values.map((value) =>
      typeof value === "string" ? JSON.stringify(value) : value,
    );
    return `${negated ? "NOT IN" : "IN"} (SELECT value FROM json_each(${bind(`[${items.join(",")}]`)}))`;
  },
  // Any text that has got into the column would count as greater than every number.
  compareInteger: (column, { operator, limit }, bind) =>
    `(${column} ${operator} ${bind(limit)} AND typeof(${column}) = 'integer')`,
  compareTime: (column, bound, isNative, bind) =>
    isNative
      ? `(${column} ${bound.operator} ${bind(bound.limit)} AND typeof(${column}) = 'integer')`
      : `${readTime(column)} ${bound.operator} ${bind(bound.limit.getTime())}`,
  // GLOB stops reading at a NUL.
  matches: (text, tokens, bind) =>
    `instr(${text}, char(0)) = 0 AND ${text} GLOB ${bind(tokens.map(toGlob).join(""))}`,

  value: readValue,
  name: (column, conversion) => readValue(column, conversion).text,
  narrow: (column, texts, bind) =>
    `${column} ${sqlite.among([...texts, ...findNumbers(texts)], "text", false, bind)}`,
  compareNumber(column, conversion, bound, bind) {
    const { operator, limit } = conversion === "bigint" ? bound : toDoubleBound(bound);
    const isBigInt = conversion === "bigint" ? ` OR typeof(${column}) = 'integer'` : "";
    return `(${readValue(column, conversion).number} IS NOT NULL${isBigInt}) AND ${column} ${operator} ${bind(limit)}`;
  },
  isNull: (column, isList) =>
    isList
      ? `(${column} IS NULL OR trim(${column}, char(9, 10, 13, 32)) = 'null')`
      : `${column} IS NULL`,
  isList: (column) =>
    `CASE WHEN typeof(${column}) = 'text' AND json_valid(${column}) THEN json_type(${column}) END = 'array'`,
  // The inner queries hide json_each's own columns, such as `id` and `value`, which would shadow
  // the table's.
  contains: (column, test) =>
    "EXISTS (SELECT 1 FROM (SELECT CASE WHEN type IN ('true', 'false') THEN type" +
    " WHEN type = 'integer' THEN CAST(atom AS REAL) ELSE atom END AS claimgate_item" +
    ` FROM (SELECT CASE WHEN typeof(${column}) = 'text' AND json_valid(${column}) THEN ${column} END AS claimgate_list),` +
    ` json_each(claimgate_list) WHERE typeof(key) = 'integer') WHERE ${test(readValue("claimgate_item", undefined))})`,
};

function toGlob(token: Token): string {
  if (token === STAR) {
    return "*";
  }
  if (typeof token === "string") {
    return token.replace(/[*?[]/, "[$&]");
  }
  if (token.ranges.length === 0) {
    return "?";
  }
  const ranges = token.ranges.map((range) => range.map((point) => String.fromCodePoint(point)));
  if (ranges.flat().some((end) => "]^-".includes(end))) {
    throw untranslatable("SQLite cannot match a set of characters that holds ], ^ or -");
  }
  return `[${token.negated ? "^" : ""}${ranges.map((ends) => ends.join("-")).join("")}]`;
}
