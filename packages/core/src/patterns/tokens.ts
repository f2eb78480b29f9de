import { SyntaxProblem } from "../syntax-error.ts";

/**
 * One character out of some ranges of code points, or out of all the others. `?` is the negation of
 * no range.
 */
export interface CharacterSet {
  readonly negated: boolean;
  readonly ranges: readonly (readonly [number, number])[];
}

/** Stands for `*`. */
export const STAR = Symbol("*");

/** One plain character, one character of a set, or a star. */
export type Token = string | CharacterSet | typeof STAR;

/** A place in a pattern's text. */
export interface Cursor {
  readonly text: string;
  at: number;
}

const SPECIAL = "*?[]{}\\";

/** The hint for a special character that was perhaps meant as itself. */
export const ESCAPE_HINT = "Put a backslash before a character that is meant as itself.";

/** A pattern that matches just this text. */
export function escapePattern(text: string): string {
  return text.replace(/[*?[\]{}\\]/g, "\\$&");
}

/** Reads the token at the cursor. Braces are the caller's business. */
export function readToken(cursor: Cursor): Token {
  const next = cursor.text[cursor.at];
  if (next === "[") {
    return readSet(cursor);
  }
  if (next !== "*" && next !== "?") {
    return readCharacter(cursor);
  }
  cursor.at++;
  return next === "*" ? STAR : { negated: true, ranges: [] };
}

function readCharacter(cursor: Cursor): string {
  const following = cursor.text[cursor.at + 1];
  if (cursor.text[cursor.at] === "\\" && following !== undefined && SPECIAL.includes(following)) {
    cursor.at++;
  }
  const character = String.fromCodePoint(cursor.text.codePointAt(cursor.at) ?? 0);
  cursor.at += character.length;
  return character;
}

function readSet(cursor: Cursor): CharacterSet {
  const { text } = cursor;
  const opening = cursor.at++;
  const negated = text[cursor.at] === "!" || text[cursor.at] === "^";
  if (negated) {
    cursor.at++;
  }
  const ranges: [number, number][] = [];
  // As in a shell, a "]" that comes first is a member.
  while (text[cursor.at] !== "]" || ranges.length === 0) {
    const start = cursor.at;
    if (start >= text.length) {
      throw new SyntaxProblem('"[" is never closed', opening, ESCAPE_HINT);
    }
    if (/^\[:\w+:\]/.test(text.slice(start, start + 12))) {
      throw new SyntaxProblem(
        "named character classes are not supported",
        start,
        "Write a range such as [a-z0-9].",
      );
    }
    const low = readCharacter(cursor).codePointAt(0) ?? 0;
    const isRange =
      text[cursor.at] === "-" && cursor.at + 1 < text.length && text[cursor.at + 1] !== "]";
    if (isRange) {
      cursor.at++;
    }
    const high = isRange ? (readCharacter(cursor).codePointAt(0) ?? 0) : low;
    if (high < low) {
      throw new SyntaxProblem("the range runs backwards", start, "Put its lower end first.");
    }
    ranges.push([low, high]);
  }
  cursor.at++;
  return { negated, ranges };
}
