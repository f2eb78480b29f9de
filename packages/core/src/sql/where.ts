import type { Condition } from "../lists/types.ts";
import { parsePattern } from "../patterns/parse.ts";
import {
  type Bind,
  type ColumnType,
  type Dialect,
  findNumbers,
  untranslatable,
  type Value,
} from "./dialect.ts";

/** A column, and how the app reads it if not as its driver does. */
export interface Column {
  readonly column: string;
  readonly type?: ColumnType;
}

/** Writes the tests of one WHERE clause, and collects their parameters. */
export class WhereWriter {
  readonly parameters: Parameters<Bind>[0][] = [];
  readonly #dialect: Dialect;
  readonly #columns: ReadonlyMap<string, Column>;
  readonly #bind: Bind;

  constructor(dialect: Dialect, columns: ReadonlyMap<string, Column>, firstParameter: number) {
    this.#dialect = dialect;
    this.#columns = columns;
    this.#bind = (value) => {
      // A driver would cut or replace these, and the value would then equal another.
      if (typeof value === "string" && /[\0\p{Surrogate}]/u.test(value)) {
        throw untranslatable("a value holds a character that a database cannot store");
      }
      return dialect.placeholder(firstParameter - 1 + this.parameters.push(value));
    };
  }

  /** As for `check`, a row that names no workspace belongs to no other. */
  inWorkspace(column: Column, workspace: string | undefined): string {
    const quoted = this.#quoted(column);
    const names = workspace === undefined ? [""] : [workspace, ""];
    const named = this.#narrowed(column, names, () =>
      this.#isIn(this.#dialect.name(quoted, column.type), names),
    );
    return `(${named} OR ${quoted} IS NULL)`;
  }

  meets(condition: Condition): string {
    const dialect = this.#dialect;
    if ("conditions" in condition) {
      return `(${condition.conditions.map((part) => this.meets(part)).join(` ${condition.op.toUpperCase()} `)})`;
    }
    if (condition.op === "call") {
      throw untranslatable(`only \`check\` can call the function ${condition.name}()`);
    }
    const isAboutList = condition.op === "contains" || condition.op === "containsAttribute";
    const column = this.#findColumn(condition.attribute, isAboutList);
    switch (condition.op) {
      case "=":
      case "in": {
        const texts = condition.op === "in" ? condition.values : [condition.value];
        return this.#narrowed(column, texts, () => this.#isOneOf(this.#value(column), texts));
      }
      case "!=":
        return this.#differs(this.#value(column), condition.value);
      case "matches": {
        const matches = parsePattern(condition.pattern).map((tokens) =>
          dialect.matches(this.#value(column).text, tokens, this.#bind),
        );
        return `(${matches.join(" OR ")})`;
      }
      case "contains":
        return dialect.contains(this.#quoted(column), (item) =>
          this.#isOneOf(item, [condition.value]),
        );
      case "containsAttribute": {
        const { text, number } = this.#value(this.#findColumn(condition.element, false));
        return dialect.contains(
          this.#quoted(column),
          (item) => `${item.text} = ${text} OR ${item.number} = ${number}`,
        );
      }
      case "<":
      case "<=":
      case ">":
      case ">=":
        if (column.type === "boolean") {
          return "1 = 0";
        }
        return `(${dialect.order(this.#quoted(column), column.type, condition.op, condition.value, this.#bind)})`;
      default:
        throw untranslatable("it holds a condition that `filter` does not give");
    }
  }

  /** `exact` is a function, so that its parameters are bound after the narrowing's. */
  #narrowed(column: Column, texts: readonly string[], exact: () => string): string {
    if (column.type === "boolean" || column.type === "number") {
      return exact();
    }
    return `(${this.#dialect.narrowing(this.#quoted(column), texts, this.#bind)} AND ${exact()})`;
  }

  #isOneOf({ text, number }: Value, texts: readonly string[]): string {
    const numbers = findNumbers(texts);
    return `(${this.#isIn(text, texts)}${numbers.length > 0 ? ` OR ${this.#isIn(number, numbers)}` : ""})`;
  }

  #differs({ text, number }: Value, other: string): string {
    const asText = `${text} <> ${this.#bind(other)}`;
    const [same] = findNumbers([other]);
    return `(${asText} OR ${number} ${same === undefined ? "IS NOT NULL" : `<> ${this.#bind(same)}`})`;
  }

  #isIn(expression: string, values: readonly (string | number)[]): string {
    return `${expression} IN (${values.map(this.#bind).join(", ")})`;
  }

  #findColumn(attribute: string, isList: boolean): Column {
    const column = this.#columns.get(attribute);
    const name = JSON.stringify(attribute);
    if (column === undefined) {
      throw untranslatable(`\`columns\` has no column for the attribute ${name}`);
    }
    if (isList === (column.type === "list")) {
      return column;
    }
    throw untranslatable(
      isList ? `the column of ${name} needs type: "list"` : `${name} is a list, and is compared`,
    );
  }

  #value(column: Column): Value {
    return this.#dialect.value(this.#quoted(column), column.type);
  }

  #quoted({ column }: Column): string {
    return column.split(".").map(this.#dialect.quote).join(".");
  }
}
