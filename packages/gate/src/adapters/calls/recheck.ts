import type { Identity } from "@claimgate/core";
import type { MaybePromise } from "@claimgate/identity";
import type { AuthResult, CredentialResult } from "../../pipeline/authenticate.ts";
import { compileDynamicCheck } from "../../pipeline/dynamic-check.ts";
import type { AccessCheck, DynamicCheck } from "../../pipeline/requirement.ts";
import { invalidCredential, type Refused, refused } from "../../request/refusal.ts";
import type { GateRuntime } from "../../runtime.ts";
import type { Call } from "./call-pipeline.ts";

export { isExactId, markInexactIds } from "./message-id.ts";

/** How often a connection that stays open has its credential checked again. */
export const RECHECK_MS = 500;

/** Authenticates a connection again. The clock's tolerance does not apply: it ends at its `exp`. */
export async function reauthenticate(
  authenticate: () => MaybePromise<AuthResult>,
  subject?: string,
): Promise<CredentialResult> {
  const result = await authenticate();
  if (result.kind === "anonymous") {
    return refused(invalidCredential("token_revoked"));
  }
  if (result.kind === "refused") {
    return result;
  }
  const { identity } = result;
  if (subject !== undefined && identity.subject !== subject) {
    return refused(invalidCredential("another_subject"));
  }
  const hasExpired = Date.now() >= (identity.expiresAt ?? Infinity) * 1000;
  return hasExpired ? refused(invalidCredential("token_expired")) : result;
}

/** The check of a call that stays open. A requirement's function is asked again. */
export async function resolveCheckAgain(
  runtime: GateRuntime,
  check: AccessCheck | DynamicCheck<Call>,
  call: Call,
  identity: Identity,
): Promise<AccessCheck | Refused> {
  if (check.kind === "fixed") {
    return check;
  }
  const question = await check.ask({ ...call, context: { ...call.context, identity } });
  return compileDynamicCheck(runtime, question);
}

/**
 * Runs a check again and again, with a pause after each, until the function that it gives is
 * called.
 */
export function repeat(check: () => Promise<void>, everyMs: number): () => void {
  let isStopped = false;
  const timer = setTimeout(async () => {
    await check();
    if (!isStopped) {
      timer.refresh();
    }
  }, everyMs).unref();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
