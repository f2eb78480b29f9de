import { LRUCache } from "lru-cache";

/**
 * One cached thing. Whoever keeps what was made from it must keep the entry too, and look at
 * `isCurrent`.
 */
export interface CacheEntry<Value> {
  isCurrent: boolean;
  readonly value: Promise<Value>;
}

/**
 * A bounded cache of what the database said. An entry is stored before its query is sent, so a
 * change that lands while the query is under way still ends it.
 */
export class AsyncCache<Value> {
  readonly #entries: LRUCache<string, CacheEntry<Value>>;

  constructor(max: number) {
    // An entry that is pushed out could no longer be told of a change, so it ends as well.
    const dispose = (entry: CacheEntry<Value>) => {
      entry.isCurrent = false;
    };
    this.#entries = new LRUCache({ max, dispose });
  }

  has(name: string): boolean {
    return this.#entries.has(name);
  }

  /** The entry of a name, loaded if need be. A failure is not kept. */
  getOrLoad(name: string, load: () => Promise<Value>): CacheEntry<Value> {
    const known = this.#entries.get(name);
    if (known !== undefined) {
      return known;
    }
    const entry = { isCurrent: true, value: load() };
    this.#entries.set(name, entry);
    entry.value.catch(() => entry.isCurrent && this.drop(name));
    return entry;
  }

  drop(name: string): void {
    this.#entries.delete(name);
  }

  clear(): void {
    this.#entries.clear();
  }
}
