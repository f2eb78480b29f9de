import {
  type Decision,
  type DenyReason,
  type Identity,
  type Question,
  type QuestionObject,
  type RouteQuestionContext,
  WORKSPACE_FIELDS,
} from "@claimgate/core";
import type { GateRuntime } from "../runtime.ts";
import type { AccessCheck } from "./requirement.ts";
import type { RequestedWorkspace } from "./resolve-workspace.ts";

/** What one guard asked the policy about a request, and the answer. */
export interface Evaluation {
  readonly identity: Identity;
  readonly check: AccessCheck;
  readonly requested: RequestedWorkspace;
  /** The evaluation by the guard before this one. */
  readonly earlier: Evaluation | undefined;
  /** The workspace that this guard or an earlier one selected. */
  readonly selected: string | undefined;
  /** Where the handler acts: the selected workspace, or else the caller's home. */
  readonly target: string | undefined;
  question: Question;
  decision: Decision;
  /** The row that the check's `load` found. */
  resource: object | undefined;
}

/** Stage 4. Asks the policy in the request's target. */
export function evaluateRequest(
  runtime: GateRuntime,
  identity: Identity,
  check: AccessCheck,
  requested: RequestedWorkspace,
  earlier: Evaluation | undefined,
  resource?: object,
): Evaluation {
  const home = identity.workspace;
  const askedIn = requested.workspace ?? home;
  const selected = requested.kind === "selected" ? requested.workspace : earlier?.selected;
  const target = selected ?? askedIn;
  let question = createQuestion(check, askedIn === home ? undefined : askedIn, resource);
  if (typeof question !== "string" && question.resource !== undefined) {
    question = withFields(runtime, question, { check, earlier });
  }
  let decision: Decision;

  if (askedIn === undefined && needsTarget(runtime, identity, check)) {
    decision = deny({ kind: "no_workspace" }, undefined);
  } else if (askedIn !== home && requested.kind === "mentioned") {
    decision = deny({ kind: "wrong_workspace", workspace: askedIn }, askedIn);
  } else {
    decision = askPolicy(runtime, identity, check, question, askedIn);
  }
  if (isCrossTenantInShadow(runtime, identity, question, decision)) {
    decision = deny({ kind: "wrong_workspace", workspace: askedIn }, askedIn);
  }
  if (askedIn !== target) {
    // `workspaceField: false` is asked at home, but counted and recorded in the target.
    decision = { ...decision, workspace: target };
  }

  const evaluation = {
    identity,
    check,
    requested,
    earlier,
    selected,
    target,
    question,
    decision,
    resource,
  };
  if (earlier !== undefined && target !== undefined && earlier.target !== target) {
    askEarlierGuards(runtime, evaluation, target);
  }
  return evaluation;
}

/** The workspace fields of a guard and of those before it. */
export function listFields(latest: Pick<Evaluation, "check" | "earlier"> | undefined): string[] {
  const fields = new Set<string>();
  for (let each = latest; each !== undefined; each = each.earlier) {
    if (each.check.field !== false) {
      fields.add(each.check.field);
    }
  }
  return [...fields];
}

/**
 * Has the policy read a resource's workspace under the guards' own fields, as well as the gate's.
 */
export function withFields(
  runtime: GateRuntime,
  question: QuestionObject,
  latest: Pick<Evaluation, "check" | "earlier">,
): QuestionObject & RouteQuestionContext {
  if (latest.earlier === undefined && latest.check.field === runtime.workspace.field) {
    return question;
  }
  const fields = listOwnFields(runtime, latest);
  return fields.length === 0 ? question : { ...question, [WORKSPACE_FIELDS]: fields };
}

/** What a guard that selected no workspace would have said in this one. */
export function evaluateElsewhere(
  runtime: GateRuntime,
  { identity, check, resource }: Evaluation,
  workspace: string,
): Evaluation {
  return evaluateRequest(
    runtime,
    identity,
    check,
    { kind: "selected", workspace },
    undefined,
    resource,
  );
}

