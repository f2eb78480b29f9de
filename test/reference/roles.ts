import { holds, matchesId, own } from "./conditions.ts";
import { matchesAny, matchesName } from "./patterns.ts";

/** The roles held by membership in a workspace, or `undefined` for no member. */
export const findMembership = (identity, workspace) =>
  workspace === undefined ? undefined : own(identity.memberships, workspace);

function isActive(policy, identity, target, name) {
  const { workspaces = "assigned", platform } = own(policy.roles, name) ?? {};
  const reachesFrom = (base) => {
    if (workspaces === "assigned") {
      return target === base;
    }
    // The list ["*"] is another spelling of "*", so it too covers a question with no target.
    return (
      [workspaces].flat().includes("*") || (target !== undefined && matchesAny(workspaces, target))
    );
  };
  const atHome = identity.roles?.includes(name);
  const memberOf = (workspace) => findMembership(identity, workspace)?.includes(name);
  if (!platform) {
    return (atHome && reachesFrom(identity.workspace)) || memberOf(target);
  }
  const base = policy.platformWorkspace;
  if (base === undefined) {
    return atHome && reachesFrom(identity.workspace);
  }
  if (memberOf(base)) {
    return target === base || reachesFrom(base);
  }
  return atHome && identity.workspace === base && reachesFrom(base);
}

/** The caller's roles that are active in the target, without inheritance. */
export function activeRoles(policy, identity, target) {
  const held = [...(identity.roles ?? []), ...Object.values(identity.memberships ?? {}).flat()];
  return held.filter((name) => isActive(policy, identity, target, name));
}

/** A role and all that it inherits. */
export function listAncestors(policy, name) {
  return [
    name,
    ...(own(policy.roles, name)?.inherits ?? []).flatMap((parent) => listAncestors(policy, parent)),
  ];
}

function listGrants(policy, role) {
  return listAncestors(policy, role).flatMap((name) => [
    ...(own(policy.roles, name)?.grants ?? []),
    ...policy.rules.filter((rule) => rule.subject === `role:${name}`).map((rule) => rule.grant),
  ]);
}

function covers(grant, capability) {
  if (typeof grant === "string") {
    return matchesName(grant, capability);
  }
  const [type, action] = capability.split(":");
  return (
    matchesName(grant.type, type) &&
    grant.actions.some((name) => ["*", "manage", action].includes(name))
  );
}

function isMet({ id = "*", where }, context) {
  return (
    (id === "*" || matchesId(id, own(context.resource, "id"))) &&
    (where === undefined || holds(where, context))
  );
}

/** The reason kind for the part `capability`. */
export function decideCapability(capability, context) {
  const { policy, identity, target, active } = context;
  if (!policy.capabilities.includes(capability)) {
    return "unknown_capability";
  }
  const belongs = target === identity.workspace || findMembership(identity, target) !== undefined;
  const names = ["user", `user:${identity.subject}`, identity.subject];
  const personal = policy.rules
    .filter((rule) => belongs && names.includes(rule.subject))
    .map((rule) => rule.grant);
  const grants = [...active.flatMap((role) => listGrants(policy, role)), ...personal].filter(
    (grant) => covers(grant, capability),
  );
  if (grants.some((grant) => isMet(grant, context))) {
    return "granted";
  }
  if (grants.length > 0) {
    return "condition_failed";
  }
  const isIgnored = (role) =>
    own(policy.roles, role)?.platform &&
    policy.platformWorkspace !== undefined &&
    identity.workspace !== policy.platformWorkspace;
  const elsewhere = (identity.roles ?? [])
    .filter((role) => !isIgnored(role))
    .flatMap((role) => listGrants(policy, role));
  return elsewhere.some((grant) => covers(grant, capability))
    ? "wrong_workspace"
    : "missing_capability";
}
