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
export interface Chunk {
  /** Where the chunk ends if it stands at `at`, else -1. */
  endAt(name: string, at: number): number;
  /** Where the chunk ends at its first place from `from` on, else -1. */
  endOfFirst(name: string, from: number): number;
  /** Where the chunk starts if the name ends with it, else -1. */
  startAtEnd(name: string): number;
}

/**
 * Compiles a run of tokens that holds no star. Only one that is unanchored between stars is asked
 * for `endOfFirst`.
 */
export function compileChunk(
  tokens: readonly (string | CharacterSet)[],
  ignoreCase: boolean,
  isUnanchored = false,
): Chunk {
  return tokens.every((token) => typeof token === "string")
    ? compileTextChunk(tokens.join(""))
    : compileGlobChunk(tokens, ignoreCase, isUnanchored);
}

function compileTextChunk(text: string): Chunk {
  return {
    endAt: (name, at) => (name.startsWith(text, at) ? at + text.length : -1),
    endOfFirst(name, from) {
      const start = name.indexOf(text, from);
      return start < 0 ? -1 : start + text.length;
    },
    startAtEnd: (name) => (name.endsWith(text) ? name.length - text.length : -1),
  };
}

function compileGlobChunk(
  tokens: readonly (string | CharacterSet)[],
  ignoreCase: boolean,
  isUnanchored: boolean,
): Chunk {
  const glob = tokens
    .map((token) => (typeof token === "string" ? escapeForGlob(token) : toGlob(token)))
    .join("");
  const { output } = picomatch.parse(glob, OPTIONS);
  // picomatch keeps `?` and `[^a]` from matching a slash. Ours are all escaped, so every bare one
  // is such an exception.
  const source = output.replaceAll("/", "");
  const flags = ignoreCase ? "ui" : "u";
  const [anchored, searching] = [new RegExp(source, `${flags}y`), new RegExp(source, `${flags}g`)];
  const findEnd = (regex: RegExp, name: string, from: number) => {
    regex.lastIndex = from;
    return regex.test(name) ? regex.lastIndex : -1;
  };
  for (const sample of WARM_UP) {
    findEnd(isUnanchored ? searching : anchored, sample, 0);
  }
  return {
    endAt: (name, at) => findEnd(anchored, name, at),
    endOfFirst: (name, from) => findEnd(searching, name, from),
    startAtEnd(name) {
      let start = name.length;
      for (let left = tokens.length; left > 0; left--) {
        start -= start > 1 && (name.codePointAt(start - 2) ?? 0) > 0xffff ? 2 : 1;
      }
      return start >= 0 && findEnd(anchored, name, start) === name.length ? start : -1;
    },
  };
}

function toGlob({ negated, ranges }: CharacterSet): string {
  if (ranges.length === 0) {
    return "?";
  }
  const members = ranges.map((range) =>
    range.map((end) => escapeForGlob(String.fromCodePoint(end))).join("-"),
  );
  return `[${negated ? "^" : ""}${members.join("")}]`;
}

/**
 * Every plain character goes in as an escape, so that picomatch gives none of them a meaning of its
 * own.
 */
function escapeForGlob(text: string): string {
  return text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
