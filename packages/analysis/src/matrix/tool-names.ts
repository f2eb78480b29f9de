import type { PolicyDocument } from "@claimgate/core";
import { listExactNames, listSamples } from "../patterns/containment.ts";
import { expandGroups } from "../patterns/name-filter.ts";
import { listToolLayers } from "../rules/catalogue.ts";

/** The tools that a policy names, and an example for each of its patterns. */
export function listToolNames(document: PolicyDocument): string[] {
  const { ownerOnly = [], profiles } = document.tools ?? {};
  const listed = listToolLayers(document).flatMap(({ layer }) => [
    ...(layer.allow ?? []),
    ...(layer.deny ?? []),
  ]);
  const patterns = expandGroups(document, [
    ...listed,
    ...ownerOnly,
    ...[...(profiles?.values() ?? [])].flat(),
  ]);
  const names = patterns.flatMap(
    (pattern) => listExactNames(pattern) ?? (pattern === "*" ? [] : listSamples(pattern)),
  );
  return [...new Set(names)].sort();
}
