import { isRecord, ownProperty, type Persona } from "@claimgate/core";
import type { AllowedMessage, ServerContext } from "./context.ts";
import { isVisible, LISTS, type ListKind } from "./lists.ts";
import { filterTaskList, ownsTask, recordNewTask } from "./tasks.ts";

const SERVER_INFO = "io.modelcontextprotocol/serverInfo";

type Fields = Record<string, unknown>;

/**
 * Fits a server's message to one caller, or gives `undefined` if they must not get it. It goes by
 * the form of a result and not by the request, since a result can come back on another stream:
 * replayed, or under an id that the client used twice.
 */
export async function filterMessage(
  context: ServerContext,
  allowed: AllowedMessage,
  message: unknown,
): Promise<unknown> {
  if (Array.isArray(message)) {
    const each = await Promise.all(message.map((item) => filterMessage(context, allowed, item)));
    return each.filter((item) => item !== undefined);
  }
  if (!isRecord(message)) {
    return message;
  }
  if (typeof message.method === "string") {
    return (await mayReceive(context, allowed, message.method, message.params))
      ? message
      : undefined;
  }
  await recordNewTask(context, allowed, message);
  const { result } = message;
  if (isRecord(result)) {
    await filterTaskList(context, allowed, result);
    filterLists(context, allowed, result);
    announceListChanges(allowed, result);
    const persona = context.runtime.snapshot.personaOf(allowed.identity, allowed.workspace);
    if (persona !== undefined) {
      applyPersonaContext(persona, result);
    }
  }
  return message;
}

async function mayReceive(
  context: ServerContext,
  allowed: AllowedMessage,
  method: string,
  params: unknown,
): Promise<boolean> {
  if (method === "notifications/resources/updated") {
    return maySee(context, allowed, "resources", ownProperty(params, "uri"));
  }
  // A session's server, or a tool call's, may report on a new task before it has given its id.
  const isPrivateStream = allowed.session !== undefined || allowed.message.method === "tools/call";
  if (method.startsWith("notifications/tasks") && !isPrivateStream) {
    return ownsTask(context, allowed, params);
  }
  return true;
}

function maySee(
  { runtime: { snapshot, postChecks }, settings }: ServerContext,
  { identity, workspace }: AllowedMessage,
  kind: ListKind,
  name: unknown,
): boolean {
  return postChecks.isShadow || isVisible({ snapshot, identity, workspace }, settings, kind, name);
}

function filterLists(context: ServerContext, allowed: AllowedMessage, result: Fields): void {
  function filter(key: string, nameKey: string, kind: ListKind): void {
    const items = result[key];
    if (Array.isArray(items)) {
      result[key] = items.filter((item) =>
        maySee(context, allowed, kind, ownProperty(item, nameKey)),
      );
    }
  }
  for (const list of LISTS) {
    const items = result[list.key];
    if (Array.isArray(items)) {
      context.listedNames.add(list, items);
      filter(list.key, list.nameKey, list.kind);
    }
  }
  // One read may give several resources, such as the files of a folder.
  filter("contents", "uri", "resources");
  if ("tools" in result || "cacheScope" in result) {
    result.cacheScope = "private";
  }
}

/** A reload can change a list that the server itself never changes. */
function announceListChanges({ message }: AllowedMessage, result: Fields): void {
  if (message.method !== "initialize") {
    return;
  }
  for (const { kind } of LISTS) {
    const capability = ownProperty(result.capabilities, kind);
    if (isRecord(capability)) {
      capability.listChanged = true;
    }
  }
}

function applyPersonaContext(persona: Persona, result: Fields): void {
  if ("capabilities" in result) {
    rewrite(result, "instructions", persona.applyAgentInstructions);
  }
  for (const info of [result.serverInfo, ownProperty(result._meta, SERVER_INFO)]) {
    if (isRecord(info)) {
      rewrite(info, "description", persona.applyDescription);
    }
  }
}

function rewrite(holder: Fields, key: string, apply: (base?: string) => string): void {
  const base = holder[key];
  holder[key] = apply(typeof base === "string" ? base : undefined) || undefined;
}
