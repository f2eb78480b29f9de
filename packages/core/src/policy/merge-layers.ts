import type { PolicyDocument } from "../model/schema.ts";
import type { ToolLayerSection } from "../tools/schema.ts";

type Layers = Map<string, ToolLayerSection>;

/**
 * Writes out what a source's `"*"` entry says about the agents and channels that only the other
 * source lists. A listed name no longer takes `"*"`, so merging would otherwise lift that entry's
 * limits.
 */
export function expandFallbackLayers(
  source: PolicyDocument,
  other: PolicyDocument,
  isEarlier: boolean,
): PolicyDocument {
  if (source.tools === undefined) {
    return source;
  }
  const tools = { ...source.tools };
  for (const key of ["agents", "channels"] as const) {
    const [own, others] = [tools[key], other.tools?.[key]];
    if (own !== undefined && others !== undefined) {
      tools[key] = applyFallback(own, others, isEarlier);
    }
  }
  return { ...source, tools };
}

function applyFallback(own: Layers, others: Layers, isEarlier: boolean): Layers {
  const fallback = own.get("*");
  if (fallback === undefined) {
    return own;
  }
  const layers = new Map(own);
  for (const [name, { allow, profile }] of others) {
    if (own.has(name)) {
      continue;
    }
    const keepsAllows = isEarlier && allow === undefined && profile === undefined;
    layers.set(name, keepsAllows ? { ...fallback } : { deny: fallback.deny });
  }
  return layers;
}
