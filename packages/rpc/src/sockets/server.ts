import { type IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { parseOrThrow, strictObject } from "@claimgate/core";
import {
  authenticateRequest,
  denied,
  importPeer,
  isFromAllowedOrigin,
  MAX_MESSAGE_BYTES,
  originsSchema,
  RECHECK_MS,
  type Refusal,
  refused,
} from "@claimgate/gate";
import * as z from "zod";
import { getDispatcher, type Rpc } from "../rpc.ts";
import { Connection, closeSocket } from "./connection.ts";

/** The options of `createRpcSockets`. */
export interface RpcSocketsOptions {
  /**
   * The web pages that may connect, such as `https://app.example.com`. Default: none. Other clients
   * send no `Origin`.
   */
  readonly origins?: readonly string[];
  /** How long a socket that brought no credential has to call `rpc.authenticate`. Default: 5000. */
  readonly authenticateWithinMs?: number;
  /** How often the credential of an idle socket is checked again. Default: 500. */
  readonly recheckMs?: number;
}

/** Serves RPC methods over WebSocket. */
export interface RpcSockets {
  /**
   * A listener for a server's `upgrade` event. A workspace in `params` binds every call, as a
   * route's does.
   */
  upgrade(
    request: IncomingMessage,
    socket: Duplex,
    head: Buffer,
    params?: Readonly<Record<string, string>>,
  ): void;
  /** Closes every socket. */
  close(): void;
}

const milliseconds = z.int().min(1).max(3_600_000);
const optionsSchema = strictObject({
  origins: originsSchema,
  authenticateWithinMs: milliseconds.default(5000),
  recheckMs: milliseconds.default(RECHECK_MS),
});

/**
 * Serves the methods of `createRpc` over WebSocket. Needs `ws`.
 *
 * @example
 * const sockets = await createRpcSockets(rpc, { origins: ["https://app.example.com"] });
 * server.on("upgrade", sockets.upgrade);
 */
export async function createRpcSockets(
  rpc: Rpc,
  options: RpcSocketsOptions = {},
): Promise<RpcSockets> {
  const settings = parseOrThrow(optionsSchema, options);
  const dispatcher = getDispatcher(rpc);
  const { pipeline } = dispatcher;
  const { WebSocketServer } = await importPeer("ws", "createRpcSockets", () => import("ws"));
  const server = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  async function upgrade(
    raw: IncomingMessage,
    socket: Duplex,
    head: Buffer,
    params?: object,
  ): Promise<void> {
    // Node leaves an upgraded socket with no listener, so a reset while we wait would end the
    // process.
    socket.on("error", () => socket.destroy());
    const authenticate = () =>
      authenticateRequest(pipeline.runtime, raw, raw, { hasCheckedOrigin: true });
    const result = isFromAllowedOrigin(raw, settings.origins)
      ? await authenticate()
      : refused(denied({ kind: "origin_not_allowed" }));
    if (result.kind === "refused") {
      const call = { context: { identity: undefined, raw }, method: undefined, body: undefined };
      return refuse(socket, pipeline.reject(call, result.refusal));
    }
    server.handleUpgrade(raw, socket, head, (opened) => {
      new Connection(opened, dispatcher, { raw, params }, settings).start(
        result.kind === "authenticated"
          ? { subject: result.identity.subject, authenticate }
          : undefined,
      );
    });
  }

  function close(): void {
    pipeline.runtime.lifetime.signal.removeEventListener("abort", close);
    server.close();
    for (const socket of server.clients) {
      closeSocket(socket, 1001, "going away");
    }
  }

  pipeline.runtime.lifetime.signal.addEventListener("abort", close, { once: true });
  return {
    upgrade: (request, socket, head, params) =>
      void upgrade(request, socket, head, params).catch(() => socket.destroy()),
    close,
  };
}

function refuse(socket: Duplex, { status, headers, body }: Refusal): void {
  const text = JSON.stringify(body);
  const all = {
    ...headers,
    "Content-Type": "application/json",
    "Content-Length": text.length,
    Connection: "close",
  };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lines.join("")}\r\n${text}`, () =>
    socket.destroy(),
  );
}
