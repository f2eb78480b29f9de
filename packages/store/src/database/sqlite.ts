import { importPeer } from "@claimgate/gate";
import type { Statement } from "better-sqlite3";
import { SqliteDialect, sql } from "kysely";
import { LRUCache } from "lru-cache";
import type { Engine } from "./engine.ts";

/**
 * SQLite waits for a lock by blocking the process, so it waits briefly and `Database` tries again.
 */
const BUSY_TIMEOUT_MS = 5;

/** Opens a SQLite file, or `:memory:`. */
export async function createSqliteEngine(path: string): Promise<Engine> {
  const { default: Driver } = await importPeer(
    "better-sqlite3",
    "openStore",
    () => import("better-sqlite3"),
  );
  const database = new Driver(path, { timeout: BUSY_TIMEOUT_MS });
  // A statement's native memory is freed only by a full garbage collection, so one for each query
  // would pile up.
  const statements = new LRUCache<string, Statement>({
    max: 200,
    memoMethod: (text) => database.prepare(text),
  });
  const prepare = (text: string) => statements.memo(text);

  return {
    dialect: new SqliteDialect({ database: { prepare, close: () => database.close() } }),
    types: { name: "text", counter: "integer primary key" },
    async hasTable({ db }, name) {
      return (
        (await sql`select 1 from sqlite_master where type = 'table' and name = ${name}`.execute(db))
          .rows.length > 0
      );
    },
    prepare() {
      database.pragma("journal_mode = WAL");
      // The driver's default could lose the last commits in a power cut, and a revoked key would
      // come back.
      database.pragma("synchronous = FULL");
      // Each batch of audit records rewrites the same index pages. A longer log copies them to the
      // file less often.
      database.pragma("wal_autocheckpoint = 10000");
    },
    limitLocks: async () => {},
    // A transaction that began by reading cannot write after another has, and is tried again.
    lockMigrations: async () => {},
    announce: async () => {},
    listen: () => () => {},
    async insertAudit({ tables }, rows) {
      const insert = prepare(
        `insert or ignore into "${tables.audit}" (time, id, subject, workspace, denied, reason, record) values (?, ?, ?, ?, ?, ?, ?)`,
      );
      for (const { time, id, subject, workspace, denied, reason, record } of rows) {
        insert.run(time, id, subject, workspace, denied, reason, record);
      }
    },
  };
}
