import { deny, type PartResult } from "../decision.ts";
import type { EntityModel, RuleIndex } from "../entities/compile.ts";
import { getMembership, readNames } from "../roles/active.ts";
import type { EvaluationContext } from "./context.ts";

/**
 * The `entity` part. The more specific rule decides: user, then role, then department, and a deny
 * before an allow.
 */
export function decideEntity(
  model: EntityModel,
  context: EvaluationContext,
  { kind, id }: { kind: string; id: string },
): PartResult {
  const entity = model.get(kind)?.get(id);
  if (entity === undefined) {
    return deny({ kind: "unknown_entity", entity: { kind, id } });
  }
  const { identity, workspace, roles } = context;
  const { subject, department = "" } = identity;
  // A deny also meets roles that are not active here, or a caller could shed it by asking in
  // another workspace.
  const held = entity.role_deny && [
    ...readNames(identity.roles),
    ...(getMembership(identity, workspace) ?? []),
    ...roles,
  ];
  const rule =
    entity.user_deny?.get(subject) ??
    entity.user_allow?.get(subject) ??
    findFirstRule(entity.role_deny, held ?? []) ??
    findFirstRule(entity.role_allow, roles) ??
    entity.department_deny?.get(department) ??
    entity.department_allow?.get(department);
  return rule?.result ?? entity.otherwise;
}

function findFirstRule(rules: RuleIndex | undefined, roles: readonly string[]) {
  let first: ReturnType<RuleIndex["get"]>;
  for (const role of roles) {
    const rule = rules?.get(role);
    if (rule !== undefined && (first === undefined || rule.order < first.order)) {
      first = rule;
    }
  }
  return first;
}
