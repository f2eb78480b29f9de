import { isRecord } from "@claimgate/core";
import type { GateRuntime } from "@claimgate/gate";
import { withDeadline } from "@claimgate/identity";
import type { FetchOptions } from "./pipeline.ts";

const MAX_AUDIT_WAIT_MS = 1000;

/** Where Next.js's hosts and Vercel keep the context of the request that is running. */
const GLOBAL_CONTEXTS = [
  Symbol.for("@next/request-context"),
  Symbol.for("@vercel/request-context"),
];

/**
 * Sees to it that a request's audit records are written, since a serverless platform freezes the
 * process once it has the response. `contexts` are what the platform passed with the request.
 */
export async function keepAuditRecords(
  { postChecks: { trail }, logger }: GateRuntime,
  options: FetchOptions,
  contexts: readonly unknown[],
): Promise<void> {
  const waitUntil = options.waitUntil ?? findWaitUntil(contexts);
  if (waitUntil === undefined && contexts.some(isLastingServer)) {
    return;
  }
  const written = trail.settle();
  if (waitUntil !== undefined) {
    try {
      return void waitUntil(written);
    } catch (error) {
      logger.error({ err: error }, "waitUntil failed, so the response waits for the audit records");
    }
  }
  // A sink that is slower still goes on writing, and the trail reports it if it fails.
  await withDeadline(written, MAX_AUDIT_WAIT_MS).catch(() => {});
}

function findWaitUntil(contexts: readonly unknown[]): FetchOptions["waitUntil"] {
  const global = GLOBAL_CONTEXTS.map((key): unknown => Reflect.get(globalThis, key)?.get?.());
  const context = [...contexts, ...global].find(
    (each): each is Required<Pick<FetchOptions, "waitUntil">> =>
      isRecord(each) && typeof each.waitUntil === "function",
  );
  return context && ((work) => context.waitUntil(work));
}

/** What `Bun.serve` and @hono/node-server pass. Their processes go on after a response. */
function isLastingServer(context: unknown): boolean {
  return isRecord(context) && (typeof context.requestIP === "function" || "outgoing" in context);
}