/**
 * A guard that could not see the target was decided elsewhere, but the handler acts in the target.
 */
function askEarlierGuards(runtime: GateRuntime, evaluation: Evaluation, target: string): void {
  const { postChecks } = runtime;
  for (let each = evaluation.earlier; each !== undefined; each = each.earlier) {
    if (!postChecks.shouldAllow(evaluation.decision)) {
      return;
    }
    if (each.requested.kind === "selected" || each.check.field === false) {
      continue;
    }
    const { question, decision } = evaluateElsewhere(runtime, each, target);
    if (evaluation.decision.allowed ? !decision.allowed : !postChecks.shouldAllow(decision)) {
      evaluation.question = question;
      evaluation.decision = decision;
    }
  }
}

function createQuestion(
  check: AccessCheck,
  workspace: string | undefined,
  resource: object | undefined,
): Question {
  if (workspace === undefined && resource === undefined) {
    return check.atHome;
  }
  return {
    ...(workspace !== undefined && { workspace }),
    ...check.parts,
    ...(resource && { resource }),
  };
}

function askPolicy(
  { snapshot, declaredNames, postChecks }: GateRuntime,
  identity: Identity,
  check: AccessCheck,
  question: Question,
  workspace: string | undefined,
): Decision {
  const decision = snapshot.check(identity, question);
  const { reason } = decision;
  const dropped =
    check.isFixed || decision.allowed ? declaredNames.findDropped(check.parts) : undefined;
  // A function may name a capability that a workspace has since defined for itself.
  const isStale = check.isFixed || dropped?.kind !== "unknown_capability";
  if (dropped !== undefined && isStale && reason.kind !== "wrong_workspace") {
    const wouldOpen = postChecks.isShadow && dropped.kind !== "unknown_capability";
    return deny(
      wouldOpen
        ? { kind: "invalid_question", problem: "it names what the policy no longer declares" }
        : dropped,
      workspace,
    );
  }
  // A public method allows anyone anywhere, but the handler trusts the workspace of its `access`.
  if (reason.kind === "public" && workspace !== identity.workspace) {
    return snapshot.check(identity, { authenticated: true, workspace });
  }
  const isAboutSomeRow = check.isList || (check.load !== undefined && !hasResource(question));
  if (decision.allowed || !isAboutSomeRow || snapshot.filter(identity, question).kind === "never") {
    return decision;
  }
  return {
    ...decision,
    allowed: true,
    reason:
      reason.kind === "condition_failed"
        ? { ...reason, kind: "granted" }
        : { kind: "authenticated" },
  };
}

/**
 * Shadow mode lets most denials through, but none that a role held in another workspace would pass.
 */
function isCrossTenantInShadow(
  { postChecks, snapshot }: GateRuntime,
  identity: Identity,
  question: Question,
  decision: Decision,
): boolean {
  return (
    !decision.allowed &&
    postChecks.shouldAllow(decision) &&
    snapshot.isCrossTenant(identity, question)
  );
}

function hasResource(question: Question): boolean {
  return typeof question !== "string" && question.resource !== undefined;
}

function needsTarget(runtime: GateRuntime, identity: Identity, check: AccessCheck): boolean {
  if (check.from.includes("body")) {
    return true;
  }
  return (
    check.needsTarget &&
    (runtime.workspace.configured || runtime.authenticator.mapsWorkspaces(identity))
  );
}

function deny(reason: DenyReason, workspace: string | undefined): Decision {
  return { allowed: false, reason, workspace };
}

/** Those of the guards' fields that are not the gate's. */
export function listOwnFields(
  { workspace }: GateRuntime,
  latest: Pick<Evaluation, "check" | "earlier">,
): string[] {
  return listFields(latest).filter((field) => field !== workspace.field);
}
