// One app for each framework. A stack is the same app with something in front of its handlers.
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";

export const require = createRequire(import.meta.url);
export const HOST = "127.0.0.1";
export const ROUTES = { read: "/w/:workspace/data", write: "/data", rpc: "/rpc" };
// Those of the endpoint, which sends no ETag, so that both routes give the same response.
const RPC_HEADERS = {
  "Content-Type": "application/json; charset=utf-8",
  "Cache-Control": "no-store",
};

async function listen(handler) {
  const server = createServer(handler).listen(0, HOST);
  await once(server, "listening");
  return server.address().port;
}

/** The unguarded JSON-RPC server, on the library that ours uses. */
function rpcServer() {
  const server = new (require("json-rpc-2.0").JSONRPCServer)();
  server.addMethod("data.get", ({ workspace }) => ({ workspace }));
  return server;
}

/**
 * `workspaceOf` is how the handlers learn the workspace: from the request, or from what a guard
 * found.
 */
export function expressApp({
  read = [],
  write = [],
  rpc,
  workspaceOf = (req) => req.params.workspace ?? req.body.workspace,
} = {}) {
  const express = require("express");
  const [app, server] = [express(), rpcServer()];
  const handler = (req, res) => res.json({ workspace: workspaceOf(req) });
  const bareRpc = async (req, res) =>
    res.set(RPC_HEADERS).end(JSON.stringify(await server.receive(req.body)));
  app.get(ROUTES.read, ...read, handler);
  app.post(ROUTES.write, express.json(), ...write, handler);
  app.post(ROUTES.rpc, express.json(), rpc ?? bareRpc);
  app.use((error, _req, res, _next) => res.sendStatus(error.status ?? 401));
  return listen(app);
}

/** Does to a request and its response what claimgate's guard does, and checks nothing. */
export function useDictionaryMode(req, res, next) {
  Reflect.deleteProperty(req, "res");
  req.res = res;
  Reflect.deleteProperty(res, "req");
  res.req = req;
  next();
}

export function koaApp({
  read = [],
  write = [],
  rpc,
  workspaceOf = (ctx) => ctx.params.workspace ?? ctx.request.body.workspace,
} = {}) {
  const [app, router, server] = [
    new (require("koa"))(),
    new (require("@koa/router").Router)(),
    rpcServer(),
  ];
  const json = require("@koa/bodyparser").bodyParser();
  const handler = (ctx) => {
    ctx.body = { workspace: workspaceOf(ctx) };
  };
  const bareRpc = async (ctx) => {
    ctx.set(RPC_HEADERS);
    ctx.body = await server.receive(ctx.request.body);
  };
  router.get(ROUTES.read, ...read, handler);
  router.post(ROUTES.write, json, ...write, handler);
  router.post(ROUTES.rpc, json, rpc ?? bareRpc);
  return listen(app.use(router.routes()).callback());
}

export async function fastifyApp({
  setUp,
  read = {},
  write = {},
  rpc,
  workspaceOf = (request) => request.params.workspace ?? request.body.workspace,
} = {}) {
  const [app, server] = [require("fastify")(), rpcServer()];
  await setUp?.(app);
  const handler = async (request) => ({ workspace: workspaceOf(request) });
  app.get(ROUTES.read, read, handler);
  app.post(ROUTES.write, write, handler);
  const bareRpc = (request, reply) => {
    reply.headers(RPC_HEADERS);
    return server.receive(request.body);
  };
  app.post(ROUTES.rpc, rpc?.(app) ?? { handler: bareRpc });
  await app.listen({ port: 0, host: HOST });
  return app.server.address().port;
}
