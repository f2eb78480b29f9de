import { warnOnce } from "../../warn-once.ts";
import { getFilterOptions } from "../filter-options.ts";
import type { Scalar } from "../typed-values.ts";
import type { Filter } from "../types.ts";
import { type Column, untranslatable } from "./columns.ts";
import { testField, toPrefix, type Where } from "./prisma-fields.ts";
import type { QueryLanguage } from "./translate.ts";
import { OBJECT_ID, UUID } from "./values.ts";

/** What the app has said about its database. */
interface CaseSettings {
  readonly dialect?: "sqlite" | "postgres";
  readonly caseSensitive?: boolean | readonly string[];
}

const warnOnConsole = (_fields: object, message: string) => console.warn("claimgate: %s", message);

/**
 * Prisma's `equals`, `in` and `has` follow the column's type and collation, which Prisma does not
 * reveal. This warns of each field that may ignore letter case. Under `strict` the query tests the
 * field too, and selects nothing by one that does.
 */
export function withCaseCheck(
  language: QueryLanguage<Column, Where>,
  filter: Filter,
  settings: CaseSettings,
): QueryLanguage<Column, Where> {
  const { strict, warn = warnOnConsole } = getFilterOptions(filter);

  /** Warns if the field is in doubt, and gives the values for which the query must test it. */
  function checkField(column: Column, values: readonly Scalar[]): string[] {
    const texts = values.filter((value): value is string => typeof value === "string");
    if (texts.every((text) => text === "") || isExact(column, settings)) {
      return [];
    }
    const effect = strict
      ? "the query selects nothing by it (and Prisma refuses that query for an enum)"
      : "the query selects rows that the policy denies";
    const message = `toPrisma cannot tell whether the field "${column.column}" ignores letter case. If it does, ${effect}. ${describeFix(column)}`;
    warnOnce(warn, `toPrisma ${column.column}`, { field: column.column }, message);
    return strict ? texts.filter((text) => hasOtherSpelling(column, text)) : [];
  }

  return {
    ...language,
    isIn(column, values) {
      const test = language.isIn(column, values);
      const texts = checkField(column, values);
      return texts.length === 0 ? test : { AND: [test, { OR: listCaseTests(column, texts) }] };
    },
    contains(list, value, negated) {
      const test = language.contains(list, value, negated);
      const [text] = negated ? [] : checkField(list, [value]);
      return text === undefined
        ? test
        : { AND: [test, { NOT: testField(list, { has: flipCase(text) }) }] };
    },
    isInWorkspace(column, names, orNull) {
      const test = language.isInWorkspace(column, names, orNull);
      const texts = checkField(column, names);
      if (test === false || texts.length === 0) {
        return test;
      }
      const isNull = orNull && column.nullable ? [testField(column, null)] : [];
      return { AND: [test, { OR: [...listCaseTests(column, texts), ...isNull] }] };
    },
  };
}

function isExact({ column, type }: Column, { dialect, caseSensitive }: CaseSettings): boolean {
  if (typeof caseSensitive === "object" ? caseSensitive.includes(column) : caseSensitive) {
    return true;
  }
  return type === "text" ? dialect === "postgres" : type !== undefined && type !== "list";
}

function describeFix({ column, type }: Column): string {
  const declare = `If it is an enum, or its column compares letter for letter, add "${column}" to \`caseSensitive\``;
  return type === "list"
    ? declare
    : `${declare}. On PostgreSQL, a field that is no list can instead be given its \`type\` in \`columns\`, with \`dialect: "postgres"\``;
}

/** Throws for a value that a collation may take for another in a way that no query can test. */
function hasOtherSpelling(column: Column, text: string): boolean {
  const hasCase = flipCase(text) !== text;
  if (text.endsWith(" ") || (!hasCase && /[^ -~]/.test(text))) {
    throw untranslatable(
      `the field "${column.column}" may take a value for another. ${describeFix(column)}`,
    );
  }
  // A `Uuid` or an `ObjectId` is rightly the same in either case.
  return hasCase && (column.type === "text" || !(UUID.test(text) || OBJECT_ID.test(text)));
}

/** Changes the case of one letter. Whatever ignores case does so for ASCII, so that is preferred. */
function flipCase(text: string): string {
  const flip = (letter: string) =>
    letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
  return text.replace(/[a-z]/i.test(text) ? /[a-z]/i : /\p{Changes_When_Casemapped}/u, flip);
}

/** A row that equals one of `texts` passes one of these only if it differs from another spelling. */
function listCaseTests(column: Column, texts: readonly string[]): Where[] {
  const others = new Set(texts.map(flipCase));
  const differs = (text: string, not: unknown) => testField(column, { equals: text, not });
  return [
    testField(column, { notIn: [...others] }),
    ...texts.filter((text) => others.has(text)).map((text) => differs(text, flipCase(text))),
    // On `citext` only `startsWith` tells them apart. An enum, which has no `type`, lacks it.
    ...(column.type === "text" ? texts : []).map((text) =>
      differs(text, { startsWith: toPrefix(flipCase(text)) }),
    ),
  ];
}
