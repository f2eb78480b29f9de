import { resolve } from "node:path";
import type { Database, Statement } from "better-sqlite3";
import { SqliteDialect, sql } from "kysely";
import { LRUCache } from "lru-cache";
import type { Engine } from "./engine.ts";
import { importDriver } from "./sqlite-driver.ts";
import { formatAuditInsert, SqliteThread } from "./sqlite-thread.ts";
import { AUDIT_COLUMNS } from "./tables.ts";

/**
 * SQLite waits for a lock by blocking the process, so it waits briefly and `Database` tries again.
 */
const BUSY_TIMEOUT_MS = 5;
const WRITES_PER_CHECKPOINT = 100;

/** Opens a SQLite file, or `:memory:`. */
export async function createSqliteEngine(path: string): Promise<Engine> {
  const Driver = await importDriver();
  const database = new Driver(path, { timeout: BUSY_TIMEOUT_MS });
  const { prepare, dialect } = connect(database);
  // A long transaction, such as an import, must not hold up the requests of other tenants.
  const reader = database.memory ? undefined : new Driver(path, { timeout: BUSY_TIMEOUT_MS });

  const thread = database.memory ? undefined : new SqliteThread(resolve(path), Driver);
  let writes = 0;

  return {
    name: "sqlite",
    begin: "begin immediate",
    foreignCharacters: undefined,
    auditThread: thread,
    dialect,
    readDialect: reader && connect(reader).dialect,
    types: { name: "text", counter: "integer primary key" },
    async hasTable({ db }, name) {
      return (
        (await sql`select 1 from sqlite_master where type = 'table' and name = ${name}`.execute(db))
          .rows.length > 0
      );
    },
    async prepare() {
      database.pragma("journal_mode = WAL");
      // The driver's default could lose the last commits in a power cut, and a revoked key would
      // come back.
      database.pragma("synchronous = FULL");
      // The thread copies the log to the file, so this connection should seldom have to.
      database.pragma("wal_autocheckpoint = 10000");
    },
    // `begin immediate` has locked everybody else out already.
    startWrite: async () => {},
    runMigration: (_session, migrate) => migrate(),
    async announce() {
      if (++writes % WRITES_PER_CHECKPOINT === 0) {
        void thread?.checkpoint();
      }
    },
    listen: () => () => {},
    async close() {
      await thread?.close();
      reader?.close();
      database.close();
    },
    async insertAudit({ tables }, rows) {
      const insert = prepare(formatAuditInsert(tables));
      for (const row of rows) {
        insert.run(AUDIT_COLUMNS.map((name) => row[name]));
      }
    },
  };
}

function connect(database: Database) {
  // A statement's native memory is freed only by a full garbage collection, so one for each query
  // would pile up.
  const statements = new LRUCache<string, Statement>({
    max: 200,
    memoMethod: (text) => database.prepare(text),
  });
  const prepare = (text: string) => statements.memo(text);
  return {
    prepare,
    dialect: new SqliteDialect({ database: { prepare, close: () => database.close() } }),
  };
}
