import type { Identity, Snapshot } from "@claimgate/core";
import { AuthenticationError, rejectIfExpired } from "@claimgate/identity";
import { LRUCache } from "lru-cache";
import type { KeyRow } from "../database/tables.ts";
import { createKeyIdentity, KEY_PREFIX, sha256 } from "../model/identities.ts";
import { AsyncCache, type CacheEntry } from "./async-cache.ts";
import type { KeyUsage } from "./key-usage.ts";
import type { Read } from "./member-cache.ts";

const KEY_FORM = new RegExp(`^${KEY_PREFIX}[A-Za-z0-9]{40}$`);

/** A key that was found valid. */
interface ValidKey {
  readonly entry: CacheEntry<unknown>;
  readonly snapshot: Snapshot;
  readonly identity: Identity;
  readonly id: string;
  /** When a use of it is next worth writing down. */
  nextNoteAt: number;
}

/**
 * Looks API keys up. Unknown ones are remembered apart, so that a flood of them cannot push the
 * valid ones out.
 */
export class KeyCache {
  readonly #read: Read;
  readonly #usage: KeyUsage;
  readonly #rows: AsyncCache<KeyRow | undefined>;
  readonly #valid: LRUCache<string, ValidKey>;
  readonly #unknown: LRUCache<string, true>;

  constructor(read: Read, usage: KeyUsage, max: number) {
    this.#read = read;
    this.#usage = usage;
    this.#rows = new AsyncCache(max);
    this.#valid = new LRUCache({ max });
    this.#unknown = new LRUCache({ max });
  }

  /** Synchronous for a key that was found valid and has not changed since. */
  authenticate(key: string, snapshot: Snapshot): Identity | Promise<Identity> {
    const valid = KEY_FORM.test(key) ? this.#valid.get(key) : undefined;
    return valid?.entry.isCurrent && valid.snapshot === snapshot
      ? this.#use(valid)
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
    const hash = KEY_FORM.test(key) ? sha256(key) : undefined;
    if (hash === undefined || this.#unknown.get(hash)) {
      throw new AuthenticationError("unknown_api_key");
    }
    const entry = this.#rows.getOrLoad(hash, () =>
      this.#read(({ db, tables }) =>
        db.selectFrom(tables.keys).selectAll().where("hash", "=", hash).executeTakeFirst(),
      ),
    );
    const row = await entry.value;
    if (row === undefined) {
      if (entry.isCurrent) {
        this.#rows.drop(hash);
        this.#unknown.set(hash, true);
      }
      throw new AuthenticationError("unknown_api_key");
    }
    if (row.revoked_at !== null) {
      throw new AuthenticationError("token_revoked");
    }
    const valid = {
      entry,
      snapshot,
      identity: createKeyIdentity(row, snapshot),
      id: row.id,
      nextNoteAt: 0,
    };
    this.#valid.set(key, valid);
    return this.#use(valid);
  }

  #use(valid: ValidKey): Identity | Promise<Identity> {
    const identity = rejectIfExpired(valid.identity);
    if (identity === valid.identity && Date.now() >= valid.nextNoteAt) {
      valid.nextNoteAt = this.#usage.note(valid.id);
    }
    return identity;
  }
}
