import {
  assertWithinLimits,
  compileTokens,
  foldTokens,
  type Matcher,
  sliceUnanchored,
} from "./matcher.ts";
import { parsePattern } from "./parse.ts";
import { STAR, type Token } from "./tokens.ts";

const MAX_UNANCHORED = 1024;

/** One brace-free alternative of a name pattern, described so that it can be indexed. */
export interface Alternative {
  /**
   * `exact` is just the prefix, `prefix` is the prefix and a star, and only `general` needs
   * `matches`.
   */
  readonly form: "exact" | "prefix" | "general";
  /** The plain text that every match starts with. */
  readonly prefix: string;
  /** The plain text that every match of a `general` alternative ends with. */
  readonly suffix: string;
  readonly matches: Matcher;
}

/** A compiled name pattern. */
export interface NamePattern {
  readonly text: string;
  readonly alternatives: readonly Alternative[];
}

/**
 * Compiles a name pattern, or throws its syntax error. With `folded` it is to be given names from
 * `foldCase`.
 */
export function compileNamePattern(text: string, folded = false): NamePattern {
  const alternatives = parsePattern(text);
  const unanchored = alternatives.reduce(
    (sum, tokens) => sum + sliceUnanchored(tokens, STAR).length,
    0,
  );
  assertWithinLimits(alternatives, unanchored, MAX_UNANCHORED);
  return {
    text,
    alternatives: alternatives.map((tokens) =>
      compileAlternative(folded ? foldTokens(tokens) : tokens, folded),
    ),
  };
}

/** Whether a pattern matches a whole name. */
export function matchesName(pattern: NamePattern, name: string): boolean {
  return pattern.alternatives.some((alternative) => alternative.matches(name));
}

function compileAlternative(tokens: readonly Token[], ignoreCase: boolean): Alternative {
  const isWild = (token: Token) => typeof token !== "string";
  const firstWild = tokens.findIndex(isWild);
  const prefix = (firstWild < 0 ? tokens : tokens.slice(0, firstWild)).join("");
  if (firstWild < 0) {
    return { form: "exact", prefix, suffix: "", matches: (name) => name === prefix };
  }
  if (tokens.slice(firstWild).every((token) => token === STAR)) {
    return { form: "prefix", prefix, suffix: "", matches: (name) => name.startsWith(prefix) };
  }
  const suffix = tokens.slice(tokens.findLastIndex(isWild) + 1).join("");
  return { form: "general", prefix, suffix, matches: compileTokens(tokens, ignoreCase) };
}
