import type { IncomingMessage } from "node:http";
import { isRecord } from "@claimgate/core";
import type { RequestHeaders, RequestLine } from "../request/request-reader.ts";

/** The headers of a request to one of Node's HTTP servers. A test's mock may have no raw ones. */
export function readNodeHeaders(message: IncomingMessage): RequestHeaders {
  return message.rawHeaders === undefined ? { headers: message.headers, rawHeaders: [] } : message;
}

/** Whether a request to one of Node's HTTP servers has a body. */
export function hasNodeBody(message: IncomingMessage & { stream?: unknown }): boolean {
  const { headers, stream } = message;
  if (headers["content-length"] !== undefined) {
    return Number(headers["content-length"]) !== 0;
  }
  if (message.readableEnded && !message.readableDidRead) {
    return false;
  }
  // HTTP/2 announces a body by leaving its stream open, with no header.
  const hasOpenStream = isRecord(stream) && stream.endAfterHeaders === false;
  return headers["transfer-encoding"] !== undefined || hasOpenStream;
}

/**
 * The request line of a request to one of Node's HTTP servers. Routers rewrite `url` as they go.
 */
export function describeNodeRequest(
  message: IncomingMessage,
  originalUrl = message.url,
): RequestLine {
  const { method = "GET", socket } = message;
  return {
    method,
    url: originalUrl ?? "/",
    isSecure: isRecord(socket) && socket.encrypted === true,
  };
}
