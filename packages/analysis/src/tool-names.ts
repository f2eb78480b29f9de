import type { PolicyDocument } from "@claimgate/core";
import { exactNamesOf, samplesOf } from "./patterns/containment.ts";
import { expandGroups } from "./patterns/sieve.ts";
import { toolLayersOf } from "./rules/catalogue.ts";

/** The tools that a policy names, and an example for each of its patterns. */
export function listToolNames(document: PolicyDocument): string[] {
  const { ownerOnly = [], profiles } = document.tools ?? {};
  const listed = toolLayersOf(document).flatMap(({ layer }) => [
    ...(layer.allow ?? []),
    ...(layer.deny ?? []),
  ]);
  const patterns = expandGroups(document, [
    ...listed,
    ...ownerOnly,
    ...[...(profiles?.values() ?? [])].flat(),
  ]);
  const names = patterns.flatMap(
    (pattern) => exactNamesOf(pattern) ?? (pattern === "*" ? [] : samplesOf(pattern)),
  );
  return [...new Set(names)].sort();
}
