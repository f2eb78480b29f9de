import { type Logger, withDeadline } from "@claimgate/identity";
import type { Database, Revision } from "../database/database.ts";
import { assertKnownVersion } from "../database/migrations.ts";
import type { Change, Session } from "../database/tables.ts";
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
  #seen: Revision | undefined;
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
    const stopListening = this.#settings.listen
      ? this.#database.engine.listen(() => this.catchUp())
      : undefined;
    this.#stop = () => {
      clearInterval(timer);
      stopListening?.();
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
    // While it was out of reach, the database may have been restored to before what is cached.
    const seen = this.#failure === undefined ? this.#seen : undefined;
    const reading = this.#database.read((session) => readChanges(session, seen));
    const { current, changes } = await withDeadline(reading, READ_TIMEOUT_MS);
    if (changes?.length !== 0) {
      await this.#apply(changes);
    }
    this.#seen = current;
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

/** The changes since a revision, or `undefined` if the database does not lead on from it. */
async function readChanges(
  { db, tables }: Session,
  seen: Revision | undefined,
): Promise<{ current: Revision; changes: Change[] | undefined }> {
  const meta = await db.selectFrom(tables.meta).selectAll().executeTakeFirstOrThrow();
  assertKnownVersion(meta.version);
  const current = { revision: Number(meta.revision), tag: meta.tag };
  if (seen === undefined || current.revision <= seen.revision) {
    const isSame = current.revision === seen?.revision && current.tag === seen.tag;
    return { current, changes: isSame ? [] : undefined };
  }
  const rows = await db
    .selectFrom(tables.changes)
    .selectAll()
    .where("revision", ">=", seen.revision)
    .execute();
  const has = ({ revision, tag }: Revision) =>
    rows.some((row) => Number(row.revision) === revision && row.tag === tag);
  const isWhole = has(seen) && has(current) && !rows.some(({ kind }) => kind === "all");
  return {
    current,
    changes: isWhole ? rows.filter((row) => Number(row.revision) > seen.revision) : undefined,
  };
}
