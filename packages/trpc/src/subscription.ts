import { RECHECK_MS, type Refusal, repeat, unavailable } from "@claimgate/gate";
import { isObservable, observable, observableToAsyncIterable } from "@trpc/server/observable";

/** What ends a subscription. */
export interface SubscriptionGuard {
  recheck(): Promise<Refusal | undefined>;
  /** Records a refusal, and gives the error that the client gets. */
  reject(refusal: Refusal): Error;
  /** Aborted when the gate closes. */
  readonly closed: AbortSignal;
  /** The signal that the resolver was given. */
  readonly signal: AbortSignal | undefined;
}

/** What a subscription's resolver gave, in the same form, for as long as the guard allows it. */
export function guardSubscription(source: unknown, guard: SubscriptionGuard): unknown {
  if (isObservable(source)) {
    return observable((observer) => {
      const stopped = new AbortController();
      const events = guardEvents(observableToAsyncIterable(source, stopped.signal), guard);
      async function pump(): Promise<void> {
        for await (const event of events) {
          observer.next(event);
        }
      }
      pump().then(
        () => observer.complete(),
        (error) => observer.error(error),
      );
      return () => {
        stopped.abort();
        void events.return?.();
      };
    });
  }
  // tRPC refuses anything else.
  return isAsyncIterable(source)
    ? { [Symbol.asyncIterator]: () => guardEvents(source, guard) }
    : source;
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

/**
 * Checks before each event, and while none comes. This is no generator, since one that waits for
 * its next event cannot be ended.
 */
function guardEvents(
  source: AsyncIterable<unknown>,
  { recheck, reject, closed, signal }: SubscriptionGuard,
): AsyncIterableIterator<unknown> {
  const events = source[Symbol.asyncIterator]();
  let isEnded = false;
  let failure: Error | undefined;
  let interrupt: ((error: Error) => void) | undefined;

  const stopWatching = repeat(async () => {
    if (closed.aborted) {
      return refuse(unavailable("gate_closed"));
    }
    const refusal = await recheck();
    // An outage ends a subscription only when there is an event to hold back.
    if (refusal !== undefined && refusal.status !== 503) {
      refuse(refusal);
    }
  }, RECHECK_MS);

  function end(): void {
    isEnded = true;
    stopWatching();
    // Not awaited: the source may be waiting for an event that never comes.
    Promise.resolve(events.return?.()).catch(() => {});
  }

  function refuse(refusal: Refusal): void {
    if (!isEnded) {
      failure = reject(refusal);
      end();
      interrupt?.(failure);
      // Later, since tRPC may stop writing on the same signal, and the error must get out first.
      setTimeout(() => abortResolver(signal), RECHECK_MS).unref();
    }
  }

  async function next(): Promise<IteratorResult<unknown>> {
    if (failure !== undefined) {
      throw failure;
    }
    const result = await new Promise<IteratorResult<unknown>>((resolve, fail) => {
      interrupt = fail;
      Promise.resolve(events.next()).then(resolve, fail);
    }).catch((error) => {
      stopWatching();
      throw error;
    });
    if (result.done) {
      stopWatching();
      return result;
    }
    const refusal = await recheck();
    if (refusal !== undefined) {
      refuse(refusal);
    }
    if (failure !== undefined) {
      throw failure;
    }
    return isEnded ? { done: true, value: undefined } : result;
  }

  const guarded: AsyncIterableIterator<unknown> = {
    next,
    async return(value) {
      if (!isEnded) {
        end();
      }
      return { done: true, value };
    },
    [Symbol.asyncIterator]: () => guarded,
  };
  return guarded;
}

/**
 * tRPC aborts a resolver's signal only when the client leaves, and lets no middleware replace it.
 * Without this, a resolver that waits for an event would keep its listeners until one came.
 */
function abortResolver(signal: AbortSignal | undefined): void {
  if (signal !== undefined && !signal.aborted) {
    Object.defineProperty(signal, "aborted", { value: true });
    signal.dispatchEvent(new Event("abort"));
  }
}
