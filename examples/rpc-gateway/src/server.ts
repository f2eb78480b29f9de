import { createServer, type Server } from "node:http";
import type { Gate } from "claimgate";
import { expressGuard } from "claimgate/express";
import { createRpc, createRpcSockets } from "claimgate/rpc";
import express from "express";
import { createServices } from "./services.ts";

/** The same methods over HTTP and WebSocket, as a server that is not yet listening. */
export async function createGateway(gate: Gate): Promise<Server> {
  const rpc = createRpc(gate, createServices());

  const app = express();
  const guard = expressGuard(gate);
  // With no body parser the endpoint reads the body itself, and answers malformed JSON as JSON-RPC
  // does.
  app.post("/rpc", guard.serve(rpc));
  guard.assertCovered(app);

  // No web page may connect until it is listed in the option `origins`.
  const sockets = await createRpcSockets(rpc);
  return createServer(app).on("upgrade", sockets.upgrade);
}
