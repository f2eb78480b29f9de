import { type Column, type Table, untranslatable } from "../lists/translate/columns.ts";
import { type QueryLanguage, translateFilter } from "../lists/translate/translate.ts";
import { type Bound, convertValues, findNumbers, toTimeBound } from "../lists/translate/values.ts";
import type { Scalar } from "../lists/typed-values.ts";
import type { Filter } from "../lists/types.ts";
import type { Token } from "../patterns/tokens.ts";
import type { Bind, Conversion, Dialect, PlainType, Value } from "./dialect.ts";
import { postgres } from "./postgres.ts";
import { sqlite } from "./sqlite.ts";

/** A column of an SQL table. */
export interface SqlColumn extends Column {
  /** Set if the column's own order is that of time: the step in which the app reads it. */
  readonly timeStepMs?: number;
}

/** A piece of a WHERE clause. Each query builder has its own way to write names and values. */
export type SqlPiece<C> =
  | { readonly kind: "sql"; readonly sql: string }
  | { readonly kind: "column"; readonly column: C }
  | { readonly kind: "value"; readonly column: C; readonly value: Scalar | Date };

/** SQLite refuses an expression that is 1,000 deep, and each OR of a chain is one level. */
const MAX_CHAIN_LENGTH = 50;

/**
 * While the clause is written, a piece is its number between two of these. No value is ever in it.
 */
const MARK = "\0";

/** Writes what follows `WHERE`, in parentheses. */
export function writeWhere<C extends SqlColumn>(
  filter: Filter,
  dialectName: "sqlite" | "postgres",
  describe: () => Table<C>,
): SqlPiece<C>[] {
  const dialect = dialectName === "sqlite" ? sqlite : postgres;
  // SQLite has no such type, and keeps a UUID as it was spelt.
  const adapt = (column: C): C =>
    dialect === sqlite && column.type === "uuid" ? { ...column, type: "text" } : column;
  const writer = new SqlWriter<C>(dialect);
  const where = translateFilter(
    filter,
    () => {
      const table = describe();
      return {
        findColumn: (attribute) => adapt(table.findColumn(attribute)),
        workspaceColumns: table.workspaceColumns.map(adapt),
      };
    },
    writer,
  );
  const pieces = writer.split(
    typeof where === "string" ? enclose(where) : `(1 = ${Number(where)})`,
  );
  if (pieces.filter(({ kind }) => kind === "value").length > dialect.maxParameters) {
    throw untranslatable(`it needs more than ${dialect.maxParameters} parameters`);
  }
  return pieces;
}

/** Every test that starts with a parenthesis ends with its match. */
function enclose(test: string): string {
  return test.startsWith("(") ? test : `(${test})`;
}

function isPlain(type: Column["type"]): type is PlainType {
  return type === "text" || type === "uuid" || type === "integer" || type === "boolean";
}

function toConversion({ type }: Column): Conversion {
  if (type === "integer") {
    return "bigint";
  }
  return type === "boolean" || type === "number" || type === "bigint" ? type : undefined;
}

class SqlWriter<C extends SqlColumn> implements QueryLanguage<C, string> {
  readonly integerBits = 64;
  readonly #dialect: Dialect;
  readonly #pieces: SqlPiece<C>[] = [];

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  split(sql: string): SqlPiece<C>[] {
    return sql
      .split(MARK)
      .map(
        (text, at) => (at % 2 === 1 && this.#pieces[Number(text)]) || { kind: "sql", sql: text },
      );
  }

  join(op: "and" | "or", parts: readonly string[]): string {
    if (parts.length <= MAX_CHAIN_LENGTH) {
      return `(${parts.join(` ${op.toUpperCase()} `)})`;
    }
    const half = parts.length >> 1;
    return this.join(op, [this.join(op, parts.slice(0, half)), this.join(op, parts.slice(half))]);
  }

  isIn(column: C, values: readonly Scalar[]): string {
    if (isPlain(column.type)) {
      return this.#testPlainly(column, column.type, values, false);
    }
    const texts = values.map(String);
    return this.#narrow(
      column,
      texts,
      this.#equalsAny(this.#read(column), texts, this.#bindTo(column)),
    );
  }

  isNotIn(column: C, values: readonly Scalar[]): string {
    if (!isPlain(column.type)) {
      return this.#differsFromAll(this.#read(column), values.map(String), this.#bindTo(column));
    }
    return values.length === 0
      ? this.isNotNull(column)
      : this.#testPlainly(column, column.type, values, true);
  }

  isNull(column: C): string {
    const name = this.#name(column);
    const mayBeJson = column.type === undefined || column.type === "list";
    return mayBeJson ? this.#dialect.isNull(name, column.type === "list") : `${name} IS NULL`;
  }

  isNotNull(column: C): string {
    const mayBeJson = column.type === undefined || column.type === "list";
    return mayBeJson ? `NOT ${enclose(this.isNull(column))}` : `${this.#name(column)} IS NOT NULL`;
  }

