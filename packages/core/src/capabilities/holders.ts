import { entryOf, reachable } from "../collections.ts";
import { lastingAllow, lastingDeny, type Verdict } from "../decision.ts";
import type { Role } from "../roles/compile.ts";
import type { Capability, Grant } from "./compile.ts";

/** A grant as one holder has it, with the verdicts that it leads to. */
export interface Holding {
  readonly grant: Grant;
  readonly granted: Verdict;
  /** The denial when its condition is not met. Made on first use. */
  unmet?: Verdict | undefined;
}

/** Everyone who holds one capability. A list is either one unconditional holding, or only conditional ones. */
export interface Holders {
  readonly capability: string;
  /** Whether a workspace defines it, and not the policy. */
  readonly isOwn: boolean;
  readonly roles: ReadonlyMap<string, readonly Holding[]>;
  readonly users: ReadonlyMap<string, readonly Holding[]> | undefined;
  readonly everyone: readonly Holding[] | undefined;
  /** The verdict for all the others. */
  readonly missing: Verdict;
}

/** Who holds a capability. After the first call this is a field read, whatever the size of the policy. */
export function holdersOf(capability: Capability): Holders {
  capability.holders ??= resolve(capability);
  return capability.holders;
}

/** Stands for a workspace's own capability, which nothing in the policy holds. */
export function holdersOfOwn(name: string): Holders {
  return { ...resolve({ name, grants: [], holders: undefined }), isOwn: true };
}

function resolve({ name: capability, grants }: Capability): Holders {
  const ordered = [...new Set(grants.flat())].sort((a, b) => a.order - b.order);
  const holding = (grant: Grant, role?: string): Holding => {
    const reason = {
      kind: "granted",
      capability,
      ...(role !== undefined && { role }),
      grant: grant.text,
    } as const;
    return { grant, granted: lastingAllow(reason), unmet: undefined };
  };

  const roles = new Map<string, Holding[]>();
  for (const [role, held] of grantsByRole(ordered)) {
    roles.set(
      role.name,
      held.map((grant) => holding(grant, role.name)),
    );
  }

  const byUser = new Map<string | undefined, Grant[]>();
  for (const grant of ordered) {
    if (typeof grant.to !== "object") {
      entryOf(byUser, grant.to, () => []).push(grant);
    }
  }
  const users = new Map<string, Holding[]>();
  let everyone: Holding[] | undefined;
  for (const [subject, held] of byUser) {
    const unconditional = held.find((grant) => grant.condition === undefined);
    const holdings = (unconditional ? [unconditional] : held).map((grant) => holding(grant));
    if (subject === undefined) {
      everyone = holdings;
    } else {
      users.set(subject, holdings);
    }
  }

  const missing = lastingDeny({ kind: "missing_capability", capability });
  return {
    capability,
    isOwn: false,
    roles,
    users: users.size > 0 ? users : undefined,
    everyone,
    missing,
  };
}

/** Passes grants down to the heirs. The nearest unconditional grant makes every other one needless. */
function grantsByRole(ordered: readonly Grant[]): Map<Role, Grant[]> {
  const unconditional = new Map<Role, Grant[]>();
  for (const grant of ordered) {
    if (typeof grant.to === "object" && grant.condition === undefined) {
      entryOf(unconditional, grant.to, () => [grant]);
    }
  }
  for (const [role, held] of unconditional) {
    for (const heir of role.heirs) {
      entryOf(unconditional, heir, () => held);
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
      entryOf(conditional, role, () => []).push(grant);
    }
  }
  return new Map([...unconditional, ...conditional]);
}
