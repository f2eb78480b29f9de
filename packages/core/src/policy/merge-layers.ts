import type { PolicyDocument } from "../model/schema.ts";
import type { NamedLayerSection } from "../tools/schema.ts";

type Layers = Map<string, NamedLayerSection>;

/**
 * Writes out what a source's `"*"` entry says about the agents, channels and groups that only the
 * other source lists. A listed name no longer takes `"*"`, so merging would otherwise lift that
 * entry's limits.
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
  const layers = new Map(own);
  for (const [name, other] of others) {
    const layer = own.get(name) ?? (fallback && copyFallback(fallback, other, isEarlier));
    if (layer?.groups !== undefined && other.groups !== undefined) {
      layers.set(name, { ...layer, groups: applyFallback(layer.groups, other.groups, isEarlier) });
    } else if (layer !== undefined) {
      layers.set(name, layer);
    }
  }
  return layers;
}

function copyFallback(
  fallback: NamedLayerSection,
  other: NamedLayerSection,
  isEarlier: boolean,
): NamedLayerSection {
  if (isEarlier) {
    const keepsAllows = other.allow === undefined && other.profile === undefined;
    return keepsAllows ? { ...fallback } : { deny: fallback.deny, groups: fallback.groups };
  }
  const { deny, groups } = fallback;
  if (groups === undefined || other.groups === undefined) {
    return { deny, groups };
  }
  // A later "*" adds its denies to a channel that has groups already, and must open no further
  // group.
  const names = [...other.groups.keys(), ...(other.groups.has("*") ? groups.keys() : [])];
  const findDeny = (name: string) => (groups.get(name) ?? groups.get("*"))?.deny;
  return { deny, groups: new Map(names.map((name) => [name, { deny: findDeny(name) }])) };
}
