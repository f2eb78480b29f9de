import { importPeer } from "@claimgate/gate";
import { withDeadline } from "@claimgate/identity";
import type { Client, ClientConfig, Pool, PoolClient } from "pg";

/** Longer than a statement waits for a lock. */
const STATEMENT_TIMEOUT_MS = 15_000;
const CONNECT_TIMEOUT_MS = 20_000;
const END_TIMEOUT_MS = 2000;
const FIRST_RECONNECT_MS = 1000;
const MAX_RECONNECT_MS = 60_000;
const ignore = () => {};

/** What pg's pool has besides its declared members. */
export type PgPool = Pool & {
  readonly Client: new (options: ClientConfig) => Client & { unref?(): void };
};

/** A pool of our own. */
export async function createPool(connectionString: string): Promise<Pool> {
  const { default: pg } = await importPeer("pg", "openStore", () => import("pg"));
  return new pg.Pool({
    connectionString,
    application_name: "claimgate",
    allowExitOnIdle: true,
    keepAlive: true,
    connectionTimeoutMillis: 5000,
  });
}

/**
 * A pool with a deadline on every wait. The app's own pool may have none, and a connection that
 * has gone silent must not hold anything up for good.
 */
export class GuardedPool {
  /** While this is set, a statement may take any time. */
  isMigrating = false;
  readonly #pool: Pool;
  readonly #isOurs: boolean;

  constructor(pool: Pool, isOurs: boolean) {
    this.#pool = pool;
    this.#isOurs = isOurs;
    // An error event with no listener ends the process, and a connection gets one whenever the
    // server goes away. The listener stays, since connections that we opened outlive the store.
    if (!pool.listeners("error").includes(ignore)) {
      pool.on("error", ignore);
    }
  }

  async connect() {
    const connecting = this.#pool.connect();
    const client = await withDeadline(connecting, CONNECT_TIMEOUT_MS).catch((error) => {
      connecting.then((late) => late.release(), ignore);
      throw error;
    });
    if (!client.listeners("error").includes(ignore)) {
      client.on("error", ignore);
    }
    return this.#guard(client);
  }

  async end(): Promise<void> {
    if (this.#isOurs) {
      await withDeadline(this.#pool.end(), END_TIMEOUT_MS).catch(ignore);
    }
  }

  /**
   * A statement that the server did not answer may yet run, and leave its transaction open for the
   * next borrower. So its connection is discarded.
   */
  #guard(client: PoolClient) {
    let failure: Error | undefined;
    return {
      query: async (text: string, values: unknown[]) => {
        if (failure !== undefined) {
          throw failure;
        }
        const answer = client.query(text, values);
        const bounded = this.isMigrating ? answer : withDeadline(answer, STATEMENT_TIMEOUT_MS);
        return bounded.catch((error: Error & { severity?: string }) => {
          if (error.severity !== "ERROR") {
            failure = error;
          }
          throw error;
        });
      },
      release: () => client.release(failure),
    };
  }
}

/**
 * Listens on a connection outside the pool, which it would otherwise hold for good. Polling covers
 * the time that it is down, and a pooler that refuses `LISTEN` is asked less and less often.
 */
export function listen(pool: PgPool, channel: string, onWrite: () => void): () => void {
  let client: InstanceType<PgPool["Client"]> | undefined;
  let timer: NodeJS.Timeout | undefined;
  let delayMs = FIRST_RECONNECT_MS;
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
      timer = setTimeout(connect, delayMs).unref();
      delayMs = Math.min(delayMs * 2, MAX_RECONNECT_MS);
    };
    const onListening = () => {
      delayMs = FIRST_RECONNECT_MS;
      attempt.unref?.();
    };
    attempt.on("error", retry).on("end", retry).on("notification", onWrite);
    attempt
      .connect()
      .then(() => attempt.query(`LISTEN "${channel}"`))
      .then(onListening, retry);
  }

  connect();
  return () => {
    clearTimeout(timer);
    hangUp();
  };
}
