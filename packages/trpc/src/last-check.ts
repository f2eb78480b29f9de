import type { TRPCMiddlewareFunction } from "@trpc/server";

/** A guard's check of the input that a later function is about to get. */
export interface LastCheck {
  readonly path: string;
  readonly rawInput: unknown;
  /** Rejects if the input names another workspace than the guard decided in. */
  run(input: unknown): Promise<void>;
}

/** No data from a client can spell a symbol, and tRPC copies it along with the context. */
const LAST_CHECKS = Symbol("claimgate last checks");

interface CheckedContext {
  readonly [LAST_CHECKS]?: readonly LastCheck[];
}

/** What a guard adds to the context, for `runLastChecks` to find. */
export function addLastCheck(ctx: object, added: LastCheck): object {
  // A procedure that calls another passes on its context, with checks that are not the other's.
  const earlier = ((ctx as CheckedContext)[LAST_CHECKS] ?? []).filter(
    ({ path, rawInput }) => path === added.path && rawInput === added.rawInput,
  );
  return { [LAST_CHECKS]: [...earlier, added] };
}

const runLastChecks: TRPCMiddlewareFunction<
  CheckedContext,
  unknown,
  object,
  object,
  unknown
> = async ({ ctx, input, next }) => {
  for (const check of ctx[LAST_CHECKS] ?? []) {
    await check.run(input);
  }
  return next();
};

/**
 * Puts the last check before each of the app's functions that follows a guard. The resolver is the
 * last of a procedure's middlewares. A guard cannot do this, since tRPC does not show it that list.
 */
export function insertLastChecks(middlewares: object[], isGuard: (each: object) => boolean): void {
  const firstGuard = middlewares.findIndex(isGuard);
  if (firstGuard === -1) {
    return;
  }
  for (const [index, middleware] of [...middlewares.entries()].slice(firstGuard).reverse()) {
    // tRPC marks its own middlewares, such as those that parse the input, with `_type`.
    const isOfApp = !isGuard(middleware) && !("_type" in middleware);
    if (isOfApp && middleware !== runLastChecks && middlewares[index - 1] !== runLastChecks) {
      middlewares.splice(index, 0, runLastChecks);
    }
  }
}
