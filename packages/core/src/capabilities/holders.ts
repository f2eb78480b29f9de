import { getOrInsert, reachable } from "../collections.ts";
import { cachedAllow, cachedDeny, type PartResult } from "../decision.ts";
import type { Role } from "../roles/compile.ts";
import type { Capability, Grant } from "./compile.ts";

/** A grant as one holder has it, with the verdicts that it leads to. */
export interface ResolvedGrant {
  readonly grant: Grant;
  readonly granted: PartResult;
  /** The denial when its condition is not met. Made on first use. */
  unmet?: PartResult | undefined;
}

/**
 * Everyone who holds one capability. A list is either one unconditional holding, or only
 * conditional ones.
 */
export interface GrantIndex {
  readonly capability: string;
  /** Whether a workspace defines it, and not the policy. */
  readonly isOwn: boolean;
  readonly roles: ReadonlyMap<string, readonly ResolvedGrant[]>;
  readonly users: ReadonlyMap<string, readonly ResolvedGrant[]> | undefined;
  readonly everyone: readonly ResolvedGrant[] | undefined;
  /** The verdict for all the others. */
  readonly missing: PartResult;
}

/**
 * Who holds a capability. After the first call this is a field read, whatever the size of the
 * policy.
 */
export function indexGrants(capability: Capability): GrantIndex {
  capability.holders ??= resolve(capability);
  return capability.holders;
}

/** Stands for a workspace's own capability, which nothing in the policy holds. */
export function indexTenantGrants(name: string): GrantIndex {
  return { ...resolve({ name, grants: [], holders: undefined }), isOwn: true };
}

function resolve({ name: capability, grants }: Capability): GrantIndex {
  const ordered = [...new Set(grants.flat())].sort((a, b) => a.order - b.order);
  const holding = (grant: Grant, role?: string): ResolvedGrant => {
    const reason = {
      kind: "granted",
      capability,
      ...(role !== undefined && { role }),
      grant: grant.text,
    } as const;
    return { grant, granted: cachedAllow(reason), unmet: undefined };
  };

  const roles = new Map<string, ResolvedGrant[]>();
  for (const [role, held] of grantsByRole(ordered)) {
    roles.set(
      role.name,
      held.map((grant) => holding(grant, role.name)),
    );
  }

  const byUser = new Map<string | undefined, Grant[]>();
  for (const grant of ordered) {
    if (typeof grant.to !== "object") {
      getOrInsert(byUser, grant.to, () => []).push(grant);
    }
  }
  const users = new Map<string, ResolvedGrant[]>();
  let everyone: ResolvedGrant[] | undefined;
  for (const [subject, held] of byUser) {
    const unconditional = held.find((grant) => grant.condition === undefined);
    const holdings = (unconditional ? [unconditional] : held).map((grant) => holding(grant));
    if (subject === undefined) {
      everyone = holdings;
    } else {
      users.set(subject, holdings);
    }
  }

  const missing = cachedDeny({ kind: "missing_capability", capability });
  return {
    capability,
    isOwn: false,
    roles,
    users: users.size > 0 ? users : undefined,
    everyone,
    missing,
  };
}

/**
 * Passes grants down to the heirs. The nearest unconditional grant makes every other one needless.
 */
function grantsByRole(ordered: readonly Grant[]): Map<Role, Grant[]> {
  const unconditional = new Map<Role, Grant[]>();
  for (const grant of ordered) {
    if (typeof grant.to === "object" && grant.condition === undefined) {
      getOrInsert(unconditional, grant.to, () => [grant]);
    }
  }
  for (const [role, held] of unconditional) {
    for (const heir of role.heirs) {
      getOrInsert(unconditional, heir, () => held);
    }
  }

  const conditional = new Map<Role, Grant[]>();
  const lacking = (roles: Role[]) => roles.filter((role) => !unconditional.has(role));
  for (const grant of ordered) {
    if (typeof grant.to !== "object" || grant.condition === undefined) {
      continue;
    }
    const roles = reachable(lacking([grant.to]), (role) => lacking(role.heirs));
    for (const role of roles) {
      getOrInsert(conditional, role, () => []).push(grant);
    }
  }
  return new Map([...unconditional, ...conditional]);
}
