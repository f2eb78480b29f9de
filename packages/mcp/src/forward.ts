import {
  type Access,
  type AccessCheck,
  authorizeInWorkspace,
  type EndpointCall,
  type GateRuntime,
  RECHECK_MS,
  reauthenticate,
  repeat,
} from "@claimgate/gate";
import { errorResponse, type Message } from "./message.ts";
import type { McpSettings } from "./options.ts";
import { relay, toWebRequest } from "./relay.ts";
import { createResponseFilter } from "./response-filter.ts";
import type { Session, Sessions } from "./sessions.ts";
import type { Upstream } from "./upstream.ts";

/** What all the requests to one server share. */
interface ServerContext {
  readonly runtime: GateRuntime;
  readonly settings: McpSettings;
  readonly sessions: Sessions;
  openUpstream(): Promise<Upstream>;
}

/** A message that the gate allowed, and the check that it passed. */
interface AllowedMessage {
  readonly call: EndpointCall;
  readonly message: Message;
  readonly access: Access;
  readonly check: AccessCheck;
  readonly session: Session | undefined;
}

/** Hands a message to the server, and its answer to the caller. */
export async function forward(
  { runtime, settings, sessions, openUpstream }: ServerContext,
  allowed: AllowedMessage,
): Promise<void> {
  const { call, message, access, session } = allowed;
  const out = call.takeOver();
  const ended = new AbortController();
  out.once("close", () => out.writableFinished || ended.abort());
  const stopWatching = repeat(async () => {
    if (!(await isStillAuthorized(runtime, allowed))) {
      out.destroy();
    }
  }, RECHECK_MS);
  let temporary: Upstream | undefined;
  try {
    const upstream = session?.upstream ?? (await openUpstream());
    if (session === undefined) {
      temporary = upstream;
    }
    const request = toWebRequest(call.raw, message.text, ended.signal);
    const response = await upstream.fetch(request, {
      authInfo: toAuthInfo(runtime, access),
      parsedBody: message.body,
    });
    const opened =
      session === undefined && response.ok ? response.headers.get("mcp-session-id") : null;
    if (opened !== null) {
      sessions.add(opened, { subject: access.identity.subject, upstream });
      temporary = undefined;
    }
    await relay(response, out, createResponseFilter(runtime, access, settings));
  } catch (error) {
    runtime.logger.error({ err: error }, "the MCP server failed");
    const { status, headers, text } = errorResponse(500, message.id, -32603, "Internal error");
    out.writeHead(status, headers).end(text);
  } finally {
    stopWatching();
    temporary?.release();
  }
}

/** The token stays out, since a server must never pass on one that was meant for itself. */
function toAuthInfo({ protectedResource }: GateRuntime, access: Access) {
  const { subject, scopes = [], expiresAt } = access.identity;
  const resource = protectedResource && new URL(protectedResource.resource);
  return {
    token: "",
    clientId: subject,
    scopes: [...scopes],
    expiresAt,
    resource,
    extra: { access },
  };
}

/**
 * A call that was allowed may finish. What stays open to hear of later events lasts while it would
 * be allowed anew.
 */
async function isStillAuthorized(
  runtime: GateRuntime,
  { call, message, access, check }: AllowedMessage,
): Promise<boolean> {
  if (runtime.lifetime.signal.aborted) {
    return false;
  }
  if (call.raw.method !== "GET" && !/\/(listen|stream)$/.test(message.method ?? "")) {
    return true;
  }
  const result = await reauthenticate(call.authenticate, access.identity.subject);
  if (result.kind === "refused") {
    return false;
  }
  const caller = { identity: result.identity, workspace: access.workspace };
  return authorizeInWorkspace(runtime, caller, check) === undefined;
}
