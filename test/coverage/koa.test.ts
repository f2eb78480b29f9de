import Router from "@koa/router";
import { createGate } from "claimgate";
import { koaGuard } from "claimgate/koa";
import Koa from "koa";
import { expect, test } from "vitest";

const guard = koaGuard(await createGate({ policy: { version: 1, capabilities: ["read"] } }));
const read = guard("read");
const ok = () => {};

test("lists the routes of nested routers under their prefixes", () => {
  const router = new Router({ prefix: "/w/:workspace" }).all("/open", guard("public"), ok);
  router.use("/documents", new Router().get("/:id", read, ok).routes());
  expect(guard.assertCovered(router)).toEqual([
    { method: "ALL", path: "/w/:workspace/open", requirements: ["public"] },
    { method: "GET", path: "/w/:workspace/documents/:id", requirements: ["read"] },
  ]);
});

test.each([
  ["no guard", new Router().get("/a", read, ok).post("/a", ok), /POST \/a: has no guard/],
  [
    "a guard from use",
    new Router({ prefix: "/api" }).use(read).get("/a", ok),
    /GET \/api\/a: has no guard/,
  ],
  ["a guard after the handler", new Router().get("/a", ok, read), /after the handler/],
  [
    "a nested route",
    new Router().use("/a", new Router().get("/b", ok).routes()),
    /GET \/a\/b: has no guard/,
  ],
  [
    "a tenant's parameter",
    new Router({ prefix: "/:org_id" }).get("/a", read, ok),
    /:org_id looks like a tenant's/,
  ],
  [
    "a hidden parameter",
    new Router({ prefix: "/:workspace" }).get("/:workspace", read, ok),
    /no guard can see/,
  ],
  ["an app", new Koa(), /is not a router/],
])("reports %s", (_, router, message) => {
  expect(() => guard.assertCovered(router)).toThrow(message);
});
