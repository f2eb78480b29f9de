import { type Refusal, RefusalError, toFrameworkError } from "@claimgate/gate";
import type { FastifyReply, FastifyRequest } from "fastify";

/**
 * Answers a refusal in the app's own format, or `"throw"` to leave that to the app's error handler.
 */
export type OnRefusal =
  "throw" | ((refusal: Refusal, request: FastifyRequest, reply: FastifyReply) => unknown);

/** Ends a refused request. `fail` is the hook's `done`, which is only ever called with an error. */
export function answer(
  refusal: Refusal,
  request: FastifyRequest,
  reply: FastifyReply,
  onRefusal: OnRefusal | undefined,
  fail: (error: Error) => void,
): void {
  closeIfUpgrade(request, reply);
  if (onRefusal === "throw") {
    // An ordinary error handler reads only the status, and a 401 must have its challenge.
    reply.headers(refusal.headers);
    fail(new RefusalError(refusal));
  } else {
    send(refusal, request, reply, onRefusal).catch((error) =>
      fail(toFrameworkError(refusal, error)),
    );
  }
}

async function send(
  refusal: Refusal,
  request: FastifyRequest,
  reply: FastifyReply,
  onRefusal: Exclude<OnRefusal, "throw"> | undefined,
): Promise<void> {
  reply.code(refusal.status).headers(refusal.headers);
  if (onRefusal !== undefined) {
    const hasSent = watchSend(reply);
    const result = onRefusal(refusal, request, reply);
    // A reply is a thenable that settles only once it is sent, so waiting for an unsent one would
    // never end.
    if (result !== reply) {
      await result;
    }
    if (hasSent()) {
      return;
    }
  }
  // As text, so that the route's response schema cannot reshape or reject it.
  reply
    .code(refusal.status)
    .type("application/json; charset=utf-8")
    .send(JSON.stringify(refusal.body));
}

/** `reply.sent` stays false while an async `onSend` hook runs, or a stream is sent. */
function watchSend(reply: FastifyReply): () => boolean {
  const original = reply.send;
  let called = false;
  reply.send = (...payload) => {
    called = true;
    return original.apply(reply, payload);
  };
  return () => called || reply.sent || reply.raw.headersSent;
}

/** Node lets go of an upgraded socket, and a WebSocket plugin's own hooks may never have run. */
function closeIfUpgrade({ raw }: FastifyRequest, reply: FastifyReply): void {
  if ("upgrade" in raw && raw.upgrade === true) {
    raw.socket.on("error", () => {});
    reply.raw.once("finish", () => raw.socket.destroySoon());
  }
}
