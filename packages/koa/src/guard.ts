import type { PolicyNames } from "@claimgate/core";
import {
  type Access,
  assertAdapterOptions,
  type CoveredRoute,
  type Endpoint,
  type Gate,
  hasNodeBody,
  markAsGuard,
  type Outcome,
  Pipeline,
  type Refusal,
  RefusalError,
  type Requirement,
  serveEndpoint,
  toFrameworkError,
} from "@claimgate/gate";
import { andThen } from "@claimgate/identity";
import type { ExtendableContext, Next, ParameterizedContext } from "koa";
import { assertKoaCovered } from "./coverage.ts";
import { routeAgain, skipsForResumption } from "./first-request.ts";
import {
  type Enforcer,
  prepareRouter,
  runWatched,
  stopWatching,
  watchRequest,
} from "./last-check.ts";
import { type RouterLayer, reader } from "./reader.ts";

const UNPREPARED_ROUTER =
  "a route's first request was checked only when it read its body or parameters. Call `guard.assertCovered(router)` at start-up";

/** The options of `koaGuard`. */
export interface KoaGuardOptions {
  /**
   * Answers a refusal in the app's own format. Status and headers are already set, and the default
   * body follows if the function has set none when it ends. `"throw"` throws a `RefusalError` to
   * the middleware above.
   */
  readonly onRefusal?: "throw" | ((refusal: Refusal, ctx: ParameterizedContext) => unknown);
}

type Middleware = (ctx: ParameterizedContext, next: Next) => Promise<unknown>;

/** Koa's context, with the route's parameters as text. */
type GuardedContext = ParameterizedContext & { params: Record<string, string> };

/** A guard that loads a row. Its own `access` knows the row's type. */
interface RowGuard<Names extends PolicyNames, Row> extends Middleware {
  access(ctx: ExtendableContext): Access<Names, Row>;
}

/** Makes guards for Koa routes, and reads what they found. */
export interface KoaGuard<Names extends PolicyNames = PolicyNames> {
  /**
   * Middleware that lets a request through only if it meets the requirement. Throws for one that is
   * not valid.
   */
  <Row = never>(
    requirement: Requirement<Names, GuardedContext, Row>,
  ): [Row] extends [never] ? Middleware : RowGuard<Names, NonNullable<Row>>;
  /** The admitted caller. Throws if no guard ran or the caller is anonymous. */
  access<Row = unknown>(ctx: ExtendableContext): Access<Names, Row>;
  /** The admitted caller, or `undefined`. */
  optionalAccess(ctx: ExtendableContext): Access<Names> | undefined;
  /** The handler for an endpoint, which guards itself. */
  serve(endpoint: Endpoint): Middleware;
  /**
   * Lists every route of a router with its requirement. Throws a `CoverageError` if one is not
   * guarded.
   */
  assertCovered(router: object): CoveredRoute[];
}

/**
 * Puts a gate in front of Koa 2 or 3 routes.
 *
 * @example
 * const guard = koaGuard(gate);
 * router.get("/w/:workspace/documents", guard("documents:read"), (ctx) => {
 *   ctx.body = list(guard.access(ctx).workspace);
 * });
 */
export function koaGuard<Names extends PolicyNames>(
  gate: Gate<Names>,
  options: KoaGuardOptions = {},
): KoaGuard<Names> {
  const pipeline = new Pipeline(gate, reader);
  assertAdapterOptions(options);
  const { onRefusal } = options;

  const enforcer: Enforcer = {
    pipeline,
    hidesGuards: false,
    refuse: (refusal, ctx) => answer(refusal, ctx as ParameterizedContext, onRefusal),
  };
  const enforcers = [enforcer] as const;

  const access = (ctx: ExtendableContext) => pipeline.access(ctx);

  function guard(requirement: unknown) {
    const compiled = pipeline.compile(requirement);
    let isMarked: boolean | undefined;
    const claimgate: Middleware = (ctx, next) => {
      if (skipsForResumption(ctx, claimgate)) {
        return next();
      }
      stopWatching(ctx);
      const outcome = pipeline.run(compiled, ctx);
      return Promise.resolve(outcome === undefined ? admit(ctx, next) : finish(outcome, ctx, next));
    };

    function finish(outcome: Outcome, ctx: ParameterizedContext, next: Next): unknown {
      return andThen(outcome, (refusal) =>
        refusal === undefined ? admit(ctx, next) : enforcer.refuse(refusal, ctx),
      );
    }

    function admit(ctx: ParameterizedContext, next: Next): unknown {
      if (compiled.credential === "ignored") {
        return next();
      }
      // OpenTelemetry marks each function that it wraps with a symbol, and leaves no way back to
      // it.
      isMarked ??= Object.getOwnPropertySymbols(claimgate).length > 0;
      enforcer.hidesGuards ||= isMarked;
      if (!watchRequest(ctx, enforcers)) {
        return routeFirstRequest(ctx, next);
      }
      return hasNodeBody(ctx.req) && !ctx.req.readableDidRead ? runWatched(ctx, next) : next();
    }

    function routeFirstRequest(ctx: ParameterizedContext, next: Next): unknown {
      return routeAgain(ctx, claimgate, () => {
        pipeline.runtime.doubts.warnOnce({}, UNPREPARED_ROUTER);
        return runWatched(ctx, next, true);
      });
    }

    return Object.assign(markAsGuard(claimgate, compiled.info), { access });
  }

  function serve(endpoint: Endpoint): Middleware {
    const served = serveEndpoint(pipeline, endpoint);
    const claimgate: Middleware = async (ctx) => {
      const response = await served.answer(ctx, ctx.req, () => {
        ctx.respond = false;
        ctx.status = 200;
        return ctx.res;
      });
      if (response.kind === "taken_over") {
        return;
      }
      if (response.kind === "refused") {
        return answer(response.refusal, ctx, onRefusal);
      }
      ctx.status = response.status;
      ctx.set(response.headers);
      ctx.body = response.text;
    };
    return markAsGuard(claimgate, served.requirement.info);
  }

  return Object.assign(guard, {
    serve,
    access,
    optionalAccess: (ctx: ExtendableContext) => pipeline.optionalAccess(ctx),
    assertCovered(router: object) {
      const routes = assertKoaCovered(router, pipeline.runtime);
      prepareRouter(router as { stack: RouterLayer[] });
      return pipeline.runtime.routes.setRoutes(router, routes);
    },
  }) as KoaGuard<Names>;
}

async function answer(
  refusal: Refusal,
  ctx: ParameterizedContext,
  onRefusal: KoaGuardOptions["onRefusal"],
) {
  if (onRefusal === "throw") {
    // An ordinary error handler reads only the status, and a 401 must have its challenge.
    ctx.set(refusal.headers);
    throw new RefusalError(refusal);
  }
  const bodyBefore = ctx.body;
  ctx.status = refusal.status;
  ctx.set(refusal.headers);
  try {
    await onRefusal?.(refusal, ctx);
  } catch (error) {
    // Koa ignores a rejection with `undefined`, which would leave the request unanswered.
    throw toFrameworkError(refusal, error);
  }
  if (ctx.body !== bodyBefore || ctx.headerSent || ctx.respond === false) {
    return;
  }
  ctx.status = refusal.status;
  ctx.type = "json";
  ctx.body = refusal.body;
}
