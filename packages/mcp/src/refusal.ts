import type { Identity } from "@claimgate/core";
import {
  type Call,
  type EndpointResponse,
  type GateRuntime,
  jsonResponse,
  type Refusal,
} from "@claimgate/gate";
import type { ServerContext } from "./context.ts";
import { LISTS } from "./lists.ts";
import { errorResponse, type Message } from "./message.ts";
import { compileBase } from "./requirement.ts";

const SCOPES = /(?<=error="insufficient_scope", scope=")[^"]+/g;
const QUOTABLE = /^[\x21\x23-\x5b\x5d-\x7e]+$/;

const LIST_KEYS = new Map(LISTS.map(({ method, key }) => [method, key])).set("tasks/list", "tasks");

/** A refusal as its HTTP status, with a JSON-RPC error as the body. */
export function toStatusResponse(
  { runtime }: ServerContext,
  { id }: Message,
  call: Call,
  refusal: Refusal,
): EndpointResponse {
  const { status, body } = refusal;
  const headers = getRefusalHeaders(runtime, refusal, call.context.identity);
  return errorResponse(status, id, status, body.error, headers);
}

/** The answer to a message that the pipeline refused, as the option `denials` asks for it. */
export async function toDenialResponse(
  context: ServerContext,
  message: Message,
  call: Call,
  refusal: Refusal,
): Promise<EndpointResponse> {
  const { id, method } = message;
  const isRequest = id !== undefined && method !== undefined;
  if (
    !isRequest ||
    context.settings.denials === "status" ||
    (await needsStatus(context, call, refusal))
  ) {
    return toStatusResponse(context, message, call, refusal);
  }
  const key = LIST_KEYS.get(method);
  if (key === undefined) {
    return errorResponse(200, id, refusal.status, refusal.body.error);
  }
  const cacheFields = message.isStateless && { resultType: "complete", ttlMs: 0 };
  const result = { [key]: [], cacheScope: "private", ...cacheFields };
  return jsonResponse(200, { jsonrpc: "2.0", id, result });
}

/** Whether the client should act on the refusal: log in, wait, or leave this server alone. */
async function needsStatus(
  context: ServerContext,
  call: Call,
  { status, headers }: Refusal,
): Promise<boolean> {
  if (status !== 403 || "WWW-Authenticate" in headers) {
    return true;
  }
  const ping = { ...call, body: undefined };
  return context.pipeline.preview(compileBase(context).check, ping).then(
    ({ refusal }) => refusal !== undefined,
    () => true,
  );
}

/**
 * A refusal's headers, with the policy's scopes that the caller holds added to those it lacks. A
 * 1.x client asks for exactly what the challenge names, so it would trade one scope for the other
 * without end.
 */
function getRefusalHeaders(
  { snapshot }: GateRuntime,
  { headers }: Refusal,
  identity: Identity | undefined,
) {
  const challenge = headers["WWW-Authenticate"];
  if (challenge === undefined) {
    return headers;
  }
  const held = (identity?.scopes ?? []).filter(
    (scope) =>
      snapshot.model.scopes.has(scope) && scope !== "offline_access" && QUOTABLE.test(scope),
  );
  const widen = (lacking: string) => [...new Set([...held, ...lacking.split(" ")])].join(" ");
  return { ...headers, "WWW-Authenticate": challenge.replace(SCOPES, widen) };
}
