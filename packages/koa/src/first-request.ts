import { unwrapMiddleware } from "@claimgate/gate";

import { listMatchedLayers, type Middleware, type RoutedContext } from "./reader.ts";

/** Where a request that is being routed again takes up its way. */
interface Resumption {
  readonly guard: unknown;
  readonly params: unknown;
  readonly matched: RoutedContext["matched"];
}

const RESUMPTION = Symbol("claimgate.resumption");
type ResumedContext = RoutedContext & { [RESUMPTION]?: Resumption | undefined };

/**
 * A router lines up a route's functions before the first of them runs. So at an app's first guarded
 * request, `next` leads to functions that have no last check yet. This routes the request again,
 * through the wrapped functions, and skips those up to `guard`. It calls `otherwise` where it could
 * not then carry on to what follows the router, or cannot find the guard.
 */
export function routeAgain(ctx: ResumedContext, guard: unknown, otherwise: () => unknown): unknown {
  const { router, params, matched, app } = ctx;
  const index = app.middleware.findIndex(
    (middleware) => Reflect.get(middleware, "router") === router,
  );
  const handler = unwrapMiddleware(listMatchedLayers(ctx).at(-1)?.stack.at(-1));
  // Reading its own property would hide the routers that come later.
  Reflect.deleteProperty(ctx, "router");
  ctx.router = router;
  if (typeof router?.routes !== "function" || (index === -1 && handler?.length !== 1)) {
    return otherwise();
  }

  ctx[RESUMPTION] = { guard, params, matched };
  ctx.matched = undefined;
  const afterRouter = index === -1 ? [] : (app.middleware.slice(index + 1) as Middleware[]);
  return Promise.resolve(
    router.routes()(ctx, async () => {
      // A guard inside a function of the app's was skipped with it, and nothing has run.
      const isStillSkipping = skipsForResumption(ctx, guard);
      return isStillSkipping ? otherwise() : runInOrder(afterRouter, ctx);
    }),
  );
}

/** Whether a function has already run for a request that is being routed again. */
export function skipsForResumption(ctx: ResumedContext, middleware: unknown): boolean {
  const resumption = ctx[RESUMPTION];
  if (resumption === undefined) {
    return false;
  }
  if (resumption.guard === middleware) {
    ctx[RESUMPTION] = undefined;
    ctx.params = resumption.params;
    Reflect.set(ctx.request, "params", resumption.params);
    ctx.matched = resumption.matched;
  }
  return true;
}

async function runInOrder(
  [first, ...rest]: readonly Middleware[],
  ctx: RoutedContext,
): Promise<unknown> {
  return first?.(ctx, () => runInOrder(rest, ctx));
}
