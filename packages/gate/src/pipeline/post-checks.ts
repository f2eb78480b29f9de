import type { Decision, Identity, Question } from "@claimgate/core";
import type { MaybePromise } from "@claimgate/identity";
import { type DecisionSource, RequestContext } from "../request/context.ts";
import { createRefusal, type Refusal } from "../request/refusal.ts";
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
  { snapshot, postChecks }: GateRuntime,
  { identity, question, decision }: Evaluation,
): Refusal | undefined {
  if (decision.allowed || postChecks.shouldAllow(decision)) {
    return undefined;
  }
  return createRefusal(decision.reason, snapshot.findMissingScopes(identity, question));
}

/**
 * The post-checks of a question from the app's own code. Shadow mode does not change the answer.
 */
export async function authorizeQuestion(
  { snapshot, postChecks }: GateRuntime,
  identity: Identity | null | undefined,
  question: Question,
  context?: RequestContext,
  decision = snapshot.check(identity, question),
): Promise<Decision> {
  if (postChecks.isDisabled(snapshot)) {
    return decision;
  }
  const source = { context: context ?? new RequestContext() };
  return postChecks.run(snapshot, identity, question, decision, source);
}
