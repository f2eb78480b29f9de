import { getOrInsert } from "../../collections.ts";
import { parsePattern } from "../../patterns/parse.ts";
import type { Token } from "../../patterns/tokens.ts";
import { getTypedValues, type Scalar } from "../typed-values.ts";
import type { Condition, Filter } from "../types.ts";
import { type Column, type Table, untranslatable } from "./columns.ts";
import { assertStorable, type Bound, convertValues, toIntegerBound } from "./values.ts";

/**
 * How one query language says each test. Values come in the column's type, and those that it cannot
 * hold are gone. A test that cannot be said exactly throws.
 */
export interface QueryLanguage<C extends Column, Query> {
  /** The size of a column of type `integer`. */
  readonly integerBits: number;
  join(op: "and" | "or", parts: readonly Query[]): Query;
  /** `values` is not empty. */
  isIn(column: C, values: readonly Scalar[]): Query;
  /** False for NULL, even if `values` is empty. */
  isNotIn(column: C, values: readonly Scalar[]): Query;
  isNull(column: C): Query;
  isNotNull(column: C): Query;
  compareNumber(column: C, bound: Bound<number | bigint>): Query;
  compareTime(column: C, bound: Bound<Date>): Query;
  matches(column: C, alternatives: readonly Token[][]): Query;
  contains(list: C, value: Scalar, negated: boolean): Query;
  containsColumn(list: C, element: C, negated: boolean): Query;
  /** The column holds one of `names`, where `""` stands for the rows that name no workspace. */
  isInWorkspace(column: C, names: readonly string[], orNull: boolean): Query | false;
}

/**
 * Turns a filter into a query, its workspace's test included. A boolean stands for all rows or
 * none.
 */
export function translateFilter<C extends Column, Query>(
  filter: Filter,
  describe: () => Table<C>,
  language: QueryLanguage<C, Query>,
): Query | boolean {
  if (filter?.kind === "never") {
    return false;
  }
  if (filter?.kind !== "always" && filter?.kind !== "conditional") {
    throw untranslatable("it did not come from `filter`");
  }
  const translator = new Translator(describe(), language);
  return translator.join("and", [
    translator.translateWorkspace(filter),
    filter.kind !== "conditional" || translator.translate(filter.condition),
  ]);
}

const NUMERIC = new Set<Column["type"]>([undefined, "integer", "bigint", "number"]);
const TEMPORAL = new Set<Column["type"]>([undefined, "timestamp", "text"]);

class Translator<C extends Column, Query> {
  readonly #table: Table<C>;
  readonly #language: QueryLanguage<C, Query>;

  constructor(table: Table<C>, language: QueryLanguage<C, Query>) {
    this.#table = table;
    this.#language = language;
  }

  join(op: "and" | "or", parts: readonly (Query | boolean)[]): Query | boolean {
    const deciding = op === "or";
    if (parts.includes(deciding)) {
      return deciding;
    }
    const open = parts.filter((part): part is Query => typeof part !== "boolean");
    return open.length > 1 ? this.#language.join(op, open) : (open[0] ?? !deciding);
  }

  /**
   * As for `check`, a row that names no workspace belongs to no other, unless the gate is strict.
   */
  translateWorkspace({ workspace, strict }: Filter): Query | boolean {
    const columns = this.#table.workspaceColumns;
    const test = (column: C, orNone: boolean) => {
      if (column.type === "list" || column.type === "timestamp") {
        throw untranslatable(`a column of type "${column.type}" cannot name a workspace`);
      }
      const names = [...(workspace ? [workspace] : []), ...(orNone ? [""] : [])];
      const values = convertValues(names, column.type, this.#countBits(column));
      return this.#language.isInWorkspace(
        column,
        values.map(String),
        orNone && column.nullable !== false,
      );
    };
    const isNamed =
      !strict ||
      columns.length === 0 ||
      this.join(
        "or",
        columns.map((column) => test(column, false)),
      );
    return strict && columns.length === 1
      ? isNamed
      : this.join("and", [isNamed, ...columns.map((column) => test(column, true))]);
  }

