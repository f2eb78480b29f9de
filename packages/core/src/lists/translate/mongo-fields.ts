// Tests of one field that keep their meaning, whatever Mongoose or a collation makes of a query.
import { type Column, untranslatable } from "./columns.ts";

/** A MongoDB query, or a part of one. */
export type Query = Record<string, unknown>;

/** MongoDB refuses a regular expression of more than 32 KB. */
const MAX_PATTERN_LENGTH = 4000;

/** Joins queries, of which there is at least one. */
export function join(op: "and" | "or", parts: readonly Query[]): Query {
  return parts.length === 1 && parts[0] ? parts[0] : { [`$${op}`]: parts };
}

/** MongoDB looks into every array on a path, and `check` into none. */
export function testPath({ column }: Column, test: Query): Query {
  const keys = column.split(".");
  if (keys.some((key) => key === "" || key.startsWith("$") || key === "__proto__")) {
    throw untranslatable(`${JSON.stringify(column)} cannot be a field of a MongoDB query`);
  }
  const parents = keys.slice(1).map((_, at) => keys.slice(0, at + 1).join("."));
  const arrays = parents.map((parent) => ({ [parent]: { $type: "array" } }));
  return { [column]: test, ...(arrays.length > 0 && { $nor: arrays }) };
}

/** A test of a field that holds one value. */
export function testField(column: Column, test: Query): Query {
  return testPath(column, { ...test, $not: { $type: "array" } });
}

/**
 * Under `strictQuery`, Mongoose removes each test of a field that its schema lacks. This passes
 * every document, or none once the field is removed: `$and: [{}]` stays, and is true.
 */
export function isFieldKept({ column }: Column): Query {
  return { $nor: [{ [column]: { $in: [] }, $and: [{}] }] };
}

/** In `$expr`, which Mongoose does not remove. */
export function isFieldMissing({ column }: Column): Query {
  return { $expr: { $eq: [{ $type: `$${column}` }, "missing"] } };
}

/** In `$expr`, since a setter of Mongoose's may turn the `null` of a query into a value. */
export function isNullOrMissing({ column }: Column): Query {
  return { $expr: hasType(`$${column}`, ["null", "missing"]) };
}

/** In `$expr`, since Mongoose would cast the limits to the field's type, and fail. */
export function isFiniteNumber({ column }: Column): Query {
  const field = `$${column}`;
  return {
    $expr: { $and: [{ $lte: [-Number.MAX_VALUE, field] }, { $gte: [Number.MAX_VALUE, field] }] },
  };
}

/** A character as a regular expression that JavaScript and MongoDB read alike. */
export function escapeCharacter(codePoint: number): string {
  return String.fromCodePoint(codePoint).replace(
    /[\\^$.*+?()[\]{}|-]/,
    (special) => `\\x${special.charCodeAt(0).toString(16)}`,
  );
}

/** A pattern for the whole text. In MongoDB, `$` also matches before a final line break. */
export function anchor(sources: readonly string[]): string {
  return `^(?:${sources.join("|")})(?![\\s\\S])`;
}

/**
 * An expression: `input` is one of the texts, letter for letter. Mongoose runs a field's setters,
 * such as `lowercase`, on the values of a query, and a collation may ignore case. Neither applies
 * to `$regexMatch`.
 */
function matchesAny(input: Query, texts: readonly string[]): Query {
  const groups: string[][] = [];
  let length = MAX_PATTERN_LENGTH;
  for (const text of texts) {
    const source = Array.from(text, (letter) => escapeCharacter(letter.codePointAt(0) ?? 0)).join(
      "",
    );
    if (length + source.length >= MAX_PATTERN_LENGTH) {
      groups.push([]);
      length = 0;
    }
    groups.at(-1)?.push(source);
    length += source.length + 1;
  }
  const matches = groups.map((sources) => ({ $regexMatch: { input, regex: anchor(sources) } }));
  return { $or: matches };
}

/** An expression: the BSON type of `input` is one of these. */
function hasType(input: string, types: readonly string[]): Query {
  return { $setIsSubset: [[{ $type: input }], types] };
}

/**
 * An expression: `input` is one of the values, whatever a setter or a collation makes of them. It
 * gives `otherwise` for a type that it cannot compare, such as a UUID in binary.
 */
export function isExactly(input: string, values: readonly unknown[], otherwise: boolean): Query {
  const texts = [...new Set(values.map(String))];
  const plain = values.filter((value) => ["number", "bigint", "boolean"].includes(typeof value));
  const isPlain = hasType(input, ["int", "long", "double", "decimal", "bool"]);
  return {
    $cond: [
      hasType(input, ["string", "objectId"]),
      matchesAny({ $toString: input }, texts),
      { $cond: [isPlain, { $setIsSubset: [[input], plain] }, otherwise] },
    ],
  };
}

/** An expression: the list holds one of the values, as `isExactly` compares them. */
export function holdsExactly(list: Column, values: readonly unknown[]): Query {
  const input = { $cond: [{ $isArray: `$${list.column}` }, `$${list.column}`, []] };
  const test = isExactly("$$item", values, false);
  return { $anyElementTrue: [{ $map: { input, as: "item", in: test } }] };
}
