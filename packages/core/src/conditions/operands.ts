import { didYouMean } from "../suggest.ts";
import { SyntaxProblem } from "../syntax-error.ts";
import { toTime } from "./compare.ts";
import type { Lexeme } from "./lexer.ts";
import type { Known, Operand } from "./syntax.ts";

const VARIABLES = ["$subject", "$workspace", "$department", "$now", "$claims.PATH"];
const KEYWORDS = new Set(["and", "or", "in"]);
// A word with a leading zero is an id such as 007, and stays text.
const NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?$/;
const PADDED_ID = /^-?0\d/;
const LIKE_A_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** The error for a lexeme that is not what the grammar needs. */
export function createExpectedError(what: string, found: Lexeme, hint?: string): SyntaxProblem {
  const seen = found.kind === "end" ? "the end" : JSON.stringify(found.text);
  return new SyntaxProblem(`expected ${what} but found ${seen}`, found.offset, hint);
}

/** Reads a lexeme where a bare word is an attribute of the resource. */
export function parseReference(lexeme: Lexeme, what: string): Operand {
  if (lexeme.kind !== "word" || KEYWORDS.has(lexeme.text) || NUMBER.test(lexeme.text)) {
    throw createExpectedError(what, lexeme);
  }
  return lexeme.text.startsWith("$")
    ? parseVariable(lexeme)
    : { kind: "attribute", path: parsePath(lexeme.text, lexeme) };
}

/** Reads what stands right of `$now`: a date, a variable, or an attribute. */
export function parseTimeOperand(lexeme: Lexeme): Operand {
  if (toTime(lexeme.text) !== undefined) {
    return { kind: "literal", value: lexeme.text };
  }
  const what = 'an attribute, a variable or a date such as "2030-01-31T12:00:00Z"';
  if (/^\d/.test(lexeme.text)) {
    throw createExpectedError(what, lexeme);
  }
  return parseReference(lexeme, what);
}

/** Reads a lexeme where a bare word is text. `use` is how the value will be compared. */
export function parseValue(lexeme: Lexeme, use: "equality" | "order"): Known {
  const { kind, text } = lexeme;
  if (kind === "quoted") {
    return { kind: "literal", value: text };
  }
  if (kind !== "word" || text === "and" || text === "or") {
    throw createExpectedError("a value", lexeme);
  }
  if (text.startsWith("$")) {
    return parseVariable(lexeme);
  }
  const value = parseLiteral(text);
  if (LIKE_A_NUMBER.test(text) && !hasOneReading(text, value, use)) {
    const hint =
      use === "order"
        ? "Write the number in plain digits, such as 1000 or 0.5."
        : `Write ${Number(text)} for the number, or "${text}" for the text.`;
    throw new SyntaxProblem(`${text} could be a number or a text`, lexeme.offset, hint);
  }
  return { kind: "literal", value };
}

function parseLiteral(word: string): string | number | bigint {
  const number = NUMBER.exec(word);
  if (number === null) {
    return word;
  }
  return number[1] === undefined && !Number.isSafeInteger(Number(word))
    ? BigInt(word)
    : Number(word);
}

/**
 * Equality goes by text, so `a != 1.10` would pass for either "1.10" or 1.1, whichever was not
 * guessed.
 */
function hasOneReading(
  word: string,
  value: string | number | bigint,
  use: "equality" | "order",
): boolean {
  if (use === "order") {
    return typeof value !== "string";
  }
  return typeof value === "bigint" || PADDED_ID.test(word) || String(Number(word)) === word;
}

function parseVariable(lexeme: Lexeme): Known {
  const name = lexeme.text.slice(1);
  if (name === "subject" || name === "workspace" || name === "department" || name === "now") {
    return { kind: name };
  }
  if (name.startsWith("claims.")) {
    return { kind: "claim", path: parsePath(name.slice("claims.".length), lexeme) };
  }
  const hint = didYouMean(lexeme.text, VARIABLES) ?? `The variables are ${VARIABLES.join(", ")}.`;
  throw new SyntaxProblem(`unknown variable ${lexeme.text}`, lexeme.offset, hint);
}

function parsePath(dotted: string, lexeme: Lexeme): string[] {
  const path = dotted.split(".");
  if (path.includes("")) {
    throw new SyntaxProblem(`"${lexeme.text}" has an empty name beside a dot`, lexeme.offset);
  }
  return path;
}
