import { createServer } from "node:http";
import { expressGuard } from "claimgate/express";
import { createRpc, createRpcSockets } from "claimgate/rpc";
import express from "express";
import { createServices } from "./services.js";

/** The same methods over HTTP and WebSocket, as a server that is not yet listening. */
export async function createGateway(gate) {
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
