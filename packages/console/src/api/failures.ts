import { type DenyReason, formatPath } from "@claimgate/core";
import {
  denied,
  type EndpointAnswer,
  type GateRuntime,
  jsonResponse,
  type Refusal,
  unavailable,
} from "@claimgate/gate";
import type { StoreError } from "@claimgate/store";

/** An error of the API's own, as opposed to a refusal. */
export function failure(
  status: number,
  error: string,
  message: string,
  headers?: Record<string, string>,
) {
  return jsonResponse(status, { error, message }, headers);
}

/** The answer to an operation that failed. As everywhere, 403 and 503 do not say why: the audit trail and the log do. */
export function answerFor(
  { code, message, problems }: StoreError,
  { logger }: GateRuntime,
): EndpointAnswer {
  if (code === "not_allowed") {
    return denied({ kind: "hook_deny", policy: "admin" });
  }
  if (code === "store_unavailable" || code === "newer_database") {
    logger.error({ code, problem: message }, "the console cannot use the store");
    return unavailable(code);
  }
  if (code !== "invalid_input") {
    return failure(code === "not_found" ? 404 : 409, code, message);
  }
  const fields = problems.map(({ path, message, hint }) => ({
    field: formatPath(path),
    message,
    hint,
  }));
  return jsonResponse(400, { error: code, message, field: fields[0]?.field, problems: fields });
}

/** The refusal for a denial by governance or a hook that shadow mode would let through. */
export function refusalInShadow(reason: DenyReason): Refusal {
  if (reason.kind === "hook_unavailable" || reason.kind === "limiter_unavailable") {
    return { ...unavailable(reason.kind), reason };
  }
  if (reason.kind !== "rate_limit_exceeded") {
    return denied(reason, reason.kind === "scope_violation" ? [reason.required] : undefined);
  }
  const headers = { "Retry-After": String(Math.ceil(reason.retryAfterMs / 1000)) };
  return { status: 429, headers, body: { error: "rate limited" }, reason };
}
