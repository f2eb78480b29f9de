import { SyntaxProblem } from "../syntax-error.ts";
import { type Cursor, ESCAPE_HINT, readToken, type Token } from "./tokens.ts";

const MAX_PATTERN_LENGTH = 1024;
const MAX_ALTERNATIVES = 128;
const MAX_EXPANDED_LENGTH = 4096;
const MAX_BRACE_DEPTH = 32;
const SEQUENCE =
  /^\{(?:(0|[1-9]\d{0,8})\.\.(0|[1-9]\d{0,8})|([a-z])\.\.([a-z])|([A-Z])\.\.([A-Z]))\}/;

/** The hint for a pattern past a limit. */
export const SPLIT_HINT = "Write it as several simpler patterns.";

/** A pattern's tokens, once for each way to choose among its braces. */
export function parsePattern(text: string): Token[][] {
  if (text === "") {
    throw new SyntaxProblem("the pattern is empty");
  }
  if (text.length > MAX_PATTERN_LENGTH) {
    throw new SyntaxProblem(
      `the pattern is longer than ${MAX_PATTERN_LENGTH} characters`,
      undefined,
      SPLIT_HINT,
    );
  }
  return checkExpansion(readAlternatives({ text, at: 0 }, 0));
}

function readAlternatives(cursor: Cursor, depth: number): Token[][] {
  let alternatives: Token[][] = [[]];
  for (let next = cursor.text[cursor.at]; next !== undefined; next = cursor.text[cursor.at]) {
    if (depth > 0 && (next === "," || next === "}")) {
      break;
    }
    if (next === "{") {
      const choices = readBraces(cursor, depth + 1);
      alternatives = checkExpansion(
        alternatives.flatMap((head) => choices.map((choice) => [...head, ...choice])),
      );
    } else {
      const token = readToken(cursor);
      for (const tokens of alternatives) {
        tokens.push(token);
      }
    }
  }
  return alternatives;
}

function readBraces(cursor: Cursor, depth: number): Token[][] {
  const opening = cursor.at;
  if (depth > MAX_BRACE_DEPTH) {
    throw new SyntaxProblem(`braces nest deeper than ${MAX_BRACE_DEPTH}`, opening);
  }
  const sequence = SEQUENCE.exec(cursor.text.slice(opening, opening + 24));
  if (sequence) {
    cursor.at += sequence[0].length;
    return checkExpansion(expandSequence(sequence[0].slice(1, -1)).map((item) => [...item]));
  }
  const choices: Token[][] = [];
  let parts = 0;
  do {
    cursor.at++;
    parts++;
    choices.push(...readAlternatives(cursor, depth));
    checkExpansion(choices);
  } while (cursor.text[cursor.at] === ",");
  if (cursor.text[cursor.at++] !== "}") {
    throw new SyntaxProblem('"{" is never closed', opening, ESCAPE_HINT);
  }
  // `/users/{id}` would otherwise load and never match, and as a deny it would protect nothing.
  if (parts === 1) {
    throw new SyntaxProblem(
      "the braces offer no choice",
      opening,
      `For any text write *. ${ESCAPE_HINT}`,
    );
  }
  return choices;
}

/** `1..3` or `a..c`, cut off just past the limit. */
function expandSequence(sequence: string): string[] {
  const isNumeric = /^\d/.test(sequence);
  const ends = sequence.split("..").map((end) => (isNumeric ? Number(end) : end.charCodeAt(0)));
  const first = Math.min(...ends);
  const length = Math.min(Math.max(...ends) - first, MAX_ALTERNATIVES) + 1;
  return Array.from({ length }, (_, step) =>
    isNumeric ? String(first + step) : String.fromCharCode(first + step),
  );
}

function checkExpansion(alternatives: Token[][]): Token[][] {
  const length = alternatives.reduce((sum, tokens) => sum + tokens.length, 0);
  if (alternatives.length <= MAX_ALTERNATIVES && length <= MAX_EXPANDED_LENGTH) {
    return alternatives;
  }
  const limits = `${MAX_ALTERNATIVES} alternatives or ${MAX_EXPANDED_LENGTH} characters`;
  throw new SyntaxProblem(`the braces expand to more than ${limits}`, undefined, SPLIT_HINT);
}
