import { isRecord } from "@claimgate/core";
import type { RequestHeaders, RequestLine } from "../request/request-reader.ts";

/** What authentication asks of a request, beyond its headers. A `RequestReader` is one. */
export interface CredentialReader<Request> {
  describe?(request: Request): RequestLine;
  native?(request: Request): unknown;
  /** Set where the app has its own list of origins, and the request has already passed it. */
  readonly hasCheckedOrigin?: boolean;
}

/** Describes what looks like Node's own request. What it lacks is empty, and so matches nothing. */
export function describeMessage(message: RequestHeaders): RequestLine {
  const { method, originalUrl, url, socket } = message as RequestHeaders & Record<string, unknown>;
  return {
    method: String(method ?? ""),
    url: String(originalUrl ?? url ?? ""),
    isSecure: isRecord(socket) && socket.encrypted === true,
  };
}

/** The origin that a request was sent to, as far as the request itself says. */
export function readOwnOrigin(
  { headers }: RequestHeaders,
  { isSecure, host }: RequestLine,
): string | undefined {
  const authority = host ?? headers.host ?? headers[":authority"];
  const address = `${isSecure ? "https" : "http"}://${authority}`;
  // Only the origin is kept, so that a path in the header cannot stand in for the real one.
  return typeof authority === "string" && URL.canParse(address)
    ? new URL(address).origin
    : undefined;
}
