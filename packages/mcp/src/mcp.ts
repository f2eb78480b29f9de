import { ClaimgateError, ownProperty, type PolicyNames, parseOrThrow } from "@claimgate/core";
import {
  type Access,
  CallPipeline,
  defineEndpoint,
  denied,
  type Endpoint,
  type EndpointAnswer,
  type EndpointCall,
  type Gate,
  GrantedAccess,
  isFromAllowedOrigin,
  type Refusal,
} from "@claimgate/gate";
import { getRefusalHeaders } from "./challenge.ts";
import { forward } from "./forward.ts";
import { errorResponse, readMessage } from "./message.ts";
import { type McpOptions, optionsSchema } from "./options.ts";
import { compileMessage, createBaseQuestion } from "./requirement.ts";
import { Sessions } from "./sessions.ts";
import { createUpstreamFactory, type McpSource } from "./upstream.ts";

/** An MCP server behind a gate. Mount it with `guard.serve` on every method of its path. */
export interface Mcp<Names extends PolicyNames = PolicyNames> extends Endpoint {
  /**
   * The caller's access, from the last argument of a tool's, resource's or prompt's handler in
   * either SDK.
   */
  access(context: object): Access<Names>;
}

/**
 * Puts an MCP server behind a gate, over Streamable HTTP. `server` makes a new server of either
 * official SDK, or is the result of `createMcpHandler` in the 2.x package. `gate.close()` ends its
 * sessions.
 *
 * @example
 * const mcp = await createMcp(gate, () => buildServer(), { entity: "payroll" });
 * app.all("/mcp", guard.serve(mcp));
 */
export async function createMcp<Names extends PolicyNames>(
  gate: Gate<Names>,
  server: McpSource,
  options: McpOptions = {},
): Promise<Mcp<Names>> {
  const settings = parseOrThrow(optionsSchema, options);
  const pipeline = new CallPipeline(gate);
  const { runtime } = pipeline;
  pipeline.compile(createBaseQuestion(settings));
  const openUpstream = await createUpstreamFactory(server, settings.sessions);
  const sessions = new Sessions();
  const context = { runtime, settings, sessions, openUpstream };
  runtime.lifetime.signal.addEventListener("abort", () => sessions.endAll(), { once: true });

  async function handle(call: EndpointCall): Promise<EndpointAnswer> {
    const message = await readMessage(call);
    if (message.kind === "response") {
      return message;
    }
    const { requirement, call: rpcCall } = compileMessage(runtime, settings, call, message);
    const refuse = (refusal: Refusal) => {
      const { status, body } = refusal;
      return errorResponse(
        status,
        message.id,
        status,
        body.error,
        getRefusalHeaders(runtime, refusal, call.identity),
      );
    };
    if (!isFromAllowedOrigin(call.raw, settings.origins)) {
      return refuse(pipeline.reject(rpcCall, denied({ kind: "origin_not_allowed" })));
    }
    const sessionId = call.raw.headers["mcp-session-id"]?.toString();
    const session = sessionId === undefined ? undefined : sessions.get(sessionId);
    if (sessionId !== undefined && session === undefined) {
      return errorResponse(404, message.id, -32600, "Session not found");
    }
    if (session !== undefined && session.subject !== call.identity?.subject) {
      return refuse(pipeline.reject(rpcCall, denied({ kind: "foreign_session" })));
    }
    const outcome = await pipeline.authorizeCall(requirement, rpcCall);
    if (outcome.kind === "refused") {
      return refuse(outcome.refusal);
    }
    const access = outcome.access as Access;
    await forward(context, { call, message, access, check: requirement.check, session });
    if (sessionId !== undefined && call.raw.method === "DELETE") {
      sessions.end(sessionId);
    }
    return { kind: "taken_over" };
  }

  return defineEndpoint(runtime, { requirement: "authenticated", access: readAccess }, handle, {
    scansBody: true,
  });
}

function readAccess(context: object): Access {
  const authInfo =
    ownProperty(context, "authInfo") ?? ownProperty(ownProperty(context, "http"), "authInfo");
  const access = ownProperty(ownProperty(authInfo, "extra"), "access");
  if (access instanceof GrantedAccess) {
    return access;
  }
  throw new ClaimgateError(
    "no_access",
    "This call did not come through the gate. Pass the last argument of the handler.",
  );
}
