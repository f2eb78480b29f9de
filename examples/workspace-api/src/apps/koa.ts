import { createServer } from "node:http";
import { bodyParser } from "@koa/bodyparser";
import Router from "@koa/router";
import type { Endpoint, Gate } from "claimgate";
import { koaGuard } from "claimgate/koa";
import Koa from "koa";
import type { Documents } from "../documents.ts";

/** The documents API on Koa, as a server that is not yet listening. */
export function createApp(gate: Gate, documents: Documents, adminConsole: Endpoint) {
  const router = new Router();
  const guard = koaGuard(gate);

  router.get("/health", guard("public"), (ctx) => {
    ctx.body = { ok: true };
  });
  router.get("/w/:workspace/documents", guard("documents:read"), (ctx) => {
    ctx.body = documents.list(guard.access(ctx));
  });
  router.post(
    "/documents",
    guard({ capability: "documents:write", workspaceFrom: "body" }),
    (ctx) => {
      const { status, body } = documents.add(guard.access(ctx), ctx.request.body);
      ctx.status = status;
      ctx.body = body;
    },
  );
  router.all("/console{/*rest}", guard.serve(adminConsole));

  guard.assertCovered(router);
  const parser = bodyParser({
    enableTypes: ["json"],
    onError: (error, ctx) => ctx.throw("status" in error ? Number(error.status) : 400),
  });
  return createServer(new Koa().use(parser).use(router.routes()).callback());
}
