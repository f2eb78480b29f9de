import { ClaimgateError, type Identity } from "@claimgate/core";
import {
  adoptIdentity,
  findIdentityProblem,
  type MaybePromise,
  rejectIfExpired,
} from "@claimgate/identity";
import { RequestContext } from "../request/context.ts";
import { invalidWorkspace, RefusalError } from "../request/refusal.ts";
import { INVALID, toWorkspaceValue } from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import { type Access, GrantedAccess } from "./access.ts";
import { evaluateRequest } from "./evaluate.ts";
import { createDenial } from "./post-checks.ts";
import { compileCheck } from "./requirement.ts";
import { NO_WORKSPACE, type RequestedWorkspace } from "./resolve-workspace.ts";

/**
 * The stages for a job or a test, which has an identity and no request. Shadow mode does not apply.
 */
export async function createAccess(
  runtime: GateRuntime,
  given: Identity,
  workspace: unknown,
): Promise<Access> {
  const problem = findIdentityProblem(given);
  if (problem !== undefined) {
    throw new ClaimgateError("no_access", `The identity ${problem}.`);
  }
  await rejectIfExpired(given);
  const identity = await (runtime.store?.refreshIdentity?.(given) ?? adopt(runtime, given));

  // An empty value is a job's lost tenant, and must not fall back to the caller's home.
  const named = toWorkspaceValue(workspace);
  if (named === INVALID || (named === undefined && workspace !== undefined)) {
    throw new RefusalError(invalidWorkspace("the workspace is malformed"));
  }
  const requested: RequestedWorkspace =
    named === undefined ? NO_WORKSPACE : { kind: "selected", workspace: named };

  const check = compileCheck({ authenticated: true, workspaceFrom: [] }, runtime);
  const evaluation = evaluateRequest(runtime, identity, check, requested, undefined);
  const { question, decision } = evaluation;
  if (!decision.allowed) {
    runtime.postChecks.run(runtime.snapshot, identity, question, decision, {
      context: new RequestContext(),
    });
    throw new RefusalError(createDenial(runtime, identity, question, decision.reason));
  }
  return new GrantedAccess(runtime, evaluation);
}

/** Keeps `via`, so that a key is still bound by its scopes. */
function adopt({ store }: GateRuntime, given: Identity): MaybePromise<Identity> {
  const identity = adoptIdentity(given, store === undefined ? (given.via ?? "custom") : "custom");
  return store?.addMemberships(identity) ?? identity;
}
