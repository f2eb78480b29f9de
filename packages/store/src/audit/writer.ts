import { setImmediate as nextTurn } from "node:timers/promises";
import type { AuditRecord, AuditSink } from "@claimgate/gate";
import { type Logger, Throttle } from "@claimgate/identity";
import { AuditBatch } from "../database/audit-batch.ts";
import type { Database } from "../database/database.ts";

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
  readonly #batches: AuditBatch[] = [];
  /** The last of them, until it is full or its turn to be written has come. */
  #open: AuditBatch | undefined;
  #waiting = 0;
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
    await this.flush().catch(() => {
      this.#drop(this.#waiting, "the store closed during an outage");
      this.#batches.length = 0;
      this.#waiting = 0;
    });
  }

  #add(record: AuditRecord): void {
    if (this.#isClosed) {
      this.#drop(1, "the store is closed");
    } else if (this.#waiting >= this.#capacity) {
      this.#drop(1, "the buffer is full");
    } else {
      const row = toAuditRow(record, this.#database.engine);
      if (this.#open === undefined || this.#open.size === BATCH_SIZE) {
        this.#open = new AuditBatch();
        this.#batches.push(this.#open);
      }
      this.#open.add(row);
      this.#waiting++;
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
      if (this.#waiting > 0 && !this.#isClosed) {
        this.#schedule(failure ? RETRY_MS : DELAY_MS);
      }
    }, delayMs);
    // A process that has nothing else to do waits for the first try, and not for an outage to end.
    if (delayMs === RETRY_MS) {
      this.#timer.unref();
    }
  }

  async #drain(): Promise<void> {
    this.#open = undefined;
    for (const [index, batch] of [...this.#batches].entries()) {
      // SQLite never yields by itself, and requests are waiting.
      if (index > 0) {
        await nextTurn();
      }
      await this.#database.insertAudit(batch);
      this.#batches.shift();
      this.#waiting -= batch.size;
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
