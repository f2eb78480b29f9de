import { StoreError } from "../errors.ts";

/**
 * Longer than a write waits for a lock, so one that takes this long has lost its connection
 * unawares.
 */
const STALL_MS = 15_000;

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * Runs one write at a time, in order. The database would too, but there each would hold a
 * connection as it waited.
 */
export class WriteQueue {
  readonly #waiting: Waiter[] = [];
  #isBusy = false;

  /**
   * Runs `write` in its turn, or rejects without running it if the queue is abandoned before then.
   */
  async run<Result>(write: () => Promise<Result>): Promise<Result> {
    if (this.#isBusy) {
      await new Promise<void>((resolve, reject) => this.#waiting.push({ resolve, reject }));
    }
    this.#isBusy = true;
    let hasStalled = false;
    // The app's own pool may have no time-out, and one dead connection must not stop all writes for
    // valid.
    const timer = setTimeout(() => {
      hasStalled = true;
      this.abandon(
        new StoreError(
          "store_unavailable",
          "The database cannot be used: an earlier change is stuck",
        ),
      );
      this.#isBusy = false;
    }, STALL_MS).unref();
    try {
      return await write();
    } finally {
      clearTimeout(timer);
      if (!hasStalled) {
        this.#passTurn();
      }
    }
  }

  /** Rejects every write that has not begun. */
  abandon(error: unknown): void {
    for (const { reject } of this.#waiting.splice(0)) {
      reject(error);
    }
  }

  #passTurn(): void {
    const next = this.#waiting.shift();
    if (next === undefined) {
      this.#isBusy = false;
    } else {
      // SQLite never yields by itself, and requests and polls are waiting.

      setImmediate(next.resolve);
    }
  }
}
