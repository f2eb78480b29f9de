import { allow, deny, type PartResult } from "../decision.ts";
import { NO_PERSONA } from "../personas/decide.ts";
import type { Model } from "../policy/model.ts";
import type { EvaluationContext } from "../question/asking.ts";
import type { ToolLayer } from "./compile.ts";

type LayerName = "global" | "agent" | "channel" | "persona";

/** The `tool` part: five layers in order, of which none can undo another's deny. */
export function decideTool(
  { tools, owners }: Model,
  asking: EvaluationContext,
  tool: string,
): PartResult {
  const refusal =
    refusalOf(tools.global, "global", tool) ??
    refusalOfNamed(tools.agents, asking.agent, "agent", tool) ??
    refusalOfNamed(tools.channels, asking.channel, "channel", tool);
  if (refusal !== undefined) {
    return refusal;
  }
  if (tools.ownerOnly?.first(tool) !== undefined && !owners.has(asking.identity.subject)) {
    return deny({ kind: "not_owner" });
  }
  if (asking.persona === undefined) {
    return NO_PERSONA;
  }

  const layer = asking.persona.tools;
  const denying = layer.deny?.first(tool);
  if (denying !== undefined) {
    return deny({ kind: "tool_deny", tool, layer: "persona", pattern: denying });
  }
  const pattern = layer.allow?.first(tool);
  if (pattern === undefined || isOutside(layer.profile, tool)) {
    return notAllowed("persona", tool);
  }
  return allow({ kind: "tool_allow", tool, pattern });
}

function refusalOfNamed(
  layers: ReadonlyMap<string, ToolLayer> | undefined,
  key: string | undefined,
  name: LayerName,
  tool: string,
): PartResult | undefined {
  if (layers === undefined || key === undefined) {
    return undefined;
  }
  const layer = layers.get(key) ?? layers.get("*");
  return layer === undefined ? notAllowed(name, tool) : refusalOf(layer, name, tool);
}

function refusalOf(layer: ToolLayer, name: LayerName, tool: string): PartResult | undefined {
  const pattern = layer.deny?.first(tool);
  if (pattern !== undefined) {
    return deny({ kind: "tool_deny", tool, layer: name, pattern });
  }
  return isOutside(layer.allow, tool) || isOutside(layer.profile, tool)
    ? notAllowed(name, tool)
    : undefined;
}

function isOutside(list: ToolLayer["allow"], tool: string): boolean {
  return list !== undefined && list.first(tool) === undefined;
}

function notAllowed(layer: LayerName, tool: string): PartResult {
  return deny({ kind: "tool_not_allowed", tool, layer });
}
