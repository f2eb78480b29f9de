import { PostgresDialect, type PostgresPool, sql } from "kysely";
import { isEncodingError } from "../errors.ts";
import type { Engine } from "./engine.ts";
import { createPool, GuardedPool, listen, type PgPool } from "./postgres-pool.ts";
import { AUDIT_COLUMNS, type Session } from "./tables.ts";

const NUMBER_COLUMNS: ReadonlySet<string> = new Set(["time", "denied"]);

/** Connects to PostgreSQL through a pool of our own, or through the app's, which is never ended. */
export async function createPostgresEngine(
  source: string | object,
  prefix: string,
): Promise<Engine> {
  const isOurs = typeof source === "string";
  const pool = (isOurs ? await createPool(source) : source) as PgPool;
  const guarded = new GuardedPool(pool, isOurs);
  const channel = `${prefix}changes`;
  let foreignCharacters: RegExp | undefined;

  return {
    name: "postgres",
    // Kysely's type also demands cursors, which the store does not use.
    dialect: new PostgresDialect({ pool: guarded as Pick<PostgresPool, "end"> as PostgresPool }),
    types: { name: 'text collate "C"', counter: "bigint generated always as identity" },
    // At a higher level, a transaction that waited for another's lock would fail or read old rows.
    begin: "begin isolation level read committed",
    auditThread: undefined,
    get foreignCharacters() {
      return foreignCharacters;
    },
    async hasTable({ db }, name) {
      // Unlike `to_regclass`, a query sees a table that another instance made while this one waited
      // for the lock.
      const found = sql`select 1 from pg_tables where tablename = ${name} and schemaname = any(current_schemas(false))`;
      return (await found.execute(db)).rows.length > 0;
    },
    async prepare(session) {
      foreignCharacters = await findForeignCharacters(session);
    },
    async startWrite({ db }) {
      await sql`select set_config('lock_timeout', '10s', true),
        set_config('idle_in_transaction_session_timeout', '5s', true),
        pg_advisory_xact_lock_shared(hashtext(${channel}))`.execute(db);
    },
    async runMigration({ db }, migrate) {
      guarded.isMigrating = true;
      try {
        await sql`set local statement_timeout = 0`.execute(db);
        await sql`select pg_advisory_xact_lock(hashtext(${channel}))`.execute(db);
        await migrate();
      } finally {
        guarded.isMigrating = false;
      }
    },
    async announce({ db }) {
      await sql`select pg_notify(${channel}, '')`.execute(db);
    },
    listen: (onWrite) => listen(pool, channel, onWrite),
    close: () => guarded.end(),
    async insertAudit({ db, tables }, rows) {
      const arrays = AUDIT_COLUMNS.map((name) => {
        const type = sql.raw(NUMBER_COLUMNS.has(name) ? "bigint" : "text");
        return sql`${rows.map((row) => row[name])}::${type}[]`;
      });
      await sql`insert into ${sql.id(tables.audit)} (${sql.raw(AUDIT_COLUMNS.join())})
        select * from unnest(${sql.join(arrays)}) on conflict do nothing`.execute(db);
    },
  };
}

/** Of an encoding with one byte to a character the server is asked. Of others, ASCII is assumed. */
async function findForeignCharacters({ db }: Session): Promise<RegExp | undefined> {
  const { rows } = await sql<{ name: string; bytes: number }>`select getdatabaseencoding() as name,
    pg_encoding_max_length(pg_char_to_encoding(getdatabaseencoding())) as bytes`.execute(db);
  const { name, bytes } = rows[0] ?? { name: "UTF8" };
  if (name === "UTF8" || name === "SQL_ASCII") {
    return undefined;
  }
  let known = "";
  for (let code = 128; bytes === 1 && code < 256; code++) {
    try {
      known += (await sql<{ chr: string }>`select chr(${code})`.execute(db)).rows[0]?.chr ?? "";
    } catch (error) {
      if (!isEncodingError(error)) {
        throw error;
      }
    }
  }
  return new RegExp(`[^\\0-\\x7f${known}]`, "g");
}
