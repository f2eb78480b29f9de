import {
  type RequestHeaders,
  type RequestLine,
  type RequestReader,
  type RoutePattern,
  readFetchHeaders,
} from "@claimgate/gate";
import { type ParsedBody, parseBody, unreadable } from "./body.ts";

/** A request of the Fetch API, with what its guards have read of it. */
export abstract class GuardedRequest {
  /** `undefined` until a guard needs it. */
  body: ParsedBody | undefined;
  headers: RequestHeaders;
  raw: Request;
  /** Some versions of Node cancel a request's body when a copy of the request is collected. */
  #copy: Request | undefined;

  constructor(raw: Request) {
    this.raw = raw;
    this.headers = this.readHeaders();
  }

  /** What the app's own functions get. */
  abstract readonly native: object;
  abstract readParams(): unknown;
  abstract readQuery(): unknown;
  /** Has the handler's `json()` or `formData()` give this, in place of what the client sent. */
  abstract replaceBody(reading: "json" | "formData", value: unknown): void;

  /** HTTP/2 and some platforms give the host only in the URL. */
  readHeaders(before?: Headers): RequestHeaders {
    const { headers, rawHeaders } = readFetchHeaders(this.raw.headers, before);
    const hasHost = headers.host !== undefined;
    return {
      headers: hasHost ? headers : { ...headers, host: new URL(this.raw.url).host },
      rawHeaders,
    };
  }

  findPattern(): RoutePattern | undefined {
    return undefined;
  }

  listFunctions(): readonly unknown[] {
    return [];
  }

  /** The body, and anything else that the handler may take for it. */
  readBodyValue(): unknown {
    return this.body?.value;
  }

  describe(): RequestLine {
    const { pathname, search, protocol, host } = new URL(this.raw.url);
    return {
      method: this.raw.method,
      url: pathname + search,
      isSecure: protocol === "https:",
      host,
    };
  }

  /** The body's bytes, for an endpoint. */
  async *streamBody(): AsyncIterable<Uint8Array> {
    yield* this.raw.body ?? [];
  }

  hasBody(): boolean {
    if (this.body !== undefined) {
      return this.body.kind !== "none";
    }
    const { method, headers } = this.raw;
    const isEmpty = method === "GET" || method === "HEAD" || headers.get("content-length") === "0";
    return !isEmpty && this.raw.body !== null;
  }

  /** Parses a copy of the body, so that the handler can still read it. */
  async parseBody(maxBytes: number): Promise<ParsedBody> {
    if (this.raw.bodyUsed || this.raw.body?.locked) {
      return unreadable(400, "the body was read before the guard, so it cannot be checked");
    }
    this.#copy = this.raw.clone();
    return parseBody(this.#copy.body, this.raw.headers, maxBytes);
  }
}

/** Reads a request of the Fetch API. */
export const reader: RequestReader<GuardedRequest> = {
  native: (request) => request.native,
  headers: (request) => request.headers,
  params: (request) => request.readParams(),
  query: (request) => (request.raw.url.includes("?") ? request.readQuery() : undefined),
  body: (request) => request.readBodyValue(),
  hasBody: (request) => request.hasBody(),
  bodyWasRead: ({ body }) => body?.kind === "json" || body?.kind === "form",
  route: (request) => request.listFunctions(),
  pattern: (request) => request.findPattern(),
  describe: (request) => request.describe(),
};
