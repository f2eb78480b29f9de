import * as z from "zod";
import { STAR, type Token } from "../../patterns/tokens.ts";
import { strictObject } from "../../schema/kit.ts";
import { parseOrThrow } from "../../schema/validate.ts";
import type { Scalar } from "../typed-values.ts";
import type { Filter } from "../types.ts";
import {
  COLUMN_TYPES,
  type Column,
  type ColumnOptions,
  type ColumnType,
  createColumnSchemas,
  describeTable,
  type Table,
  untranslatable,
} from "./columns.ts";
import { toRegExpSource } from "./regexp.ts";
import { type QueryLanguage, translateFilter } from "./translate.ts";
import {
  type Bound,
  convertValues,
  findNumbers,
  OBJECT_ID,
  toDoubleBound,
  UUID,
} from "./values.ts";

/** The options of `toMongo`. A column is a field of the document, or a dotted path. */
export interface MongoOptions extends ColumnOptions<ColumnType | "objectId"> {
  /** Makes an ObjectId of its text, as in `(id) => new ObjectId(id)`. */
  readonly toObjectId?: (id: string) => unknown;
}

type Query = Record<string, unknown>;

const optionsSchema = strictObject({
  ...createColumnSchemas([...COLUMN_TYPES, "objectId"]),
  toObjectId: z
    .custom<(id: string) => unknown>((value) => typeof value === "function", "must be a function")
    .optional(),
});

const OPERATORS = { "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte" } as const;

/**
 * Turns a filter into a MongoDB query, the workspace's test included. Throws
 * `untranslatable_filter` rather than select a document that `check` would refuse.
 *
 * @example
 * Issue.find(toMongo(access.filter("issues:read")));
 */
export function toMongo(filter: Filter, options: MongoOptions = {}): Record<string, unknown> {
  const settings = parseOrThrow(optionsSchema, options);
  const describe = (): Table<Column> => {
    // A document may lack any field, so testing one that the options leave out does no harm.
    const routeFields = (filter.routeWorkspaceFields ?? []).map((field) => [field, {}] as const);
    const columns = new Map([...routeFields, ...(settings.columns ?? [])]);
    return describeTable(filter, { ...settings, columns }, true);
  };
  const query = translateFilter(filter, describe, new Mongo(settings.toObjectId));
  // Under one key, so that a field or an `$or` that the app spreads beside it replaces nothing.
  return query === true ? {} : { $and: [query || { _id: { $in: [] } }] };
}

function join(op: "and" | "or", parts: readonly Query[]): Query {
  return parts.length === 1 && parts[0] ? parts[0] : { [`$${op}`]: parts };
}

/** MongoDB looks into every array on a path, and `check` into none. */
function testPath({ column }: Column, test: Query): Query {
  const keys = column.split(".");
  if (keys.some((key) => key === "" || key.startsWith("$") || key === "__proto__")) {
    throw untranslatable(`${JSON.stringify(column)} cannot be a field of a MongoDB query`);
  }
  const parents = keys.slice(1).map((_, at) => keys.slice(0, at + 1).join("."));
  const arrays = parents.map((parent) => ({ [parent]: { $type: "array" } }));
  return { [column]: test, ...(arrays.length > 0 && { $nor: arrays }) };
}

function testField(column: Column, test: Query): Query {
  return testPath(column, { ...test, $not: { $type: "array" } });
}

/** In `$expr`, since Mongoose would cast the limits to the field's type, and fail. */
function isFiniteNumber({ column }: Column): Query {
  const field = `$${column}`;
  return {
    $expr: { $and: [{ $lte: [-Number.MAX_VALUE, field] }, { $gte: [Number.MAX_VALUE, field] }] },
  };
}

function escapeCharacter(codePoint: number): string {
  return String.fromCodePoint(codePoint).replace(
    /[\\^$.*+?()[\]{}|-]/,
    (special) => `\\x${special.charCodeAt(0).toString(16)}`,
  );
}

class Mongo implements QueryLanguage<Column, Query> {
  readonly integerBits = 64;
  readonly join = join;
  readonly #toObjectId: MongoOptions["toObjectId"];

  constructor(toObjectId: MongoOptions["toObjectId"]) {
    this.#toObjectId = toObjectId;
  }

  isIn(column: Column, values: readonly Scalar[]): Query {
    return join(
      "or",
      this.#groupByType(column.type, values).map((test) => testField(column, test)),
    );
  }

  isNotIn(column: Column, values: readonly Scalar[]): Query {
    this.#assertIdsAreKnown(column, values);
    const $nin = this.#groupByType(column.type, values).flatMap(({ $in }) => $in);
    const isComparable = join("or", [
      { [column.column]: { $type: ["string", "bool", "objectId"] } },
      isFiniteNumber(column),
    ]);
    return join("and", [testField(column, { $nin }), isComparable]);
  }

  isNull(column: Column): Query {
    return testField(column, { $type: "null" });
  }

