import type { Ordering } from "../conditions/syntax.ts";
import { STAR, type Token } from "../patterns/tokens.ts";
import { type Dialect, findNumbers } from "./dialect.ts";
import {
  readBigInt,
  readColumn,
  readItem,
  readList,
  readName,
  readNumber,
} from "./postgres-values.ts";

/** PostgreSQL, whose columns each have one type. */
export const postgres: Dialect = {
  placeholder: (position) => `$${position}`,
  quote: (identifier) => `"${identifier.replaceAll('"', '""')}"`,
  value: readColumn,
  name: readName,
  narrowing: (column, values, bind) =>
    `CAST(${column} AS text) IN (${[...new Set(values.flatMap(listTextCasts))].map(bind).join(", ")})`,
  order(column, type, operator, limit, bind) {
    if (type === "bigint") {
      return `${readBigInt(column)} ${operator} CAST(${bind(Number.isInteger(limit) ? BigInt(limit) : limit)} AS numeric)`;
    }
    return `${readNumber(column, type)} ${adjustForRounding(operator, limit)} CAST(${bind(Number(limit))} AS float8)`;
  },
  matches: (text, tokens, bind) => `${text} ~ ${bind(`^${tokens.map(toRegExpSource).join("")}$`)}`,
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

/** The operator that gives the same answers once a BigInt limit is rounded to a double. */
function adjustForRounding(operator: Ordering, limit: number | bigint): Ordering {
  const isBelow = operator.startsWith("<");
  if (Number(limit) > limit) {
    return isBelow ? "<" : ">=";
  }
  if (Number(limit) < limit) {
    return isBelow ? "<=" : ">";
  }
  return operator;
}

function toRegExpSource(token: Token): string {
  if (token === STAR) {
    return ".*";
  }
  if (typeof token === "string") {
    return /\w/.test(token) ? token : escapeCodePoint(token.codePointAt(0) ?? 0);
  }
  if (token.ranges.length === 0) {
    return ".";
  }
  return `[${token.negated ? "^" : ""}${token.ranges.map((ends) => ends.map(escapeCodePoint).join("-")).join("")}]`;
}

function escapeCodePoint(codePoint: number): string {
  return `\\U${codePoint.toString(16).padStart(8, "0")}`;
}
