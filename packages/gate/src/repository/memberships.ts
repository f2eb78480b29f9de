import {
  deepFreeze,
  type Identity,
  type Model,
  TENANT_GRANTS,
  type TenantGrants,
  type TenantRole,
} from "@claimgate/core";
import { knowsRole } from "./tenant-roles.ts";

/** One role of a subject, with the capabilities that its workspace defines. */
export interface Membership {
  readonly workspace: string;
  /** The name of the policy's role, or the workspace's own. */
  readonly role: string | TenantRole;
  readonly capabilities: ReadonlySet<string>;
}

/** An identity with its stored memberships. One whose role is gone is no membership at all. */
export function withMemberships(
  identity: Identity,
  stored: readonly Membership[],
  model: Model,
  isKnown = knowsRole,
): Identity {
  if (stored.length === 0) {
    return identity;
  }
  const memberships = new Map(
    Object.entries(identity.memberships ?? {}).map(([name, roles]) => [name, [...roles]]),
  );
  const tenantGrants = new Map<string, TenantGrants>();
  for (const { workspace, role, capabilities } of stored) {
    const isOwn = typeof role !== "string";
    if (!isOwn && !isKnown(model, role)) {
      continue;
    }
    // `concat` makes an array of just the size needed, where `push` reserves room for 16 more in
    // every cached caller.
    const held = memberships.get(workspace) ?? [];
    memberships.set(workspace, isOwn || held.includes(role) ? held : held.concat(role));
    if (!isOwn && capabilities.size === 0) {
      continue;
    }
    tenantGrants.set(workspace, {
      roles: (tenantGrants.get(workspace)?.roles ?? []).concat(isOwn ? role : []),
      capabilities,
    });
  }
  return Object.freeze({
    ...identity,
    memberships: deepFreeze(Object.fromEntries(memberships)),

    ...(tenantGrants.size > 0 && { [TENANT_GRANTS]: tenantGrants.get.bind(tenantGrants) }),
  });
}
