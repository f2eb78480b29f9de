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
import {
  anchor,
  escapeCharacter,
  holdsExactly,
  isExactly,
  isFieldKept,
  isFieldMissing,
  isFiniteNumber,
  isNullOrMissing,
  join,
  type Query,
  testField,
  testPath,
} from "./mongo-fields.ts";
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

/** Values of one kind, and the types of the fields that can equal them. */
type Group = { $in: unknown[]; $type?: string[] };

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
  return query === true ? {} : { $and: [query || { _id: { $in: [] }, $nor: [{}] }] };
}

/** Makes a test fail, where Mongoose would make it pass by removing its field. */
function requireField(column: Column, ...tests: Query[]): Query {
  return join("and", [...tests, isFieldKept(column)]);
}

class Mongo implements QueryLanguage<Column, Query> {
  readonly integerBits = 64;
  readonly join = join;
  readonly #toObjectId: MongoOptions["toObjectId"];

  constructor(toObjectId: MongoOptions["toObjectId"]) {
    this.#toObjectId = toObjectId;
  }

  isIn(column: Column, values: readonly Scalar[]): Query {
    return requireField(column, this.#equalsAny(column, values));
  }

  isNotIn(column: Column, values: readonly Scalar[]): Query {
    this.#assertIdsAreKnown(column, values);
    const groups = this.#groupByType(column.type, values);
    const $nin = groups.flatMap(({ $in }) => $in);
    const differs = { $nor: [{ $expr: isExactly(`$${column.column}`, $nin, false) }] };
    const isComparable = join("or", [
      { [column.column]: { $type: ["string", "bool", "objectId"] } },
      isFiniteNumber(column),
    ]);
    return requireField(column, testField(column, { $nin }), isComparable, differs);
  }

  isNull(column: Column): Query {
    return requireField(column, testField(column, { $type: "null" }));
  }

  isNotNull(column: Column): Query {
    const tests = [testPath(column, { $ne: null }), testPath(column, { $type: "array" })];
    return requireField(column, join("or", tests), { $nor: [isNullOrMissing(column)] });
  }

  compareNumber(column: Column, bound: Bound<number | bigint>): Query {
    const { operator, limit } = column.type === "bigint" ? bound : toDoubleBound(bound);
    const test = testField(column, { [OPERATORS[operator]]: limit, $type: "number" });
    return column.type === "integer" || column.type === "bigint"
      ? requireField(column, test)
      : requireField(column, test, isFiniteNumber(column));
  }

  compareTime(column: Column, { operator, limit }: Bound<Date>): Query {
    if (column.type === "text") {
      throw untranslatable(`MongoDB cannot compare the text in "${column.column}" with a time`);
    }
    return requireField(column, testField(column, { [OPERATORS[operator]]: limit, $type: "date" }));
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
    return requireField(column, testField(column, { $regex: new RegExp(anchor(sources), "u") }));
  }

  contains(list: Column, value: Scalar, negated: boolean): Query {
    const [test] = this.#groupByType(undefined, [value]);
    const holds = { $expr: holdsExactly(list, test?.$in ?? []) };
    if (!negated) {
      const isUuid = testPath(list, { $elemMatch: { ...test, $type: ["binData"] } });
      const isExact = test?.$type?.includes("binData") ? join("or", [holds, isUuid]) : holds;
      return requireField(list, testPath(list, { $elemMatch: test }), isExact);
    }
    this.#assertIdsAreKnown(list, [value]);
    const unfit = { $type: ["null", "object", "array", "date", "binData", "regex"] };
    const spoilers = [test, unfit].map(($elemMatch) => ({ [list.column]: { $elemMatch } }));
    return requireField(list, testPath(list, { $type: "array" }), {
      $nor: [...spoilers, holds],
    });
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
        return this.#equalsAny({ ...column, type }, convertValues([name], type, this.integerBits));
      });
    if (!orNull) {
      return tests.length > 0 && requireField(column, join("or", tests));
    }
    // Of several fields that may name the workspace, a schema usually has only one. `lacks` is what
    // remains for the others, and its test of the field lets MongoDB use an index.
    const lacks = { ...testField(column, { $eq: null }), ...isNullOrMissing(column) };
    return join("and", [
      join("or", [...tests, lacks]),
      join("or", [isFieldKept(column), isFieldMissing(column)]),
    ]);
  }

  #equalsAny(column: Column, values: readonly Scalar[]): Query {
    const tests = this.#groupByType(column.type, values).map((group) => ({
      ...testField(column, group),
      $expr: isExactly(`$${column.column}`, group.$in, column.type !== "text"),
    }));
    return join("or", tests);
  }

  /**
   * Equality goes by text, so "7" stands for 7 too. `$type` stops Mongoose's casts from adding
   * more, such as 7 for "007".
   */
  #groupByType(type: Column["type"], values: readonly Scalar[]): Group[] {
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
