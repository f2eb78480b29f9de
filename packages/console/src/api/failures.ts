import { formatPath } from "@claimgate/core";
import {
  denied,
  type EndpointAnswer,
  type GateRuntime,
  jsonResponse,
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

/**
 * The answer to an operation that failed. As everywhere, 403 and 503 do not say why: the audit
 * trail and the log do.
 */
export function toErrorAnswer(
  { code, message, problems }: StoreError,
  { logger }: GateRuntime,
): EndpointAnswer {
  if (code === "not_allowed") {
    return refused(denied({ kind: "hook_deny", policy: "admin" }));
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
