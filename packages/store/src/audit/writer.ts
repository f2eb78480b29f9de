import { setImmediate as nextTurn } from "node:timers/promises";
import type { AuditRecord, AuditSink } from "@claimgate/gate";
import { type Logger, Throttle } from "@claimgate/identity";
import type { Database } from "../database/database.ts";
import type { AuditRow } from "../database/tables.ts";
import { toAuditRow } from "./row.ts";

const DELAY_MS = 500;
const RETRY_MS = 1000;
const BATCH_SIZE = 2500;

/** Writes audit records in batches, off the path of any request. */
export class AuditWriter {
  readonly sink: AuditSink & { readonly dropped: number };
  /** That of the last gate to attach. */
  logger: Logger | undefined;
  readonly #database: Database;
  readonly #capacity: number;
  readonly #throttle = new Throttle();
  readonly #waiting: AuditRow[] = [];
  #writing: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #dropped = 0;
  #isClosed = false;

  constructor(database: Database, capacity: number) {
    this.#database = database;
    this.#capacity = capacity;
    const sink = Object.assign((record: AuditRecord) => this.#add(record), {
      flush: () => this.flush(),
      drain: () => this.flush(),
      dropped: 0,
    });
    this.sink = Object.defineProperty(sink, "dropped", { get: () => this.#dropped });
  }

  /** Writes what is waiting now. Rejects if the database is down, and keeps the records. */
  flush(): Promise<void> {
    const writing = this.#writing.then(() => this.#drain());
    this.#writing = writing.catch(() => {});
    return writing;
  }

  /** Makes one last try. */
  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.flush().catch(() =>
      this.#drop(this.#waiting.splice(0).length, "the store closed during an outage"),
    );
  }

  #add(record: AuditRecord): void {
    if (this.#isClosed) {
      this.#drop(1, "the store is closed");
    } else if (this.#waiting.length >= this.#capacity) {
      this.#drop(1, "the buffer is full");
    } else {
      this.#waiting.push(toAuditRow(record, this.#database.engine));
      this.#schedule(DELAY_MS);
    }
  }

  #schedule(delayMs: number): void {
    this.#timer ??= setTimeout(async () => {
      const failure = await this.flush().catch((error: Error) => error);
      this.#timer = undefined;
      if (failure && this.#throttle.pass("write") !== undefined) {
        this.logger?.warn(
          { problem: failure.message },
          "audit records cannot be written, and are kept for now",
        );
      }
      if (this.#waiting.length > 0 && !this.#isClosed) {
        this.#schedule(failure ? RETRY_MS : DELAY_MS);
      }
    }, delayMs).unref();
  }

  async #drain(): Promise<void> {
    for (let left = this.#waiting.length; left > 0; left -= BATCH_SIZE) {
      const batch = this.#waiting.slice(0, Math.min(left, BATCH_SIZE));
      await this.#database.insertAudit(batch);
      this.#waiting.splice(0, batch.length);
      // SQLite never yields by itself, and requests are waiting.
      if (left > BATCH_SIZE) {
        await nextTurn();
      }
    }
  }

  #drop(count: number, problem: string): void {
    this.#dropped += count;
    if (this.#throttle.pass(problem) === undefined) {
      return;
    }
    this.logger?.error({ dropped: this.#dropped, problem }, "audit records were dropped");
  }
}
