import type { IncomingMessage } from "node:http";
import { describeNodeRequest, hasNodeBody, type RequestReader } from "@claimgate/gate";

/** The request of Express or of Fastify, as far as they are alike. */
export interface PlatformRequest {
  readonly method: string;
  readonly headers: IncomingMessage["headers"];
  readonly params: Record<string, string>;
  readonly query: Record<string, unknown>;
  readonly body: unknown;
}

/** What only one of the platforms has, or only Nest adds. */
interface Internals {
  readonly raw?: IncomingMessage;
  readonly originalUrl?: string;
  readonly protocol?: string;
  readonly host?: string;
  readonly hosts?: Record<string, string>;
  readonly route?: { readonly path: string };
  readonly routeOptions?: { readonly url?: string };
}

/** A request as the adapter reads it. */
export type NestRequest = PlatformRequest & Internals;

/** What pipes have made of a request's body, query and parameters, while the last check runs. */
export const pipedValues: WeakMap<object, unknown[]> = new WeakMap();

function getMessage(request: NestRequest): IncomingMessage {
  return request.raw ?? (request as unknown as IncomingMessage);
}

/**
 * A controller's `host` has parameters too. One that the path contradicts is no valid workspace.
 */
function readParams({ params, hosts }: NestRequest): unknown {
  if (hosts === undefined) {
    return params;
  }
  const all: Record<string, unknown> = { ...params };
  for (const [name, value] of Object.entries(hosts)) {
    all[name] = (params[name] ?? value) === value ? value : [params[name], value];
  }
  return all;
}

/** Reads a request on either of Nest's platforms. */
export const reader: RequestReader<NestRequest> = {
  hasPrivateState: true,
  headers: (request) => ({ headers: request.headers, rawHeaders: getMessage(request).rawHeaders }),
  params: readParams,
  query: (request) => request.query,
  body(request) {
    const piped = pipedValues.get(request);
    return piped === undefined ? request.body : [request.body, piped];
  },
  hasBody: (request) => hasNodeBody(getMessage(request)),
  // Fastify leaves a body that it did not parse `undefined`.
  bodyWasRead: (request) => request.raw !== undefined || getMessage(request).readableDidRead,
  // Both platforms follow a proxy's headers in `protocol` and `host` only if the app trusts it.
  describe: (request) => ({
    ...describeNodeRequest(getMessage(request), request.originalUrl),
    isSecure: request.protocol === "https",
    host: request.host,
  }),
  pattern({ method, route, routeOptions }) {
    const path = routeOptions?.url ?? route?.path;
    return path === undefined ? undefined : { method, path: String(path) };
  },
};
