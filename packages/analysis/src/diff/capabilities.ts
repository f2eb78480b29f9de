import { type Grant, indexGrants, type ResolvedGrant, type Snapshot } from "@claimgate/core";
import { implies } from "./conditions.ts";
import { findAffectedNames, getInheritanceLinks } from "./links.ts";
import { EVERYONE, type Principal, toRolePrincipal, type Widening } from "./widening.ts";

/** Who newly holds a capability, or holds it under a condition that they did not have. */
export function* findCapabilityWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  for (const what of findChangedCapabilities(before, after)) {
    const [had, has] = [before, after].map(({ model }) => {
      const capability = model.capabilities.get(what);
      return capability && indexGrants(capability);
    });
    const everyone = had?.everyone ?? [];
    for (const [name, held] of has?.roles ?? []) {
      // A scoped role may reach workspaces in which a rule for every caller does not apply.
      const shared = after.model.roles.scoped.has(name) ? [] : everyone;
      yield* compare(
        toRolePrincipal(name),
        what,
        [...(had?.roles.get(name) ?? []), ...shared],
        held,
      );
    }
    for (const [name, held] of has?.users ?? []) {
      yield* compare(
        { type: "user", name },
        what,
        [...(had?.users?.get(name) ?? []), ...everyone],
        held,
      );
    }
    yield* compare(EVERYONE, what, everyone, has?.everyone ?? []);
  }
}

/**
 * The capabilities that are new, or have a new grant or a newly inherited one. Working out all
 * holders is quadratic.
 */
export function findChangedCapabilities(before: Snapshot, after: Snapshot): Set<string> {
  const listGrantLists = ({ model }: Snapshot) => [
    ...new Set([...model.capabilities.values()].flatMap(({ grants }) => grants)),
  ];
  const toKey = ({ to, text }: Grant) =>
    JSON.stringify([typeof to === "object" ? [to.name] : to, text]);
  const known = new Set(listGrantLists(before).flat().map(toKey));
  const inherited = findAffectedNames(
    getInheritanceLinks(before),
    getInheritanceLinks(after),
  ).targets;
  const isNew = (grant: Grant) =>
    !known.has(toKey(grant)) || (typeof grant.to === "object" && inherited.has(grant.to.name));
  const touched = new Set(listGrantLists(after).filter((grants) => grants.some(isNew)));
  return new Set(
    [...after.model.capabilities.values()]
      .filter(
        ({ name, grants }) =>
          !before.model.capabilities.has(name) || grants.some((list) => touched.has(list)),
      )
      .map(({ name }) => name),
  );
}

function* compare(
  who: Principal,
  what: string,
  had: readonly ResolvedGrant[],
  has: readonly ResolvedGrant[],
): Generator<Widening> {
  const earlier = had.map(({ grant }) => grant.condition);
  if (earlier.includes(undefined)) {
    return;
  }
  const seen = new Set(had.map(({ grant }) => grant.text));
  for (const { grant } of has) {
    const { condition, text } = grant;
    if (
      seen.has(text) ||
      earlier.some((other) => condition && other && implies(condition, other))
    ) {
      continue;
    }
    seen.add(text);
    const detail = condition && `under ${JSON.stringify(text)}`;
    yield {
      who,
      kind: "capability",
      what,
      detail,
      isCertain: condition === undefined || had.length === 0,
    };
  }
}
