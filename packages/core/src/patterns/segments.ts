import { SyntaxProblem } from "../syntax-error.ts";
import {
  assertWithinLimits,
  compileTokens,
  type Matcher,
  sliceUnanchored,
  splitAt,
} from "./matcher.ts";
import { SPLIT_HINT } from "./parse.ts";
import { STAR, type Token } from "./tokens.ts";

// What stands between stars is tried at every place of a path, and a path can have thousands of
// them.
const MAX_UNANCHORED = 128;
const MAX_UNANCHORED_SETS = 16;
const MAX_SEARCH_STEPS = 4;
const MAX_TEXT_SEARCHES = 16;

/** Stands for the segment `**`. */
export const ANY_SEGMENTS = Symbol("**");

/** One segment of a path pattern. */
export type Segment = Token[] | typeof ANY_SEGMENTS;

const isTokens = (segment: Segment) => segment !== ANY_SEGMENTS;
const isWild = (token: Token) => typeof token !== "string";
const listUnanchoredSegments = (pattern: readonly Segment[]) =>
  sliceUnanchored(pattern, ANY_SEGMENTS).filter(isTokens);

/**
 * Whether only plain text stands between `**` and `**`, which `indexOf` finds far sooner than a
 * walk over segments.
 */
export function isSearchedAsText(pattern: readonly Segment[]): boolean {
  const unanchored = listUnanchoredSegments(pattern);
  return unanchored.length > 0 && !unanchored.flat().some(isWild);
}

/** Refuses the alternatives of a path pattern if their worst case would be slow. */
export function assertPathWithinLimits(alternatives: readonly Segment[][]): void {
  const runs = alternatives.flat().filter(isTokens);
  const searched = new Set(alternatives.flatMap(listUnanchoredSegments));
  const unanchored = runs.flatMap((tokens) =>
    searched.has(tokens) ? tokens : sliceUnanchored(tokens, STAR),
  );
  assertWithinLimits(runs, unanchored.length, MAX_UNANCHORED);
  const walked = alternatives
    .filter((pattern) => !isSearchedAsText(pattern))
    .flatMap(listUnanchoredSegments);
  assertAtMost(
    MAX_SEARCH_STEPS,
    walked.length + walked.flat().filter(isWild).length,
    "segments and wildcards between ** and **",
  );
  assertAtMost(
    MAX_TEXT_SEARCHES,
    alternatives.filter(isSearchedAsText).length,
    "plain texts between ** and **",
  );
  assertAtMost(
    MAX_UNANCHORED_SETS,
    unanchored.filter((token) => typeof token === "object").length,
    "of ? and [] between stars",
  );
}

function assertAtMost(limit: number, count: number, what: string): void {
  if (count <= limit) {
    return;
  }
  throw new SyntaxProblem(
    `the pattern has more than ${limit} ${what}, counting each alternative`,
    undefined,
    SPLIT_HINT,
  );
}

/**
 * Compiles one alternative. If it `isSearchedAsText`, it also needs the `path`: each segment with a
 * slash after it.
 */
export function compileSegments(
  pattern: readonly Segment[],
  ignoreCase: boolean,
): (segments: readonly string[], path: string) => boolean {
  const parts = splitAt(pattern, ANY_SEGMENTS);
  const runs = parts.map((run) => run.map((tokens) => compileTokens(tokens, ignoreCase)));
  const first = runs.shift() ?? [];
  const last = runs.pop();
  if (last === undefined) {
    return (segments) => segments.length === first.length && fitsAt(first, segments, 0);
  }
  const toText = (run: readonly Token[][]) =>
    `/${run.map((tokens) => `${tokens.join("")}/`).join("")}`;
  const texts = isSearchedAsText(pattern) ? parts.slice(1, -1).map(toText) : undefined;
  return (segments, path) => {
    const end = segments.length - last.length;
    if (end < first.length || !fitsAt(first, segments, 0) || !fitsAt(last, segments, end)) {
      return false;
    }
    if (texts !== undefined) {
      return holdsInOrder(
        path.slice(
          Math.max(0, measureWidth(segments.slice(0, first.length)) - 1),
          path.length - measureWidth(segments.slice(end)),
        ),
        texts,
      );
    }
    let at = first.length;
    for (const run of runs) {
      while (at + run.length <= end && !fitsAt(run, segments, at)) {
        at++;
      }
      at += run.length;
    }
    return at <= end;
  };
}

function measureWidth(segments: readonly string[]): number {
  return segments.reduce((width, segment) => width + segment.length + 1, 0);
}

/** Neighbours share a slash. */
function holdsInOrder(path: string, texts: readonly string[]): boolean {
  let at = 0;
  for (const text of texts) {
    const start = path.indexOf(text, at);
    if (start < 0) {
      return false;
    }
    at = start + text.length - 1;
  }
  return true;
}

function fitsAt(run: readonly Matcher[], segments: readonly string[], at: number): boolean {
  for (let offset = 0; offset < run.length; offset++) {
    if (!run[offset]?.(segments[at + offset] ?? "")) {
      return false;
    }
  }
  return true;
}
