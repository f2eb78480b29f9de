import { once } from "node:events";
import { CoverageError, createGate } from "claimgate";
import { expressGuard } from "claimgate/express";
import express5 from "express";
import express4 from "express4";
import express5OldRouter from "express5-router22";
import { describe, expect, onTestFinished, test } from "vitest";
import { send } from "../support/http-client.ts";

const identity = { subject: "u", roles: ["reader"], workspace: "north" };
const gate = await createGate({
  policy: { version: 1, capabilities: ["read"], roles: { reader: { grants: ["read"] } } },
  tokens: [{ token: "secret", identity }],
});
const guard = expressGuard(gate);
const read = guard("read");
const ok = (_, res) => res.end();
const pass = (_, __, next) => next();

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
  ["Express 5 on router 2.2", express5OldRouter],
])("%s", (version, express) => {
  const router = (options?) => express.Router(options);
  const merging = () => router({ mergeParams: true });

  async function statusOf(app, path, token?) {
    const server = app.listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    return (await send(server.address().port, "GET", path, { token })).status;
  }

  test.each([
    ["on the route", (app) => app.get("/w/:workspace/x", pass, read, ok), "/w/*/x"],
    ["for all methods of the route", (app) => app.route("/w/:workspace").all(read).get(ok), "/w/*"],
    [
      "mounted with the parameter",
      (app) => app.use("/w/:workspace", read).get("/w/:workspace/x", ok),
      "/w/*/x",
    ],
    [
      "in a merging router",
      (app) => app.use("/w/:workspace", merging().get("/x", read, ok)),
      "/w/*/x",
    ],
    [
      "mounted in a merging router",
      (app) => app.use("/w/:workspace", merging().use(read).get("/x", ok)),
      "/w/*/x",
    ],
    [
      "mounted beside a plain router",
      (app) => app.use("/w/:workspace", read, router().get("/x", ok)),
      "/w/*/x",
    ],
    [
      "with its own field",
      (app) => app.get("/:orgId", guard({ capability: "read", workspaceField: "orgId" }), ok),
      "/*",
    ],
    ["mounted for the whole app", (app) => app.use(read).get(/x/, ok), "/x?workspace=*"],
    [
      "mounted on a prefix",
      (app) => app.use("/api", read).use("/api/v1", router().get("/:id", ok)),
      "/API/v1/7?workspace=*",
    ],
  ])("a guard %s covers it, and holds", async (_, build, path) => {
    const app = express();
    build(app);
    expect(guard.assertCovered(app).length).toBeGreaterThan(0);
    expect(await statusOf(app, path.replace("*", "north"))).toBe(401);
    expect(await statusOf(app, path.replace("*", "north"), "secret")).toBe(200);
    expect(await statusOf(app, path.replace("*", "south"), "secret")).toBe(403);
  });

  const optional = version === "Express 4" ? "/a/:id?" : "/a{/:id}";
  test.each([
    ["no guard", (app) => app.get("/a", ok), "/a", /GET \/a: has no guard/],
    [
      "a guard on another method",
      (app) => app.route("/a").post(read, ok).get(ok),
      "/a",
      /GET \/a: has no guard/,
    ],
    ["a guard after the handler", (app) => app.get("/a", ok, read), "/a", /after the handler/],
    ["a guard mounted later", (app) => app.get("/a", ok).use(read), "/a", /has no guard/],
    [
      "a guard on part of a segment",
      (app) => app.use("/api", read).get("/apix", ok),
      "/apix",
      /has no guard/,
    ],
    [
      "a guard on one value of a parameter",
      (app) => app.use("/a/1", read).get("/a/:id", ok),
      "/a/2",
      /has no guard/,
    ],
    [
      "a guard on one of two paths",
      (app) => app.use("/a", read).get(["/a", "/b"], ok),
      "/b",
      /GET \/b: has no guard/,
    ],
    [
      "a guard on an optional part",
      (app) => app.use("/a/:id", read).get(optional, ok),
      "/a",
      /has no guard/,
    ],
    [
      "a guard beside a regular expression",
      (app) => app.use("/a", read).get(/a/, ok),
      "/ba",
      /has no guard/,
    ],
    [
      "a guard in a sibling router",
      (app) => app.use("/a", router().use(read)).use("/b", router().get("/", ok)),
      "/b",
      /GET \/b:/,
    ],
    [
      "a case-sensitive guard above a lenient router",
      (app) => app.enable("case sensitive routing").use("/a", read).use(router().get("/a", ok)),
      "/A",
      /has no guard/,
    ],
    [
      "a sub-app",
      (app) => app.use("/sub", express().get("/", ok)),
      "/sub",
      /ALL \/sub: is a sub-app/,
    ],
  ])("%s is reported, and is really open", async (_, build, path, message) => {
    const app = express();
    build(app);
    expect(() => guard.assertCovered(app)).toThrow(message);
    expect(await statusOf(app, path)).toBe(200);
  });

  test.each([
    [
      "above the route",
      (app) => app.use(read).get("/w/:workspace/x", ok),
      /no guard can see its parameter :workspace/,
      403,
    ],
    [
      "in a router without it",
      (app) => app.use("/w/:workspace", router().get("/x", read, ok)),
      /GET \/w\/:workspace\/x: no guard can see/,
    ],
    [
      "under another name",
      (app) => app.use("/w/:id", read).get("/w/:workspace/x", ok),
      /no guard can see/,
      403,
    ],
    [
      "with a misspelt field",
      (app) => app.get("/w/:orgId/x", guard({ capability: "read", workspaceField: "orgID" }), ok),
      /"orgId"/,
    ],
    [
      "in a sub-app",
      (app) => app.use("/w/:workspace", express().get("/x", read, ok)),
      /workspace in its mount path/,
    ],
    [
      "that reads another field",
      (app) => app.get("/w/:tenantId/x", read, ok),
      /:tenantId looks like a tenant's/,
    ],
  ])(
    "a guard %s is reported, and never decides in the workspace",
    async (_, build, message, status = 200) => {
      const app = express();
      build(app);
      expect(() => guard.assertCovered(app)).toThrow(message);
      // Where the parameter reaches the route under the guard's field, the last check refuses it.
      expect(await statusOf(app, "/w/south/x", "secret")).toBe(status);
    },
  );

  test("a guard on a path that crosses a mount counts only where a doubled slash cannot pass it", async () => {
    const app = express().use("/api/admin", read).use("/api", router().get("/admin", ok));
    const isOpen = (await statusOf(app, "/api//admin")) === 200;
    expect(isOpen).toBe(version === "Express 4");
    if (isOpen) {
      expect(() => guard.assertCovered(app)).toThrow(CoverageError);
    } else {
      expect(guard.assertCovered(app)).toHaveLength(1);
    }
  });

  test("lists every route with its requirements", () => {
    const none = { capability: "read", workspaceField: false };
    const sub = express();
    const app = express()
      .all("/open/:tenant", guard("public"), ok)
      .use("/sub", sub)
      .use(guard("authenticated"));
    app.use("/api", router().get("/:orgId", guard(none), ok).post("/", ok));
    expect(guard.assertCovered(app, { checkedSeparately: [sub] })).toEqual([
      { method: "ALL", path: "/open/:tenant", requirements: ["public"] },
      { method: "GET", path: "/api/:orgId", requirements: ["authenticated", none] },
      { method: "POST", path: "/api", requirements: ["authenticated"] },
    ]);
    app.use("/other", express());
    expect(() => guard.assertCovered(app, { checkedSeparately: [sub] })).toThrow(/\/other/);
    expect(() => guard.assertCovered({})).toThrow(/not an Express app/);
  });
});
