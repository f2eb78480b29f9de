import type { IncomingHttpHeaders } from "node:http";
import { isName, isRecord, ownProperty } from "@claimgate/core";
import {
  type EndpointCall,
  type EndpointResponse,
  isExactId,
  jsonResponse,
  markInexactIds,
  readJsonBody,
} from "@claimgate/gate";

/** One MCP message. A client's response to the server, a GET and a DELETE have no method. */
export interface Message {
  readonly kind: "message";
  readonly id: string | number | undefined;
  readonly method: string | undefined;
  readonly params: unknown;
  /** The very value that was checked, which is all that the server gets to see. */
  readonly body: unknown;
  /** The same as JSON. */
  readonly text: string | null;
  /** Whether it is of the 2026 protocol or a later one, which has no sessions. */
  readonly isStateless: boolean;
}

const NO_MESSAGE: Message = {
  kind: "message",
  id: undefined,
  method: undefined,
  params: undefined,
  body: undefined,
  text: null,
  isStateless: false,
};
const FIRST_STATELESS_VERSION = "2026-07-28";

/** A JSON-RPC error. */
export function createErrorMessage(id: unknown, code: number, message: string): object {
  return { jsonrpc: "2.0", id: id ?? null, error: { code, message } };
}

/** A JSON-RPC error as an HTTP response. */
export function errorResponse(
  status: number,
  id: Message["id"],
  code: number,
  message: string,
  headers = {},
) {
  return jsonResponse(status, createErrorMessage(id, code, message), headers);
}

/** Reads the one message of a request, or refuses what is not that. */
export async function readMessage(
  call: EndpointCall,
  maxBytes: number,
): Promise<Message | EndpointResponse> {
  const { method: verb, headers } = call.raw;
  if (verb === "GET" || verb === "DELETE") {
    return NO_MESSAGE;
  }
  if (verb !== "POST") {
    return errorResponse(405, undefined, -32600, "Method not allowed", {
      Allow: "GET, POST, DELETE",
    });
  }
  const read = await readJsonBody(call, maxBytes);
  if (read.kind === "invalid") {
    return refuseBody(read.status, maxBytes);
  }
  const body = markInexactIds(read.value, read.text);
  if (Array.isArray(body)) {
    return errorResponse(400, undefined, -32600, "Batches are not accepted");
  }
  if (!isRecord(body)) {
    return errorResponse(400, undefined, -32600, "Invalid Request");
  }
  const { method, params } = body;
  if (typeof body.id === "number" && !isExactId(body.id)) {
    return errorResponse(
      400,
      undefined,
      -32600,
      "The id cannot be echoed exactly. Send it as a string",
    );
  }
  const id = typeof body.id === "string" || typeof body.id === "number" ? body.id : undefined;
  const isResponse = method === undefined && ("result" in body || "error" in body);
  if (
    body.jsonrpc !== "2.0" ||
    !(isResponse || isName(method)) ||
    !(params === undefined || isRecord(params))
  ) {
    return errorResponse(400, id, -32600, "Invalid Request");
  }
  const text = tryStringify(body);
  if (text === undefined) {
    return errorResponse(400, id, -32600, "The message is nested too deeply");
  }
  const message: Message = {
    kind: "message",
    id,
    method: method as string | undefined,
    params,
    body,
    text,
    isStateless: String(headers["mcp-protocol-version"] ?? "") >= FIRST_STATELESS_VERSION,
  };
  return headersMatchBody(headers, message)
    ? message
    : errorResponse(400, id, -32020, "The headers contradict the body");
}

/** The same message with other parameters. */
export function withParams(message: Message, params: object): Message {
  const body = { ...(message.body as object), params };
  return { ...message, params, body, text: JSON.stringify(body) };
}

function refuseBody(status: 400 | 413 | 415, maxBytes: number): EndpointResponse {
  if (status === 400) {
    return errorResponse(status, undefined, -32700, "Parse error");
  }
  const megabytes = maxBytes / 1024 ** 2;
  const limit = Number.isInteger(megabytes) ? `${megabytes} MB` : `${maxBytes} bytes`;
  const problem = status === 413 ? `A message may weigh at most ${limit}` : "Send application/json";
  return errorResponse(status, undefined, -32600, problem);
}

/** `JSON.parse` reads any depth, but `JSON.stringify` runs out of stack. */
function tryStringify(body: object): string | undefined {
  try {
    return JSON.stringify(body);
  } catch {
    return undefined;
  }
}

/** Nothing is rpcCall by these headers, but a proxy before us may have trusted them. */
function headersMatchBody(headers: IncomingHttpHeaders, { method, params }: Message): boolean {
  const { "mcp-method": mirroredMethod = method, "mcp-name": mirroredName } = headers;
  const field =
    method === "resources/read"
      ? "uri"
      : method === "tools/call" || method === "prompts/get"
        ? "name"
        : undefined;
  if (mirroredMethod !== method) {
    return false;
  }
  if (mirroredName === undefined || field === undefined) {
    return true;
  }
  const wrapped = /^=\?base64\?(.*)\?=$/.exec(String(mirroredName))?.[1];
  return (
    (wrapped === undefined ? mirroredName : Buffer.from(wrapped, "base64").toString()) ===
    ownProperty(params, field)
  );
}
