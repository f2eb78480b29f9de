import type { ServerResponse } from "node:http";
import {
  getGuardInfo,
  hasNodeBody,
  isDecidingGuard,
  type Refusal,
  runHandler,
  unwrapMiddleware,
  watchBody,
} from "@claimgate/gate";
import type { Request, Response } from "express";
import {
  findLayerPrototype,
  getAppRouter,
  isInRoute,
  isOfExpress4,
  type Layer,
  type LayerHolder,
  type Next,
} from "./layer-methods.ts";
import { listRouteFunctions, reader } from "./reader.ts";
import { addEnforcer, type Enforcer, findWatched, type Watched } from "./watched.ts";

type HandleRequest = (this: Layer, req: Request, res: Response, next: Next) => void;

const mutedResponses = new WeakSet<object>();
const patched = new WeakSet<object>();

/**
 * Runs the last check before each later function of a request that a guard has admitted. Express
 * calls them all through one method of `Layer`, so that method is wrapped. The app's functions stay
 * as they are, whoever else wraps them, and other requests pass straight through.
 */
export function watchRequest(req: Request, enforcer: Enforcer, guard: unknown): void {
  const state = addEnforcer(req, enforcer);
  patchLayers(req.route);
  if (!isInRoute(req, guard)) {
    patchLayers(getAppRouter(req));
    watchRoute(req);
    // The guard may be one part of a function of the app's, which goes on to parse and to act.
    watchHandler(req, state);
  }
}

/** A router further on may come from another copy of Express, with a `Layer` of its own. */
function watchRoute(req: Request): void {
  let route = req.route;
  Object.defineProperty(req, "route", {
    configurable: true,
    enumerable: true,
    get: () => route,
    set(value) {
      patchLayers(value);
      route = value;
    },
  });
}

function patchLayers(holder: LayerHolder | undefined): void {
  const prototype = findLayerPrototype(holder);
  if (prototype === undefined || patched.has(prototype)) {
    return;
  }
  patched.add(prototype);
  const isExpress4 = isOfExpress4(prototype);
  const name = isExpress4 ? "handle_request" : "handleRequest";
  const original = prototype[name] as HandleRequest;
  const checkedLayers = new WeakMap<Layer, Layer>();

  prototype[name] = function (req, res, next) {
    if (this.route !== undefined || this.handle.length > 3 || findWatched(req) === undefined) {
      return original.call(this, req, res, next);
    }
    let checked = checkedLayers.get(this);
    if (checked === undefined) {
      checked = createCheckedLayer(this, isExpress4);
      checkedLayers.set(this, checked);
    }
    return original.call(checked, req, res, next);
  } satisfies HandleRequest;
}

/** A stand-in for a layer, whose function is the last check and then the layer's own. */
function createCheckedLayer(layer: Layer, isExpress4: boolean): Layer {
  const isOfRoute = "method" in layer;

  function handle(req: Request, res: Response, next: Next): unknown {
    const state = findWatched(req) as Watched;
    state.unwatch?.();
    state.unwatch = undefined;
    state.isInHandler = false;
    const guard = getGuardInfo(layer.handle);
    if (guard !== undefined && !guard.isHandler) {
      return layer.handle(req, res, next);
    }
    const later = isOfRoute ? listRouteFunctions(req, layer) : undefined;
    // Outside a route, only a function that takes no `next` is known to be the handler.
    const isLast =
      later === undefined ? unwrapMiddleware(layer.handle)?.length === 2 : later.length === 0;
    const isGuardAhead = isDecidingGuard(layer.handle) || (later?.some(isDecidingGuard) ?? !isLast);

    const checkFrom = (index: number): unknown => {
      const enforcer = state.enforcers[index];
      if (enforcer === undefined) {
        if (isLast && guard === undefined) {
          watchHandler(req, state);
        } else if (guard === undefined && isMultipart(req)) {
          watchUnreadBody(req, state, refuseAtNextCheck);
        }
        return callFunction(layer, req, res, next, isExpress4);
      }
      const outcome = enforcer.pipeline.checkLast(req, isGuardAhead);
      const finish = (refusal: Refusal | undefined) =>
        refusal === undefined ? checkFrom(index + 1) : enforcer.refuse(refusal, req, res, next);
      return outcome instanceof Promise ? outcome.then(finish).catch(next) : finish(outcome);
    };
    return checkFrom(0);
  }
  Object.defineProperty(handle, "name", { value: layer.handle.name });
  return Object.create(layer, { handle: { value: handle } });
}

/** Checks a body that the handler parses itself, each time that it is read. */
function watchHandler(req: Request, state: Watched): void {
  state.isInHandler = true;
  watchUnreadBody(req, state, refuseInCallback);
}

function watchUnreadBody(req: Request, state: Watched, onLateValue: typeof refuseInCallback): void {
  if (state.unwatch === undefined && hasNodeBody(req) && !reader.bodyWasRead(req)) {
    state.unwatch = watchBody(req, [req], () => {
      for (const { pipeline } of state.enforcers) {
        pipeline.optionalAccess(req, onLateValue);
      }
    });
  }
}

/** A multipart parser shows the fields to the app's storage code before it has ended. */
function isMultipart(req: Request): boolean {
  return /^multipart\//i.test(req.headers["content-type"] ?? "");
}

/** The parser's callbacks get the target in place of the other workspace. */
function refuseAtNextCheck(_req: Request, refuse: () => Refusal): boolean {
  refuse();
  return true;
}

function callFunction(
  layer: Layer,
  req: Request,
  res: Response,
  next: Next,
  isExpress4: boolean,
): unknown {
  const { handle } = layer;
  if (!isExpress4) {
    return runHandler(() => handle(req, res, next), hasNodeBody(req));
  }
  // Express 4 drops a handler's promise, so a refusal that `access` throws would end the process.
  // A wrapper of the app's may pass the same error on, and it must arrive once.
  let passedOn: unknown;
  const nextOnce: Next = (error) => {
    if (!(error instanceof Error && error === passedOn)) {
      passedOn = error;
      next(error);
    }
  };
  const result = runHandler(() => handle(req, res, nextOnce), hasNodeBody(req));
  return result instanceof Promise
    ? result.catch((error) => nextOnce(error || new Error("Rejected promise")))
    : result;
}

/**
 * Ends a request whose handler ran a parser itself, and reads the body or `access` in its callback.
 * The callback cannot be stopped. It gets the target in place of the other workspace, and what it
 * writes to the response goes nowhere.
 */
export function refuseInCallback(req: Request, refuse: () => Refusal): boolean {
  const { res } = req;
  if (res === undefined || !findWatched(req)?.isInHandler) {
    return false;
  }
  if (!res.headersSent) {
    const { status, headers, body } = refuse();
    res.status(status).set(headers).json(body);
    mute(res);
  }
  return !res.closed || mutedResponses.has(res);
}

function mute(res: ServerResponse): void {
  mutedResponses.add(res);
  for (const method of ["setHeader", "appendHeader", "removeHeader", "writeHead", "write", "end"]) {
    Reflect.set(res, method, () => res);
  }
}
