import type { PolicyNames } from "@claimgate/core";
import {
  answerEndpoint,
  type FetchOptions,
  FetchPipeline,
  isResponse,
  keepAuditRecords,
} from "@claimgate/fetch";
import {
  type Access,
  type CoveredRoute,
  type Endpoint,
  type Gate,
  markAsGuard,
  type Refusal,
  type Requirement,
  serveEndpoint,
  toFrameworkError,
} from "@claimgate/gate";
import type { Context, Env, MiddlewareHandler } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { assertHonoCovered } from "./coverage.ts";
import {
  type Enforcer,
  findRequest,
  takeRequest,
  toHonoError,
  watchRequest,
} from "./last-check.ts";
import { HonoRequest } from "./request.ts";

/** The options of `honoGuard`. */
export interface HonoGuardOptions extends FetchOptions {
  /**
   * Answers a refusal in the app's own format. Status and headers are already set on `c`, and the
   * default body follows if the function gives no response. `"throw"` hands a `RefusalError` to
   * `app.onError`.
   */
  readonly onRefusal?: "throw" | ((refusal: Refusal, c: Context) => unknown);
}

/** Only a type. Hono infers a route's variables from its middleware, which carries the row. */
declare const ROW: unique symbol;
type WithRow<Row> = { readonly [ROW]: Row };
type LoadedRow<E> = E extends { Variables: WithRow<infer Row> } ? Row : unknown;

/**
 * A guard that loads a row. In a handler that is written apart, its own `access` knows the type.
 */
type RowGuard<Names extends PolicyNames, Row> = MiddlewareHandler<{ Variables: WithRow<Row> }> & {
  access(c: Context): Access<Names, Row>;
};

/** Hono's context. A guard does not know its route's pattern, so any parameter is text. */
type GuardedContext = { readonly req: { param(name: string): string } } & Context;

/** Makes guards for Hono routes, and reads what they found. */
export interface HonoGuard<Names extends PolicyNames = PolicyNames> {
  /**
   * Middleware that lets a request through only if it meets the requirement. Throws for one that is
   * not valid.
   */
  <Row = never>(
    requirement: Requirement<Names, GuardedContext, Row>,
  ): [Row] extends [never] ? MiddlewareHandler : RowGuard<Names, NonNullable<Row>>;
  /** The admitted caller. Throws if no guard ran or the caller is anonymous. */
  access<E extends Env>(c: Context<E>): Access<Names, LoadedRow<E>>;
  /** The admitted caller, or `undefined`. */
  optionalAccess(c: Context): Access<Names> | undefined;
  /** The handler for an endpoint, which guards itself. */
  serve(endpoint: Endpoint): (c: Context) => Promise<Response>;
  /**
   * Lists every route of an app with its requirement. Throws a `CoverageError` if one is not
   * guarded.
   */
  assertCovered(app: object): CoveredRoute[];
}

/**
 * Puts a gate in front of Hono 4 or 5 routes.
 *
 * @example
 * const guard = honoGuard(gate);
 * app.get("/w/:workspace/documents", guard("documents:read"), (c) => c.json(list(guard.access(c).workspace)));
 */
export function honoGuard<Names extends PolicyNames>(
  gate: Gate<Names>,
  options: HonoGuardOptions = {},
): HonoGuard<Names> {
  const pipeline = new FetchPipeline(gate, options);
  const { runtime } = pipeline;
  const enforcer: Enforcer = {
    pipeline,
    refuse: (refusal, c) => answer(refusal, c, options.onRefusal),
  };

  const getRequest = (c: Context) => findRequest(c) ?? new HonoRequest(c);
  const access = (c: Context) => pipeline.access(getRequest(c));

  function keepRecords<Result>(work: Promise<Result>, c: Context): Promise<Result> {
    return runtime.postChecks.trail.isOn
      ? work.finally(() => keepAuditRecords(runtime, options, listContexts(c)))
      : work;
  }

  function guard(requirement: unknown): MiddlewareHandler {
    const compiled = pipeline.compile(requirement);
    const run: MiddlewareHandler = async (c, next) => {
      if (compiled.credential !== "ignored") {
        const outcome = pipeline.run(compiled, takeRequest(c));
        const refusal = outcome && (await outcome);
        if (refusal !== undefined) {
          // Set here too, since Hono's `except` drops what a middleware returns.
          c.res = await enforcer.refuse(refusal, c);
          return c.res;
        }
        watchRequest(c, enforcer);
      }
      return await next();
    };
    const claimgate: MiddlewareHandler = (c, next) => keepRecords(run(c, next), c);
    return Object.assign(markAsGuard(claimgate, compiled.info), { access });
  }

  function serve(endpoint: Endpoint): (c: Context) => Promise<Response> {
    const served = serveEndpoint(pipeline, endpoint);
    const run = async (c: Context) => {
      const result = await answerEndpoint(served, takeRequest(c));
      return isResponse(result)
        ? c.newResponse(result.body, result)
        : enforcer.refuse(result.refusal, c);
    };
    const claimgate = (c: Context) => keepRecords(run(c), c);
    return markAsGuard(claimgate, served.requirement.info);
  }

  return Object.assign(guard, {
    serve,
    access,
    optionalAccess: (c: Context) => pipeline.optionalAccess(getRequest(c)),
    assertCovered: (app: object) => runtime.routes.setRoutes(app, assertHonoCovered(app, runtime)),
  }) as HonoGuard<Names>;
}

async function answer(
  refusal: Refusal,
  c: Context,
  onRefusal: HonoGuardOptions["onRefusal"],
): Promise<Response> {
  const status = refusal.status as ContentfulStatusCode;
  const respond = () => c.json(refusal.body, status);
  c.status(status);
  for (const [name, value] of Object.entries(refusal.headers)) {
    c.header(name, value);
  }
  if (onRefusal === "throw") {
    throw toHonoError(refusal, respond);
  }
  try {
    const wasAnswered = c.finalized;
    const own = await onRefusal?.(refusal, c);
    if (isResponse(own)) {
      return own;
    }
    return c.finalized && !wasAnswered ? c.res : respond();
  } catch (error) {
    throw toFrameworkError(refusal, error);
  }
}

/** What the platform passed with the request. */
function listContexts(c: Context): unknown[] {
  try {
    return [c.executionCtx, c.env];
  } catch {
    // Hono throws where the platform has no execution context.
    return [c.env];
  }
}
