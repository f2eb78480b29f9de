import picomatch from "picomatch/posix.js";
import type { CharacterSet } from "./tokens.ts";

const OPTIONS = {
  dot: true,
  fastpaths: false,
  literalBrackets: false,
  strictSlashes: true,
  maxLength: 65_536,
};
// V8 compiles an expression on its first use and again on its second, apart for one-byte and
// two-byte text. That costs far more than a match, so it is paid at load and not by a request.
const WARM_UP = ["a", "a", "\u0100", "\u0100"];

/**
 * What stands between two stars. It matches a fixed number of characters, so it has nothing to
 * backtrack over.
 */
export interface Piece {
  /** Where the piece ends if it stands at `at`, else -1. */
  endAt(name: string, at: number): number;
  /** Where the piece ends at its first place from `from` on, else -1. */
  endOfFirst(name: string, from: number): number;
  /** Where the piece starts if the name ends with it, else -1. */
  startAtEnd(name: string): number;
}

/**
 * Compiles a run of tokens that holds no star. Only one that `floats` between stars is asked for
 * `endOfFirst`.
 */
export function compilePiece(
  tokens: readonly (string | CharacterSet)[],
  ignoreCase: boolean,
  floats = false,
): Piece {
  return tokens.every((token) => typeof token === "string")
    ? textPiece(tokens.join(""))
    : globPiece(tokens, ignoreCase, floats);
}

function textPiece(text: string): Piece {
  return {
    endAt: (name, at) => (name.startsWith(text, at) ? at + text.length : -1),
    endOfFirst(name, from) {
      const start = name.indexOf(text, from);
      return start < 0 ? -1 : start + text.length;
    },
    startAtEnd: (name) => (name.endsWith(text) ? name.length - text.length : -1),
  };
}

function globPiece(
  tokens: readonly (string | CharacterSet)[],
  ignoreCase: boolean,
  floats: boolean,
): Piece {
  const glob = tokens
    .map((token) => (typeof token === "string" ? escaped(token) : globOf(token)))
    .join("");
  const { output } = picomatch.parse(glob, OPTIONS);
  // picomatch keeps `?` and `[^a]` from matching a slash. Ours are all escaped, so every bare one
  // is such an exception.
  const source = output.replaceAll("/", "");
  const flags = ignoreCase ? "ui" : "u";
  const [anchored, searching] = [new RegExp(source, `${flags}y`), new RegExp(source, `${flags}g`)];
  const endOf = (regex: RegExp, name: string, from: number) => {
    regex.lastIndex = from;
    return regex.test(name) ? regex.lastIndex : -1;
  };
  for (const sample of WARM_UP) {
    endOf(floats ? searching : anchored, sample, 0);
  }
  return {
    endAt: (name, at) => endOf(anchored, name, at),
    endOfFirst: (name, from) => endOf(searching, name, from),
    startAtEnd(name) {
      let start = name.length;
      for (let left = tokens.length; left > 0; left--) {
        start -= start > 1 && (name.codePointAt(start - 2) ?? 0) > 0xffff ? 2 : 1;
      }
      return start >= 0 && endOf(anchored, name, start) === name.length ? start : -1;
    },
  };
}

function globOf({ negated, ranges }: CharacterSet): string {
  if (ranges.length === 0) {
    return "?";
  }
  const members = ranges.map((range) =>
    range.map((end) => escaped(String.fromCodePoint(end))).join("-"),
  );
  return `[${negated ? "^" : ""}${members.join("")}]`;
}

/**
 * Every plain character goes in as an escape, so that picomatch gives none of them a meaning of its
 * own.
 */
function escaped(text: string): string {
  return text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
