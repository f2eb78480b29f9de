import {
  GROUP_PREFIX,
  type PolicyDocument,
  reachable,
  type ToolLayerSection,
} from "@claimgate/core";
import { exactNamesOf, PatternSet, samplesOf } from "./containment.ts";

/** Lets a name through that `deny` does not match and each of `needs` does. */
export interface Sieve {
  readonly deny: PatternSet;
  readonly needs: readonly PatternSet[];
}

/**
 * Names that one sieve lets through and another does not. A wildcard is certain only if it has an
 * example.
 */
export interface Opening {
  readonly pattern: string;
  readonly isCertain: boolean;
  readonly isExact: boolean;
  readonly example?: string;
}

/** A sieve from lists of patterns. A list that is `undefined` has no say. */
export function sieveOf(
  deny: readonly string[] | undefined,
  ...needs: (readonly string[] | undefined)[]
): Sieve {
  return {
    deny: new PatternSet(deny ?? []),
    needs: needs.flatMap((list) => (list ? new PatternSet(list) : [])),
  };
}

/** The patterns of a tool list, with those of its groups. */
export function expandGroups({ tools }: PolicyDocument, entries: readonly string[]): string[] {
  const isGroup = (entry: string) => entry.startsWith(GROUP_PREFIX);
  const membersOf = (entry: string) =>
    (isGroup(entry) && tools?.groups?.get(entry.slice(GROUP_PREFIX.length))) || [];
  return [...reachable(entries, membersOf)].filter((entry) => !isGroup(entry));
}

/** The sieve of a tool layer. No layer lets nothing through. */
export function toolSieve(document: PolicyDocument, layer: ToolLayerSection | undefined): Sieve {
  if (layer === undefined) {
    return sieveOf([], []);
  }
  const expand = (entries: readonly string[] | undefined) =>
    entries && expandGroups(document, entries);
  const profile =
    layer.profile === undefined ? undefined : document.tools?.profiles?.get(layer.profile);
  return sieveOf(expand(layer.deny), expand(layer.allow), expand(profile));
}

/** Whether a sieve lets a name through. */
export function letsThrough({ deny, needs }: Sieve, name: string): boolean {
  return !deny.matches(name) && needs.every((list) => list.matches(name));
}

/** Patterns that between them match every name that `after` lets through and `before` does not. */
export function openingsOf(before: Sieve, after: Sieve): Opening[] {
  const isNew = (name: string) => letsThrough(after, name) && !letsThrough(before, name);
  const finite = after.needs.find(({ texts }) => [...texts].every(exactNamesOf));
  const openings = [...(finite?.texts ?? suspectsOf(before, after))].flatMap(
    (pattern): Opening[] => {
      const names = exactNamesOf(pattern);
      if (names !== undefined) {
        return names
          .filter(isNew)
          .map((name) => ({ pattern: name, isCertain: true, isExact: true }));
      }
      if (after.deny.covers(pattern)) {
        return [];
      }
      const matched = new PatternSet([pattern]);
      const example = samplesOf(pattern).find((name) => matched.matches(name) && isNew(name));
      return [{ pattern, isCertain: example !== undefined, isExact: false, example }];
    },
  );
  return [
    ...new Map(
      openings.map((opening) => [`${opening.isExact} ${opening.pattern}`, opening]),
    ).values(),
  ];
}

/**
 * A name was stopped by a deny or by a list that missed it. It now passes every list, so any one of
 * them bounds it.
 */
function suspectsOf(before: Sieve, after: Sieve): string[] {
  const bounds = after.needs.length > 0 ? after.needs.map(({ texts }) => [...texts]) : [["*"]];
  const missed = before.needs.flatMap((list) => {
    const beyond = bounds.map((patterns) => patterns.filter((pattern) => !list.covers(pattern)));
    return beyond.reduce((fewest, patterns) =>
      patterns.length < fewest.length ? patterns : fewest,
    );
  });
  return [...missed, ...[...before.deny.texts].filter((pattern) => !after.deny.covers(pattern))];
}
