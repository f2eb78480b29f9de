import { getOrInsert } from "../collections.ts";
import { type Alternative, compileNamePattern } from "./name-pattern.ts";

/** A closed set of names, such as the capabilities, that patterns are expanded over. */
export class NameIndex {
  readonly #names: ReadonlySet<string>;
  readonly #expansions = new Map<string, readonly string[]>();
  #sorted: readonly string[] | undefined;
  #sortedBackwards: readonly string[] | undefined;

  constructor(names: Iterable<string>) {
    this.#names = new Set(names);
  }

  /** The names that a pattern matches. Throws the pattern's syntax error. */
  matching(pattern: string): readonly string[] {
    if (!/[*?[{\\]/.test(pattern)) {
      return this.#names.has(pattern) ? [pattern] : [];
    }
    return getOrInsert(this.#expansions, pattern, () => {
      const matches = compileNamePattern(pattern).alternatives.flatMap((alternative) =>
        this.#candidates(alternative).filter(alternative.matches),
      );
      return [...new Set(matches)];
    });
  }

  #candidates({ form, prefix, suffix }: Alternative): string[] {
    if (form === "exact") {
      return this.#names.has(prefix) ? [prefix] : [];
    }
    if (suffix.length > prefix.length) {
      this.#sortedBackwards ??= [...this.#names].map(reverseText).sort();
      return findByPrefix(this.#sortedBackwards, reverseText(suffix)).map(reverseText);
    }
    this.#sorted ??= [...this.#names].sort();
    return findByPrefix(this.#sorted, prefix);
  }
}

function reverseText(text: string): string {
  return text.split("").reverse().join("");
}

function findByPrefix(sorted: readonly string[], prefix: string): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? "") < prefix) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  while (sorted[high]?.startsWith(prefix)) {
    high++;
  }
  return sorted.slice(low, high);
}
