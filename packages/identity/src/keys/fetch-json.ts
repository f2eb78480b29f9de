import { types } from "node:util";
import { isRecord } from "@claimgate/core";
import { readBoundedBody } from "../read-body.ts";

const MAX_REPLY_BYTES = 1024 * 1024;

/**
 * Reads a reply that must be a JSON object of at most 1 MB. What it throws never quotes the reply.
 */
export async function readJsonObject(response: Response): Promise<Record<string, unknown>> {
  if (!response.ok || response.redirected) {
    response.body?.cancel().catch(() => {});
    const isRedirect = response.redirected || (response.status >= 300 && response.status < 400);
    throw new Error(
      isRedirect
        ? "the reply is a redirect, which is never followed"
        : `the status is ${response.status}`,
    );
  }
  const bytes = await readBoundedBody(response.body, MAX_REPLY_BYTES);
  if (bytes === undefined) {
    throw new Error("the reply is larger than 1 MB");
  }
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (isRecord(value)) {
      return value;
    }
  } catch {
    // The parser's message quotes the reply.
  }
  throw new Error("the reply is not a JSON object");
}

/**
 * `instanceof` alone misses Node's own errors under Jest, which runs the package in another realm.
 */
const isError = (value: unknown): value is Error =>
  value instanceof Error || types.isNativeError(value);

/**
 * Says why a fetch failed. Node's own message is only "fetch failed"; the reason is in its cause.
 */
export function describeFailure(error: unknown): string {
  if (!isError(error)) {
    return "unknown failure";
  }
  const { cause } = error;
  return isError(cause)
    ? `${error.message}: ${"code" in cause ? String(cause.code) : cause.message}`
    : error.message;
}
