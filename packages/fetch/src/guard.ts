import { ConfigError, type PolicyNames } from "@claimgate/core";
import {
  type Access,
  type Endpoint,
  type Gate,
  type Refusal,
  RefusalError,
  type Requirement,
  type RowQuestion,
  serveEndpoint,
  toFrameworkError,
} from "@claimgate/gate";
import { keepAuditRecords } from "./audit.ts";
import { checkParameters } from "./parameters.ts";
import { type FetchOptions, FetchPipeline, isResponse, toResponse } from "./pipeline.ts";
import { RouteRequest } from "./route-request.ts";
import { answerEndpoint } from "./serve.ts";

/** The options of `fetchGuard`. */
export interface FetchGuardOptions extends FetchOptions {
  /**
   * Answers a refusal in the app's own format. If it returns no `Response`, the default one is
   * sent. `"throw"` rejects with a `RefusalError`.
   */
  readonly onRefusal?:
    | "throw"
    | ((refusal: Refusal, request: Request, context: unknown) => unknown);
}

/**
 * What Next.js passes after the request. Annotate a handler's `context` to give it another type.
 */
interface RouteContext {
  readonly params: Promise<Record<string, string>>;
}

/** What `load` and a requirement function get: the request, with the parameters of its context. */
type WithParams<Req> = Req & { readonly params: Record<string, string> };

type Handler<Req, Granted, Context, Rest extends unknown[]> = (
  request: Req,
  access: Granted,
  context: Context,
  ...rest: Rest
) => Response | PromiseLike<Response>;

type GuardedHandler<Req> = (request: Req, ...context: unknown[]) => Promise<Response>;

/** Wraps a handler, so that it runs only for a request that meets the requirement. */
export interface FetchGuard<Names extends PolicyNames = PolicyNames> {
  /** The handler's `access` is `undefined` for an anonymous caller. */
  <Req extends Request = Request, Context = RouteContext, Rest extends unknown[] = []>(
    requirement: "public" | "optional",
    handler: Handler<Req, Access<Names> | undefined, Context, Rest>,
  ): GuardedHandler<Req>;
  /** The handler's `access.resource` is the row that `load` gave. */
  <Row, Req extends Request = Request, Context = RouteContext, Rest extends unknown[] = []>(
    requirement: RowQuestion<Names, WithParams<Req>, Row>,
    handler: Handler<Req, Access<Names, NonNullable<Row>>, Context, Rest>,
  ): GuardedHandler<Req>;
  /** Throws for a requirement that is not valid. */
  <Req extends Request = Request, Context = RouteContext, Rest extends unknown[] = []>(
    requirement: Requirement<Names, WithParams<Req>>,
    handler: Handler<Req, Access<Names>, Context, Rest>,
  ): GuardedHandler<Req>;
  /** The handler for an endpoint, which guards itself. */
  serve(endpoint: Endpoint): GuardedHandler<Request>;
}

type Step = (request: RouteRequest, contexts: unknown[]) => Promise<Response>;

/** Only while its outermost guard runs, so that a guard inside that one keeps the target. */
const running = new WeakMap<Request, RouteRequest>();

/**
 * Puts a gate in front of handlers that take a `Request`: those of Next.js, Bun, Deno and Workers.
 *
 * @example
 * const guard = fetchGuard(gate);
 * export const GET = guard("documents:read", (request, access) => Response.json(list(access.workspace)));
 */
export function fetchGuard<Names extends PolicyNames>(
  gate: Gate<Names>,
  options: FetchGuardOptions = {},
): FetchGuard<Names> {
  const pipeline = new FetchPipeline(gate, options);
  const { onRefusal } = options;

  async function answer(refusal: Refusal, request: Request, context: unknown): Promise<Response> {
    if (onRefusal === "throw") {
      throw new RefusalError(refusal);
    }
    try {
      const own = await onRefusal?.(refusal, request, context);
      return isResponse(own) ? own : toResponse(refusal);
    } catch (error) {
      throw toFrameworkError(refusal, error);
    }
  }

  function createHandler(step: Step): GuardedHandler<Request> {
    return async (raw, ...contexts) => {
      const outer = running.get(raw);
      const request = outer ?? new RouteRequest(raw);
      running.set(raw, request);
      try {
        await request.takeParams(contexts[0]);
        return await step(request, contexts);
      } finally {
        if (outer === undefined) {
          running.delete(raw);
        }
        if (pipeline.runtime.postChecks.trail.isOn) {
          await keepAuditRecords(pipeline.runtime, options, contexts);
        }
      }
    };
  }

  function guard(requirement: unknown, handler: CallableFunction): GuardedHandler<Request> {
    const compiled = pipeline.compile(requirement);
    if (typeof handler !== "function") {
      const hint = "Write guard(requirement, (request, access, context) => response).";
      throw new ConfigError("invalid_options", [
        { path: ["handler"], message: "must be a function", hint },
      ]);
    }
    return createHandler(async (request, contexts) => {
      const refusal =
        checkParameters(pipeline, compiled.info, request) ??
        (await pipeline.run(compiled, request)) ??
        (await pipeline.checkLast(request));
      if (refusal !== undefined) {
        return answer(refusal, request.raw, contexts[0]);
      }
      try {
        return await handler(request.raw, pipeline.optionalAccess(request), ...contexts);
      } catch (error) {
        if (error instanceof RefusalError) {
          return answer(error, request.raw, contexts[0]);
        }
        throw error;
      }
    });
  }

  function serve(endpoint: Endpoint): GuardedHandler<Request> {
    const served = serveEndpoint(pipeline, endpoint);
    return createHandler(async (request, contexts) => {
      const result = await answerEndpoint(served, request);
      return isResponse(result) ? result : answer(result.refusal, request.raw, contexts[0]);
    });
  }

  return Object.assign(guard, { serve });
}
