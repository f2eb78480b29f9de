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
import { headersOf } from "./challenge.ts";
import { forward } from "./forward.ts";
import { errorResponse, messageOf } from "./message.ts";
import { type McpOptions, optionsSchema } from "./options.ts";
import { Sessions } from "./sessions.ts";
import { baseQuestion, termsOfMessage } from "./terms.ts";
import { type McpSource, upstreamOpener } from "./upstream.ts";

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
  pipeline.compile(baseQuestion(settings));
  const openUpstream = await upstreamOpener(server, settings.sessions);
  const sessions = new Sessions();
  const served = { runtime, settings, sessions, openUpstream };
  runtime.lifetime.signal.addEventListener("abort", () => sessions.endAll(), { once: true });

  async function handle(call: EndpointCall): Promise<EndpointAnswer> {
    const message = await messageOf(call);
    if (message.kind === "response") {
      return message;
    }
    const [terms, decided] = termsOfMessage(runtime, settings, call, message);
    const refuse = (refusal: Refusal) => {
      const { status, body } = refusal;
      return errorResponse(
        status,
        message.id,
        status,
        body.error,
        headersOf(runtime, refusal, call.identity),
      );
    };
    if (!isFromAllowedOrigin(call.raw, settings.origins)) {
      return refuse(pipeline.reject(decided, denied({ kind: "origin_not_allowed" })));
    }
    const sessionId = call.raw.headers["mcp-session-id"]?.toString();
    const session = sessionId === undefined ? undefined : sessions.get(sessionId);
    if (sessionId !== undefined && session === undefined) {
      return errorResponse(404, message.id, -32600, "Session not found");
    }
    if (session !== undefined && session.subject !== call.identity?.subject) {
      return refuse(pipeline.reject(decided, denied({ kind: "foreign_session" })));
    }
    const outcome = await pipeline.authorizeCall(terms, decided);
    if (outcome.kind === "refused") {
      return refuse(outcome.refusal);
    }
    const access = outcome.access as Access;
    await forward(served, { call, message, access, check: terms.check, session });
    if (sessionId !== undefined && call.raw.method === "DELETE") {
      sessions.end(sessionId);
    }
    return { kind: "taken_over" };
  }

  return defineEndpoint(runtime, { requirement: "authenticated", access: accessIn }, handle, {
    scansBody: true,
  });
}

function accessIn(context: object): Access {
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
