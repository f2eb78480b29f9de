import type { IncomingHttpHeaders } from "node:http";
import { isRecord } from "@claimgate/core";
import { type RequestHeaders, readFetchHeaders } from "@claimgate/gate";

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
  if (typeof headers.entries === "function") {
    // The method and the address are what a cookie's origin and a DPoP proof are checked against.
    const { protocol, host, pathname, search } = new URL(String(req.url ?? "http://localhost"));
    const message = readFetchHeaders(headers as object as Headers);
    const described = {
      headers: { host, ...message.headers },
      rawHeaders: message.rawHeaders,
      method: req.method,
      url: pathname + search,
      socket: { encrypted: protocol === "https:" },
    };
    return described;
  }
  // Fastify keeps Node's request as `raw`, and Koa as `req`.
  const node = [req, req.raw, req.req].find(
    (each) => isRecord(each) && Array.isArray(each.rawHeaders),
  );
  return (node ?? { headers, rawHeaders: [] }) as RequestHeaders;
}
