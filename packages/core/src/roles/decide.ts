import { getOrInsert, reachable } from "../collections.ts";
import { allow, deny, type PartResult } from "../decision.ts";
import type { EvaluationContext } from "../question/asking.ts";
import type { RoleModel } from "./compile.ts";

/** The `role` part: an active role is the one asked for, or inherits it. */
export function decideRole(model: RoleModel, asking: EvaluationContext, name: string): PartResult {
  const isHeld = asking.roles.includes(name) || inheritsFrom(model, asking.roles, name);
  return isHeld
    ? allow({ kind: "role_held", role: name })
    : deny({ kind: "missing_role", role: name });
}

function inheritsFrom(model: RoleModel, active: readonly string[], name: string): boolean {
  const role = model.declared.get(name);
  if (role === undefined) {
    return false;
  }
  const satisfying = getOrInsert(model.satisfiedBy, role, () => {
    const heirs = reachable([role], (parent) => parent.heirs);
    return new Set([...heirs].map((heir) => heir.name));
  });
  return active.some((held) => satisfying.has(held));
}
