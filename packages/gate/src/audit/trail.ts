import { isThenable, type Logger, Throttle, withDeadline } from "@claimgate/identity";
import { sanitizeError } from "../secrets/sanitize-error.ts";
import type { AuditRecord } from "./record.ts";

const FLUSH_TIMEOUT_MS = 10_000;

/** Takes each audit record. No request waits for it, and its failure changes no decision. */
export interface AuditSink {
  (record: AuditRecord): unknown;
  /** Called by `gate.close()`. */
  flush?(): PromiseLike<void> | void;
  /**
   * Writes what the sink holds back. Called after a request where the process may then be frozen.
   */
  drain?(): PromiseLike<void> | void;
}

/** Sees each record with the `performance.now()` at which its decision began. */
export type Observer = (record: AuditRecord, startedAt: number) => void;

/** Hands records to the sinks, and keeps their failures away from requests. */
export class AuditTrail {
  readonly isOn: boolean;
  /** Whether anything reads when a decision began. */
  readonly isTimed: boolean;
  readonly #sinks: readonly AuditSink[];
  readonly #observer: Observer | undefined;
  readonly #logger: Logger;
  readonly #throttle = new Throttle();
  readonly #pending = new Set<Promise<unknown>>();
  #failures = 0;

  constructor(sinks: readonly AuditSink[], observer: Observer | undefined, logger: Logger) {
    this.isOn = sinks.length > 0 || observer !== undefined;
    this.isTimed = observer !== undefined;
    this.#sinks = sinks;
    this.#observer = observer;
    this.#logger = logger;
  }

  /** Writes to every sink but `except`, which has the record already. */
  write(record: AuditRecord, startedAt: number, except?: AuditSink): void {
    for (const sink of this.#sinks) {
      try {
        const result = sink === except ? undefined : sink(record);
        if (isThenable(result)) {
          this.#await(result);
        }
      } catch (error) {
        this.#fail(error);
      }
    }
    try {
      this.#observer?.(record, startedAt);
    } catch (error) {
      this.#fail(error);
    }
  }

  /**
   * Waits for the writes that have begun, before a platform freezes the process. It never rejects.
   */
  async settle(): Promise<void> {
    for (const sink of this.#sinks) {
      this.#await(Promise.resolve().then(() => sink.drain?.()));
    }
    await withDeadline(Promise.all(this.#pending), FLUSH_TIMEOUT_MS).catch((error) =>
      this.#fail(error),
    );
  }

  /** Waits for the sinks, for at most ten seconds. It never rejects. */
  async flush(): Promise<void> {
    for (const sink of this.#sinks) {
      this.#await(Promise.resolve().then(() => sink.flush?.()));
    }
    await withDeadline(Promise.all(this.#pending), FLUSH_TIMEOUT_MS).catch((error) =>
      this.#fail(error),
    );
    if (this.#failures > 0) {
      this.#logger.error({ failures: this.#failures }, "the audit trail is incomplete");
    }
  }

  #await(result: PromiseLike<unknown>): void {
    const settled: Promise<unknown> = Promise.resolve(result)
      .catch((error) => this.#fail(error))
      .finally(() => this.#pending.delete(settled));
    this.#pending.add(settled);
  }

  #fail(error: unknown): void {
    this.#failures++;
    if (this.#throttle.pass("sink") === undefined) {
      return;
    }
    const problem = error instanceof Error ? sanitizeError(error).message : typeof error;
    this.#logger.error({ failures: this.#failures, problem }, "an audit sink failed");
  }
}
