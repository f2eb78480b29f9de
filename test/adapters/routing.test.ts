import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { expectAdmitted, expectRefused, start, tokens } from "./fixture.ts";

const LENIENT = ["express", "koa"];
const NORMALISING = ["hono", "fetch"];
const ALL = [...LENIENT, ...NORMALISING, "fastify"];
const reader = { token: tokens.reader };
const preflight = {
  headers: { origin: "https://app.example", "access-control-request-method": "POST" },
};

describe.each(adapters)("$name", (framework) => {
  const router = framework.platform ?? framework.family;

  test.each([
    ["/admin/users", ALL],
    ["/admin/users?public=true", ALL],
    ["/admin/users#x", ALL],
    ["http://127.0.0.1/admin/users", ALL],
    ["/ADMIN/users", LENIENT],
    ["/admin/users/", LENIENT],
    ["/admin\\users#x", LENIENT],
    ["/%61dmin/users", [...NORMALISING, "fastify"]],
    ["//admin/users", []],
    ["/admin/./users", NORMALISING],
    ["/health/../admin/users", NORMALISING],
    ["/admin/users;a=b", []],
    ["/admin%2Fusers", []],
    ["/admin\\users", []],
  ])("%s is guarded wherever the router accepts it", async (target, routedBy) => {
    const app = await start(framework, [
      { path: "/health", access: "public" },
      { path: "/admin/users", access: { role: "admin" } },
    ]);
    const responses = [
      await app.get(target),
      await app.get(target, reader),
      await app.get(target, { token: tokens.admin }),
    ];
    const isRouted = routedBy.includes(router);
    // @hono/node-server refuses a backslash.
    const unrouted = NORMALISING.includes(router) && target.includes("\\") ? 400 : 404;
    expect(responses.map(({ status }) => status)).toEqual(
      isRouted ? [401, 403, 200] : [unrouted, unrouted, unrouted],
    );
    expect(responses.map(({ handled }) => handled)).toEqual([false, false, isRouted]);
  });

  test("HEAD has the requirement of GET, public or not", async () => {
    const app = await start(framework, [
      { path: "/health", access: "public" },
      { path: "/w/:workspace", access: "documents:read" },
    ]);
    expect(await app.request("HEAD", "/health")).toMatchObject({ status: 200, handled: true });
    expect(await app.request("HEAD", "/w/north", reader)).toMatchObject({
      status: 200,
      handled: true,
    });
    expect(await app.request("HEAD", "/w/south", reader)).toMatchObject({
      status: 403,
      handled: false,
    });
    const challenged = { status: 401, headers: { "www-authenticate": "Bearer" }, handled: false };
    expect(await app.request("HEAD", "/w/north")).toMatchObject(challenged);
  });

  test("each method of a path has its own requirement", async () => {
    const app = await start(framework, [
      { path: "/x/:id", access: "public" },
      { method: "DELETE", path: "/x/:id", access: "documents:write" },
    ]);
    expectAdmitted(await app.get("/x/1?a=b"), undefined);
    expectRefused(
      await app.request("DELETE", "/x/1", { headers: { "x-http-method-override": "GET" } }),
      401,
    );
    expectAdmitted(await app.request("DELETE", "/x/1", { token: tokens.writer }), "north");
  });

  test("a preflight ends at the CORS middleware, and a browser can read a refusal", async () => {
    const app = await start(framework, [{ method: "ALL", path: "/x", access: "documents:read" }], {
      cors: true,
    });
    const headers = { "access-control-allow-origin": "*" };
    expect(await app.request("OPTIONS", "/x", preflight)).toMatchObject({
      status: 204,
      headers,
      handled: false,
    });
    const refused = await app.get("/x", { headers: { origin: preflight.headers.origin } });
    expect(refused).toMatchObject({ status: 401, headers, handled: false });
  });

  test("without CORS middleware, OPTIONS is guarded like any method", async () => {
    const app = await start(framework, [{ method: "ALL", path: "/x", access: "documents:read" }]);
    expectRefused(await app.request("OPTIONS", "/x", preflight), 401);
    expectRefused(await app.request("OPTIONS", "/x"), 401);
    expectAdmitted(await app.request("OPTIONS", "/x", reader), "north");
  });

  test("the workspace is the parameter as the router decoded it: once, and in its own letter case", async () => {
    const app = await start(framework, [{ path: "/w/:workspace", access: "documents:read" }]);
    expectAdmitted(await app.get("/w/%6eorth", reader), "north");
    for (const name of [
      "%73outh",
      "%256eorth",
      "NORTH",
      "north%20",
      "north%00",
      "north%2F..%2Fsouth",
    ]) {
      expectRefused(await app.get(`/w/${name}`, reader), 403);
    }
    expectRefused(await app.get("/w/north?%77orkspace=south", reader), 400);
  });

  test("nested routers and plugins keep their guards and their public routes", async () => {
    const under = ["/api", "/v1"];
    const app = await start(framework, [
      { under, path: "/health", access: "public" },
      { under, path: "/documents", access: "documents:read" },
    ]);
    expectAdmitted(await app.get("/api/v1/health"), undefined);
    expectAdmitted(await app.get("/api/v1/documents", reader), "north");
    expectRefused(await app.get("/api/v1/documents"), 401);
    expectRefused(await app.get("/api/v1/documents", { token: tokens.roleless }), 403);
    const status = LENIENT.includes(router) ? 401 : 404;
    expect(await app.get("/API/v1/documents")).toMatchObject({ status, handled: false });
  });

  test.each([[["/w/:workspace"]], [["/w/:workspace", "/v1"]], [["/w", "/:workspace"]]])(
    "a parameter in the prefixes %j selects the workspace",
    async (under) => {
      const app = await start(framework, [{ under, path: "/documents", access: "documents:read" }]);
      const target = (name) => `${under.join("").replace(":workspace", name)}/documents`;
      expectAdmitted(await app.get(target("south"), { token: tokens.member }), "south");
      expectRefused(await app.get(target("south"), reader), 403);
      expectRefused(await app.get(target("north")), 401);
    },
  );

  test("no header that a proxy might set skips a guard", async () => {
    const app = await start(framework, [
      { path: "/health", access: "public" },
      { path: "/x", access: "authenticated" },
    ]);
    const headers = {
      "x-original-url": "/health",
      "x-forwarded-user": "admin",
      "x-middleware-subrequest": "middleware",
    };
    expectRefused(await app.get("/x", { headers }), 401);
  });
});
