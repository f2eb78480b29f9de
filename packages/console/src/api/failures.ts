import { formatPath } from "@claimgate/core";
import {
  denied,
  type EndpointAnswer,
  type GateRuntime,
  jsonResponse,
  type Refusal,
  refused,
  unavailable,
} from "@claimgate/gate";
import type { StoreError } from "@claimgate/store";

/** An error of the API's own, as opposed to a refusal. */
export function errorResponse(
  status: number,
  error: string,
  message: string,
  headers?: Record<string, string>,
) {
  return jsonResponse(status, { error, message }, headers);
}

const MAX_REASON_LENGTH = 300;

/**
 * Tells an admin why, in a header: the body of a 403 is the gate's, and `onRefusal` may replace it.
 */
export function withReason(refusal: Refusal, reason: string): Refusal {
  // A buffer replaces the half of a surrogate pair, for which encoding would throw.
  const text = Buffer.from(reason.slice(0, MAX_REASON_LENGTH)).toString();
  return {
    ...refusal,
    headers: { ...refusal.headers, "Claimgate-Reason": encodeURIComponent(text) },
  };
}

/** The answer to an operation that failed. A 503 does not say why: the log does. */
export function toErrorAnswer(
  { code, message, problems }: StoreError,
  { logger }: GateRuntime,
): EndpointAnswer {
  if (code === "not_allowed") {
    return refused(withReason(denied({ kind: "hook_deny", policy: "admin" }), message));
  }
  if (code === "store_unavailable" || code === "newer_database") {
    logger.error({ code, problem: message }, "the console cannot use the store");
    return refused(unavailable(code));
  }
  if (code !== "invalid_input") {
    return errorResponse(code === "not_found" ? 404 : 409, code, message);
  }
  const fields = problems.map(({ path, message, hint }) => ({
    field: formatPath(path),
    message,
    hint,
  }));
  return jsonResponse(400, { error: code, message, field: fields[0]?.field, problems: fields });
}
