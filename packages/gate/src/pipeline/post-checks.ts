import type { Decision, DenyReason, Identity, Question } from "@claimgate/core";
import type { MaybePromise } from "@claimgate/identity";
import { type DecisionSource, RequestContext } from "../request/context.ts";
import { createRefusal, type Refusal, weakAuthentication } from "../request/refusal.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Evaluation } from "./evaluate.ts";

/** Stage 5. Takes the policy's decision through governance and hooks, and records the outcome. */
export function runPostChecks(
  { snapshot, postChecks }: GateRuntime,
  { identity, question, decision }: Evaluation,
  source: DecisionSource,
): MaybePromise<Decision> {
  return postChecks.run(snapshot, identity, question, decision, source);
}

/** The refusal for a final decision, unless it allows or shadow mode lets it through. */
export function findRefusal(
  runtime: GateRuntime,
  { identity, question, decision }: Evaluation,
): Refusal | undefined {
  if (decision.allowed || runtime.postChecks.shouldAllow(decision)) {
    return undefined;
  }
  return createDenial(runtime, identity, question, decision.reason);
}

/** The answer to a denial, with the challenge that would help the caller, if there is one. */
export function createDenial(
  { snapshot }: GateRuntime,
  identity: Identity,
  question: Question,
  reason: DenyReason,
): Refusal {
  const stepUp = snapshot.findStepUp(identity, question);
  if (stepUp !== undefined && reason.kind !== "no_workspace" && reason.kind !== "wrong_workspace") {
    return weakAuthentication(reason, stepUp);
  }
  return createRefusal(reason, snapshot.findMissingScopes(identity, question));
}

/**
 * The post-checks of a question from the app's own code. Shadow mode does not change the answer.
 */
export async function authorizeQuestion(
  { snapshot, postChecks }: GateRuntime,
  identity: Identity | null | undefined,
  question: Question,
): Promise<Decision> {
  const decision = snapshot.check(identity, question);
  if (postChecks.isDisabled(snapshot)) {
    return decision;
  }
  const source = { context: new RequestContext() };
  return postChecks.run(snapshot, identity, question, decision, source);
}
