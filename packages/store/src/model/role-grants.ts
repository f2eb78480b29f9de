import {
  createContext,
  findTemplate,
  type GrantIndex,
  type Identity,
  indexGrants,
  indexTenantGrants,
  type Model,
  type ResolvedGrant,
  reachable,
  resolveTenantRoleGrants,
  type TenantRole,
} from "@claimgate/core";

/** A role of the policy by its name, or a workspace's own. */
export type AnyRole = string | TenantRole;

/** The name that a role answers to in the policy: its own, or its template's. */
export function findPolicyName(model: Model, role: AnyRole): string | undefined {
  return typeof role === "string" ? role : findTemplate(model.roles, role);
}

/** Some roles, and all that they inherit. */
export function listWithParents(model: Model, names: readonly string[]): string[] {
  const listParents = (child: string) =>
    model.roles.declared.get(child)?.parents.map((parent) => parent.name) ?? [];
  return [...reachable(names, listParents)];
}

/** Every capability that a role gives, with how. */
export function listRoleGrants(
  model: Model,
  role: AnyRole,
): [GrantIndex, readonly ResolvedGrant[]][] {
  const ownNames =
    typeof role === "string"
      ? []
      : [...role.own.keys()].filter((name) => !model.capabilities.has(name));
  return [...[...model.capabilities.values()].map(indexGrants), ...ownNames.map(indexTenantGrants)]
    .map((index): [GrantIndex, readonly ResolvedGrant[]] => [
      index,
      findRoleGrants(model, role, index) ?? [],
    ])
    .filter(([, grants]) => grants.length > 0);
}

/** Whether a role gives one of the policy's capabilities with no condition. */
export function grantsUnconditionally(model: Model, role: AnyRole, capability: string): boolean {
  const declared = model.capabilities.get(capability);
  if (declared === undefined) {
    return false;
  }
  const grants = findRoleGrants(model, role, indexGrants(declared)) ?? [];
  return grants.some(({ grant }) => grant.condition === undefined);
}

function findRoleGrants(
  model: Model,
  role: AnyRole,
  index: GrantIndex,
): readonly ResolvedGrant[] | undefined {
  return typeof role === "string"
    ? index.roles.get(role)
    : resolveTenantRoleGrants(model.roles, role, index);
}

/** A clone ranks at least as its template does, whose name it answers to. */
export function getRoleRank(model: Model, role: AnyRole): number {
  if (typeof role === "string") {
    return model.roles.declared.get(role)?.priority ?? 0;
  }
  const template = findTemplate(model.roles, role);
  return template === undefined
    ? role.priority
    : Math.max(role.priority, getRoleRank(model, template));
}

/** The highest rank among a caller's roles in a workspace. */
export function getCallerRank(model: Model, identity: Identity, workspace: string): number {
  const { granting, own } = createContext(model, identity, { workspace });
  const ranks = [...granting, ...(own?.roles ?? [])].map((role) => getRoleRank(model, role));
  return ranks.length === 0 ? 0 : Math.max(...ranks);
}
