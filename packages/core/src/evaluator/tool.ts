import { allow, deny, type PartResult } from "../decision.ts";
import type { Model } from "../model/model.ts";
import type { ToolLayer } from "../tools/compile.ts";
import type { EvaluationContext } from "./context.ts";
import { NO_PERSONA } from "./persona.ts";

type LayerName = "global" | "agent" | "channel" | "group" | "persona";

/** The `tool` part: the layers in order, of which none can undo another's deny. */
export function decideTool(
  { tools, owners }: Model,
  context: EvaluationContext,
  tool: string,
): PartResult {
  const denial =
    checkLayer(tools.global, "global", tool) ??
    checkNamedLayer(tools.agents, context.agent, "agent", tool) ??
    checkNamedLayer(tools.channels, context.channel, "channel", tool) ??
    checkGroup(tools, context, tool);
  if (denial !== undefined) {
    return denial;
  }
  if (tools.ownerOnly?.first(tool) !== undefined && !owners.has(context.identity.subject)) {
    return deny({ kind: "not_owner" });
  }
  if (context.persona === undefined) {
    return NO_PERSONA;
  }

  const layer = context.persona.tools;
  const denying = layer.deny?.first(tool);
  if (denying !== undefined) {
    return deny({ kind: "tool_deny", tool, layer: "persona", pattern: denying });
  }
  const pattern = layer.allow?.first(tool);
  if (pattern === undefined || isOutside(layer.profile, tool)) {
    return denyNotAllowed("persona", tool);
  }
  return allow({ kind: "tool_allow", tool, pattern });
}

function checkGroup(
  { channels }: Model["tools"],
  { channel, group }: EvaluationContext,
  tool: string,
): PartResult | undefined {
  if (channel === undefined || group === undefined) {
    return undefined;
  }
  const layer = channels?.get(channel) ?? channels?.get("*");
  return checkNamedLayer(layer?.groups, group, "group", tool);
}

function checkNamedLayer(
  layers: ReadonlyMap<string, ToolLayer> | undefined,
  key: string | undefined,
  name: LayerName,
  tool: string,
): PartResult | undefined {
  if (layers === undefined || key === undefined) {
    return undefined;
  }
  const layer = layers.get(key) ?? layers.get("*");
  return layer === undefined ? denyNotAllowed(name, tool) : checkLayer(layer, name, tool);
}

function checkLayer(layer: ToolLayer, name: LayerName, tool: string): PartResult | undefined {
  const pattern = layer.deny?.first(tool);
  if (pattern !== undefined) {
    return deny({ kind: "tool_deny", tool, layer: name, pattern });
  }
  return isOutside(layer.allow, tool) || isOutside(layer.profile, tool)
    ? denyNotAllowed(name, tool)
    : undefined;
}

function isOutside(list: ToolLayer["allow"], tool: string): boolean {
  return list !== undefined && list.first(tool) === undefined;
}

function denyNotAllowed(layer: LayerName, tool: string): PartResult {
  return deny({ kind: "tool_not_allowed", tool, layer });
}
