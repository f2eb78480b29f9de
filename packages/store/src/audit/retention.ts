import { setImmediate as nextTurn } from "node:timers/promises";
import type { Database } from "../database/database.ts";

const DAY_MS = 86_400_000;
const INTERVAL_MS = 3_600_000;
const ROWS_PER_DELETE = 500;

/** Deletes the records that are older than some days, in short transactions. Gives their number. */
export async function pruneAudit(
  database: Database,
  days: number,
  signal?: AbortSignal,
): Promise<number> {
  const before = Math.round(Date.now() - days * DAY_MS);
  let deleted = 0;
  let count: number;
  do {
    const { numDeletedRows } = await database.transact(({ db, tables }) => {
      const old = db.selectFrom(tables.audit).select("position").where("time", "<", before);
      return db
        .deleteFrom(tables.audit)
        .where("position", "in", old.orderBy("time").limit(ROWS_PER_DELETE))
        .executeTakeFirstOrThrow();
    });
    count = Number(numDeletedRows);
    deleted += count;
    await nextTurn();
  } while (count >= ROWS_PER_DELETE && !signal?.aborted);
  return deleted;
}

/** Prunes now and then every hour. Gives the function that stops it. */
export function startRetention(
  database: Database,
  days: number,
  onFailure: (error: Error) => void,
): () => Promise<unknown> {
  const lifetime = new AbortController();
  const prune = () => pruneAudit(database, days, lifetime.signal).catch(onFailure);
  let running = prune();
  const timer = setInterval(() => {
    running = running.then(prune);
  }, INTERVAL_MS).unref();
  return () => {
    clearInterval(timer);
    lifetime.abort();
    return running;
  };
}
