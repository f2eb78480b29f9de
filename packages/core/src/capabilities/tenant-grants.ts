import type { Identity } from "../identity.ts";
import type { RoleModel } from "../roles/compile.ts";
import type { GrantIndex, ResolvedGrant } from "./grant-index.ts";

/** A role that a workspace defines. Its name means nothing to the policy. */
export interface TenantRole {
  readonly name: string;
  readonly priority: number;
  /**
   * The policy's role that it is a clone of: it answers to that name, and has the grants that
   * `keeps` lets through.
   */
  readonly template: string | undefined;
  keeps(capability: string): boolean;
  /** Its further grants of the policy's capabilities. */
  readonly declared: ReadonlyMap<string, readonly ResolvedGrant[]>;
  /**
   * Its grants of the workspace's capabilities, kept apart in case the policy comes to declare one
   * of the same name.
   */
  readonly own: ReadonlyMap<string, readonly ResolvedGrant[]>;
}

/** What a member has of the things that their workspace defines. */
export interface TenantGrants {
  readonly roles: readonly TenantRole[];
  /** All the workspace's capabilities, held or not. */
  readonly capabilities: ReadonlySet<string>;
}

/**
 * Under this key a store gives an identity its tenant grants in each workspace. No claim can spell
 * a symbol.
 */
export const TENANT_GRANTS = Symbol("claimgate.ownStanding");

/** An identity that a store has added to. */
export type StoredIdentity = Identity & {
  readonly [TENANT_GRANTS]?: (workspace: string) => TenantGrants | undefined;
};

/** What the caller has in a workspace that defines roles or capabilities. */
export function getTenantGrants(
  identity: StoredIdentity,
  workspace: string | undefined,
): TenantGrants | undefined {
  return workspace === undefined ? undefined : identity[TENANT_GRANTS]?.(workspace);
}

/** A clone's template, for as long as the policy offers it as one. */
export function findTemplate(
  model: RoleModel,
  { template }: Pick<TenantRole, "template">,
): string | undefined {
  const role = template === undefined ? undefined : model.declared.get(template);
  return role?.template && !role.platform ? template : undefined;
}

/** How a workspace's role holds one capability. */
export function resolveTenantRoleGrants(
  model: RoleModel,
  role: TenantRole,
  grantIndex: GrantIndex,
): readonly ResolvedGrant[] {
  const { capability } = grantIndex;
  if (grantIndex.isOwn) {
    return role.own.get(capability) ?? [];
  }
  const template = role.keeps(capability) ? findTemplate(model, role) : undefined;
  const inherited = template === undefined ? undefined : grantIndex.roles.get(template);
  return [...(role.declared.get(capability) ?? []), ...(inherited ?? [])];
}
