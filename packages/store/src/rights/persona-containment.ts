import { isDeepStrictEqual } from "node:util";
import {
  type CompiledPersona,
  compileNamePattern,
  foldCase,
  GROUP_PREFIX,
  matchesName,
  type PersonaSection,
  reachable,
  type Snapshot,
} from "@claimgate/core";

/**
 * What a persona says of one kind of name. It allows what every list allows and `deny` does not.
 */
interface Rules {
  readonly allow: readonly (readonly string[])[];
  readonly deny: readonly string[];
}

const SPECIAL = /[*?[{\\]/;

/**
 * Whether one persona allows all that another does. Where patterns are too involved to tell, the
 * answer is no. Having no persona allows nothing.
 */
export function containsPersona(
  snapshot: Snapshot,
  outer: CompiledPersona | undefined,
  inner: CompiledPersona | undefined,
): boolean {
  if (inner === undefined || inner === outer) {
    return true;
  }
  if (outer === undefined) {
    return false;
  }
  const wide = snapshot.document.personas?.get(outer.view.name) ?? {};
  const narrow = snapshot.document.personas?.get(inner.view.name) ?? {};
  const containsLists = (key: "connections" | "resources" | "prompts") =>
    containsRules(readOpenRules(wide[key], key), readOpenRules(narrow[key], key));
  return (
    containsRules(readToolRules(snapshot, wide), readToolRules(snapshot, narrow)) &&
    (["connections", "resources", "prompts"] as const).every(containsLists) &&
    (!wide.apiRoutes?.length || isDeepStrictEqual(wide.apiRoutes, narrow.apiRoutes))
  );
}

function readToolRules({ document }: Snapshot, { tools }: PersonaSection): Rules {
  const { groups, profiles } = document.tools ?? {};
  const isGroup = (entry: string) => entry.startsWith(GROUP_PREFIX);
  const listEntries = (entry: string) =>
    isGroup(entry) ? (groups?.get(entry.slice(GROUP_PREFIX.length)) ?? []) : [];
  const expand = (list: readonly string[] = []) =>
    [...reachable(list, listEntries)].filter((entry) => !isGroup(entry));
  const profile = tools?.profile === undefined ? [] : [expand(profiles?.get(tools.profile))];
  return { allow: [expand(tools?.allow), ...profile], deny: expand(tools?.deny) };
}

/** These allow everything, unless a list says otherwise. For connections an empty one does not. */
function readOpenRules(lists: PersonaSection["connections"], key: string): Rules {
  const { allow, deny = [] } = lists ?? {};
  const isOpen = allow === undefined || (key === "connections" && allow.length === 0);
  return { allow: [isOpen ? ["*"] : allow], deny };
}

function containsRules(outer: Rules, inner: Rules): boolean {
  const isWithin = (pattern: string) =>
    containsPattern(inner.deny, pattern) ||
    (outer.allow.every((list) => containsPattern(list, pattern)) &&
      outer.deny.every(
        (denied) => containsPattern(inner.deny, denied) || areDisjoint(denied, pattern),
      ));
  return inner.allow.some((list) => list.every(isWithin));
}

function containsPattern(list: readonly string[], pattern: string): boolean {
  return list.some((each) => {
    if (!SPECIAL.test(pattern)) {
      return matchesName(compileNamePattern(each), pattern);
    }
    const start = readLiteralStart(each);
    return (
      each === pattern || (each === `${start}*` && readLiteralStart(pattern).startsWith(start))
    );
  });
}

/** A deny also matches in other letter cases, so case is ignored here. */
function areDisjoint(denied: string, pattern: string): boolean {
  if (!SPECIAL.test(pattern)) {
    return !matchesName(compileNamePattern(denied, true), foldCase(pattern));
  }
  const [first, second] = [foldCase(readLiteralStart(denied)), foldCase(readLiteralStart(pattern))];
  return !first.startsWith(second) && !second.startsWith(first);
}

function readLiteralStart(pattern: string): string {
  return pattern.split(SPECIAL, 1)[0] ?? "";
}