  isNotNull(column: Column): Query {
    return join("or", [testPath(column, { $ne: null }), testPath(column, { $type: "array" })]);
  }

  compareNumber(column: Column, bound: Bound<number | bigint>): Query {
    const { operator, limit } = column.type === "bigint" ? bound : toDoubleBound(bound);
    const test = testField(column, { [OPERATORS[operator]]: limit, $type: "number" });
    return column.type === "integer" || column.type === "bigint"
      ? test
      : join("and", [test, isFiniteNumber(column)]);
  }

  compareTime(column: Column, { operator, limit }: Bound<Date>): Query {
    if (column.type === "text") {
      throw untranslatable(`MongoDB cannot compare the text in "${column.column}" with a time`);
    }
    return testField(column, { [OPERATORS[operator]]: limit, $type: "date" });
  }

  matches(column: Column, alternatives: readonly Token[][]): Query {
    if ((column.type ?? "text") !== "text") {
      throw untranslatable(`MongoDB matches an id pattern only against text`);
    }
    // MongoDB's engine backtracks, so that each further star multiplies the time of a match.
    if (alternatives.some((tokens) => tokens.filter((token) => token === STAR).length > 2)) {
      throw untranslatable("an id pattern for MongoDB may hold at most two stars");
    }
    const syntax = { any: "[\\s\\S]", escape: escapeCharacter };
    const sources = alternatives.map((tokens) => toRegExpSource(tokens, syntax));
    // There, `$` also matches before a final line break.
    return testField(column, { $regex: new RegExp(`^(?:${sources.join("|")})(?![\\s\\S])`, "u") });
  }

  contains(list: Column, value: Scalar, negated: boolean): Query {
    const [test] = this.#groupByType(undefined, [value]);
    if (!negated) {
      return testPath(list, { $elemMatch: test });
    }
    this.#assertIdsAreKnown(list, [value]);
    const unfit = { $type: ["null", "object", "array", "date", "binData", "regex"] };
    const spoilers = [test, unfit].map(($elemMatch) => ({ [list.column]: { $elemMatch } }));
    return join("and", [testPath(list, { $type: "array" }), { $nor: spoilers }]);
  }

  containsColumn(): Query {
    throw untranslatable("MongoDB cannot look for one field's value in another as `check` does");
  }

  isInWorkspace(column: Column, names: readonly string[], orNull: boolean): Query | false {
    // Mongoose refuses "" for an ObjectId. A boolean or a fraction names no workspace.
    const mayBeId =
      column.type === undefined && names.some((name) => OBJECT_ID.test(name) || UUID.test(name));
    const tests = names
      .filter((name) => name !== "" || !mayBeId)
      .map((name) => {
        const type =
          column.type ??
          (/^(?:true|false)$|^-?\d+[.e]\D?\d/.test(name) && !mayBeId ? "text" : undefined);
        return this.isIn({ ...column, type }, convertValues([name], type, this.integerBits));
      });
    if (orNull) {
      tests.push(testField(column, { $eq: null }));
    }
    return tests.length > 0 && join("or", tests);
  }

  /**
   * Equality goes by text, so "7" stands for 7 too. `$type` stops Mongoose's casts from adding
   * more, such as 7 for "007".
   */
  #groupByType(
    type: Column["type"],
    values: readonly Scalar[],
  ): { $in: unknown[]; $type?: string[] }[] {
    const toIds = (ids: readonly string[]) =>
      ids.filter((id) => OBJECT_ID.test(id)).map((id) => this.#toObjectId?.(id) ?? id);
    if (type === "objectId") {
      return [{ $in: toIds(values.map(String)) }];
    }
    if (type !== undefined) {
      return [{ $in: [...values] }];
    }
    const texts = new Set(values.map(String));
    const take = (alike: readonly unknown[]) =>
      alike.map(String).filter((text) => texts.delete(text));
    const numbers = [
      ...findNumbers([...texts]),
      ...convertValues([...texts], "bigint", 64).filter((integer) => typeof integer === "bigint"),
    ];
    const booleans = convertValues([...texts], "boolean", 0);
    const ids = [...texts].filter((text) => OBJECT_ID.test(text) || UUID.test(text));
    return [
      { $in: [...numbers, ...take(numbers)], $type: ["number", "string"] },
      { $in: [...booleans, ...take(booleans)], $type: ["bool", "string"] },
      {
        $in: [...new Set([...toIds(ids), ...take(ids)])],
        $type: ["objectId", "binData", "string"],
      },
      { $in: [...texts], $type: ["string"] },
    ].filter(({ $in }) => $in.length > 0);
  }

  /** To the driver, an ObjectId differs from its own text. */
  #assertIdsAreKnown({ column, type }: Column, values: readonly Scalar[]): void {
    if (
      type !== "text" &&
      !this.#toObjectId &&
      values.some((value) => OBJECT_ID.test(String(value)))
    ) {
      throw untranslatable(`to leave an ObjectId of "${column}" out, give \`toObjectId\``);
    }
  }
}
