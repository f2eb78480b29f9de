import { getOrInsert, indexGrants, type Model, type Snapshot } from "@claimgate/core";
import type { Logger } from "@claimgate/identity";

const grantingRoles = new WeakMap<Model, ReadonlySet<string>>();

/** Whether one of the policy's roles gives any capability. */
export function givesCapability(model: Model, role: string): boolean {
  const listGranting = () =>
    new Set(
      [...model.capabilities.values()].flatMap((each) => [...indexGrants(each).roles.keys()]),
    );
  return getOrInsert(grantingRoles, model, listGranting).has(role);
}

/** Whether a key with this scope has any capability. */
export function scopeGivesCapability(snapshot: Snapshot, scope: string): boolean {
  return snapshot.mapScopesToRoles([scope]).some((role) => givesCapability(snapshot.model, role));
}

/**
 * A role or a scope that gives no capability is there for its name, which may open something that
 * this gate cannot see. Warns of each that does not say who may give it.
 */
export function warnOfOpenNames(snapshot: Snapshot, logger: Logger): void {
  const { model } = snapshot;
  const roles = [...model.roles.declared.values()]
    .filter(({ name, assignableBy }) => assignableBy === undefined && !givesCapability(model, name))
    .map(({ name }) => name);
  const scopes = [...model.scopes.values()]
    .filter(
      ({ name, assignableBy }) =>
        assignableBy === undefined && !scopeGivesCapability(snapshot, name),
    )
    .map(({ name }) => name);
  const names = [
    ...roles.map((name) => `the role ${JSON.stringify(name)}`),
    ...scopes.map((name) => `the scope ${JSON.stringify(name)}`),
  ];
  if (names.length > 0) {
    logger.warn(
      { roles, scopes },
      `add \`assignableBy\` to say who may give what has no capability: ${names.slice(0, 20).join(", ")}`,
    );
  }
}
