import type { Identity } from "../identity.ts";
import { ownProperty } from "../values.ts";
import type { Role, RoleModel } from "./compile.ts";

const NO_NAMES: readonly string[] = [];

/** A list of an identity. Anything else, a lone string too, holds nothing. */
export function readNames(list: readonly string[] | undefined): readonly string[] {
  return Array.isArray(list) ? list : NO_NAMES;
}

/** The roles that the caller holds as a member of a workspace, or `undefined` for a non-member. */
export function getMembership(
  identity: Identity,
  workspace: string | undefined,
): readonly string[] | undefined {
  if (workspace === undefined || identity.memberships === undefined) {
    return undefined;
  }
  const roles = ownProperty(identity.memberships, workspace);
  return Array.isArray(roles) ? roles : undefined;
}

/**
 * Whether a role in `identity.roles` counts at all. A tenant's own "admin" must never become the
 * platform's.
 */
export function countsFromHome(model: RoleModel, name: string, home: string | undefined): boolean {
  const isPlatformHome = model.platformWorkspace === undefined || model.platformWorkspace === home;
  return isPlatformHome || model.scoped.get(name)?.platform !== true;
}

/**
 * The names of the caller's roles that are active in the target, as held and without inheritance.
 */
export function findActiveRoles(
  model: RoleModel,
  identity: Identity,
  home: string | undefined,
  target: string | undefined,
): readonly string[] {
  const held = readNames(identity.roles);
  if (target === home && identity.memberships === undefined && !holdsScoped(model, held)) {
    return held;
  }

  const active = held.filter(
    (name) => countsFromHome(model, name, home) && covers(model.scoped.get(name), home, target),
  );
  const { platformWorkspace } = model;
  for (const name of getMembership(identity, target) ?? NO_NAMES) {
    if (target === platformWorkspace || model.scoped.get(name)?.platform !== true) {
      active.push(name);
    }
  }
  for (const name of getMembership(identity, platformWorkspace) ?? NO_NAMES) {
    const role = model.scoped.get(name);
    if (role?.platform && target !== platformWorkspace && covers(role, platformWorkspace, target)) {
      active.push(name);
    }
  }
  return active;
}

function holdsScoped({ scoped }: RoleModel, held: readonly string[]): boolean {
  if (scoped.size === 0) {
    return false;
  }
  for (const name of held) {
    if (scoped.has(name)) {
      return true;
    }
  }
  return false;
}

function covers(
  role: Role | undefined,
  heldIn: string | undefined,
  target: string | undefined,
): boolean {
  if (role === undefined || role.reach === "assigned") {
    return target === heldIn;
  }
  return (
    role.reach === "everywhere" || (target !== undefined && role.reach.first(target) !== undefined)
  );
}
