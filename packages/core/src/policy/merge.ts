import { reachable } from "../collections.ts";
import type { Diagnostics, Path } from "../diagnostics.ts";
import type { PolicyDocument } from "../model/schema.ts";
import type { ApiRouteSection } from "../personas/schema.ts";
import { isPlain } from "../schema/kit.ts";
import { GROUP_PREFIX } from "../tools/lists.ts";
import { expandFallbackLayers } from "./merge-layers.ts";

/** The keys whose lists are united, wherever the format has them. */
const UNITED = new Set([
  "rules",
  "owners",
  "governance",
  "grants",
  "inherits",
  "deny",
  "ownerOnly",
]);
const MUST_AGREE = new Set(["platformWorkspace", "workspaces", "platform", "assignableBy"]);

/** Lays a later source over an earlier one. Neither is changed. */
export function mergeDocuments(
  earlier: PolicyDocument,
  later: PolicyDocument,
  diagnostics: Diagnostics,
): PolicyDocument {
  function merge(before: unknown, after: unknown, path: Path): unknown {
    if (before === undefined || after === undefined) {
      return after ?? before;
    }
    // A method's requirement is one statement: half of one and half of another is what neither
    // source said.
    if (path.length === 2 && path[0] === "methods") {
      return after;
    }
    if (before instanceof Map && after instanceof Map) {
      const merged = new Map(before);
      for (const [name, value] of after) {
        merged.set(name, merge(before.get(name), value, [...path, name]));
      }
      return merged;
    }
    if (!isPlain(before) || !isPlain(after)) {
      return after;
    }
    const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
    return Object.fromEntries(
      [...keys].map((key) => [key, mergeField(key, before[key], after[key], [...path, key])]),
    );
  }

  function mergeField(key: string, before: unknown, after: unknown, path: Path): unknown {
    if (
      MUST_AGREE.has(key) &&
      before !== undefined &&
      after !== undefined &&
      !isSame(before, after)
    ) {
      diagnostics.add(
        path,
        `an earlier source says ${JSON.stringify(before)}`,
        "Make them agree, or say it in one only.",
      );
    }
    if (!Array.isArray(before) || !Array.isArray(after)) {
      return merge(before, after, path);
    }
    if (key === "apiRoutes") {
      return mergeRoutes(before, after);
    }
    return UNITED.has(key) ? [...new Set([...before, ...after])] : after;
  }

  const [base, addition] = [
    expandFallbackLayers(earlier, later, true),
    expandFallbackLayers(later, earlier, false),
  ];
  return keepDeniedGroups(merge(base, addition, []) as PolicyDocument, base, addition);
}

function isSame(a: unknown, b: unknown): boolean {
  const canonical = (value: unknown) => JSON.stringify([...new Set([value].flat())].sort());
  return canonical(a) === canonical(b);
}

/**
 * Denies are united. Allows replace only those for the same `connection`, as one left with no rule
 * allows every call.
 */
function mergeRoutes(before: ApiRouteSection[], after: ApiRouteSection[]): ApiRouteSection[] {
  const replaced = new Set(
    after.filter((rule) => rule.action !== "deny").map((rule) => rule.connection),
  );
  return [
    ...before.filter((rule) => rule.action === "deny" || !replaced.has(rule.connection)),
    ...after,
  ];
}

/**
 * Redefining a group must not lift a deny that names it, so such a deny keeps the patterns that it
 * had.
 */
function keepDeniedGroups(
  merged: PolicyDocument,
  earlier: PolicyDocument,
  later: PolicyDocument,
): PolicyDocument {
  const groups = earlier.tools?.groups;
  if (groups === undefined || ![...groups.keys()].some((name) => later.tools?.groups?.has(name))) {
    return merged;
  }
  const listMembers = (entry: string) =>
    (entry.startsWith(GROUP_PREFIX) && groups.get(entry.slice(GROUP_PREFIX.length))) || [];
  const widen = (now: string[] | undefined, before: string[] = []) =>
    now && [...new Set([...now, ...reachable(before, listMembers)])];

  const result = structuredClone(merged);
  const before = listToolLayers(earlier);
  for (const [key, layer] of listToolLayers(result)) {
    layer.deny = widen(layer.deny, before.get(key)?.deny);
  }
  if (result.tools) {
    result.tools.ownerOnly = widen(result.tools.ownerOnly, earlier.tools?.ownerOnly);
  }
  return result;
}

function listToolLayers({
  tools = {},
  personas,
}: PolicyDocument): Map<string, { deny?: string[] }> {
  return new Map([
    ["global", tools],
    ...[...(tools.agents ?? [])].map(([name, layer]) => [`agent ${name}`, layer] as const),
    ...[...(tools.channels ?? [])].map(([name, layer]) => [`channel ${name}`, layer] as const),
    ...[...(tools.channels ?? [])].flatMap(([channel, { groups = [] }]) =>
      [...groups].map(([name, layer]) => [JSON.stringify([channel, name]), layer] as const),
    ),
    ...[...(personas ?? [])].map(
      ([name, persona]) => [`persona ${name}`, persona.tools ?? {}] as const,
    ),
  ]);
}
