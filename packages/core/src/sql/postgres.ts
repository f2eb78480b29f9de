import { toRegExpSource } from "../lists/translate/regexp.ts";
import { findNumbers, toDoubleBound } from "../lists/translate/values.ts";
import { type Dialect, listPlaceholders, MAX_SEPARATE_VALUES } from "./dialect.ts";
import {
  hasType,
  readBigInt,
  readColumn,
  readItem,
  readList,
  readName,
  readNumber,
} from "./postgres-values.ts";

const SQL_TYPES = {
  text: "text",
  uuid: "uuid",
  integer: "bigint",
  boolean: "boolean",
  number: "float8",
};
const REGEXP_SYNTAX = {
  any: ".",
  escape: (codePoint: number) => `\\U${codePoint.toString(16).padStart(8, "0")}`,
};

/** PostgreSQL, whose columns each have one type. */
export const postgres: Dialect = {
  maxParameters: 65_535,
  // The cast costs `text` and `varchar` nothing. Without it `citext` ignores letter case, and an
  // enum fails for a value that it lacks.
  // A database's default collation is deterministic, and is that of an ordinary index.
  text: (column) => `${column}::text COLLATE "default"`,
  // Without COALESCE the planner would count the same test twice, and expect far too few rows.
  isIndexedText: (column, among) =>
    `(${column}::text ${among} AND COALESCE(${column}::text COLLATE "C" ${among}, false))`,
  among(values, type, negated, bind) {
    if (values.length <= MAX_SEPARATE_VALUES) {
      // A parameter would take the column's type, and might be too large for it.
      const cast = type === "integer" ? "::bigint" : "";
      return listPlaceholders(
        values.map((value) => bind(value) + cast),
        negated,
      );
    }
    const items = values.map((value) => `"${String(value).replace(/["\\]/g, "\\$&")}"`);
    return `${negated ? "<> ALL" : "= ANY"} (${bind(`{${items.join(",")}}`)}::text::${SQL_TYPES[type]}[])`;
  },
  compareInteger: (column, { operator, limit }, bind) =>
    `${column} ${operator} ${bind(limit)}::bigint`,
  compareTime(column, { operator, limit }, isNative, bind) {
    // Beside a `date`, a bare parameter would be cut to its day. COALESCE makes it a timestamp,
    // with a zone only if the column has one, and the planner then drops it.
    const time = isNative ? bind(limit) : `COALESCE(${bind(limit)}, ${column} + interval '0')`;
    // A driver makes no valid date of 'infinity'.
    return `(${column} ${operator} ${time} AND isfinite(${column}))`;
  },
  matches: (text, tokens, bind) =>
    `${text} ~ ${bind(`^${toRegExpSource(tokens, REGEXP_SYNTAX)}$`)}`,

  value: readColumn,
  name: readName,
  narrow: (column, texts, bind) =>
    `CAST(${column} AS text) ${postgres.among([...new Set(texts.flatMap(listTextCasts))], "text", false, bind)}`,
  compareNumber(column, conversion, bound, bind) {
    if (conversion === "bigint") {
      return `${readBigInt(column)} ${bound.operator} CAST(${bind(bound.limit)} AS numeric)`;
    }
    const { operator, limit } = toDoubleBound(bound);
    return `${readNumber(column, conversion)} ${operator} CAST(${bind(limit)} AS float8)`;
  },
  isNull: (column) =>
    `(${column} IS NULL OR ${hasType(column, "json,jsonb")} AND CAST(${column} AS text) ~ '^[[:space:]]*null')`,
  isList: (column) => `jsonb_typeof(${readList(column)}) = 'array'`,
  contains: (column, test) =>
    `EXISTS (SELECT 1 FROM jsonb_path_query(${readList(column)}, 'strict $[*]', '{}', true) AS claimgate_item` +
    ` WHERE ${test(readItem("claimgate_item"))})`,
};

/**
 * What a cast to text makes of a value that JavaScript prints like this, for `char`, `inet` and the
 * floats.
 */
function listTextCasts(text: string): string[] {
  const casts = [text];
  if (text.endsWith(" ")) {
    casts.push(text.replace(/(?<! ) +$/, ""));
  }
  if (/^\d+(\.\d+){3}$/.test(text)) {
    casts.push(`${text}/32`);
  }
  if (/^[\da-f]*:[\da-f]*:[\da-f:.]*$/.test(text)) {
    casts.push(`${text}/128`);
  }
  for (const number of findNumbers([text])) {
    if (number === 0) {
      casts.push("-0");
    } else if (Math.abs(number) < 1e-4 || Math.abs(number) >= 1e6) {
      casts.push(number.toExponential().replace(/(?<=e[-+])\d$/, "0$&"));
    }
  }
  return casts;
}
