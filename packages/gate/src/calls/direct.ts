import { ClaimgateError, isRecord } from "@claimgate/core";
import { isThenable } from "@claimgate/identity";
import { type Access, GrantedAccess } from "../guard/access.ts";
import { denied, type Refusal, RefusalError } from "../guard/refusal.ts";
import { type Demand, type RouteQuestion, termsOf } from "../guard/requirement.ts";
import { fillBody, namedInBody, refuseLateName } from "../guard/workspace.ts";
import type { GateRuntime } from "../runtime.ts";
import type { CallRequirement } from "./terms.ts";

/**
 * Holds a call from the app's own code to a method's requirement, in the workspace of its `access`. Throws a
 * `RefusalError`. It gives a promise only if the requirement does.
 */
export function checkDirectCall(
  requirement: CallRequirement,
  params: unknown,
  given: unknown,
): undefined | PromiseLike<void> {
  if (requirement === "public" || (requirement === "optional" && given === undefined)) {
    return undefined;
  }
  const runtime = GrantedAccess.originOf(given)?.runtime;
  if (runtime === undefined) {
    throw new ClaimgateError(
      "no_access",
      "This method has a requirement. Pass it the caller's `access`, after its parameters.",
    );
  }
  const access = given as Access;

  const enforce = (asked: string | RouteQuestion) => {
    const { demand } = termsOf(asked, runtime);
    const refusal = refusalIn(runtime, access, demand, params);
    if (refusal !== undefined) {
      throw new RefusalError(refusal);
    }
    const { field, from } = demand;
    if (
      field &&
      from.includes("body") &&
      access.workspace !== undefined &&
      [params].flat().every(isRecord)
    ) {
      fillBody(params, field, access.workspace);
    }
  };
  if (typeof requirement !== "function") {
    return void enforce(requirement);
  }
  const enforceComputed = (question: RouteQuestion) => enforce(isRecord(question) ? question : {});
  const question = requirement(params as never, access.identity);
  return isThenable(question) ? question.then(enforceComputed) : void enforceComputed(question);
}

function refusalIn(
  runtime: GateRuntime,
  access: Access,
  demand: Demand,
  params: unknown,
): Refusal | undefined {
  const { identity, workspace } = access;
  const { field, from, parts } = demand;
  const crossing =
    field &&
    refuseLateName(namedInBody(params, field), { named: undefined, selected: false }, workspace);
  if (crossing) {
    return crossing;
  }
  const hasWorkspaces =
    runtime.workspace.configured || runtime.authenticator.mapsWorkspaces(identity);
  if (workspace === undefined && (from.includes("body") || (demand.needsTarget && hasWorkspaces))) {
    return denied({ kind: "no_workspace" });
  }
  const question =
    demand.workspace === undefined ? parts : { ...parts, workspace: demand.workspace as string };
  const decisions = [GrantedAccess.check(access, runtime, question)];
  // A method with no workspace is decided at home when it is served, so a role held elsewhere must not open it here.
  if (field === false && demand.workspace === undefined) {
    decisions.push(runtime.snapshot.check(identity, parts));
  }
  for (const decision of decisions) {
    if (!decision.allowed && !runtime.overseer.admits(decision)) {
      return denied(decision.reason);
    }
  }
  return undefined;
}
