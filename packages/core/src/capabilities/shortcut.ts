import type { PartResult } from "../decision.ts";
import type { Identity } from "../identity.ts";
import type { Model } from "../policy/model.ts";
import { type StoredIdentity, TENANT_GRANTS } from "../roles/own.ts";
import { interned } from "../values.ts";
import { indexGrants } from "./holders.ts";

/**
 * The answers on one capability, asked at home, that follow from a role's name alone: role -> its
 * allow. They are read from the same holders that `decideCapability` reads. `null` stands where
 * reach, a condition or a user's rule has a say. It is a Map, and does not hold one, since in a
 * large policy each further object is a further cache miss.
 */
export class Shortcut extends Map<string, PartResult | null> {
  /** The denial for a caller who has none of these roles. */
  otherwise: PartResult | null = null;
}

/** A capability's shortcut, unless the caller is a member somewhere or has no list of roles. */
export function shortcutFor(
  model: Model,
  identity: StoredIdentity,
  capability: string,
): Shortcut | undefined {
  if (identity.memberships !== undefined || identity[TENANT_GRANTS] !== undefined) {
    return undefined;
  }
  if (!Array.isArray(identity.roles)) {
    return undefined;
  }
  return model.shortcuts.get(capability) ?? addShortcut(model, capability);
}

/** The entry of the caller's first role that has one. */
export function entryFor(
  shortcut: Shortcut,
  { roles = [] }: Identity,
): PartResult | null | undefined {
  for (let index = 0; index < roles.length; index++) {
    const entry = shortcut.get(roles[index] as string);
    if (entry !== undefined) {
      return entry;
    }
  }
  return undefined;
}

function addShortcut(model: Model, name: string): Shortcut | undefined {
  const capability = model.capabilities.get(name);
  if (capability === undefined) {
    return undefined;
  }
  const { roles, users, everyone, missing } = indexGrants(capability);
  const shortcut = new Shortcut();
  for (const [role, [holding]] of roles) {
    const isOutright =
      holding !== undefined &&
      holding.grant.condition === undefined &&
      !model.roles.scoped.has(role);
    shortcut.set(interned(role), isOutright ? holding.granted : null);
  }
  if (users === undefined && everyone === undefined) {
    shortcut.otherwise = missing;
  }
  model.shortcuts.set(interned(name), shortcut);
  return shortcut;
}
