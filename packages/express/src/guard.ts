import type { IncomingMessage, ServerResponse } from "node:http";
import type { PolicyNames } from "@claimgate/core";
import {
  type Access,
  assertAdapterOptions,
  type CoverageOptions,
  type CoveredRoute,
  type Endpoint,
  type EndpointAnswer,
  type Gate,
  markAsGuard,
  Pipeline,
  type Refusal,
  RefusalError,
  type Requirement,
  serveEndpoint,
  toFrameworkError,
} from "@claimgate/gate";
import { andThen } from "@claimgate/identity";
import type { Request, Response } from "express";
import { assertExpressCovered } from "./coverage/walk.ts";
import { useDictionaryMode } from "./dictionary-mode.ts";
import { refuseInCallback, watchRequest } from "./last-check.ts";
import { reader } from "./reader.ts";
import { holdRefusal } from "./thrown-refusal.ts";
import { type Enforcer, findWatched, restartIfOtherHeaders } from "./watched.ts";

/** The options of `expressGuard`. */
export interface ExpressGuardOptions {
  /**
   * Answers a refusal in the app's own format. Status and headers are already set, and the default
   * body follows if the function has sent none when it ends. `"throw"` hands a `RefusalError` to
   * the app's error handler.
   */
  readonly onRefusal?: "throw" | ((refusal: Refusal, req: Request, res: Response) => unknown);
}

/**
 * Typed with Node's own request, so that a guard leaves the types that Express infers for a route
 * as they are.
 */
type Middleware = (
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/** Express's request, with the route's parameters as text. */
type GuardedRequest = Request<Record<string, string>>;

/**
 * Only a type. Express infers a route's `res.locals` from its middleware, which carries the row.
 */
declare const ROW: unique symbol;
type WithRow<Row> = { readonly locals: Response["locals"] & { readonly [ROW]?: Row } };

/**
 * A guard that loads a row. In a handler that is written apart, its own `access` knows the type.
 */
interface RowGuard<Names extends PolicyNames, Row> {
  (req: IncomingMessage, res: ServerResponse & WithRow<Row>, next: (error?: unknown) => void): void;
  access(req: IncomingMessage): Access<Names, Row>;
}

/** Makes guards for Express routes, and reads what they found. */
export interface ExpressGuard<Names extends PolicyNames = PolicyNames> {
  /**
   * Middleware that lets a request through only if it meets the requirement. Throws for one that is
   * not valid.
   */
  <Row = never>(
    requirement: Requirement<Names, GuardedRequest, Row>,
  ): [Row] extends [never] ? Middleware : RowGuard<Names, NonNullable<Row>>;
  /** The admitted caller. Throws if no guard ran or the caller is anonymous. */
  access<Row = unknown>(
    req: IncomingMessage & { readonly res?: WithRow<Row> | undefined },
  ): Access<Names, Row>;
  /** The admitted caller, or `undefined`. */
  optionalAccess(req: IncomingMessage): Access<Names> | undefined;
  /** The handler for an endpoint, which guards itself. */
  serve(endpoint: Endpoint): Middleware;
  /**
   * Lists every route of an app or router with its requirement. Throws a `CoverageError` if one is
   * not guarded.
   */
  assertCovered(app: object, options?: CoverageOptions): CoveredRoute[];
}

/**
 * Puts a gate in front of Express 4 or 5 routes.
 *
 * @example
 * const guard = expressGuard(gate);
 * app.get("/w/:workspace/documents", guard("documents:read"), (req, res) => res.json(list(guard.access(req).workspace)));
 */
export function expressGuard<Names extends PolicyNames>(
  gate: Gate<Names>,
  options: ExpressGuardOptions = {},
): ExpressGuard<Names> {
  const pipeline = new Pipeline(gate, reader);
  assertAdapterOptions(options);
  const { onRefusal } = options;

  const enforcer: Enforcer = {
    pipeline,
    refuse(refusal, req, res, next) {
      if (onRefusal !== "throw") {
        answer(refusal, req, res, onRefusal).catch((error) =>
          next(toFrameworkError(refusal, error)),
        );
        return;
      }
      // An ordinary error handler reads only the status, and a 401 must have its challenge.
      if (!res.headersSent) {
        res.set(refusal.headers);
      }
      next(new RefusalError(refusal));
    },
  };

  const access = (req: IncomingMessage) => pipeline.access(follow(req), refuseInCallback);

  function guard(requirement: unknown) {
    const compiled = pipeline.compile(requirement);
    const claimgate: Middleware = (req, res, next) => {
      useDictionaryMode(req, res);
      if (compiled.credential !== "ignored") {
        restartIfOtherHeaders(req as Request);
      }
      andThen(pipeline.run(compiled, req as Request), (refusal) => {
        if (refusal !== undefined) {
          if (onRefusal !== undefined) {
            holdRefusal(req as Request, claimgate);
          }
          return enforcer.refuse(refusal, req as Request, res as Response, next);
        }
        if (compiled.credential !== "ignored") {
          watchRequest(req as Request, enforcer, claimgate);
        }
        next();
      });
    };
    return Object.assign(markAsGuard(claimgate, compiled.info), { access });
  }

  function serve(endpoint: Endpoint): Middleware {
    const served = serveEndpoint(pipeline, endpoint);
    const claimgate: Middleware = (req, res, next) => {
      useDictionaryMode(req, res);
      restartIfOtherHeaders(req as Request);
      const send = (answer: EndpointAnswer) => {
        if (answer.kind === "refused") {
          enforcer.refuse(answer.refusal, req as Request, res as Response, next);
        } else if (answer.kind === "response") {
          (res as Response).status(answer.status).set(answer.headers).end(answer.text);
        }
      };
      served
        .answer(req as Request, req, () => res)
        .then(send)
        .catch(next);
    };
    return markAsGuard(claimgate, served.requirement.info);
  }

  return Object.assign(guard, {
    serve,
    access,
    optionalAccess: (req: IncomingMessage) =>
      pipeline.optionalAccess(follow(req), refuseInCallback),
    assertCovered: (app: object, coverage?: CoverageOptions) =>
      pipeline.runtime.routes.setRoutes(app, assertExpressCovered(app, pipeline.runtime, coverage)),
  }) as ExpressGuard<Names>;
}

/** Gives a wrapper of an admitted request that request's state. */
function follow(req: IncomingMessage): Request {
  findWatched(req as Request);
  return req as Request;
}

async function answer(
  refusal: Refusal,
  req: Request,
  res: Response,
  onRefusal: Exclude<ExpressGuardOptions["onRefusal"], "throw">,
): Promise<void> {
  res.status(refusal.status).set(refusal.headers);
  if (onRefusal !== undefined) {
    await onRefusal(refusal, req, res);
  }
  if (!res.headersSent) {
    res.status(refusal.status).type("json").json(refusal.body);
  }
}
