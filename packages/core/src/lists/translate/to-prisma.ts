import * as z from "zod";
import { STAR, type Token } from "../../patterns/tokens.ts";
import { nameSchema, strictObject } from "../../schema/kit.ts";
import { parseOrThrow } from "../../schema/validate.ts";
import type { Scalar } from "../typed-values.ts";
import type { Filter } from "../types.ts";
import {
  type Column,
  type ColumnOptions,
  createColumnSchemas,
  describeTable,
  untranslatable,
} from "./columns.ts";
import { withCaseCheck } from "./prisma-case.ts";
import { testField, toPrefix, type Where } from "./prisma-fields.ts";
import { type QueryLanguage, translateFilter } from "./translate.ts";
import { type Bound, convertValues, toDoubleBound, toTimeBound, UUID } from "./values.ts";

/** The options of `toPrisma`. A column is a field of the model, or `relation.field`. */
export interface PrismaOptions extends ColumnOptions {
  /**
   * Id patterns, and the test of a `text` field's collation, need `"postgres"`. On SQLite, Prisma's
   * `startsWith` ignores letter case.
   */
  readonly dialect?: "sqlite" | "postgres";
  /**
   * The fields that you know to compare text letter for letter, such as enums, or `true` for all.
   * Any other that may ignore letter case gets a warning, and under `strict` a test in the query.
   */
  readonly caseSensitive?: boolean | readonly string[];
}

const optionsSchema = strictObject({
  dialect: z.enum(["sqlite", "postgres"]).optional(),
  caseSensitive: z.union([z.boolean(), z.array(nameSchema)]).optional(),
  ...createColumnSchemas(),
});

const OPERATORS = { "<": "lt", "<=": "lte", ">": "gt", ">=": "gte" } as const;
const LIKE_A_UUID = /^(?:urn:uuid:|\{)?[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}\}?$/i;
const LIKE_A_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:/i;
const NIL_UUID = "00000000-0000-0000-0000-000000000000";

/**
 * Turns a filter into a Prisma `where`, the workspace's test included. Throws
 * `untranslatable_filter` rather than select a row that `check` would refuse.
 *
 * @example
 * prisma.issue.findMany({ where: toPrisma(access.filter("issues:read")) });
 */
export function toPrisma(filter: Filter, options: PrismaOptions = {}): Record<string, unknown> {
  const settings = parseOrThrow(optionsSchema, options);
  const forDialect = { ...prisma, ...(settings.dialect === "postgres" && onPostgres) };
  const language = withCaseCheck(forDialect, filter, settings);
  const where = translateFilter(filter, () => describeTable(filter, settings, true), language);
  // Under one key, so that a field or an `OR` that the app spreads beside it replaces nothing.
  return where === true ? {} : { AND: [where || selectNothing(filter, settings)] };
}

/** Prisma reads `{ OR: [] }` as no rows only at the top, and drops it inside an `AND`. */
function selectNothing(filter: Filter, settings: z.output<typeof optionsSchema>): Where {
  const { workspaceField } = filter;
  const known = { kind: "never", workspace: undefined, workspaceField } as const;
  const table = describeTable(known, settings, true);
  return testField(table.workspaceColumns[0] ?? table.findColumn("id"), { in: [] });
}

/** Prisma converts a value to the field's type, and would so make two different values equal. */
function assertUnambiguous({ column, type }: Column, values: readonly Scalar[]): void {
  const isAmbiguous = (value: Scalar) => isOddUuid(value) || LIKE_A_TIME.test(String(value));
  if (type === undefined && values.some(isAmbiguous)) {
    throw untranslatable(
      `Prisma might convert a value for "${column}", so give its \`type\` in \`columns\``,
    );
  }
}

/** Prisma reads each of these spellings as the same `Uuid`. */
function isOddUuid(value: Scalar): boolean {
  return typeof value === "string" && LIKE_A_UUID.test(value) && !UUID.test(value);
}

function isFraction(value: Scalar): value is number {
  return typeof value === "number" && !Number.isInteger(value);
}

/**
 * On `citext`, `equals` ignores letter case. Prisma casts the column to text for `startsWith`,
 * which so does not.
 */
function equalsText(column: Column, text: string): Where {
  return testField(column, { equals: text, startsWith: toPrefix(text) });
}

function isIn(column: Column, values: readonly Scalar[]): Where {
  assertUnambiguous(column, values);
  if (column.type === "text" && values.some((value) => /\p{Cased}/u.test(String(value)))) {
    return { OR: values.map((value) => equalsText(column, String(value))) };
  }
  if (column.type === undefined && values.some(isFraction)) {
    const isEqual = (limit: number) => ({
      AND: [
        compareNumber(column, { operator: ">=", limit }),
        compareNumber(column, { operator: "<=", limit }),
      ],
    });
    return {
      OR: values.map((value) => (isFraction(value) ? isEqual(value) : testField(column, value))),
    };
  }
  if (values.length > 1 && typeof values[0] === "boolean") {
    return { OR: values.map((value) => testField(column, value)) };
  }
  return testField(column, values.length === 1 ? values[0] : { in: values });
}

