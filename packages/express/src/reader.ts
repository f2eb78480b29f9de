import { hasNodeBody, type RequestReader } from "@claimgate/gate";
import type { Request } from "express";

/**
 * Express swaps each request's prototype, which leaves it a hidden class of its own. `req.name`
 * then misses V8's inline cache every time, at many times the cost of this plain look-up.
 */
const read = Reflect.get;

/** Reads an Express 4 or 5 request. */
export const reader: RequestReader<Request> = {
  hasOwnShape: true,
  headers: (req) => ({ headers: read(req, "headers"), rawHeaders: read(req, "rawHeaders") }),
  params: (req) => read(req, "params"),
  // Express 5 parses the query anew at each read. Express 4, and middleware that replaces it, leave
  // an own property.
  query: (req) =>
    read(req, "url").includes("?") || Object.hasOwn(req, "query") ? req.query : undefined,
  body: (req) => read(req, "body"),
  hasBody: hasNodeBody,
  bodyWasRead: (req) => read(req, "readableDidRead"),
  route: ({ route, method }) =>
    ((route?.stack ?? []) as { method?: string; handle: unknown }[])
      .filter((layer) => layer.method === undefined || layer.method === method.toLowerCase())
      .map((layer) => layer.handle),
};
