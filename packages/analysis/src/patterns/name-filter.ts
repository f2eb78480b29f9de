import {
  GROUP_PREFIX,
  type PolicyDocument,
  reachable,
  type ToolLayerSection,
} from "@claimgate/core";
import { listExactNames, listSamples, PatternSet } from "./containment.ts";

/** Lets a name through that `deny` does not match and each of `needs` does. */
export interface NameFilter {
  readonly deny: PatternSet;
  readonly needs: readonly PatternSet[];
}

/**
 * Names that one filter lets through and another does not. A wildcard is certain only if it has an
 * example.
 */
export interface NewlyAllowed {
  readonly pattern: string;
  readonly isCertain: boolean;
  readonly isExact: boolean;
  readonly example?: string;
}

/** A filter from lists of patterns. A list that is `undefined` has no say. */
export function createNameFilter(
  deny: readonly string[] | undefined,
  ...needs: (readonly string[] | undefined)[]
): NameFilter {
  return {
    deny: new PatternSet(deny ?? []),
    needs: needs.filter((list) => list !== undefined).map((list) => new PatternSet(list)),
  };
}

/** The patterns of a tool list, with those of its groups. */
export function expandGroups({ tools }: PolicyDocument, entries: readonly string[]): string[] {
  const isGroup = (entry: string) => entry.startsWith(GROUP_PREFIX);
  const listMembers = (entry: string) =>
    (isGroup(entry) && tools?.groups?.get(entry.slice(GROUP_PREFIX.length))) || [];
  return [...reachable(entries, listMembers)].filter((entry) => !isGroup(entry));
}

/** The filter of a tool layer. No layer lets nothing through. */
export function createToolFilter(
  document: PolicyDocument,
  layer: ToolLayerSection | undefined,
): NameFilter {
  if (layer === undefined) {
    return createNameFilter([], []);
  }
  const expand = (entries: readonly string[] | undefined) =>
    entries && expandGroups(document, entries);
  const profile =
    layer.profile === undefined ? undefined : document.tools?.profiles?.get(layer.profile);
  return createNameFilter(expand(layer.deny), expand(layer.allow), expand(profile));
}

/** Whether a filter lets a name through. */
export function allowsName({ deny, needs }: NameFilter, name: string): boolean {
  return !deny.matches(name) && needs.every((list) => list.matches(name));
}

/** Patterns that between them match every name that `after` lets through and `before` does not. */
export function findNewlyAllowed(before: NameFilter, after: NameFilter): NewlyAllowed[] {
  const isNew = (name: string) => allowsName(after, name) && !allowsName(before, name);
  const finite = after.needs.find(({ texts }) => [...texts].every(listExactNames));
  const entries = [...(finite?.texts ?? listCandidates(before, after))].flatMap(
    (pattern): NewlyAllowed[] => {
      const names = listExactNames(pattern);
      if (names !== undefined) {
        return names
          .filter(isNew)
          .map((name) => ({ pattern: name, isCertain: true, isExact: true }));
      }
      if (after.deny.covers(pattern)) {
        return [];
      }
      const matched = new PatternSet([pattern]);
      const example = listSamples(pattern).find((name) => matched.matches(name) && isNew(name));
      return [{ pattern, isCertain: example !== undefined, isExact: false, example }];
    },
  );
  return [
    ...new Map(entries.map((entry) => [`${entry.isExact} ${entry.pattern}`, entry])).values(),
  ];
}

/**
 * A name was stopped by a deny or by a list that missed it. It now passes every list, so any one of
 * them bounds it.
 */
function listCandidates(before: NameFilter, after: NameFilter): string[] {
  const bounds = after.needs.length > 0 ? after.needs.map(({ texts }) => [...texts]) : [["*"]];
  const missed = before.needs.flatMap((list) => {
    const beyond = bounds.map((patterns) => patterns.filter((pattern) => !list.covers(pattern)));
    return beyond.reduce((fewest, patterns) =>
      patterns.length < fewest.length ? patterns : fewest,
    );
  });
  return [...missed, ...[...before.deny.texts].filter((pattern) => !after.deny.covers(pattern))];
}
