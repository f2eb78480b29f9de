import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { isRecord } from "@claimgate/core";

type RequestHeaders = Pick<IncomingMessage, "headers" | "rawHeaders">;

/**
 * What the context must hold: the framework's request, Node's own, or a `Request` of the Fetch API.
 */
export interface RequestContext {
  readonly req: { readonly headers: IncomingHttpHeaders | Headers };
}

/** The headers of whichever kind of request a tRPC adapter gave. */
export function readHeaders(req: unknown): RequestHeaders {
  if (!isRecord(req) || !isRecord(req.headers)) {
    throw new TypeError("The tRPC context needs the request as `req`.");
  }
  const { headers } = req;
  // `Headers` joins repeated lines with a comma, which no credential survives.
  if (typeof headers.entries === "function") {
    return { headers: Object.fromEntries(headers.entries()), rawHeaders: [] };
  }
  // Fastify keeps Node's request as `raw`, and Koa as `req`.
  const node = [req, req.raw, req.req].find(
    (each) => isRecord(each) && Array.isArray(each.rawHeaders),
  );
  return (node ?? { headers, rawHeaders: [] }) as RequestHeaders;
}
