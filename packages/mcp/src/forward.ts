import {
  type Access,
  authorizeInWorkspace,
  type EndpointCall,
  type GateRuntime,
  RECHECK_MS,
  type Refusal,
  reauthenticate,
  repeat,
} from "@claimgate/gate";
import type { AllowedMessage, ServerContext } from "./context.ts";
import { watchLists } from "./list-changes.ts";
import { createErrorMessage, errorResponse, type Message } from "./message.ts";
import { formatEvent, isEventStream, type Output, relay, toWebRequest } from "./relay.ts";
import { filterMessage } from "./response-filter.ts";
import type { Session } from "./sessions.ts";
import { noteTaskRequest } from "./tasks.ts";
import { type Upstream, UpstreamError } from "./upstream.ts";

/** Hands a message to the server, and its answer to the caller. */
export async function forward(context: ServerContext, allowed: AllowedMessage): Promise<void> {
  const { runtime, upstreams } = context;
  const { call, message, access, session } = allowed;
  const out = call.takeOver();
  const disconnected = new AbortController();
  out.once("close", () => out.writableFinished || disconnected.abort());
  let isStreaming = false;
  const stopWatching = watch(context, allowed, out, () => isStreaming);
  let temporary: Upstream | undefined;
  try {
    const upstream = session?.upstream ?? (await upstreams.open(access.identity.subject, message));
    if (session === undefined) {
      temporary = upstream;
    }
    noteTaskRequest(allowed);
    const request = toWebRequest(runtime, call.raw, {
      body: message.text,
      hasSession: session !== undefined,
      signal: disconnected.signal,
    });
    const response = await upstream.fetch(request, {
      authInfo: toAuthInfo(runtime, access),
      parsedBody: message.body,
    });
    if (session === undefined && openSession(context, allowed, upstream, response)) {
      temporary = undefined;
    }
    isStreaming = isEventStream(response);
    await relay(response, out, (each) => filterMessage(context, allowed, each));
  } catch (error) {
    if (!disconnected.signal.aborted) {
      reportFailure(runtime, message, error, out, isStreaming);
    }
  } finally {
    stopWatching();
    temporary?.release();
  }
}

/** Fails the server's request whose answer the gate refused, so that its tool does not wait. */
export async function forwardRefusal(
  { runtime }: ServerContext,
  { raw }: EndpointCall,
  { id }: Message,
  { upstream, subject }: Session,
  { status, body }: Refusal,
): Promise<void> {
  const parsedBody = createErrorMessage(id, status, body.error);
  const request = toWebRequest(runtime, raw, {
    body: JSON.stringify(parsedBody),
    hasSession: true,
  });
  try {
    const authInfo = { token: "", clientId: subject, scopes: [] };
    await (await upstream.fetch(request, { authInfo, parsedBody })).body?.cancel();
  } catch (error) {
    runtime.logger.error({ err: error }, "the MCP server failed");
  }
}

function openSession(
  { runtime: { snapshot, lifetime }, sessions }: ServerContext,
  { identity, workspace }: AllowedMessage,
  upstream: Upstream,
  response: Response,
): boolean {
  const id = response.headers.get("mcp-session-id");
  if (id === null || !response.ok || lifetime.signal.aborted || upstream.ended?.aborted) {
    return false;
  }
  const viewer = { snapshot, identity, workspace };
  sessions.add(id, { subject: identity.subject, upstream, taskRequests: new Map(), viewer });
  return true;
}

function reportFailure(
  { logger }: GateRuntime,
  { id }: Message,
  error: unknown,
  out: Output,
  isStreaming: boolean,
): void {
  const { status, message } =
    error instanceof UpstreamError ? error : { status: 500, message: "Internal error" };
  if (status >= 500) {
    logger.error({ err: error }, "the MCP server failed");
  }
  const code = status >= 500 ? -32603 : -32600;
  if (isStreaming) {
    // A client would wait for the answer on a stream that just broke off, until its time is up.
    out.end(id === undefined ? "" : formatEvent(createErrorMessage(id, code, message)));
    return;
  }
  const { headers, text } = errorResponse(status, id, code, message);
  out.writeHead(status, headers).end(text);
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
 * A call that was allowed may finish. A stream that waits for later events lasts while it would be
 * allowed anew, and is told when the caller's lists change.
 */
function watch(
  context: ServerContext,
  allowed: AllowedMessage,
  out: Output,
  isStreaming: () => boolean,
): () => void {
  const { runtime } = context;
  const { call, message } = allowed;
  const waitsForEvents =
    call.raw.method === "GET" || /\/(listen|stream)$/.test(message.method ?? "");
  const takeListChanges = waitsForEvents ? watchLists(context, allowed) : () => [];
  return repeat(async () => {
    const isAuthorized = !waitsForEvents || (await isStillAuthorized(runtime, allowed));
    if (!isAuthorized || runtime.lifetime.signal.aborted) {
      out.destroy();
    } else if (isStreaming() && !out.writableEnded && !out.destroyed) {
      for (const notification of takeListChanges()) {
        out.write(formatEvent(notification));
      }
    }
  }, RECHECK_MS);
}

async function isStillAuthorized(runtime: GateRuntime, allowed: AllowedMessage): Promise<boolean> {
  const { call, identity, workspace, check } = allowed;
  const result = await reauthenticate(call.authenticate, identity.subject);
  if (result.kind === "refused") {
    return false;
  }
  allowed.identity = result.identity;
  const caller = { identity: result.identity, workspace };
  return authorizeInWorkspace(runtime, caller, check) === undefined;
}
