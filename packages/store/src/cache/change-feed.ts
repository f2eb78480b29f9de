import { type Logger, withDeadline } from "@claimgate/identity";
import type { Database } from "../database/database.ts";
import { assertKnownVersion } from "../database/migrations.ts";
import type { Change } from "../database/tables.ts";
import type { StoreSettings } from "../options.ts";

/** How long a request or a poll waits for the database. */
export const READ_TIMEOUT_MS = 5000;

/** Drops what some changes touched, or with `undefined` everything. It rejects if it cannot. */
export type Apply = (changes: readonly Change[] | undefined) => Promise<void>;

/** Follows the database's revisions, and knows how long ago it last could. */
export class ChangeFeed {
  readonly #database: Database;
  readonly #settings: StoreSettings;
  readonly #logger: Logger;
  readonly #apply: Apply;
  #revision: number | undefined;
  #trustedUntil = 0;
  #failure: Error | undefined;
  #running: Promise<void> = Promise.resolve();
  #queued: Promise<void> | undefined;
  #stop: (() => void) | undefined;

  constructor(database: Database, settings: StoreSettings, logger: Logger, apply: Apply) {
    this.#database = database;
    this.#settings = settings;
    this.#logger = logger;
    this.#apply = apply;
  }

  /** Whether what is cached may be served. */
  get isTrusted(): boolean {
    return performance.now() < this.#trustedUntil;
  }

  /** Reads the database once, and then keeps following it. Rejects if that first read fails. */
  async start(): Promise<void> {
    await this.#poll();
    const timer = setInterval(() => this.catchUp(), this.#settings.pollMs).unref();
    const stopListening = this.#database.engine.listen(() => this.catchUp());
    this.#stop = () => {
      clearInterval(timer);
      stopListening();
    };
  }

  /** Applies every write that committed before this call, if it can. It never rejects. */
  catchUp(): Promise<void> {
    this.#queued ??= this.#running.then(() => {
      this.#queued = undefined;
      this.#running =
        this.#stop === undefined
          ? Promise.resolve()
          : this.#poll().catch((error) => this.#fail(error));
      return this.#running;
    });
    return this.#queued;
  }

  /** After a write of this process: either it holds from now on, or nothing is served. */
  async follow(): Promise<void> {
    await this.catchUp();
    if (this.#failure !== undefined) {
      this.#trustedUntil = 0;
    }
  }

  /**
   * Whether trust is back after one more try. A process that was merely suspended need not answer
   * 503.
   */
  async regain(): Promise<boolean> {
    if (this.#failure === undefined) {
      await this.catchUp();
    }
    return this.isTrusted;
  }

  async stop(): Promise<void> {
    this.#stop?.();
    this.#stop = undefined;
    await this.#running;
    this.#trustedUntil = 0;
  }

  async #poll(): Promise<void> {
    const startedAt = performance.now();
    const seen = this.#revision;
    const reading = this.#database.read(async ({ db, tables }) => {
      const meta = await db
        .selectFrom(tables.meta)
        .select(["revision", "version"])
        .executeTakeFirstOrThrow();
      assertKnownVersion(meta.version);
      const revision = Number(meta.revision);
      if (seen === undefined || revision <= seen) {
        return { revision, changes: revision === seen ? [] : undefined };
      }
      const rows = await db
        .selectFrom(tables.changes)
        .selectAll()
        .where("revision", ">", seen)
        .execute();
      return {
        revision,
        changes: rows.some((row) => Number(row.revision) === seen + 1) ? rows : undefined,
      };
    });
    const { revision, changes } = await withDeadline(reading, READ_TIMEOUT_MS);
    if (changes?.length !== 0) {
      await this.#apply(changes);
    }
    this.#revision = revision;
    this.#trustedUntil = startedAt + this.#settings.staleMs;
    if (this.#failure !== undefined) {
      this.#logger.info({}, "the store can be reached again");
    }
    this.#failure = undefined;
  }

  #fail(error: Error): void {
    const fields = { problem: error.message, staleMs: this.#settings.staleMs };
    if (this.#failure === undefined) {
      this.#logger.warn(fields, "the store cannot be reached; what is cached serves for `staleMs`");
    }
    this.#failure = error;
  }
}
