import { type Identity, ownProperty } from "@claimgate/core";
import {
  type Call,
  compileCheck,
  type FixedRequirement,
  type RouteQuestion,
  readWorkspaceField,
} from "@claimgate/gate";
import type { ServerContext } from "./context.ts";
import type { Message } from "./message.ts";
import type { McpSettings } from "./options.ts";
import { findDeniedUri, UNREADABLE_URI } from "./resource-uri.ts";

const PROTOCOL_METHODS = new Set(["initialize", "server/discover", "ping", "logging/setLevel"]);
const NOTIFICATIONS = new Set(
  ["initialized", "cancelled", "progress", "roots/list_changed", "tasks/status"].map(
    (name) => `notifications/${name}`,
  ),
);
const MAX_URIS_PER_MESSAGE = 1000;

/** What every request to the server must meet. */
export function createBaseQuestion({ entity }: McpSettings): RouteQuestion {
  return entity === undefined
    ? { authenticated: true }
    : { entity: { kind: "mcp_server", id: entity } };
}

/** The same, as the requirement of a message that needs nothing more. */
export function compileBase(context: ServerContext): FixedRequirement {
  return compile(context, createBaseQuestion(context.settings), false);
}

/** What the pipeline treats as a message's body, and so searches for the gate's workspace field. */
export function getBody({ workspaceArgument }: McpSettings, { method, params }: Message): unknown {
  const isInArguments = method === "tools/call" && workspaceArgument === undefined;
  return isInArguments ? ownProperty(params, "arguments") : params;
}

/** What a message requires. One that names a task is decided in that task's workspace. */
export async function compileMessage(
  context: ServerContext,
  message: Message,
  call: Call,
  taskWorkspace: string | undefined,
): Promise<FixedRequirement> {
  const { id, method } = message;
  if (
    method === undefined ||
    PROTOCOL_METHODS.has(method) ||
    (id === undefined && NOTIFICATIONS.has(method))
  ) {
    return compileBase(context);
  }
  const asked = createQuestion(context, method, message.params);
  const question = { ...asked, workspace: asked.workspace ?? taskWorkspace };
  const requirement = compile(context, question, method !== "tools/list");
  const resourceUri = await chooseUri(context, requirement, call, listUris(method, message.params));
  return resourceUri === undefined ? requirement : compile(context, { ...question, resourceUri });
}

function compile(
  { runtime }: ServerContext,
  question: RouteQuestion,
  needsTarget = true,
): FixedRequirement {
  const check = compileCheck(question, runtime);
  // The protocol fixes the form of `params`, so the workspace is never written into them.
  const from = check.from.filter((source) => source !== "body");
  return {
    credential: "required",
    check: { ...check, from, needsTarget: needsTarget && check.needsTarget },
  };
}

/** Whatever is of the wrong type here is refused by the policy, as a malformed question. */
function createQuestion(context: ServerContext, method: string, params: unknown): RouteQuestion {
  const { runtime, settings } = context;
  const base = createBaseQuestion(settings);
  const ifListed = runtime.snapshot.findMethodRule(method) === undefined ? {} : { method };
  switch (method) {
    case "tools/list":
      return { ...base, ...ifListed };
    case "tools/call":
      return {
        ...(settings.entity !== undefined && base),
        ...ifListed,
        tool: ownProperty(params, "name") as string,
        ...readTargets(context, method, params),
        arguments: ownProperty(params, "arguments") ?? {},
        agent: settings.agent,
        channel: settings.channel,
        group: settings.group,
      };
    case "prompts/get": {
      const prompt = ownProperty(params, "name") as string;
      return { ...base, method, prompt, ...readTargets(context, method, params) };
    }
    case "completion/complete": {
      const prompt = ownProperty(ownProperty(params, "ref"), "name") as string | undefined;
      const targets = readTargets(context, method, ownProperty(params, "context"));
      return { ...base, method, ...(prompt !== undefined && { prompt }), ...targets };
    }
    default: {
      // To listen to a resource is to learn of it, so what the policy demands of readers holds too.
      const isListening =
        method === "resources/subscribe" ||
        (method === "subscriptions/listen" && listUris(method, params).length > 0);
      return { ...base, method, ...(isListening && { anyOf: [{ method: "resources/read" }] }) };
    }
  }
}

/** The workspace and the connection in the `arguments` of `holder`. */
function readTargets(
  { runtime, settings }: ServerContext,
  method: string,
  holder: unknown,
): RouteQuestion {
  const given = ownProperty(holder, "arguments");
  const ruleField = runtime.snapshot.findMethodRule(method)?.workspaceField;
  const field = settings.workspaceArgument ?? ruleField ?? runtime.workspace.field;
  const workspace = field === false ? undefined : readWorkspaceField(given, field);
  const connection = ownProperty(given, settings.connectionArgument);
  const hasConnection = connection !== undefined && connection !== "";
  return { workspace, ...(hasConnection && { connection }) } as RouteQuestion;
}

/** The resources that a message names. Extensions, such as that for skills, use `uri` too. */
function listUris(method: string, params: unknown): unknown[] {
  if (method === "subscriptions/listen") {
    return [
      ownProperty(ownProperty(params, "notifications"), "resourceSubscriptions") ?? [],
    ].flat();
  }
  const uri = ownProperty(
    method === "completion/complete" ? ownProperty(params, "ref") : params,
    "uri",
  );
  if (method === "resources/read" || method === "resources/subscribe") {
    return [uri];
  }
  return uri === undefined || method === "resources/unsubscribe" ? [] : [uri];
}

/** A question holds one URI: the first that is denied, or else the first. */
async function chooseUri(
  { pipeline, runtime: { snapshot } }: ServerContext,
  { check }: FixedRequirement,
  call: Call,
  uris: readonly unknown[],
): Promise<string | undefined> {
  if (uris.length === 0) {
    return undefined;
  }
  const identity = call.context.identity as Identity;
  const preview = await pipeline.preview(check, call).catch(() => undefined);
  if (preview === undefined) {
    // `workspace.resolve` failed, so whose patterns apply is not known.
    return UNREADABLE_URI;
  }
  const { workspace } = preview;
  if (!snapshot.restricts(identity, workspace, "resources")) {
    return undefined;
  }
  if (uris.length > MAX_URIS_PER_MESSAGE) {
    return UNREADABLE_URI;
  }
  for (const uri of uris) {
    const denied = findDeniedUri({ snapshot, identity, workspace }, uri);
    if (denied !== undefined) {
      return denied;
    }
  }
  return uris[0] as string;
}
