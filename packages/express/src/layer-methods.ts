import type { Request, Response } from "express";

/** What Express passes to a middleware, to go on or to report an error. */
export type Next = (error?: unknown) => void;

/**
 * What Express keeps for each function. Those of a route have a `method`, which may be undefined.
 */
export interface Layer {
  readonly handle: (req: Request, res: Response, next: Next) => unknown;
  readonly route?: object;
}

/** A route or a router. */
export interface LayerHolder {
  readonly stack?: readonly object[];
}

/** The prototype of a holder's layers. Each copy of Express has its own. */
export function findLayerPrototype(
  holder: LayerHolder | undefined,
): Record<string, unknown> | undefined {
  const layer = holder?.stack?.[0];
  return layer && Object.getPrototypeOf(layer);
}

/** Whether layers are those of Express 4, which has other names for their methods. */
export function isOfExpress4(prototype: Record<string, unknown>): boolean {
  return typeof prototype.handleRequest !== "function";
}

/** The router of the app that a request is in. In Express 4, reading `router` throws. */
export function getAppRouter(req: Request): LayerHolder | undefined {
  const app = req.app as { _router?: object; router?: object } | undefined;
  return app?._router ?? app?.router;
}

/** Whether a guard is itself one of the functions of the request's route. */
export function isInRoute(req: Request, guard: unknown): boolean {
  return req.route?.stack.some((layer: Layer) => layer.handle === guard) === true;
}
