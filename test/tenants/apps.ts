import { onTestFinished } from "vitest";
import { openGate } from "../adapters/fixture.ts";
import { send } from "../support/http-client.ts";
import { listen } from "../support/listen.ts";

/** A gate that keeps its audit records. */
export async function openAuditedGate(options = {}) {
  const records = [];
  const gate = await openGate({ audit: (record) => records.push(record), ...options });
  return { gate, records };
}

/** Serves a request listener until the test ends, and gives a function that posts to it. */
export async function serveListener(listener) {
  const { port, close } = await listen(listener);
  onTestFinished(close);
  return (target, sent) => send(port, "POST", target, sent);
}
