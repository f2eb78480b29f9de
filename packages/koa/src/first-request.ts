import { isRecord } from "@claimgate/core";
import { type Refusal, RefusalError, runHandler, unavailable } from "@claimgate/gate";
import type { Next } from "koa";
import type { Enforcer } from "./last-check.ts";
import type { RoutedContext } from "./reader.ts";

interface Watch {
  isGuardAhead: boolean;
  isRunning: boolean;
  refusal?: Refusal;
}

const watches = new WeakMap<object, Map<object, Watch>>();

/**
 * The last check for a request whose route was lined up before its functions could be wrapped. It
 * runs whenever the parameters, the query or the body are assigned. A value that disagrees is taken
 * back, and the assignment throws, so that no later function runs.
 */
export async function continueWatched(
  ctx: RoutedContext,
  next: Next,
  enforcer: Enforcer,
  isGuardAhead: boolean,
): Promise<unknown> {
  const { pipeline } = enforcer;
  const ofGates = watches.get(ctx) ?? new Map<object, Watch>();
  const watch = ofGates.get(pipeline.runtime) ?? { isGuardAhead, isRunning: true };
  watches.set(ctx, ofGates.set(pipeline.runtime, Object.assign(watch, { isGuardAhead })));
  const fields = pipeline.listFields(ctx).flatMap((field) => [field, ...field.split(".")]);

  function checkAssignment(): void {
    if (!watch.isRunning) {
      return;
    }
    const outcome = pipeline.checkLast(ctx, watch.isGuardAhead);
    // An assignment cannot wait for `workspace.resolve`. The next request is checked in time.
    const refusal = outcome instanceof Promise ? unavailable("starting") : outcome;
    if (refusal !== undefined) {
      watch.refusal = refusal;
      throw new RefusalError(refusal);
    }
    watchFields();
  }
  const seen = new WeakSet<object>();
  function watchFields(): void {
    for (const holder of [ctx.params, ctx.query, ctx.request.body].filter(isRecord)) {
      for (const field of seen.has(holder) ? [] : fields) {
        watchProperty(holder, field, checkAssignment);
      }
      seen.add(holder);
    }
  }

  const outcome = pipeline.checkLast(ctx, isGuardAhead);
  const refusal = outcome instanceof Promise ? await outcome : outcome;
  if (refusal !== undefined) {
    return enforcer.refuse(refusal, ctx);
  }
  watchProperty(ctx, "params", checkAssignment);
  watchProperty(ctx.req, "url", checkAssignment);
  watchProperty(ctx.request, "body", checkAssignment);
  watchFields();
  try {
    return await runHandler(next, true);
  } catch (error) {
    const { refusal: late } = watch;
    if (late === undefined) {
      throw error;
    }
    watch.refusal = undefined;
    return enforcer.refuse(late, ctx);
  } finally {
    watch.isRunning = false;
  }
}

/** Calls `check` after each assignment, and undoes the assignment if that throws. */
function watchProperty(holder: object, key: string, check: () => void): void {
  const before = Object.getOwnPropertyDescriptor(holder, key);
  let value: unknown = before?.value;
  const get = before?.get?.bind(holder) ?? (() => value);
  const keep = (given: unknown) => {
    value = given;
  };
  const store = before?.set?.bind(holder) ?? keep;
  Reflect.defineProperty(holder, key, {
    configurable: true,
    enumerable: before?.enumerable ?? false,
    get,
    set(given: unknown) {
      const old = get();
      store(given);
      try {
        check();
      } catch (error) {
        store(old);
        throw error;
      }
      Reflect.defineProperty(holder, key, { enumerable: true });
    },
  });
}
