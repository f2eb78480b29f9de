import { setTimeout as sleep } from "node:timers/promises";
import { Kysely } from "kysely";
import { asStoreError, type StoreError } from "../errors.ts";
import type { Engine } from "./engine.ts";
import { assertKnownVersion, migrate, readVersion, SCHEMA_VERSION } from "./migrations.ts";
import { type Change, nameTables, type Schema, type Session } from "./tables.ts";
import { WriteQueue } from "./write-queue.ts";

const LOCK_WAIT_MS = 10_000;
/** A write that takes longer than this to fail has met a time-out, as the next would. */
const SLOW_FAILURE_MS = 1000;
/** An instance that falls further behind than this drops all that it has cached. */
const MAX_REVISIONS = 10_000;

/** The store's tables. Every failure leaves here as a `StoreError`. */
export class Database {
  readonly engine: Engine;
  readonly #session: Session;
  readonly #writes = new WriteQueue();

  constructor(engine: Engine, prefix: string) {
    this.engine = engine;
    this.#session = {
      db: new Kysely<Schema>({ dialect: engine.dialect }),
      tables: nameTables(prefix),
    };
  }

  /** Refuses a newer database before anything is written, and brings an older one up to date. */
  async open(): Promise<void> {
    const version = await this.read((session) => readVersion(this.engine, session));
    await this.read(async () => this.engine.prepare());
    if (version < SCHEMA_VERSION) {
      await this.transact((session) => migrate(this.engine, session));
    }
  }

  /**
   * Runs statements outside a transaction. They are run again while another process holds SQLite's
   * lock.
   */
  async read<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const deadline = performance.now() + LOCK_WAIT_MS;
    for (;;) {
      try {
        return await work(this.#session);
      } catch (error) {
        const isLocked = String((error as NodeJS.ErrnoException | undefined)?.code).startsWith(
          "SQLITE_BUSY",
        );
        if (!isLocked || performance.now() > deadline) {
          throw asStoreError(error);
        }
        await sleep(Math.random() * 20);
      }
    }
  }

  /** Runs a transaction that touches nothing that instances cache. */
  transact<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.read(({ db, tables }) =>
      db.transaction().execute((transaction) => work({ db: transaction, tables })),
    );
  }

  /**
   * Runs a transaction under the next revision. Taking the revision locks out every other such
   * write, so what `work` reads stays true until it commits, and revisions commit in order with no
   * gap.
   */
  write<Result>(work: (session: Session, changes: Change[]) => Promise<Result>): Promise<Result> {
    return this.#writes.run(() => {
      const startedAt = performance.now();
      let hadLock = false;
      return this.transact(async (session) => {
        const revision = await this.#takeRevision(session);
        hadLock = true;
        const changes: Change[] = [];
        const result = await work(session, changes);
        await this.#publish(session, revision, changes);
        return result;
      }).catch((error: StoreError) => {
        // A quick failure under the lock may be this write's own, and must not fail other tenants'
        // writes.
        const isOutage = !hadLock || performance.now() - startedAt > SLOW_FAILURE_MS;
        if (error.code === "store_unavailable" && isOutage) {
          this.#writes.abandon(error);
        }
        throw error;
      });
    });
  }

  /** Disconnects, after the writes that are waiting. */
  async close(): Promise<void> {
    await this.#writes.run(async () => {}).catch(() => {});
    await this.#session.db.destroy();
  }

  async #takeRevision(session: Session): Promise<number> {
    await this.engine.limitLocks(session);
    const meta = await session.db
      .updateTable(session.tables.meta)
      .set((row) => ({ revision: row("revision", "+", 1) }))
      .returning(["revision", "version"])
      .executeTakeFirstOrThrow();
    assertKnownVersion(meta.version);
    return Number(meta.revision);
  }

  async #publish(session: Session, revision: number, changes: Change[]): Promise<void> {
    const { db, tables } = session;
    if (changes.length === 0) {
      changes.push({ kind: "none", name: "" });
    }
    await db
      .insertInto(tables.changes)
      .values(changes.map((change) => ({ ...change, revision })))
      .execute();
    await db
      .deleteFrom(tables.changes)
      .where("revision", "<", revision - MAX_REVISIONS)
      .execute();
    await this.engine.announce(session);
  }
}