  translate(condition: Condition): Query | boolean {
    const language = this.#language;
    switch (condition.op) {
      case "and":
        return this.join(
          "and",
          condition.conditions.map((part) => this.translate(part)),
        );
      case "or":
        return this.#translateOr(condition.conditions);
      case "call":
        throw untranslatable(`only \`check\` can call the function ${condition.name}()`);
      case "=":
      case "in":
        return this.#isIn(condition.attribute, listValues(condition));
      case "!=":
      case "notIn":
        return this.#isNotIn(condition.attribute, listValues(condition));
      case "isNull":
      case "isNotNull": {
        const column = this.#table.findColumn(condition.attribute);
        return column.nullable === false
          ? condition.op === "isNotNull"
          : language[condition.op](column);
      }
      case "<":
      case "<=":
      case ">":
      case ">=":
        return this.#compareNumber(condition.attribute, {
          operator: condition.op,
          limit: condition.value,
        });
      case "time": {
        const column = this.#findScalar(condition.attribute);
        const bound = { operator: condition.operator, limit: new Date(condition.now) };
        // The operator goes into SQL as it is, and a filter may have been built by hand.
        if (!/^[<>]=?$/.test(bound.operator)) {
          break;
        }
        return TEMPORAL.has(column.type) && language.compareTime(column, bound);
      }
      case "matches": {
        const column = this.#findScalar(condition.attribute);
        assertStorable(condition.pattern);
        return (
          column.type !== "timestamp" && language.matches(column, parsePattern(condition.pattern))
        );
      }
      case "contains":
      case "notContains": {
        const [value = condition.value] = listValues(condition);
        assertStorable(value);
        return language.contains(
          this.#findList(condition.attribute),
          value,
          condition.op !== "contains",
        );
      }
      case "containsAttribute":
      case "notContainsAttribute": {
        const list = this.#findList(condition.attribute);
        const element = this.#findScalar(condition.element);
        return (
          element.type !== "timestamp" &&
          language.containsColumn(list, element, condition.op !== "containsAttribute")
        );
      }
    }
    throw untranslatable("it holds a condition that `filter` does not give");
  }

  /** A thousand grants on single ids become one list. */
  #translateOr(conditions: readonly Condition[]): Query | boolean {
    const lists = new Map<string, (readonly Scalar[])[]>();
    const others: Condition[] = [];
    for (const condition of conditions) {
      if (condition.op === "=" || condition.op === "in") {
        getOrInsert(lists, condition.attribute, () => []).push(listValues(condition));
      } else {
        others.push(condition);
      }
    }
    return this.join("or", [
      ...[...lists].map(([attribute, values]) => this.#isIn(attribute, values.flat())),
      ...others.map((condition) => this.translate(condition)),
    ]);
  }

  #isIn(attribute: string, given: readonly Scalar[]): Query | boolean {
    const column = this.#findScalar(attribute);
    const values = convertValues(given, column.type, this.#countBits(column));
    return values.length > 0 && this.#language.isIn(column, values);
  }

  #isNotIn(attribute: string, given: readonly Scalar[]): Query | boolean {
    const column = this.#findScalar(attribute);
    const values = convertValues(given, column.type, this.#countBits(column));
    if (column.type === "boolean") {
      return this.#isIn(
        attribute,
        [true, false].filter((truth) => !values.includes(truth)),
      );
    }
    return column.type !== "timestamp" && this.#language.isNotIn(column, values);
  }

  #compareNumber(attribute: string, given: Bound<number | bigint>): Query | boolean {
    const column = this.#findScalar(attribute);
    const isInteger = column.type === "integer" || column.type === "bigint";
    const bound = isInteger ? toIntegerBound(given, this.#countBits(column)) : given;
    return (
      NUMERIC.has(column.type) && bound !== undefined && this.#language.compareNumber(column, bound)
    );
  }

  #countBits({ type }: C): number {
    return type === "integer" ? this.#language.integerBits : 64;
  }

  #findScalar(attribute: string): C {
    const column = this.#table.findColumn(attribute);
    if (column.type === "list") {
      throw untranslatable(`${JSON.stringify(attribute)} is a list, and is compared`);
    }
    return column;
  }

  #findList(attribute: string): C {
    const column = this.#table.findColumn(attribute);
    if (column.type !== "list" && column.type !== undefined) {
      throw untranslatable(`the column of ${JSON.stringify(attribute)} needs type: "list"`);
    }
    return column;
  }
}

function listValues(condition: Condition): readonly Scalar[] {
  if ("values" in condition) {
    return getTypedValues(condition, condition.values);
  }
  return "value" in condition ? getTypedValues(condition, [String(condition.value)]) : [];
}
