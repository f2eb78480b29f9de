import { SyntaxProblem } from "../syntax-error.ts";
import { foldTokens, splitAt } from "./matcher.ts";
import { parsePattern } from "./parse.ts";
import {
  ANY_SEGMENTS,
  assertPathWithinLimits,
  compileSegments,
  isSearchedAsText,
  type Segment,
} from "./segments.ts";
import { STAR, type Token } from "./tokens.ts";

/** Whether a path, as `splitPath` cut it, fits a pattern. */
export type PathMatcher = (segments: readonly string[]) => boolean;

// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what it looks for
const AMBIGUOUS = /[;#\\\u0000-\u001f\u007f-\u009f]|%[0-9a-f]{2}|\/\/|\/\.\.?(?:\/|$)/i;

/**
 * The decoded segments of a path, the first being empty. `undefined` if servers read the path in
 * different ways.
 */
export function splitPath(target: string): string[] | undefined {
  const [encoded = ""] = target.split("?", 1);
  if (!encoded.startsWith("/") || /%2f/i.test(encoded)) {
    return undefined;
  }
  try {
    const path = decodeURIComponent(encoded);
    return AMBIGUOUS.test(path) ? undefined : dropFinalSlash(path.split("/"));
  } catch {
    return undefined;
  }
}

/**
 * Compiles a path pattern, or throws its syntax error. With `folded` it is to be given segments
 * from `foldCase`.
 */
export function compilePathPattern(text: string, folded = false): PathMatcher {
  const alternatives = parsePattern(text).map((tokens) =>
    parseSegments(folded ? foldTokens(tokens) : tokens),
  );
  assertPathWithinLimits(alternatives);
  const matchers = alternatives.map((segments) => compileSegments(segments, folded));
  const needsText = alternatives.some(isSearchedAsText);
  return (segments) => {
    const path = needsText ? `${segments.join("/")}/` : "";
    return matchers.some((matches) => matches(segments, path));
  };
}

function dropFinalSlash<Part extends { length: number }>(segments: Part[]): Part[] {
  return segments.length > 2 && segments.at(-1)?.length === 0 ? segments.slice(0, -1) : segments;
}

function parseSegments(tokens: readonly Token[]): Segment[] {
  const parts = dropFinalSlash(splitAt(tokens, "/") as Token[][]);
  const segments = parts.map((part) =>
    part.length === 2 && part.every((token) => token === STAR) ? ANY_SEGMENTS : part,
  );
  if (tokens[0] !== "/" && segments[0] !== ANY_SEGMENTS) {
    throw new SyntaxProblem('a path pattern must start with "/"', 0, 'For every path write "/**".');
  }
  // Such a pattern could never match, and as a deny it would protect nothing.
  if (AMBIGUOUS.test(tokens.map((token) => (typeof token === "string" ? token : "_")).join(""))) {
    const hint =
      'Write the path decoded, with no empty, "." or ".." segment and no ";", "#" or backslash.';
    throw new SyntaxProblem("no valid path can match this pattern", undefined, hint);
  }
  return segments;
}
