import { getOrInsert, reachable } from "../collections.ts";
import { allow, deny, type PartResult } from "../decision.ts";
import type { RoleModel } from "../roles/compile.ts";
import type { EvaluationContext } from "./context.ts";

/** The `role` part: an active role is the one asked for, or inherits it. */
export function decideRole(model: RoleModel, context: EvaluationContext, name: string): PartResult {
  const isHeld = context.roles.includes(name) || inheritsFrom(model, context.roles, name);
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
    const descendants = reachable([role], (parent) => parent.children);
    return new Set([...descendants].map((child) => child.name));
  });
  return active.some((held) => satisfying.has(held));
}
