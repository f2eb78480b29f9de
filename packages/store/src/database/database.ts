import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Compilable, Kysely, type KyselyPlugin, sql } from "kysely";
import { asStoreError, type StoreError } from "../errors.ts";
import { pause } from "../time-slice.ts";
import type { AuditBatch } from "./audit-batch.ts";
import type { Engine } from "./engine.ts";
import { FairQueue } from "./fair-queue.ts";
import { assertKnownVersion, migrate, readVersion, SCHEMA_VERSION } from "./migrations.ts";
import { type Change, nameTables, type Schema, type Session } from "./tables.ts";

const LOCK_WAIT_MS = 10_000;
/** A write that takes longer than this to fail has met a time-out, as the next would. */
const SLOW_FAILURE_MS = 1000;
/** An instance that falls further behind than this drops all that it has cached. */
const MAX_REVISIONS = 10_000;
/** A write that touches more than this makes every instance drop all that it has cached. */
const MAX_CHANGES = 200;

/** SQLite answers without leaving the turn of the event loop, so queries in a row would add up. */
const pauseAfterQuery: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  async transformResult({ result }) {
    await pause();
    return result;
  },
};

/** One state of the database. */
export interface Revision {
  readonly revision: number;
  readonly tag: string;
}

/** The store's tables. Every failure leaves here as a `StoreError`. */
export class Database {
  readonly engine: Engine;
  readonly #session: Session;
  readonly #writer: Kysely<Schema>;
  readonly #writes = new FairQueue();
  readonly #prechecks = new FairQueue();

  constructor(engine: Engine, prefix: string) {
    this.engine = engine;
    const plugins = [pauseAfterQuery];
    this.#writer = new Kysely({ dialect: engine.dialect, plugins });
    this.#session = {
      db: engine.readDialect ? new Kysely({ dialect: engine.readDialect, plugins }) : this.#writer,
      tables: nameTables(prefix),
    };
  }

  /** Refuses a newer database before anything is written, and brings an older one up to date. */
  async open(): Promise<void> {
    const version = await this.read((session) => readVersion(this.engine, session));
    await this.read((session) => this.engine.prepare(session));
    if (version < SCHEMA_VERSION) {
      await this.#runTransaction((session) =>
        this.engine.runMigration(session, () => migrate(this.engine, session)),
      );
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

  /**
   * Runs a read that decides whether a write is worth its turn. These go one at a time, so that a
   * flood of them leaves the connections to requests and to the writes that are allowed.
   */
  precheck(lane: string, work: (session: Session) => Promise<unknown>): Promise<unknown> {
    return this.#prechecks.run(lane, () => this.read(work));
  }

  /** Runs a transaction that touches nothing that instances cache. */
  transact<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.#runTransaction(async (session) => {
      const { db, tables } = session;
      await this.engine.startWrite(session);
      const meta = await db.selectFrom(tables.meta).select("version").executeTakeFirstOrThrow();
      assertKnownVersion(meta.version);
      return work(session);
    });
  }

  /** Writes a batch of audit rows. */
  async insertAudit(batch: AuditBatch): Promise<void> {
    const thread = this.engine.auditThread;
    if (thread !== undefined && (await thread.isAvailable())) {
      assertKnownVersion(
        await this.read(({ tables }) => thread.insert(tables, batch, SCHEMA_VERSION)),
      );
    } else {
      await this.transact((session) => this.engine.insertAudit(session, batch.toRows()));
    }
  }

  /** Runs a query that may read much of the audit table. Not for use inside a transaction. */
  async searchAudit<Row>(query: Compilable<Row>): Promise<Row[]> {
    const thread = this.engine.auditThread;
    if (thread !== undefined && (await thread.isAvailable())) {
      return thread.select(query.compile());
    }
    return (await this.#session.db.executeQuery(query.compile())).rows;
  }

  /**
   * Runs a transaction under the next revision. Taking the revision locks out every other such
   * write, so what `work` reads stays true until it commits, and revisions commit in order with no
   * gap.
   */
  write<Result>(
    lane: string,
    work: (session: Session, changes: Change[]) => Promise<Result>,
  ): Promise<Result> {
    return this.#writes.run(lane, () => {
      const startedAt = performance.now();
      let hadLock = false;
      return this.#runTransaction(async (session) => {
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
    await this.#prechecks.drain();
    await this.#writes.drain();
    await this.engine.close();
  }

  #runTransaction<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.read(({ tables }) =>
      this.#writer.connection().execute(async (connection) => {
        await sql.raw(this.engine.begin).execute(connection);
        try {
          const result = await work({ db: connection, tables });
          await sql`commit`.execute(connection);
          return result;
        } catch (error) {
          // On a full disk SQLite has rolled back already, and the first error is the one that says
          // why.
          await sql`rollback`.execute(connection).catch(() => {});
          throw error;
        }
      }),
    );
  }

  async #takeRevision(session: Session): Promise<Revision> {
    const tag = randomUUID();
    await this.engine.startWrite(session);
    const meta = await session.db
      .updateTable(session.tables.meta)
      .set((row) => ({ revision: row("revision", "+", 1), tag }))
      .returning(["revision", "version"])
      .executeTakeFirstOrThrow();
    assertKnownVersion(meta.version);
    return { revision: Number(meta.revision), tag };
  }

  async #publish(session: Session, { revision, tag }: Revision, changes: Change[]): Promise<void> {
    const { db, tables } = session;

    await db
      .insertInto(tables.changes)
      .values(condenseChanges(changes).map((change) => ({ ...change, revision, tag })))
      .execute();
    await db
      .deleteFrom(tables.changes)
      .where("revision", "<", revision - MAX_REVISIONS)
      .execute();
    await this.engine.announce(session);
  }
}

/** At least one change, so that no revision is missing from the table, and none twice. */
function condenseChanges(changes: readonly Change[]): Change[] {
  if (changes.length === 0 || changes.length > MAX_CHANGES) {
    return [{ kind: changes.length === 0 ? "none" : "all", name: "" }];
  }
  return [...new Map(changes.map((change) => [`${change.kind} ${change.name}`, change])).values()];
}
