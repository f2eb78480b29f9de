import { getOrInsert, reachable } from "../collections.ts";
import type { ConditionContext } from "../conditions/compile.ts";
import type { Expression } from "../conditions/syntax.ts";
import { cachedAllow, cachedDeny, type PartResult } from "../decision.ts";
import type { Role } from "../roles/compile.ts";

/** One grant of a role, or one rule. */
export interface Grant {
  readonly text: string;
  /** Its place among all the policy's grants. The earliest that passes is the one reported. */
  readonly order: number;
  /** A role, the subject of one user, or `undefined` for every caller. */
  readonly to: Role | string | undefined;
  readonly condition: Expression | undefined;
  readonly holds: ((context: ConditionContext) => boolean) | undefined;
}

/** A declared capability. */
export interface Capability {
  readonly name: string;
  /**
   * The grants that name it, one list for each pattern. Capabilities share these lists, so that a
   * thousand roles with `*` cost a thousand entries and not a thousand for each capability.
   */
  readonly grants: Grant[][];
  /** Who holds it, inheritance included. Worked out when it is first asked for. */
  index: GrantIndex | undefined;
}

/** A grant as one holder has it, with the results that it leads to. */
export interface ResolvedGrant {
  readonly grant: Grant;
  readonly granted: PartResult;
  /** The denial when its condition is not met. Made on first use. */
  unmet?: PartResult | undefined;
}

/**
 * Everyone who holds one capability. A list is either one unconditional grant, or only
 * conditional ones.
 */
export interface GrantIndex {
  readonly capability: string;
  /** Whether a workspace defines it, and not the policy. */
  readonly isOwn: boolean;
  readonly roles: ReadonlyMap<string, readonly ResolvedGrant[]>;
  readonly users: ReadonlyMap<string, readonly ResolvedGrant[]> | undefined;
  readonly everyone: readonly ResolvedGrant[] | undefined;
  /** The result for all the others. */
  readonly missing: PartResult;
}

/**
 * Who holds a capability. After the first call this is a field read, whatever the size of the
 * policy.
 */
export function indexGrants(capability: Capability): GrantIndex {
  capability.index ??= buildGrantIndex(capability);
  return capability.index;
}

/** Stands for a workspace's own capability, which nothing in the policy holds. */
export function indexTenantGrants(name: string): GrantIndex {
  return { ...buildGrantIndex({ name, grants: [], index: undefined }), isOwn: true };
}

function buildGrantIndex({ name: capability, grants }: Capability): GrantIndex {
  const ordered = [...new Set(grants.flat())].sort((a, b) => a.order - b.order);
  const resolveGrant = (grant: Grant, role?: string): ResolvedGrant => {
    const reason = {
      kind: "granted",
      capability,
      ...(role !== undefined && { role }),
      grant: grant.text,
    } as const;
    return { grant, granted: cachedAllow(reason), unmet: undefined };
  };

  const roles = new Map<string, ResolvedGrant[]>();
  for (const [role, held] of groupGrantsByRole(ordered)) {
    roles.set(
      role.name,
      held.map((grant) => resolveGrant(grant, role.name)),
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
    const resolvedGrants = (unconditional ? [unconditional] : held).map((grant) =>
      resolveGrant(grant),
    );
    if (subject === undefined) {
      everyone = resolvedGrants;
    } else {
      users.set(subject, resolvedGrants);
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
 * Passes grants down to the descendants. The nearest unconditional grant makes every other one
 * needless.
 */
function groupGrantsByRole(ordered: readonly Grant[]): Map<Role, Grant[]> {
  const unconditional = new Map<Role, Grant[]>();
  for (const grant of ordered) {
    if (typeof grant.to === "object" && grant.condition === undefined) {
      getOrInsert(unconditional, grant.to, () => [grant]);
    }
  }
  for (const [role, held] of unconditional) {
    for (const child of role.children) {
      getOrInsert(unconditional, child, () => held);
    }
  }

  const conditional = new Map<Role, Grant[]>();
  const lacking = (roles: Role[]) => roles.filter((role) => !unconditional.has(role));
  for (const grant of ordered) {
    if (typeof grant.to !== "object" || grant.condition === undefined) {
      continue;
    }
    const roles = reachable(lacking([grant.to]), (role) => lacking(role.children));
    for (const role of roles) {
      getOrInsert(conditional, role, () => []).push(grant);
    }
  }
  return new Map([...unconditional, ...conditional]);
}
