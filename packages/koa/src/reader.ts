import {
  describeNodeRequest,
  hasNodeBody,
  type RequestReader,
  readNodeHeaders,
} from "@claimgate/gate";
import type { ExtendableContext, Next } from "koa";

/** What @koa/router keeps for a route, or for middleware from `use`, which has no methods. */
export interface RouterLayer {
  readonly methods: readonly string[];
  readonly path: string | RegExp;
  readonly stack: unknown[];
}

/** What the router and the body parser add to a context. Koa's own types have none of it. */
export type RoutedContext = ExtendableContext & {
  params?: unknown;
  router?: { routes?(): Middleware } | undefined;
  matched?: RouterLayer[] | undefined;
  _matchedRoute?: string | RegExp;
  request: { body?: unknown };
};

/** A function of an app or of a route. */
export type Middleware = (ctx: RoutedContext, next: Next) => unknown;

/** Reads a Koa 2 or 3 request. */
export const reader: RequestReader<RoutedContext> = {
  headers: (ctx) => readNodeHeaders(ctx.req),
  params: (ctx) => ctx.params,
  query: (ctx) => (ctx.req.url?.includes("?") ? ctx.query : readAssignedQuery(ctx)),
  body: readBody,
  hasBody: (ctx) => hasNodeBody(ctx.req),
  bodyWasRead: (ctx) => ctx.req.readableDidRead,
  route: (ctx) => listMatchedLayers(ctx).flatMap(({ stack }) => stack),
  describe: (ctx) => ({
    ...describeNodeRequest(ctx.req, ctx.originalUrl),
    isSecure: ctx.secure,
    host: ctx.host,
  }),
  pattern(ctx) {
    const route = listMatchedLayers(ctx).findLast(({ methods }) => methods.length > 0);
    return route && { method: ctx.method, path: String(route.path) };
  },
};

/** The layers that the routers have matched for the request's method, in order. */
export function listMatchedLayers(ctx: RoutedContext): RouterLayer[] {
  return (ctx.matched ?? []).filter(
    ({ methods }) => methods.length === 0 || methods.includes(ctx.method),
  );
}

/** Plain multer, and koa-body with `patchNode`, put the body on Node's own request. */
function readBody(ctx: RoutedContext): unknown {
  const { body } = ctx.request;
  const ofNode = (ctx.req as { body?: unknown }).body;
  if (ofNode === undefined || ofNode === body) {
    return body;
  }
  return body === undefined ? ofNode : [body, ofNode].flat();
}

/** Middleware can add to an empty query, which Koa then keeps in its cache. */
function readAssignedQuery(ctx: RoutedContext): unknown {
  return "_querycache" in ctx.request ? ctx.query : undefined;
}
