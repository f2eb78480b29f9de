import type { Decision, Identity, Question } from "@claimgate/core";
import { refusalFor } from "../guard/credential.ts";
import type { GateRuntime } from "../runtime.ts";
import { Visit } from "./case.ts";

/** `check`, then governance and hooks, then audit. Shadow mode does not change the answer. */
export async function authorize(
  { snapshot, overseer }: GateRuntime,
  identity: Identity | null | undefined,
  question: Question,
  visit?: Visit,
  decision = snapshot.check(identity, question),
): Promise<Decision> {
  if (overseer.isIdle(snapshot)) {
    return decision;
  }
  return overseer.review(snapshot, identity, question, decision, { visit: visit ?? new Visit() });
}

/** Verifies a bare credential, and records a failure. */
export async function authenticate(runtime: GateRuntime, credential: string): Promise<Identity> {
  try {
    return await runtime.authenticator.authenticate(credential);
  } catch (error) {
    runtime.overseer.refused(runtime.snapshot, undefined, refusalFor(runtime, error).reason, {
      visit: new Visit(),
    });
    throw error;
  }
}
