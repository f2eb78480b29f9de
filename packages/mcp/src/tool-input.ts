import { isRecord } from "@claimgate/core";
import type { Message } from "./message.ts";

const COMPACT_JWT = /^[\w-]+\.[\w-]+\.[\w-]+$/;
/** These reach a tool that is already running. */
const FOLLOW_UPS = new Set([
  "tasks/update",
  "notifications/progress",
  "notifications/cancelled",
  "notifications/tasks/status",
]);

/**
 * What a message sends to a tool besides `arguments`, for the secret scan: the rest of a call, and
 * the client's answers to a tool's questions.
 */
export function getToolInput({ method, params, body }: Message): object | undefined {
  if (method === undefined) {
    return isRecord(body) ? { result: body.result, error: body.error } : undefined;
  }
  if (!isRecord(params) || !(method === "tools/call" || FOLLOW_UPS.has(method))) {
    return undefined;
  }
  const { requestState } = params;
  // The server made this state for the client to send back, and may have signed it as a JWT.
  const isSignedState = typeof requestState === "string" && COMPACT_JWT.test(requestState);
  return {
    ...params,
    ...(method === "tools/call" && { arguments: undefined }),
    ...(isSignedState && { requestState: undefined }),
  };
}
