import { getOrInsert } from "../collections.ts";
import type { Matcher } from "./matcher.ts";
import type { NamePattern } from "./name-pattern.ts";

interface Entry<Value> {
  readonly order: number;
  readonly value: Value;
  /** Left out where reaching the entry already proves the match. */
  readonly matches: Matcher | undefined;
}

interface TrieNode<Value> {
  next: Map<number, TrieNode<Value>> | undefined;
  entries: Entry<Value>[] | undefined;
}

const createNode = <Value>(): TrieNode<Value> => ({ next: undefined, entries: undefined });

/**
 * Name patterns with a value each. They are indexed by their whole text, their start or their end,
 * so a look-up tries only those that could match.
 */
export class PatternIndex<Value> {
  #size = 0;
  #exact: Map<string, Entry<Value>[]> | undefined;
  #byPrefix: TrieNode<Value> | undefined;
  #bySuffix: TrieNode<Value> | undefined;

  get size(): number {
    return this.#size;
  }

  add(pattern: NamePattern, value: Value): void {
    const order = this.#size++;
    for (const { form, prefix, suffix, matches } of pattern.alternatives) {
      const entry = { order, value, matches: form === "general" ? matches : undefined };
      if (form === "exact") {
        this.#exact ??= new Map();
        getOrInsert(this.#exact, prefix, () => []).push(entry);
      } else if (suffix.length > prefix.length) {
        this.#bySuffix = insert(this.#bySuffix, suffix.split("").reverse(), entry);
      } else {
        this.#byPrefix = insert(this.#byPrefix, prefix.split(""), entry);
      }
    }
  }

  /** The value of the first pattern added that matches the name. */
  first(name: string): Value | undefined {
    return this.#search(name, undefined)?.value;
  }

  /** The values of every pattern that matches the name, in the order they were added. */
  all(name: string): Value[] {
    const found = [...(this.#exact?.get(name) ?? [])];
    this.#search(name, found);
    return [...new Set(found.sort((a, b) => a.order - b.order).map((entry) => entry.value))];
  }

  #search(name: string, found: Entry<Value>[] | undefined): Entry<Value> | undefined {
    let best = this.#exact?.get(name)?.[0];
    if (this.#byPrefix) {
      best = walk(this.#byPrefix, name, 0, 1, best, found);
    }
    if (this.#bySuffix) {
      best = walk(this.#bySuffix, name, name.length - 1, -1, best, found);
    }
    return best;
  }
}

function insert<Value>(
  trie: TrieNode<Value> | undefined,
  units: string[],
  entry: Entry<Value>,
): TrieNode<Value> {
  const root = trie ?? createNode();
  let node = root;
  for (const unit of units) {
    node.next ??= new Map();
    node = getOrInsert(node.next, unit.charCodeAt(0), createNode<Value>);
  }
  node.entries ??= [];
  node.entries.push(entry);
  return root;
}

/**
 * Follows the name through a trie. It collects every match into `found` if that is given, else it
 * keeps the earliest.
 */
function walk<Value>(
  root: TrieNode<Value>,
  name: string,
  start: number,
  step: number,
  earliest: Entry<Value> | undefined,
  found: Entry<Value>[] | undefined,
): Entry<Value> | undefined {
  let best = earliest;
  let node: TrieNode<Value> | undefined = root;
  for (let at = start; node !== undefined; at += step) {
    if (node.entries !== undefined) {
      for (const entry of node.entries) {
        if (found === undefined && best !== undefined && best.order <= entry.order) {
          break;
        }
        if (entry.matches !== undefined && !entry.matches(name)) {
          continue;
        }
        if (found === undefined) {
          best = entry;
        } else {
          found.push(entry);
        }
      }
    }
    node = at >= 0 && at < name.length ? node.next?.get(name.charCodeAt(at)) : undefined;
  }
  return best;
}
