import type { Decision, DenyReason, Identity, Question } from "@claimgate/core";
import type { GateRuntime } from "../runtime.ts";
import type { AccessCheck } from "./requirement.ts";
import type { RequestedWorkspace } from "./resolve-workspace.ts";

/** What one guard asked the policy about a request, and the answer. */
export interface Evaluation {
  readonly identity: Identity;
  readonly target: string | undefined;
  readonly question: Question;
  decision: Decision;
  readonly check: AccessCheck;
  readonly requested: RequestedWorkspace;
  /** The evaluation by the guard before this one. */
  readonly earlier: Evaluation | undefined;
}

/** Stage 4. Asks the policy in the request's target. */
export function evaluateRequest(
  runtime: GateRuntime,
  identity: Identity,
  check: AccessCheck,
  requested: RequestedWorkspace,
  earlier: Evaluation | undefined,
): Evaluation {
  const { snapshot } = runtime;
  const home = identity.workspace;
  const target = requested.workspace ?? home;
  let question = target === home ? check.atHome : { workspace: target, ...check.parts };
  let decision: Decision;

  if (target === undefined && needsTarget(runtime, identity, check)) {
    decision = deny({ kind: "no_workspace" }, target);
  } else if (target !== home && requested.kind !== "selected") {
    decision = deny({ kind: "wrong_workspace", workspace: target }, target);
  } else {
    decision = snapshot.check(identity, question);
    // A public method allows anyone anywhere, but the handler trusts the workspace of its `access`.
    if (target !== home && decision.reason.kind === "public") {
      decision = snapshot.check(identity, { authenticated: true, workspace: target });
    }
  }

  // A guard above the route could not see its parameter and decided at home, but the handler acts
  // in the target.
  for (let above = earlier; above !== undefined && decision.allowed; above = above.earlier) {
    const isSettled = above.requested.kind === "selected" || above.check.field === false;
    if (above.target === target || isSettled) {
      continue;
    }
    const askedAbove = { workspace: target, ...above.check.parts };
    const again = snapshot.check(identity, askedAbove);
    if (!again.allowed) {
      question = askedAbove;
      decision = again;
    }
  }
  return { identity, target, question, decision, check, requested, earlier };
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
