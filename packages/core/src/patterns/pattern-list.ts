import type { Diagnostics, Path } from "../diagnostics.ts";
import { compileNamePattern, type NamePattern } from "./name-pattern.ts";
import { PatternIndex } from "./pattern-index.ts";

/** A list of name patterns. `first(name)` gives the text of the first that matches. */
export type PatternList = PatternIndex<string>;

/** Compiles the patterns of a policy's list, reporting those that are malformed. */
export function compilePatterns(
  texts: readonly string[],
  path: Path,
  diagnostics: Diagnostics,
  folded = false,
): NamePattern[] {
  return texts.flatMap(
    (text, index) =>
      diagnostics.parse([...path, index], () => compileNamePattern(text, folded)) ?? [],
  );
}

/** Indexes patterns under their own text. */
export function compilePatternList(patterns: Iterable<NamePattern>): PatternList {
  const list = new PatternIndex<string>();
  for (const pattern of patterns) {
    list.add(pattern, pattern.text);
  }
  return list;
}
