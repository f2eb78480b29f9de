import { on, once } from "node:events";
import { createRpc, createRpcSockets, requires } from "claimgate/rpc";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { policy as base, openGate } from "../adapters/fixture.ts";
import { listen } from "../support/listen.ts";
import { recordingLogger } from "../support/recording-logger.ts";

export const MEGABYTE = 1024 * 1024;

export const policy = {
  ...base,
  methods: {
    health: "public",
    "documents.*": "documents:read",
    "documents.save": { capability: "documents:write", workspaceFrom: "body" },
    "documents.export": { scopes: ["api.read"] },
  },
};

export const notification = (method, params?) => ({ jsonrpc: "2.0", method, params });
export const call = (method, params?, id = 1) => ({ ...notification(method, params), id });
export const success = (result, id = 1) => ({ jsonrpc: "2.0", id, result });

const MESSAGES = {
  400: "bad request",
  401: "auth failure",
  403: "access denied",
  429: "rate limited",
  503: "unavailable",
  [-32700]: "Parse error",
  [-32600]: "Invalid Request",
  [-32601]: "Method not found",
  [-32603]: "Internal error",
};
export const failure = (code, id = 1) => ({
  jsonrpc: "2.0",
  id,
  error: { code, message: MESSAGES[code] },
});

/** A call of `health` whose text has exactly this length. */
export function callWeighing(bytes) {
  const text = (padding) => JSON.stringify(call("health", { padding }));
  return text("x".repeat(bytes - text("").length));
}

/** Says whom it served, where, and with what. */
export const echo = (params, access) => ({
  subject: access?.identity.subject,
  workspace: access?.workspace,
  params,
});

/**
 * The usual methods and any others, behind a new gate. `ran` holds the names of the `documents`
 * methods entered.
 */
export async function openRpc(services = {}, gateOptions = {}) {
  const logger = recordingLogger();
  const gate = await openGate({ policy, logger, ...gateOptions });
  const ran = [];
  const noted = (name) => (params, access) => ran.push(name) && echo(params, access);
  const rpc = createRpc(gate, {
    health: () => "ok",
    documents: { list: noted("list"), save: noted("save"), export: noted("export") },
    crash: requires("authenticated", () => {
      throw new Error("the ledger table is locked");
    }),
    ...services,
  });
  return { gate, rpc, ran, logs: logger.entries };
}

/** Serves `openRpc` over WebSocket until the test ends. `params` stands for those of a route. */
export async function serveSockets({ services, gate, params, ...options } = {}) {
  const opened = await openRpc(services, gate);
  const sockets = await createRpcSockets(opened.rpc, options);
  const { server, port, close } = await listen(() => {});
  server.on("upgrade", params ? (...given) => sockets.upgrade(...given, params) : sockets.upgrade);
  onTestFinished(close);
  return { ...opened, sockets, connect: (how) => connect(port, how) };
}

/** A client, or the status and headers that refused its upgrade. */
function connect(port, { token, headers, origin, path = "/" } = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, {
    origin,
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
  });
  onTestFinished(() => socket.terminate());
  const frames = on(socket, "message");
  const closed = new Promise((resolve) => socket.on("close", resolve));
  const send = (message) =>
    socket.send(typeof message === "string" ? message : JSON.stringify(message));
  const next = async () => JSON.parse((await frames.next()).value[0]);
  const ask = (message) => {
    send(message);
    return next();
  };
  const refused = once(socket, "unexpected-response").then(async ([, response]) => ({
    status: response.statusCode,
    headers: response.headers,
    json: JSON.parse(Buffer.concat(await response.toArray())),
  }));
  return Promise.race([
    refused,
    once(socket, "open").then(() => ({ status: 101, socket, send, next, ask, closed })),
  ]);
}
