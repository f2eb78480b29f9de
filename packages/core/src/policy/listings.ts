import { byPriority } from "../collections.ts";
import type { PolicyDocument } from "../model/schema.ts";
import { deepFreeze } from "../values.ts";

/** A role, as the policy declares it. */
export interface RoleInfo {
  readonly name: string;
  readonly description?: string;
  readonly priority: number;
  readonly inherits: readonly string[];
  /** The role's own grants, as written. */
  readonly grants: readonly string[];
  readonly workspaces: "assigned" | "*" | readonly string[];
  readonly platform: boolean;
  readonly template: boolean;
}

/** A capability, as the policy declares it. */
export interface CapabilityInfo {
  readonly name: string;
  readonly description?: string;
  readonly category?: string;
}

/** The roles by falling priority, then by name. */
export function listRoles(document: PolicyDocument): readonly RoleInfo[] {
  const roles = [...(document.roles ?? [])].map(([name, role]): RoleInfo => {
    const {
      description,
      priority = 0,
      inherits = [],
      grants = [],
      workspaces = ["assigned"],
    } = role;
    const only = workspaces.length === 1 ? workspaces[0] : undefined;
    return {
      name,
      ...(description !== undefined && { description }),
      priority,
      inherits,
      grants,
      workspaces: only === "assigned" || only === "*" ? only : workspaces,
      platform: role.platform ?? false,
      template: role.template ?? false,
    };
  });
  return deepFreeze(roles.sort(byPriority));
}

/** The capabilities in the order of their declaration. */
export function listCapabilities(document: PolicyDocument): readonly CapabilityInfo[] {
  return deepFreeze(
    [...(document.capabilities ?? [])].map(([name, about]) => ({ name, ...about })),
  );
}
