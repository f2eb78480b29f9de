/** Settles as the promise does, or rejects with a `TimeoutError` once `ms` have passed. */
export function withDeadline<Value>(
  promise: PromiseLike<Value> | Value,
  ms: number,
): Promise<Value> {
  let timer: NodeJS.Timeout;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new DOMException(`no answer within ${ms} ms`, "TimeoutError")),
      ms,
    );
  });
  return Promise.race([promise, deadline]).finally(() => clearTimeout(timer));
}

/**
 * Runs work that takes a signal. It rejects after `ms`, or once `closed` is aborted, even if the
 * work ignores its signal, as the app's own `fetch` may.
 */
export async function withAbortableDeadline<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
  ms: number,
  closed: AbortSignal,
): Promise<Value> {
  closed.throwIfAborted();
  const controller = new AbortController();
  const aborted = new Promise<never>((_, reject) => {
    closed.addEventListener("abort", () => reject(closed.reason), { signal: controller.signal });
  });
  try {
    return await withDeadline(Promise.race([work(controller.signal), aborted]), ms);
  } finally {
    controller.abort();
  }
}

/** Whether a hook answered with something to wait for. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    "then" in value &&
    typeof value.then === "function"
  );
}

/** A value, which is a promise only if something had to be waited for. */
export type MaybePromise<Value> = Value | Promise<Value>;

/** Passes a value on at once, or when its promise resolves. Most requests never have to wait. */
export function andThen<Value, Result>(
  value: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Makes what the app's own function returned fit `andThen`, since it may be any thenable. */
export function toMaybePromise<Value>(value: Value | PromiseLike<Value>): MaybePromise<Value> {
  return isThenable(value) ? Promise.resolve(value) : value;
}

/** Runs some work, and hands both a throw and a rejection to `recover`. */
export function attempt<Result>(
  work: () => MaybePromise<Result>,
  recover: (error: unknown) => Result,
): MaybePromise<Result> {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}
