import { setImmediate } from "node:timers";
import { getOrInsert } from "@claimgate/core";
import { StoreError } from "../errors.ts";

/** Longer than a write waits for a lock, so one that takes this long has lost its connection. */
const STALL_MS = 15_000;

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * Runs one task at a time. The tasks of one lane run in order, and the lanes take turns, so that a
 * burst in one delays each other lane by one task at most.
 */
export class FairQueue {
  /** The lane whose turn is next comes first. */
  readonly #lanes = new Map<string, Waiter[]>();
  readonly #unfinished = new Set<Promise<unknown>>();
  #isBusy = false;

  /**
   * Runs `task` in its turn, or rejects without running it if the queue is abandoned before then.
   */
  run<Result>(lane: string, task: () => Promise<Result>): Promise<Result> {
    const running = this.#run(lane, task).finally(() => this.#unfinished.delete(running));
    this.#unfinished.add(running);
    return running;
  }

  /** Resolves when the tasks that are queued now have ended. */
  async drain(): Promise<void> {
    await Promise.allSettled(this.#unfinished);
  }

  /** Rejects every task that has not begun. */
  abandon(error: unknown): void {
    for (const { reject } of [...this.#lanes.values()].flat()) {
      reject(error);
    }
    this.#lanes.clear();
  }

  async #run<Result>(lane: string, task: () => Promise<Result>): Promise<Result> {
    if (this.#isBusy) {
      await new Promise<void>((resolve, reject) =>
        getOrInsert(this.#lanes, lane, () => []).push({ resolve, reject }),
      );
    }
    this.#isBusy = true;
    let hasStalled = false;
    const timer = setTimeout(() => {
      hasStalled = true;
      const message = "The database cannot be used: an earlier change is stuck";
      this.abandon(new StoreError("store_unavailable", message));
      this.#isBusy = false;
    }, STALL_MS).unref();
    try {
      return await task();
    } finally {
      clearTimeout(timer);
      if (!hasStalled) {
        this.#passTurn();
      }
    }
  }

  #passTurn(): void {
    const [lane, waiters] = this.#lanes.entries().next().value ?? ["", []];
    const next = waiters.shift();
    this.#lanes.delete(lane);
    if (waiters.length > 0) {
      this.#lanes.set(lane, waiters);
    }
    if (next === undefined) {
      this.#isBusy = false;
    } else {
      // SQLite never yields by itself, and requests and polls are waiting.
      setImmediate(next.resolve);
    }
  }
}
