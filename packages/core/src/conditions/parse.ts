import { didYouMean } from "../suggest.ts";
import { SyntaxProblem } from "../syntax-error.ts";
import { type Lexeme, lex } from "./lexer.ts";
import { createExpectedError, parseReference, parseTimeOperand, parseValue } from "./operands.ts";
import type { Expression, Known, Operand } from "./syntax.ts";

const MAX_DEPTH = 32;
const COMPARISONS = ["=", "!=", "<", "<=", ">", ">="] as const;
const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;

/**
 * Parses the condition that fills `text` from `start` on. Offsets in errors count from the start of
 * `text`.
 */
export function parseCondition(
  text: string,
  start: number,
  functions: ReadonlyMap<string, unknown>,
): Expression {
  const lexemes = lex(text, start);
  const end: Lexeme = { kind: "end", text: "", offset: text.length };
  let position = 0;

  const peek = () => lexemes[position] ?? end;
  const take = () => lexemes[position++] ?? end;

  function accept(wanted: string): boolean {
    const found = peek().kind !== "quoted" && peek().text === wanted;
    if (found) {
      position++;
    }
    return found;
  }

  function joined(op: "and" | "or", readPart: () => Expression): Expression {
    const first = readPart();
    const parts = [first];
    while (accept(op)) {
      parts.push(readPart());
    }
    return parts.length === 1 ? first : { op, parts };
  }

  function disjunction(depth: number): Expression {
    return joined("or", () => joined("and", () => term(depth)));
  }

  function term(depth: number): Expression {
    const first = peek();
    if (accept("(")) {
      if (depth >= MAX_DEPTH) {
        throw new SyntaxProblem(`parentheses nest deeper than ${MAX_DEPTH}`, first.offset);
      }
      const inner = disjunction(depth + 1);
      if (!accept(")")) {
        throw createExpectedError('")"', peek());
      }
      return inner;
    }
    const left = parseReference(take(), "an attribute, a variable or a function");
    if (accept("(")) {
      return call(first);
    }
    const from = position - 1;
    const parsed = comparison(left);
    if (!(parsed.op in MIRRORED)) {
      refuseNow(lexemes.slice(from, position));
    }
    return parsed;
  }

  function comparison(left: Operand): Expression {
    if (accept("is")) {
      const op = accept("not") ? "is not null" : "is null";
      if (!accept("null")) {
        throw createExpectedError('"null"', peek(), 'Compare other values with "=" or "!=".');
      }
      return { op, left };
    }
    const isNegated = accept("not");
    if (accept("in")) {
      return { op: isNegated ? "not in" : "in", left, right: list() };
    }
    if (isNegated) {
      throw createExpectedError('"in"', peek());
    }
    const op = accept("==") ? "=" : COMPARISONS.find(accept);
    if (op === undefined) {
      throw createExpectedError(`one of ${COMPARISONS.join(" ")} in, not in, is`, peek());
    }
    if (op === "=" || op === "!=") {
      return { op, left, right: parseValue(take(), "equality") };
    }
    return left.kind === "now"
      ? { op: MIRRORED[op], left: parseTimeOperand(take()), right: left }
      : { op, left, right: parseValue(take(), "order") };
  }

  function call({ text: name, offset }: Lexeme): Expression {
    if (!accept(")")) {
      throw createExpectedError('")"', peek(), "A function takes no arguments.");
    }
    if (functions.has(name)) {
      return { op: "call", name };
    }
    const hint = didYouMean(name, functions.keys()) ?? "Supply it in the `conditions` option.";
    throw new SyntaxProblem(`unknown function ${name}()`, offset, hint);
  }

  function list(): Operand {
    if (!accept("[")) {
      return parseReference(take(), "a list, a variable or an attribute");
    }
    const items: Known[] = [];
    if (accept("]")) {
      return { kind: "list", items };
    }
    do {
      items.push(parseValue(take(), "equality"));
    } while (accept(","));
    if (!accept("]")) {
      throw createExpectedError('"," or "]"', peek());
    }
    return { kind: "list", items };
  }

  const expression = disjunction(0);
  if (peek() !== end) {
    throw createExpectedError('"and" or "or"', peek(), "Quote a text that holds spaces.");
  }
  return expression;
}

function refuseNow(comparison: readonly Lexeme[]): void {
  const now = comparison.find(({ kind, text }) => kind === "word" && text === "$now");
  if (now !== undefined) {
    throw new SyntaxProblem("$now can only be ordered", now.offset, "Use <, <=, > or >=.");
  }
}
