import { getOrInsert, reachable, type Snapshot } from "@claimgate/core";
import { getImplicationLinks, getInheritanceLinks } from "./links.ts";
import { toRolePrincipal, type Widening } from "./widening.ts";

/** The scopes that a role newly brings, and the scopes that no longer bind those who carry them. */
export function* findDefaultScopeWidenings(before: Snapshot, after: Snapshot): Generator<Widening> {
  const [had, has] = [listDefaultScopes(before), listDefaultScopes(after)];
  for (const [role, scopes] of has) {
    for (const what of scopes) {
      if (!had.get(role)?.has(what)) {
        yield {
          who: toRolePrincipal(role),
          kind: "scope",
          what,
          detail: "by default",
          isCertain: true,
        };
      }
    }
  }
  const defaults = new Set([...has.values()].flatMap((scopes) => [...scopes]));
  const dropped = [...before.model.scopes.keys()].filter((name) => !after.model.scopes.has(name));
  for (const name of dropped) {
    for (const what of defaults) {
      yield {
        who: { type: "scope", name },
        kind: "scope",
        what,
        detail: "it is no longer declared, so a role's default scopes apply",
        isCertain: false,
      };
    }
  }
}

/** Role -> its default scopes, with those inherited and implied. */
function listDefaultScopes(snapshot: Snapshot): Map<string, Set<string>> {
  const byRole = new Map<string, Set<string>>();
  for (const { name, defaultScopes } of snapshot.model.roles.withDefaultScopes) {
    const scopes = reachable(defaultScopes, getImplicationLinks(snapshot).from);
    for (const role of reachable([name], getInheritanceLinks(snapshot).to)) {
      const held = getOrInsert(byRole, role, () => new Set<string>());
      for (const scope of scopes) {
        held.add(scope);
      }
    }
  }
  return byRole;
}
