import { LRUCache } from "lru-cache";

/**
 * One cached thing. Whoever keeps what was made from it must keep the slot too, and look at
 * `isCurrent`.
 */
export interface Slot<Value> {
  isCurrent: boolean;
  readonly value: Promise<Value>;
}

/**
 * A bounded cache of what the database said. A slot is shelved before its query is sent, so a
 * change that lands while the query is under way still ends it.
 */
export class Shelf<Value> {
  readonly #slots: LRUCache<string, Slot<Value>>;

  constructor(max: number) {
    // A slot that is pushed out could no longer be told of a change, so it ends as well.
    const dispose = (slot: Slot<Value>) => {
      slot.isCurrent = false;
    };
    this.#slots = new LRUCache({ max, dispose });
  }

  has(name: string): boolean {
    return this.#slots.has(name);
  }

  /** The slot of a name, loaded if need be. A failure is not kept. */
  slotOf(name: string, load: () => Promise<Value>): Slot<Value> {
    const known = this.#slots.get(name);
    if (known !== undefined) {
      return known;
    }
    const slot = { isCurrent: true, value: load() };
    this.#slots.set(name, slot);
    slot.value.catch(() => slot.isCurrent && this.drop(name));
    return slot;
  }

  drop(name: string): void {
    this.#slots.delete(name);
  }

  clear(): void {
    this.#slots.clear();
  }
}
