import { STAR, type Token } from "../patterns/tokens.ts";
import {
  type ColumnType,
  type Dialect,
  findNumbers,
  untranslatable,
  type Value,
} from "./dialect.ts";

const isSafe = (column: string) =>
  `${column} BETWEEN ${Number.MIN_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER}`;

/** A CASE has no collation, so NOCASE on the column cannot widen a comparison. */
function value(column: string, type: ColumnType): Value {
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

/** SQLite, whose columns can hold a value of any type. */
export const sqlite: Dialect = {
  placeholder: () => "?",
  // In double quotes, the name of a missing column is read as text, and `<>` would then pass for
  // every row.
  quote: (identifier) => `\`${identifier.replaceAll("`", "``")}\``,
  value,
  name: (column, type) => value(column, type).text,
  narrowing: (column, values, bind) =>
    `${column} IN (${[...values, ...findNumbers(values)].map(bind).join(", ")})`,
  order(column, type, operator, limit, bind) {
    const isBigInt = type === "bigint" ? ` OR typeof(${column}) = 'integer'` : "";
    return `(${value(column, type).number} IS NOT NULL${isBigInt}) AND ${column} ${operator} ${bind(limit)}`;
  },
  // GLOB stops reading at a NUL.
  matches: (text, tokens, bind) =>
    `instr(${text}, char(0)) = 0 AND ${text} GLOB ${bind(tokens.map(toGlob).join(""))}`,
  // The inner queries hide json_each's own columns, such as `id` and `value`, which would shadow
  // the table's.
  contains: (column, test) =>
    "EXISTS (SELECT 1 FROM (SELECT CASE WHEN type IN ('true', 'false') THEN type" +
    " WHEN type = 'integer' THEN CAST(atom AS REAL) ELSE atom END AS claimgate_item" +
    ` FROM (SELECT CASE WHEN typeof(${column}) = 'text' AND json_valid(${column}) THEN ${column} END AS claimgate_list),` +
    ` json_each(claimgate_list) WHERE typeof(key) = 'integer') WHERE ${test(value("claimgate_item", undefined))})`,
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
