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
import { relay, webRequestOf } from "./relay.ts";
import type { Session, Sessions } from "./sessions.ts";
import { shaperFor } from "./shape.ts";
import type { Upstream } from "./upstream.ts";

/** What all the requests to one server share. */
interface Served {
  readonly runtime: GateRuntime;
  readonly settings: McpSettings;
  readonly sessions: Sessions;
  openUpstream(): Promise<Upstream>;
}

/** A message that the gate admitted, and the check that it passed. */
interface Admitted {
  readonly call: EndpointCall;
  readonly message: Message;
  readonly access: Access;
  readonly check: AccessCheck;
  readonly session: Session | undefined;
}

/** Hands a message to the server, and its answer to the caller. */
export async function forward(
  { runtime, settings, sessions, openUpstream }: Served,
  admitted: Admitted,
): Promise<void> {
  const { call, message, access, session } = admitted;
  const out = call.takeOver();
  const ended = new AbortController();
  out.once("close", () => out.writableFinished || ended.abort());
  const stopWatching = repeat(async () => {
    if (!(await isStillAuthorized(runtime, admitted))) {
      out.destroy();
    }
  }, RECHECK_MS);
  let unkept: Upstream | undefined;
  try {
    const upstream = session?.upstream ?? (await openUpstream());
    if (session === undefined) {
      unkept = upstream;
    }
    const request = webRequestOf(call.raw, message.text, ended.signal);
    const response = await upstream.fetch(request, {
      authInfo: authInfoOf(runtime, access),
      parsedBody: message.body,
    });
    const opened =
      session === undefined && response.ok ? response.headers.get("mcp-session-id") : null;
    if (opened !== null) {
      sessions.add(opened, { subject: access.identity.subject, upstream });
      unkept = undefined;
    }
    await relay(response, out, shaperFor(runtime, access, settings));
  } catch (error) {
    runtime.logger.error({ err: error }, "the MCP server failed");
    const { status, headers, text } = errorResponse(500, message.id, -32603, "Internal error");
    out.writeHead(status, headers).end(text);
  } finally {
    stopWatching();
    unkept?.release();
  }
}

/** The token stays out, since a server must never pass on one that was meant for itself. */
function authInfoOf({ protectedResource }: GateRuntime, access: Access) {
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
 * A call that was admitted may finish. What stays open to hear of later events lasts while it would
 * be admitted anew.
 */
async function isStillAuthorized(
  runtime: GateRuntime,
  { call, message, access, check }: Admitted,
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
