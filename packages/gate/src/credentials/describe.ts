import { isRecord } from "@claimgate/core";
import type { RequestHeaders, RequestLine } from "../request/request-reader.ts";

/** What a cookie's or a DPoP proof's check needs to know of a request. */
export interface RequestDescription extends RequestLine {
  /** The host and port, where the framework knows better than the `Host` header. */
  readonly host?: string | undefined;
}

/** Describes what looks like Node's own request. What it lacks is empty, and so matches nothing. */
export function describeMessage(message: RequestHeaders): RequestDescription {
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
  { isSecure, host }: RequestDescription,
): string | undefined {
  const authority = host ?? headers.host ?? headers[":authority"];
  const address = `${isSecure ? "https" : "http"}://${authority}`;
  // Only the origin is kept, so that a path in the header cannot stand in for the real one.
  return typeof authority === "string" && URL.canParse(address)
    ? new URL(address).origin
    : undefined;
}
