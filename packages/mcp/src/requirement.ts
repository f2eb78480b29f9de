import { ownProperty } from "@claimgate/core";
import {
  type Call,
  type CallContext,
  compileCheck,
  type FixedRequirement,
  type GateRuntime,
  type RouteQuestion,
} from "@claimgate/gate";
import type { Message } from "./message.ts";
import type { McpSettings } from "./options.ts";

const PROTOCOL_METHODS = new Set(["initialize", "server/discover", "ping", "logging/setLevel"]);
const NOTIFICATIONS = new Set(
  ["initialized", "cancelled", "progress", "roots/list_changed", "tasks/status"].map(
    (name) => `notifications/${name}`,
  ),
);

/** What every request to the server must meet. */
export function createBaseQuestion({ entity }: McpSettings): RouteQuestion {
  return entity === undefined
    ? { authenticated: true }
    : { entity: { kind: "mcp_server", id: entity } };
}

/** What a message requires, and the call to check against that. */
export function compileMessage(
  runtime: GateRuntime,
  settings: McpSettings,
  context: CallContext,
  { id, method, params }: Message,
): { requirement: FixedRequirement; call: Call } {
  const base = createBaseQuestion(settings);
  const call = { context, method, body: params };
  const getMethodPart = (name: string) =>
    runtime.snapshot.findMethodRule(name) === undefined ? {} : { method: name };
  const compile = (question: RouteQuestion, needsTarget = true): FixedRequirement => {
    const check = compileCheck(question, runtime);
    // The protocol fixes the form of `params`, so the workspace is never written into them.
    const from = check.from.filter((source) => source !== "body");
    return {
      credential: "required",
      check: { ...check, from, needsTarget: needsTarget && check.needsTarget },
    };
  };
  const readTargets = (given: unknown, name: string) => {
    const field = runtime.snapshot.findMethodRule(name)?.workspaceField ?? runtime.workspace.field;
    const connection = ownProperty(given, settings.connectionArgument);
    const workspace = field === false ? undefined : ownProperty(given, field);
    return (
      connection === undefined || connection === "" ? { workspace } : { workspace, connection }
    ) as RouteQuestion;
  };

  if (
    method === undefined ||
    PROTOCOL_METHODS.has(method) ||
    (id === undefined && NOTIFICATIONS.has(method))
  ) {
    return { requirement: compile(base, false), call };
  }
  if (method === "tools/list") {
    return { requirement: compile({ ...base, ...getMethodPart(method) }, false), call };
  }
  if (method === "tools/call") {
    const given = ownProperty(params, "arguments");
    // Whatever is of the wrong type here is refused by the policy, as a malformed question.
    const question = {
      ...(settings.entity !== undefined && base),
      ...getMethodPart(method),
      tool: ownProperty(params, "name"),
      ...readTargets(given, method),
      arguments: given ?? {},
      agent: settings.agent,
      channel: settings.channel,
    };
    return { requirement: compile(question as RouteQuestion), call: { ...call, body: given } };
  }
  if (method === "prompts/get" || method === "completion/complete") {
    const given = ownProperty(
      method === "prompts/get" ? params : ownProperty(params, "context"),
      "arguments",
    );
    return { requirement: compile({ ...base, method, ...readTargets(given, method) }), call };
  }
  // To listen to a resource is to learn of it, so what the policy demands of readers holds too.
  const reading = listensToResources(method, params) && { anyOf: [{ method: "resources/read" }] };
  return { requirement: compile({ ...base, method, ...reading }), call };
}

function listensToResources(method: string, params: unknown): boolean {
  if (method !== "subscriptions/listen") {
    return method === "resources/subscribe";
  }
  const uris = ownProperty(ownProperty(params, "notifications"), "resourceSubscriptions") ?? [];
  return !Array.isArray(uris) || uris.length > 0;
}
