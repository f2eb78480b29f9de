import {
  describeNodeRequest,
  hasNodeBody,
  type RequestReader,
  readNodeHeaders,
} from "@claimgate/gate";
import type { Request } from "express";

/** Reads an Express 4 or 5 request. */
export const reader: RequestReader<Request> = {
  hasPrivateState: true,
  headers: readNodeHeaders,
  params: (req) => req.params,
  // Express 5 parses the query anew at each read. Express 4, and middleware that replaces it, leave
  // an own property.
  query: (req) => (req.url.includes("?") || Object.hasOwn(req, "query") ? req.query : undefined),
  body: (req) => req.body,
  hasBody: hasNodeBody,
  bodyWasRead: (req) => req.readableDidRead,
  route: (req) => listRouteFunctions(req),
  describe: (req) => ({
    ...describeNodeRequest(req, req.originalUrl),
    isSecure: req.secure,
    host: readForwardedHost(req),
  }),
  pattern: (req) =>
    req.route && { method: req.method, path: getMountPattern(req) + String(req.route.path) },
};

/** The functions that the matched route has for the request's method, or those after one layer. */
export function listRouteFunctions(req: Request, after?: object): unknown[] {
  const route:
    | { stack: { method?: string; handle: unknown }[]; methods: Record<string, boolean> }
    | undefined = req.route;
  const functions = [];
  const stack = route?.stack ?? [];
  for (let index = stack.indexOf(after as never) + 1; index < stack.length; index++) {
    const { method, handle } = stack[index] as (typeof stack)[number];
    if (method === undefined || method === getRouteMethod(req, route?.methods.head)) {
      functions.push(handle);
    }
  }
  return functions;
}

function getRouteMethod(req: Request, hasHead: boolean | undefined): string {
  const method = req.method.toLowerCase();
  return method === "head" && !hasHead ? "get" : method;
}

/** Express keeps only the text that the mount paths matched, so parameters get their names back. */
function getMountPattern({ baseUrl = "", params }: Request): string {
  const names = new Map(
    Object.entries(params).map(([name, value]) => [encodeURIComponent(String(value)), `:${name}`]),
  );
  return baseUrl.replace(/[^/]+/g, (segment) => names.get(segment) ?? segment);
}

/** As Express 5's `req.host`. Express 4's drops the port. */
function readForwardedHost(req: Request): string | undefined {
  const isTrusted = req.app.get("trust proxy fn")(req.socket.remoteAddress, 0);
  return isTrusted ? req.get("x-forwarded-host")?.split(",")[0]?.trim() : undefined;
}
