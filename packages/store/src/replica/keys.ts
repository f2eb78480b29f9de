import type { Identity, Snapshot } from "@claimgate/core";
import { AuthenticationError, rejectIfExpired } from "@claimgate/identity";
import { LRUCache } from "lru-cache";
import type { KeyRow } from "../database/tables.ts";
import { hashOf, identityOfKey, KEY_PREFIX } from "../model/identities.ts";
import type { KeyUsage } from "./key-usage.ts";
import type { Read } from "./members.ts";
import { Shelf, type Slot } from "./shelf.ts";

const KEY_FORM = new RegExp(`^${KEY_PREFIX}[A-Za-z0-9]{40}$`);

/** A key that was found good. */
interface GoodKey {
  readonly slot: Slot<unknown>;
  readonly snapshot: Snapshot;
  readonly identity: Identity;
  readonly id: string;
  /** When a use of it is next worth writing down. */
  nextNoteAt: number;
}

/**
 * Looks API keys up. Unknown ones are remembered apart, so that a flood of them cannot push the
 * good ones out.
 */
export class KeyCache {
  readonly #read: Read;
  readonly #usage: KeyUsage;
  readonly #rows: Shelf<KeyRow | undefined>;
  readonly #good: LRUCache<string, GoodKey>;
  readonly #unknown: LRUCache<string, true>;

  constructor(read: Read, usage: KeyUsage, max: number) {
    this.#read = read;
    this.#usage = usage;
    this.#rows = new Shelf(max);
    this.#good = new LRUCache({ max });
    this.#unknown = new LRUCache({ max });
  }

  /** Synchronous for a key that was found good and has not changed since. */
  authenticate(key: string, snapshot: Snapshot): Identity | Promise<Identity> {
    const good = KEY_FORM.test(key) ? this.#good.get(key) : undefined;
    return good?.slot.isCurrent && good.snapshot === snapshot
      ? this.#use(good)
      : this.#lookUp(key, snapshot);
  }

  drop(hash: string): void {
    this.#rows.drop(hash);
    this.#unknown.delete(hash);
  }

  clear(): void {
    this.#rows.clear();
    this.#unknown.clear();
  }

  async #lookUp(key: string, snapshot: Snapshot): Promise<Identity> {
    const hash = KEY_FORM.test(key) ? hashOf(key) : undefined;
    if (hash === undefined || this.#unknown.get(hash)) {
      throw new AuthenticationError("unknown_api_key");
    }
    const slot = this.#rows.slotOf(hash, () =>
      this.#read(({ db, tables }) =>
        db.selectFrom(tables.keys).selectAll().where("hash", "=", hash).executeTakeFirst(),
      ),
    );
    const row = await slot.value;
    if (row === undefined) {
      if (slot.isCurrent) {
        this.#rows.drop(hash);
        this.#unknown.set(hash, true);
      }
      throw new AuthenticationError("unknown_api_key");
    }
    if (row.revoked_at !== null) {
      throw new AuthenticationError("token_revoked");
    }
    const good = {
      slot,
      snapshot,
      identity: identityOfKey(row, snapshot),
      id: row.id,
      nextNoteAt: 0,
    };
    this.#good.set(key, good);
    return this.#use(good);
  }

  #use(good: GoodKey): Identity | Promise<Identity> {
    const identity = rejectIfExpired(good.identity);
    if (identity === good.identity && Date.now() >= good.nextNoteAt) {
      good.nextNoteAt = this.#usage.note(good.id);
    }
    return identity;
  }
}
