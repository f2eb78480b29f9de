import { type Identity, isRecord } from "@claimgate/core";
import type { MaybePromise } from "@claimgate/identity";
import type { AuthResult, CredentialResult } from "../../pipeline/authenticate.ts";
import { compileDynamicCheck } from "../../pipeline/dynamic-check.ts";
import type { AccessCheck, DynamicCheck } from "../../pipeline/requirement.ts";
import { invalidCredential, type Refused, refused } from "../../request/refusal.ts";
import type { GateRuntime } from "../../runtime.ts";
import type { Call } from "./call-pipeline.ts";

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

/** A numeric id with a fraction or an exponent. Whole numbers are judged by their value. */
const DECIMAL_ID = /"id"\s*:\s*(-?\d+[.eE][\d.eE+-]*)/g;

/** Whether a JSON-RPC id can be sent back as the very value that came. */
export function isExactId(id: unknown): id is string | number | null {
  if (typeof id === "number") {
    return Math.abs(id) <= Number.MAX_SAFE_INTEGER;
  }
  return typeof id === "string" || id === null;
}

/**
 * Finds the ids of a message or a batch that `JSON.parse` has rounded, and makes them `NaN`, which
 * `isExactId` refuses. It needs the text that was parsed.
 */
export function markInexactIds(message: unknown, text: string | undefined): unknown {
  const calls = (Array.isArray(message) ? message : [message]).filter(
    (call): call is Record<string, unknown> => isRecord(call) && typeof call.id === "number",
  );
  if (text === undefined || calls.length === 0) {
    return message;
  }
  const rounded = new Set<unknown>();
  for (const [, literal = ""] of text.matchAll(DECIMAL_ID)) {
    if (getDigits(literal) !== getDigits(String(Number(literal)))) {
      rounded.add(Number(literal));
    }
  }
  for (const call of calls) {
    if (rounded.has(call.id)) {
      call.id = Number.NaN;
    }
  }
  return message;
}

/** A number's significant digits. */
function getDigits(literal: string): string {
  const [mantissa = ""] = literal.split(/e/i, 1);
  return /[1-9](?:\d*[1-9])?/.exec(mantissa.replace(".", ""))?.[0] ?? "";
}
