import {
  getGuardInfo,
  hasNodeBody,
  isDecidingGuard,
  type Outcome,
  type Pipeline,
  type Refusal,
  runHandler,
  type Unwatch,
  unwrapMiddleware,
  watchBody,
  watchReads,
} from "@claimgate/gate";
import { andThen } from "@claimgate/identity";
import type { Next } from "koa";
import { skipsForResumption } from "./first-request.ts";
import type { Middleware, RoutedContext, RouterLayer } from "./reader.ts";

/** A gate that has admitted a request, and how its guard answers a refusal. */
export interface Enforcer {
  readonly pipeline: Pipeline<RoutedContext>;
  /** Set where instrumentation wraps every function, so that guards cannot be told from others. */
  hidesGuards: boolean;
  refuse(refusal: Refusal, ctx: RoutedContext): Promise<unknown>;
}

const ENFORCERS = Symbol("claimgate.enforcers");

const UNWATCH = Symbol("claimgate.unwatch");
const ROUTER = Symbol("claimgate.router");
type WatchedContext = RoutedContext & {
  [ENFORCERS]?: readonly Enforcer[];
  [ROUTER]?: object;
  [UNWATCH]?: Unwatch | undefined;
};

/** How long each list of middleware was when it was wrapped. */
const wrappedLengths = new WeakMap<object, number>();
const wrappers = new WeakSet<object>();
const preparedRouters = new WeakSet<object>();

/**
 * Runs the last check before each later function of a request that a guard has admitted. Gives
 * `false` if a router lined up its functions before they could be wrapped, as it does for an app's
 * first request.
 */
export function watchRequest(ctx: WatchedContext, enforcers: readonly [Enforcer]): boolean {
  const earlier = ctx[ENFORCERS];
  ctx[ENFORCERS] = earlier === undefined ? enforcers : replaceEnforcer(earlier, enforcers[0]);
  const { app } = ctx;
  if (wrappedLengths.get(app.middleware) !== app.middleware.length) {
    wrapAll(app.middleware, undefined);
    watchRouters(app.context);
  }
  return !Object.hasOwn(ctx, "router") || preparedRouters.has(ctx.router as object);
}

function replaceEnforcer(enforcers: readonly Enforcer[], latest: Enforcer): Enforcer[] {
  const { runtime } = latest.pipeline;
  return [...enforcers.filter(({ pipeline }) => pipeline.runtime !== runtime), latest];
}

/**
 * Calls a function that follows a guard. It may be several in one, as koa-compose makes them, so a
 * body that is still unread is checked whenever it is read. So are the parameters, if the functions
 * to come have no last check.
 */
export function runWatched(ctx: WatchedContext, call: () => unknown, isUnwrapped = false): unknown {
  const hasBody = hasNodeBody(ctx.req);
  const isUnread = hasBody && !ctx.req.readableDidRead;
  return isUnread || isUnwrapped
    ? runAndWatch(ctx, call, isUnread, isUnwrapped)
    : runHandler(call, hasBody);
}

function runAndWatch(
  ctx: WatchedContext,
  call: () => unknown,
  isUnread: boolean,
  isUnwrapped: boolean,
): unknown {
  let answer: (() => Promise<unknown>) | undefined;
  const check = () => {
    for (const enforcer of ctx[ENFORCERS] ?? []) {
      enforcer.pipeline.optionalAccess(ctx, (_ctx, refuse) => {
        const refusal = refuse();
        answer = () => enforcer.refuse(refusal, ctx);
        return true;
      });
    }
  };
  const stops = [
    ...(isUnread ? [watchBody(ctx.req, [ctx.request, ctx.req], check)] : []),
    ...(isUnwrapped ? [watchReads(ctx, "params", check)] : []),
  ];
  const unwatch = () => {
    for (const stop of stops.splice(0)) {
      stop();
    }
    answer = undefined;
  };
  ctx[UNWATCH] = unwatch;
  return Promise.resolve(runHandler(call, true))
    .then((result) => answer?.() ?? result)
    .finally(unwatch);
}

/** Ends `runWatched`'s checks, for a function that has a check of its own. */
export function stopWatching(ctx: WatchedContext): void {
  ctx[UNWATCH]?.();
}

/** Wraps a router's functions before its first request. */
export function prepareRouter(router: { stack: RouterLayer[] }): void {
  for (const layer of router.stack) {
    wrapAll(layer.stack, layer);
  }
  preparedRouters.add(router);
}

/** A router assigns `ctx.router` after it has matched, and before it lines up the functions. */
function watchRouters(prototype: object): void {
  // The app may keep a router of its own under this name.
  const before = Object.create(
    Object.getPrototypeOf(prototype),
    Object.getOwnPropertyDescriptors(prototype),
  );
  Object.defineProperty(prototype, "router", {
    configurable: true,
    get(this: WatchedContext) {
      return this[ROUTER] ?? Reflect.get(before, "router", this);
    },
    set(this: WatchedContext, router: object) {
      this[ROUTER] = router;
      for (const layer of this.matched ?? []) {
        if (wrappedLengths.get(layer.stack) !== layer.stack.length) {
          wrapAll(layer.stack, layer);
        }
      }
    },
  });
}

/** In place, since Koa reads the app's own list as each request goes. */
function wrapAll(stack: unknown[], layer: RouterLayer | undefined): void {
  for (const [index, middleware] of stack.entries()) {
    const isGuard = getGuardInfo(middleware)?.isHandler === false;
    if (
      typeof middleware === "function" &&
      !isGuard &&
      !wrappers.has(middleware) &&
      !("router" in middleware)
    ) {
      stack[index] = wrap(
        middleware as Middleware,
        layer?.methods.length ? stack.slice(index) : undefined,
      );
    }
  }
  wrappedLengths.set(stack, stack.length);
}

/** `rest` is the function and those after it in its route, if it has a route. */
function wrap(middleware: Middleware, rest: readonly unknown[] | undefined): Middleware {
  // Outside a route, only a function that takes no `next` is known to be the handler.
  const isGuardAhead =
    rest?.some(isDecidingGuard) ??
    (isDecidingGuard(middleware) || unwrapMiddleware(middleware)?.length !== 1);

  function checkFrom(index: number, ctx: WatchedContext, next: Next): unknown {
    const enforcer = ctx[ENFORCERS]?.[index];
    if (enforcer === undefined) {
      return index === 0 ? middleware(ctx, next) : callWatched(ctx, next);
    }
    stopWatching(ctx);
    const mayBeAhead = isGuardAhead || (enforcer.hidesGuards && rest?.length !== 1);
    const outcome = enforcer.pipeline.checkLast(ctx, mayBeAhead);
    return outcome === undefined
      ? checkFrom(index + 1, ctx, next)
      : finish(outcome, enforcer, index, ctx, next);
  }

  function finish(
    outcome: Outcome,
    enforcer: Enforcer,
    index: number,
    ctx: WatchedContext,
    next: Next,
  ): unknown {
    return andThen(outcome, (refusal) =>
      refusal === undefined ? checkFrom(index + 1, ctx, next) : enforcer.refuse(refusal, ctx),
    );
  }

  function callWatched(ctx: WatchedContext, next: Next): unknown {
    return runWatched(ctx, () => middleware(ctx, next));
  }

  const wrapper: Middleware = Object.assign(
    (ctx: RoutedContext, next: Next) =>
      skipsForResumption(ctx, middleware) ? next() : checkFrom(0, ctx, next),
    middleware,
  );
  Object.defineProperties(wrapper, {
    name: { value: middleware.name },
    __original: { value: middleware },
  });
  wrappers.add(wrapper);
  return wrapper;
}
