import type { Decision, DenyReason, Identity, Question } from "@claimgate/core";
import type { GateRuntime } from "../runtime.ts";
import type { Access } from "./access.ts";
import type { Refusal } from "./refusal.ts";
import type { RequestReader } from "./request-reader.ts";
import type { Demand } from "./requirement.ts";
import { type Naming, namedIn, namedInBody, readWorkspace, refuseLateName } from "./workspace.ts";

/** What one guard found of a request. The request keeps it if the guard lets the caller through. */
export interface Admission {
  readonly identity: Identity;
  readonly target: string | undefined;
  readonly question: Question;
  decision: Decision;
  readonly demand: Demand;
  readonly naming: Naming;
  /** The admission by the guard before this one. */
  readonly earlier: Admission | undefined;
  /** The body as last checked. */
  body: unknown;
  access: Access | undefined;
}

/** Finds a request's target and asks the policy there. A request whose workspace is malformed is refused at once. */
export function ruleOn<Request>(
  runtime: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
  demand: Demand,
  identity: Identity,
  earlier: Admission | undefined,
): Admission | Refusal {
  const naming = readWorkspace(reader, request, demand, runtime.workspace.header);
  if ("status" in naming) {
    return naming;
  }
  const { snapshot } = runtime;
  const home = identity.workspace;
  const target = naming.named ?? home;
  let question = target === home ? demand.atHome : { workspace: target, ...demand.parts };
  let decision: Decision;

  if (
    target === undefined &&
    (demand.from.includes("body") || (demand.needsTarget && hasWorkspaces(runtime, identity)))
  ) {
    decision = denial({ kind: "no_workspace" }, target);
  } else if (target !== home && !naming.selected) {
    decision = denial({ kind: "wrong_workspace", workspace: target }, target);
  } else {
    decision = snapshot.check(identity, question);
    // A public method allows anyone anywhere, but the handler trusts the workspace of its `access`.
    if (target !== home && decision.reason.kind === "public") {
      decision = snapshot.check(identity, { authenticated: true, workspace: target });
    }
  }

  // A guard above the route could not see its parameter and decided at home, but the handler acts in the target.
  for (let above = earlier; above !== undefined && decision.allowed; above = above.earlier) {
    if (above.target === target || above.naming.selected || above.demand.field === false) {
      continue;
    }
    const askedAbove = { workspace: target, ...above.demand.parts };
    const again = snapshot.check(identity, askedAbove);
    if (!again.allowed) {
      [question, decision] = [askedAbove, again];
    }
  }
  return {
    identity,
    target,
    question,
    decision,
    demand,
    naming,
    earlier,
    body: reader.body(request),
    access: undefined,
  };
}

function denial(reason: DenyReason, workspace: string | undefined): Decision {
  return { allowed: false, reason, workspace };
}

/** Checks what the guards could not see: a body parsed after them, and the parameters of a route below them. */
export function recheck<Request>(
  reader: RequestReader<Request>,
  request: Request,
  latest: Admission,
): Refusal | undefined {
  const body = reader.body(request);
  let checkedField: string | undefined;
  for (
    let admission: Admission | undefined = latest;
    admission !== undefined;
    admission = admission.earlier
  ) {
    const { naming, target } = admission;
    const { field } = admission.demand;
    if (field === false || field === checkedField) {
      continue;
    }
    checkedField = field;
    // A list is walked once. An object is read every time, as some parsers fill it in place.
    if (body !== admission.body || !Array.isArray(body)) {
      const refusal = refuseLateName(namedInBody(body, field), naming, target);
      if (refusal !== undefined) {
        return refusal;
      }
      admission.body = body;
    }
  }
  const { field } = latest.demand;
  if (field === false) {
    return undefined;
  }
  return refuseLateName(namedIn(reader.params(request), field), latest.naming, latest.target);
}

function hasWorkspaces({ workspace, authenticator }: GateRuntime, identity: Identity): boolean {
  return workspace.configured || authenticator.mapsWorkspaces(identity);
}
