import { createPrivateField, unwrapMiddleware } from "@claimgate/gate";
import type { Request, Response } from "express";
import {
  findLayerPrototype,
  getAppRouter,
  isOfExpress4,
  type Layer,
  type LayerHolder,
  type Next,
} from "./layer-methods.ts";

/** What a guard that has refused stands in front of: the rest of its route, or of its router. */
interface Scope {
  /** Each router gives a request a `next` of its own. */
  readonly routerNext: unknown;
  readonly isRoute: boolean;
}

type HandleError = (this: Layer, error: unknown, req: Request, res: Response, next: Next) => void;

const scopes = createPrivateField<Scope>();
const patched = new WeakSet<object>();

/**
 * Error middleware that calls `next()` takes a request back to the ordinary functions. After a
 * guard's refusal, those that the guard covers must not run, so the error is passed on instead.
 */
export function holdRefusal(req: Request, guard: unknown): void {
  const layers: readonly Layer[] = req.route?.stack ?? [];
  const isRoute = layers.some(({ handle }) => unwrapMiddleware(handle) === guard);
  scopes.set(req, { routerNext: req.next, isRoute });
  patchLayers(req.route);
  patchLayers(getAppRouter(req));
}

function patchLayers(holder: LayerHolder | undefined): void {
  const prototype = findLayerPrototype(holder);
  if (prototype === undefined || patched.has(prototype)) {
    return;
  }
  patched.add(prototype);
  const name = isOfExpress4(prototype) ? "handle_error" : "handleError";
  const original = prototype[name] as HandleError;

  prototype[name] = function (error, req, res, next) {
    const scope = scopes.get(req);
    const isOfRoute = "method" in this;
    if (scope === undefined || scope.routerNext !== req.next || (scope.isRoute && !isOfRoute)) {
      return original.call(this, error, req, res, next);
    }
    return original.call(this, error, req, res, (passed) => {
      if (passed === "router" || (passed === "route" && scope.isRoute)) {
        scopes.set(req, undefined);
        next(passed);
      } else if (passed && passed !== "route") {
        next(passed);
      } else if (!res.headersSent) {
        next(error);
      }
    });
  } satisfies HandleError;
}
