import { isRecord, ownProperty } from "@claimgate/core";
import type { Access, GateRuntime } from "@claimgate/gate";
import type { McpSettings } from "./options.ts";

const SERVER_INFO = "io.modelcontextprotocol/serverInfo";

/**
 * Makes the function that fits a server's message to one caller. It goes by the form of a result
 * and not by the request, since a result can come back on another stream: replayed, or under an id
 * that the client used twice.
 */
export function createResponseFilter(
  runtime: GateRuntime,
  { identity, workspace }: Access,
  { agent, channel }: McpSettings,
) {
  return (text: string): string => {
    const message: unknown = JSON.parse(text);
    const { snapshot, postChecks } = runtime;
    const persona = snapshot.personaOf(identity, workspace);
    for (const result of [message].flat().map((each) => ownProperty(each, "result"))) {
      if (!isRecord(result)) {
        continue;
      }
      if (Array.isArray(result.tools) && !postChecks.isShadow) {
        const mayCall = (tool: unknown) =>
          snapshot.can(identity, { tool: tool as string, workspace, agent, channel });
        result.tools = result.tools.filter((tool) => mayCall(ownProperty(tool, "name")));
      }
      if ("tools" in result || "cacheScope" in result) {
        result.cacheScope = "private";
      }
      if (persona === undefined) {
        continue;
      }
      if ("capabilities" in result) {
        rewrite(result, "instructions", persona.applyAgentInstructions);
      }
      for (const info of [result.serverInfo, ownProperty(result._meta, SERVER_INFO)]) {
        if (isRecord(info)) {
          rewrite(info, "description", persona.applyDescription);
        }
      }
    }
    return JSON.stringify(message);
  };
}

function rewrite(
  holder: Record<string, unknown>,
  key: string,
  apply: (base?: string) => string,
): void {
  const base = holder[key];
  holder[key] = apply(typeof base === "string" ? base : undefined) || undefined;
}
