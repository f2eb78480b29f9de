import { importPeer } from "@claimgate/gate";
import { PostgresDialect, type PostgresPool, sql } from "kysely";
import type { Client, ClientConfig, Pool, PoolClient } from "pg";
import type { Engine } from "./engine.ts";

const RECONNECT_MS = 1000;
const ignore = () => {};

/** What pg's pool has besides its declared members. */
type PgPool = Pool & {
  readonly Client: new (options: ClientConfig) => Client & { unref?(): void };
};

/** Connects to PostgreSQL through a pool of our own, or through the app's, which is never ended. */
export async function createPostgresEngine(
  source: string | object,
  prefix: string,
): Promise<Engine> {
  const pool = (typeof source === "string" ? await createPool(source) : source) as PgPool;
  const channel = `${prefix}changes`;
  // An error event with no listener ends the process, and a connection gets one whenever the server
  // goes away.
  pool.on("error", ignore);
  const borrowed = {
    async connect() {
      const client = await pool.connect();
      if (!client.listeners("error").includes(ignore)) {
        client.on("error", ignore);
      }
      return discardOnFailure(client);
    },
    end: async () => (typeof source === "string" ? pool.end() : void pool.off("error", ignore)),
  };

  return {
    dialect: new PostgresDialect({ pool: borrowed as unknown as PostgresPool }),
    types: { name: 'text collate "C"', counter: "bigint generated always as identity" },
    async hasTable({ db }, name) {
      // Unlike `to_regclass`, a query sees a table that another instance made while this one waited
      // for the lock.
      const found = sql`select 1 from pg_tables where tablename = ${name} and schemaname = any(current_schemas(false))`;
      return (await found.execute(db)).rows.length > 0;
    },
    prepare() {},
    async limitLocks({ db }) {
      await sql`select set_config('lock_timeout', '10s', true),
        set_config('idle_in_transaction_session_timeout', '5s', true)`.execute(db);
    },
    lockMigrations: async ({ db }) =>
      void (await sql`select pg_advisory_xact_lock(hashtext(${channel}))`.execute(db)),
    announce: async ({ db }) => void (await sql`select pg_notify(${channel}, '')`.execute(db)),
    listen: (onWrite) => listen(pool, channel, onWrite),
    async insertAudit({ db, tables }, rows) {
      const columns = ["time", "id", "subject", "workspace", "denied", "reason", "record"] as const;
      const [time, id, subject, workspace, denied, reason, record] = columns.map((name) =>
        rows.map((row) => row[name]),
      );
      await sql`insert into ${sql.id(tables.audit)} (time, id, subject, workspace, denied, reason, record)
        select * from unnest(${time}::bigint[], ${id}::text[], ${subject}::text[], ${workspace}::text[],
          ${denied}::integer[], ${reason}::text[], ${record}::text[]) on conflict do nothing`.execute(
        db,
      );
    },
  };
}

/**
 * A statement that the server did not answer may yet run, and leave its transaction open for the
 * next borrower.
 */
function discardOnFailure(client: PoolClient) {
  let failure: Error | undefined;
  return {
    async query(text: string, values: unknown[]) {
      if (failure !== undefined) {
        throw failure;
      }
      return client.query(text, values).catch((error: Error & { severity?: string }) => {
        if (error.severity !== "ERROR") {
          failure = error;
        }
        throw error;
      });
    },
    release: () => client.release(failure),
  };
}

async function createPool(connectionString: string): Promise<Pool> {
  const { default: pg } = await importPeer("pg", "openStore", () => import("pg"));
  return new pg.Pool({
    connectionString,
    application_name: "claimgate",
    allowExitOnIdle: true,
    keepAlive: true,
    connectionTimeoutMillis: 5000,
    query_timeout: 30_000,
  });
}

/**
 * On a connection outside the pool, which it would otherwise hold for valid. Polling covers the
 * time that it is down.
 */
function listen(pool: PgPool, channel: string, onWrite: () => void): () => void {
  let client: InstanceType<PgPool["Client"]> | undefined;
  let timer: NodeJS.Timeout | undefined;
  const hangUp = () => {
    client?.end().catch(ignore);
    client = undefined;
  };

  function connect(): void {
    const attempt = new pool.Client(pool.options);
    client = attempt;
    const retry = () => {
      if (client !== attempt) {
        return;
      }
      hangUp();
      timer = setTimeout(connect, RECONNECT_MS).unref();
    };
    attempt.on("error", retry).on("end", retry).on("notification", onWrite);
    attempt
      .connect()
      .then(() => attempt.query(`LISTEN "${channel}"`))
      .then(() => attempt.unref?.(), retry);
  }

  connect();
  return () => {
    clearTimeout(timer);
    hangUp();
  };
}
