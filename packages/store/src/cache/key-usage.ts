import type { Database } from "../database/database.ts";
import { forEachBatch } from "../time-slice.ts";

const PRECISION_MS = 60_000;
const DELAY_MS = 1000;
const KEYS_PER_TRANSACTION = 100;

/** Writes down when keys were last used, to the minute and off the path of any request. */
export class KeyUsage {
  readonly #database: Database;
  #waiting = new Map<string, number>();
  #writing: Promise<void> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Notes a use, and gives the time before which another is not worth noting. */
  note(id: string): number {
    const now = Date.now();
    this.#waiting.set(id, now);
    this.#timer ??= setTimeout(() => this.flush(), DELAY_MS).unref();
    return now + PRECISION_MS;
  }

  /** It never rejects. What cannot be written waits for the next time. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#writing = this.#writing.then(() => this.#write());
    return this.#writing;
  }

  async #write(): Promise<void> {
    if (this.#waiting.size === 0) {
      return;
    }
    // In the order of their ids, so that two instances cannot each wait for a row that the other
    // holds.
    const uses = [...this.#waiting].sort(([a], [b]) => (a < b ? -1 : 1));
    this.#waiting = new Map();
    try {
      const write = (batch: typeof uses) =>
        this.#database.transact(async ({ db, tables }) => {
          for (const [id, time] of batch) {
            await db
              .updateTable(tables.keys)
              .set({ last_used_at: time })
              .where("id", "=", id)
              .execute();
          }
        });
      await forEachBatch(uses, write, KEYS_PER_TRANSACTION);
    } catch {
      this.#waiting = new Map([...uses, ...this.#waiting]);
    }
  }
}