  compareNumber(column: C, bound: Bound<number | bigint>): string {
    const [name, bind] = [this.#name(column), this.#bindTo(column)];
    return column.type === "integer"
      ? this.#dialect.compareInteger(name, bound, bind)
      : `(${this.#dialect.compareNumber(name, toConversion(column), bound, bind)})`;
  }

  compareTime(column: C, bound: Bound<Date>): string {
    const isNative = column.timeStepMs !== undefined;
    const canParseText = this.#dialect === sqlite && column.type === "text";
    if (column.type !== "timestamp" && !isNative && !canParseText) {
      throw untranslatable(`to compare "${column.column}" with $now, it needs type: "timestamp"`);
    }
    const stepped = toTimeBound(bound, column.timeStepMs);
    return this.#dialect.compareTime(this.#name(column), stepped, isNative, this.#bindTo(column));
  }

  matches(column: C, alternatives: readonly Token[][]): string {
    const isText = column.type === "text" || column.type === "uuid";
    const text = isText ? this.#dialect.text(this.#name(column)) : this.#read(column).text;
    return this.join(
      "or",
      alternatives.map((tokens) => this.#dialect.matches(text, tokens, this.#bindTo(column))),
    );
  }

  contains(list: C, value: Scalar, negated: boolean): string {
    const [texts, bind] = [[String(value)], this.#bindTo(list)];
    return negated
      ? this.#everyItem(list, (item) => this.#differsFromAll(item, texts, bind))
      : this.#someItem(list, (item) => this.#equalsAny(item, texts, bind));
  }

  containsColumn(list: C, element: C, negated: boolean): string {
    const { text, number } = this.#read(element);
    if (!negated) {
      return this.#someItem(list, (item) => `${item.text} = ${text} OR ${item.number} = ${number}`);
    }
    return this.join("and", [
      this.isNotIn(element, []),
      this.#everyItem(list, (item) => `(${item.text} <> ${text} OR ${item.number} <> ${number})`),
    ]);
  }

  isInWorkspace(column: C, names: readonly string[], orNull: boolean): string | false {
    const tests = orNull ? [`${this.#name(column)} IS NULL`] : [];
    if (names.length > 0 && column.type === "text") {
      const among = this.#dialect.among(names, "text", false, this.#bindTo(column));
      tests.unshift(this.#dialect.isIndexedText(this.#name(column), among));
    } else if (names.length > 0 && isPlain(column.type)) {
      tests.unshift(this.isIn(column, convertValues(names, column.type, this.integerBits)));
    } else if (names.length > 0) {
      const name = this.#dialect.name(this.#name(column), toConversion(column));
      const isNamed = `(${name} ${this.#dialect.among(names, "text", false, this.#bindTo(column))})`;
      tests.unshift(this.#narrow(column, names, isNamed));
    }
    return tests.length > 1 ? this.join("or", tests) : (tests[0] ?? false);
  }

  #testPlainly(column: C, type: PlainType, values: readonly Scalar[], negated: boolean): string {
    const name =
      type === "text" ? this.#dialect.text(this.#name(column), values) : this.#name(column);
    return `${name} ${this.#dialect.among(values, type, negated, this.#bindTo(column))}`;
  }

  #narrow(column: C, texts: readonly string[], exact: string): string {
    if (column.type === "number") {
      return exact;
    }
    return `(${this.#dialect.narrow(this.#name(column), texts, this.#bindTo(column))} AND ${exact})`;
  }

  #equalsAny({ text, number }: Value, texts: readonly string[], bind: Bind): string {
    const { among } = this.#dialect;
    const numbers = findNumbers(texts);
    const asNumber =
      numbers.length > 0 ? ` OR ${number} ${among(numbers, "number", false, bind)}` : "";
    return `(${text} ${among(texts, "text", false, bind)}${asNumber})`;
  }

  #differsFromAll({ text, number }: Value, texts: readonly string[], bind: Bind): string {
    const differs = (values: readonly Scalar[], type: "text" | "number") =>
      values.length === 0 ? "IS NOT NULL" : this.#dialect.among(values, type, true, bind);
    return `(${text} ${differs(texts, "text")} OR ${number} ${differs(findNumbers(texts), "number")})`;
  }

  #someItem(list: C, test: (item: Value) => string): string {
    if (list.type !== "list") {
      throw untranslatable(`the column "${list.column}" needs type: "list"`);
    }
    return this.#dialect.contains(this.#name(list), test);
  }

  #everyItem(list: C, test: (item: Value) => string): string {
    const fails = this.#someItem(list, (item) => `${test(item)} IS NOT TRUE`);
    return `(${this.#dialect.isList(this.#name(list))} AND NOT ${fails})`;
  }

  #read(column: C): Value {
    return this.#dialect.value(this.#name(column), toConversion(column));
  }

  #name(column: C): string {
    return this.#mark({ kind: "column", column });
  }

  #bindTo(column: C): Bind {
    return (value) => this.#mark({ kind: "value", column, value });
  }

  #mark(piece: SqlPiece<C>): string {
    return `${MARK}${this.#pieces.push(piece) - 1}${MARK}`;
  }
}
