import {
  getOrInsert,
  indexGrants,
  type MethodRule,
  type QuestionParts,
  reachable,
  type Snapshot,
} from "@claimgate/core";
import { listRoleNames, methodCell } from "../matrix/matrix.ts";
import { listLeaves } from "../trace/trace.ts";
import { findChangedCapabilities } from "./capabilities.ts";
import { findAffectedNames, getInheritanceLinks } from "./links.ts";

const RANKS = { no: 0, if: 1, yes: 2 };
/** No role has this name, so it stands for all that a requirement does not concern. */
const UNRELATED_ROLE = "";

type RoleGain = { readonly name: string; readonly needs: readonly string[] };

/**
 * Gives a function that finds the roles which fare better under a method's new rule, without trying
 * every role.
 */
export function createRoleGainFinder(before: Snapshot, after: Snapshot) {
  const roles = [...new Set([...listRoleNames(after), ...listRoleNames(before)])];
  const capabilities = findChangedCapabilities(before, after);
  const inherited = findAffectedNames(
    getInheritanceLinks(before),
    getInheritanceLinks(after),
  ).targets;
  function mayBeEasier(leaf: QuestionParts): boolean {
    if (leaf.capability !== undefined) {
      return capabilities.has(leaf.capability);
    }
    return leaf.role ? inherited.has(leaf.role) : isByName(leaf);
  }

  function find(was: MethodRule | undefined, is: MethodRule): RoleGain[] {
    const leaves = listLeaves(after.model, is.question);
    if (
      JSON.stringify(was?.question) === JSON.stringify(is.question) &&
      !leaves.some(mayBeEasier)
    ) {
      return [];
    }
    const findGain = (name: string): RoleGain[] => {
      const { access, needs } = methodCell(after, name, is);
      const isBetter =
        access !== "no" && RANKS[access] > (was ? RANKS[methodCell(before, name, was).access] : 0);
      return isBetter ? [{ name, needs }] : [];
    };
    if (findGain(UNRELATED_ROLE).length > 0) {
      return roles.flatMap(findGain);
    }
    const concerned = new Set([
      ...leaves.flatMap((leaf) => listAffectedRoles(after, leaf)),
      ...(was && listLeaves(before.model, was.question).some(isByName)
        ? before.model.mentionedRoles
        : []),
    ]);
    return [...concerned].flatMap(findGain);
  }

  const found = new Map<string, RoleGain[]>();
  return (was: MethodRule | undefined, is: MethodRule) =>
    getOrInsert(found, JSON.stringify([was?.question, is.question]), () => find(was, is));
}

/**
 * Whether personas or entities decide a part. There a role can also do worse than an unrelated
 * role.
 */
function isByName(leaf: QuestionParts): boolean {
  const { persona, tool, connection, entity, resourceUri, prompt } = leaf;
  return (persona ?? tool ?? connection ?? entity ?? resourceUri ?? prompt) !== undefined;
}

function listAffectedRoles(snapshot: Snapshot, leaf: QuestionParts): string[] {
  const { capabilities, mentionedRoles } = snapshot.model;
  const capability = leaf.capability === undefined ? undefined : capabilities.get(leaf.capability);
  if (capability !== undefined) {
    return [...indexGrants(capability).roles.keys()];
  }
  if (leaf.role !== undefined) {
    return [...reachable([leaf.role], getInheritanceLinks(snapshot).to)];
  }
  return isByName(leaf) ? [...mentionedRoles] : [];
}