function isNotIn(column: Column, values: readonly Scalar[]): Where {
  assertUnambiguous(column, values);
  if (column.type === undefined && values.some(isFraction)) {
    const differs = (limit: number) => ({
      OR: [
        compareNumber(column, { operator: "<", limit }),
        compareNumber(column, { operator: ">", limit }),
      ],
    });
    return {
      AND: values.map((not) => (isFraction(not) ? differs(not) : testField(column, { not }))),
    };
  }
  if (values.length > 0) {
    return values.length === 1 || typeof values[0] === "boolean"
      ? { AND: values.map((not) => testField(column, { not })) }
      : testField(column, { notIn: values });
  }
  // `notIn: []` passes NULL, and Prisma refuses `not: null` for a required field.
  const [any] = convertValues([0, NIL_UUID], column.type, 32);
  return column.type === undefined
    ? testField(column, column.nullable === false ? { notIn: [] } : { not: null })
    : { OR: [testField(column, any), testField(column, { not: any })] };
}

function compareNumber(column: Column, bound: Bound<number | bigint>): Where {
  const { operator, limit } = column.type === "number" ? toDoubleBound(bound) : bound;
  const test = testField(column, { [OPERATORS[operator]]: limit });
  if (column.type !== undefined || typeof limit === "bigint" || Number.isInteger(limit)) {
    return test;
  }
  // Prisma cuts the fraction off for an `Int`. This is right for both that and a `Float`.
  const [below, above] = [Math.floor(limit), Math.ceil(limit)];
  const [near, far] = operator.startsWith("<")
    ? [{ lt: above }, { lte: below }]
    : [{ gt: below }, { gte: above }];
  return { OR: [{ AND: [test, testField(column, near)] }, testField(column, far)] };
}

function matchOnPostgres(column: Column, alternatives: readonly Token[][]): Where {
  const tests = alternatives.map((tokens) => {
    const [start, end] = [tokens[0] === STAR, tokens.at(-1) === STAR];
    const middle = tokens.slice(start ? 1 : 0, end ? -1 : undefined);
    if (middle.some((token) => typeof token !== "string") || (column.type ?? "text") !== "text") {
      throw untranslatable("Prisma matches only text, with a star at its start or its end");
    }
    // Prisma hands the text to LIKE as it is.
    const text = middle.join("").replace(/[\\%_]/g, "\\$&");
    if (start) {
      return testField(column, end ? { contains: text } : { endsWith: text });
    }
    return end ? testField(column, { startsWith: text }) : equalsText(column, middle.join(""));
  });
  return { OR: tests };
}

const prisma: QueryLanguage<Column, Where> = {
  integerBits: 32,
  join: (op, parts) => ({ [op.toUpperCase()]: parts }),
  isIn,
  isNotIn,
  isNull: (column) => testField(column, column.type === "list" ? { equals: null } : null),
  isNotNull: (column) =>
    column.type === "list"
      ? { NOT: testField(column, { equals: null }) }
      : testField(column, { not: null }),
  compareNumber,
  compareTime(column, bound) {
    if (column.type === "text") {
      throw untranslatable(`Prisma cannot compare the text in "${column.column}" with a time`);
    }
    const { operator, limit } = toTimeBound(bound);
    return testField(column, { [OPERATORS[operator]]: limit });
  },
  matches() {
    throw untranslatable('Prisma can match an id pattern only with dialect: "postgres"');
  },
  contains(list, value, negated) {
    if (isFraction(value) || isOddUuid(value)) {
      throw untranslatable(`Prisma might convert the value that is looked for in "${list.column}"`);
    }
    if (negated && list.column.includes(".")) {
      throw untranslatable(`Prisma cannot tell whether the list "${list.column}" is missing`);
    }
    const test = testField(list, { has: value });
    return negated ? { NOT: test } : test;
  },
  containsColumn() {
    throw untranslatable("Prisma cannot look for one field's value in another");
  },
  isInWorkspace(column, names, orNull) {
    // A field without a type may be a `Uuid`, for which "" is an error. So is `null`, unless the
    // field is optional.
    const mayBeUuid = column.type === undefined && names.some((name) => UUID.test(name));
    const values = convertValues(
      names.filter((name) => name !== "" || !mayBeUuid),
      column.type,
      64,
    );
    const tests = [
      ...(values.length > 0 ? [isIn(column, values)] : []),
      ...(orNull && column.nullable ? [testField(column, null)] : []),
    ];
    return tests.length > 1 ? { OR: tests } : (tests[0] ?? false);
  },
};

/**
 * Prisma cannot name a collation. PostgreSQL refuses ILIKE on a nondeterministic one, so the query
 * fails where it would select too much.
 */
function requireExactCollation(column: Column, test: Where): Where {
  return { AND: [test, testField(column, { startsWith: "", mode: "insensitive" })] };
}

const onPostgres: Partial<QueryLanguage<Column, Where>> = {
  matches: (column, alternatives) =>
    requireExactCollation(column, matchOnPostgres(column, alternatives)),
  isIn: (column, values) =>
    column.type === "text"
      ? requireExactCollation(column, isIn(column, values))
      : isIn(column, values),
  isInWorkspace(column, names, orNull) {
    const named = prisma.isInWorkspace(column, names, false);
    if (column.type !== "text" || named === false) {
      return prisma.isInWorkspace(column, names, orNull);
    }
    const exact = requireExactCollation(column, named);
    return orNull && column.nullable ? { OR: [exact, testField(column, null)] } : exact;
  },
};
