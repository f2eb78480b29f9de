import { findTemplate, getTenantGrants, type TenantGrants } from "../capabilities/tenant-grants.ts";
import type { ConditionContext } from "../conditions/compile.ts";
import type { Identity } from "../identity.ts";
import type { Model } from "../model/model.ts";
import type { CompiledPersona } from "../personas/compile.ts";
import { type RouteQuestionContext, WORKSPACE_FIELDS } from "../question/types.ts";
import { findActiveRoles, getMembership } from "../roles/active.ts";
import { parseWorkspace } from "../values.ts";
import { selectPersona } from "./persona.ts";
import { isInWorkspace } from "./resource-workspace.ts";

/**
 * A caller in a target workspace, with the question's context: all that the parts of a question
 * decide on.
 */
export interface EvaluationContext extends ConditionContext {
  readonly home: string | undefined;
  /** The policy's roles that are active in the target, and so give their grants. */
  readonly granting: readonly string[];
  /** The names that the caller answers to there: those, and the templates of their clones. */
  readonly roles: readonly string[];
  /** What they have of the roles and capabilities that the target defines. */
  readonly own: TenantGrants | undefined;
  readonly persona: CompiledPersona | undefined;
  readonly agent: string | undefined;
  readonly channel: string | undefined;
  readonly group: string | undefined;
  /** The route's own fields, under which the resource may also name its workspace. */
  readonly workspaceFields: readonly string[] | undefined;
}

/** Places a caller in the target of a question whose shape has been checked. */
export function createContext(
  model: Model,
  identity: Identity,
  question: RouteQuestionContext | undefined,
): EvaluationContext {
  const home = parseWorkspace(identity.workspace) || undefined;
  const workspace = parseWorkspace(question?.workspace) || home;
  const granting = findActiveRoles(model.roles, identity, home, workspace);
  const own = getTenantGrants(identity, workspace);
  const roles = own
    ? [...granting, ...own.roles.flatMap((role) => findTemplate(model.roles, role) ?? [])]
    : granting;
  return {
    identity,
    home,
    workspace,
    granting,
    roles,
    own,
    persona: selectPersona(model.personas, roles),
    resource: (question?.resource ?? undefined) as EvaluationContext["resource"],
    agent: question?.agent ?? undefined,
    channel: question?.channel ?? undefined,
    group: question?.group ?? undefined,
    workspaceFields: question?.[WORKSPACE_FIELDS],
    now: model.now,
  };
}

/**
 * The workspace boundary: the caller has a role or a membership in the target, and the resource
 * belongs to no other.
 */
export function canAccessWorkspace(
  model: Model,
  { identity, home, workspace, roles, resource, workspaceFields }: EvaluationContext,
): boolean {
  if (
    workspace !== home &&
    roles.length === 0 &&
    getMembership(identity, workspace) === undefined
  ) {
    return false;
  }
  return resource === undefined || isInWorkspace(model, resource, workspace, workspaceFields);
}
