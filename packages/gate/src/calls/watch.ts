import type { Identity } from "@claimgate/core";
import { isProven, type Proof } from "../guard/credential.ts";
import { invalidCredential, type Refusal } from "../guard/refusal.ts";

/** How often a connection that stays open has its credential checked again. */
export const RECHECK_MS = 500;

/** Proves a connection's credential again. The clock's tolerance does not apply: it ends at its `exp`. */
export async function reprove(
  prove: () => Proof | Promise<Proof>,
  subject?: string,
): Promise<Identity | Refusal> {
  const proof = await prove();
  if (proof === undefined) {
    return invalidCredential("token_revoked");
  }
  if (!isProven(proof)) {
    return proof;
  }
  if (subject !== undefined && proof.subject !== subject) {
    return invalidCredential("another_subject");
  }
  return Date.now() >= (proof.expiresAt ?? Infinity) * 1000
    ? invalidCredential("token_expired")
    : proof;
}

/** Runs a check again and again, with a pause after each, until the function that it gives is called. */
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
