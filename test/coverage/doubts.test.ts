import { createRequire } from "node:module";
import Router from "@koa/router";
import { CoverageError, createGate } from "claimgate";
import { expressGuard } from "claimgate/express";
import { fastifyGate } from "claimgate/fastify";
import { koaGuard } from "claimgate/koa";
import express5 from "express";
import express4 from "express4";
import express5OldRouter from "express5-router22";
import Fastify from "fastify";
import Koa from "koa";
import Router13 from "koa-router13";
import { describe, expect, onTestFinished, test } from "vitest";
import { send } from "../support/http-client.ts";
import { listen } from "../support/listen.ts";

const ok = (_, res) => res.end();
const reply = (ctx) => {
  ctx.body = "ran";
};
const ask = () => ({ capability: "read" });

async function start(options = {}) {
  const warnings = [];
  const ignore = () => {};
  const gate = await createGate({
    policy: {
      version: 1,
      capabilities: ["read", "write"],
      roles: { reader: { grants: ["read"] }, writer: { grants: ["write"] } },
    },
    tokens: [
      { token: "secret", identity: { subject: "u", roles: ["reader"], workspace: "north" } },
    ],
    logger: { debug: ignore, info: ignore, error: ignore, warn: (_, text) => warnings.push(text) },
    ...options,
  });
  warnings.length = 0;
  return { gate, warnings };
}

/** Runs a coverage check without and with `strict`, and says how it ended and with what words. */
async function judge(check, options = {}) {
  const { gate, warnings } = await start(options);
  const attempt = (each) =>
    (async () => check(each))().then(
      () => undefined,
      (error) => (error instanceof CoverageError ? error : Promise.reject(error)),
    );
  const error = await attempt(gate);
  const strictError = await attempt((await start({ ...options, strict: true })).gate);
  if (error !== undefined) {
    expect(strictError).toBeDefined();
    return `error: ${error.routes.join("\n")}`;
  }
  expect(strictError?.routes ?? []).toEqual(warnings);
  expect(warnings.length).toBeLessThan(2);
  return warnings.length === 0 ? "passes" : `doubt: ${warnings[0]}`;
}

async function statusOf(listener, path, token?) {
  const { port, close } = await listen(listener);
  onTestFinished(close);
  return (await send(port, "GET", path, { token })).status;
}

const checkOneRoute = {
  "Express 4": (gate, path, access) => checkExpress(express4, gate, path, access),
  "Express 5": (gate, path, access) => checkExpress(express5, gate, path, access),
  Koa(gate, path, access) {
    const guard = koaGuard(gate);
    return guard.assertCovered(new Router().get(path, guard(access), reply));
  },
  async Fastify(gate, path, access) {
    const app = await Fastify().register(fastifyGate, { gate });
    await app.get(path, { config: { access } }, () => "ran").ready();
    return app.assertCovered();
  },
};

function checkExpress(express, gate, path, access) {
  const guard = expressGuard(gate);
  return guard.assertCovered(express().get(path, guard(access), ok));
}

describe.each(Object.entries(checkOneRoute))("a tenant's parameter on %s", (_, check) => {
  const judgeRoute = (path, access, workspace?) =>
    judge((gate) => check(gate, path, access), { workspace });

  test.each([
    ["/workspaces/:id", "id"],
    ["/api/orgs/:slug/members", "slug"],
    ["/Companies/:c", "c"],
    ["/tenant/:id", "id"],
    ["/orgs/by-id/:id", "id"],
    ["/orgs/id/:value/members/:member", "value"],
    ["/workspaces/bySlug/:s", "s"],
    ["/tenant/by_name/:n", "n"],
    ["/teams/by/slug/:s", "s"],
    ["/orgs/by-external-id/:x", "x"],
    ["/orgs-by-id/:x", "x"],
    ["/shops/slug/:s", "s", { field: "shop" }],
    ["/orgs/@:handle", "handle"],
    ["/orgs/org_:id/documents/:document", "id"],
    ["/orgs/:slug.json", "slug"],
    ["/orgs/:o.:format", "o"],
    ["/org/~:name", "name"],
    ["/orgs/by-handle/@:h", "h"],
    ["/org-:id/documents", "id"],
    ["/x/:teamId", "teamId"],
    ["/x/:account_id", "account_id"],
    ["/x/:companyID", "companyID"],
    ["/move/:targetOrgId", "targetOrgId"],
    ["/w/:workspace/x/:accountId", "accountId"],
    ["/x/:shopId", "shopId", { field: "shop" }],
    ["/x/:shop", "shop", { field: "shop_id" }],
    ["/branches/:id", "id", { field: "branchId" }],
    ["/x/:orgId", "orgId", { resolve: () => "north" }],
  ])("%s is a doubt, until the route says what it means", async (path, name, workspace) => {
    expect(await judgeRoute(path, "read", workspace)).toMatch(
      new RegExp(`^doubt: GET ${path}: .*:${name} .*notTenant: "${name}"`),
    );
    for (const meant of [{ notTenant: name }, { workspaceField: false }]) {
      expect(await judgeRoute(path, { capability: "read", ...meant }, workspace)).toBe("passes");
    }
  });

  test.each([
    ["/documents/:id", "read"],
    ["/account/:section", "read"],
    ["/account/@:section", "read"],
    ["/account/key/:id", "read"],
    ["/orgs/:workspace/documents/:id", "read"],
    ["/orgs/:workspace/id/:id", "read"],
    ["/orgs/by-id/:workspace/documents/by-id/:id", "read"],
    ["/orgs/@:workspace/documents/@:handle", "read"],
    ["/orgs/by-owner/:owner", "read"],
    ["/orgs/invitations/:id", "read"],
    ["/orgs/export.:format", "read"],
    ["/documents/by-id/:id", "read"],
    ["/org-chart-:year", "read"],
    ["/x/:bankAccountId/:steam", "read"],
    ["/teams/:workspace", "read"],
    ["/teams/:teamId", "public"],
    ["/orgs/:org/teams/:teamId", { capability: "read", workspaceField: "org" }],
    ["/x/:orgId/:teamId", { capability: "read", notTenant: ["orgId", "teamId"] }],
    ["/teams/:teamId", ask],
    ["/orgs/:slug", "read", { resolve: () => "north" }],
  ])("%s with %j passes", async (path, access, workspace) => {
    expect(await judgeRoute(path, access, workspace)).toBe("passes");
  });

  test("`notTenant` excuses only the parameter that it names, and is validated", async () => {
    const access = { capability: "read", notTenant: "teamId" };
    expect(await judgeRoute("/:orgId/:teamId", access)).toMatch(/^error: .*:orgId/);
    await expect(judgeRoute("/:teamId", { ...access, notTenant: 7 })).rejects.toThrow(
      /notTenant.*route parameter/,
    );
  });

  test("`load` and `list` are listed as their capability", async () => {
    const { gate } = await start();
    for (const rows of [{ load: () => ({}) }, { list: true }]) {
      expect(await check(gate, "/a", { capability: "read", ...rows })).toEqual([
        { method: "GET", path: "/a", requirements: ["read"] },
      ]);
    }
  });
});

describe.each([
  ["Express 4", express4, "/files/*"],
  ["Express 5", express5, "/files/*path"],
  ["Express 5 on router 2.2", express5OldRouter, "/files/*path"],
])("%s", (version, express, files) => {
  const merging = () => express.Router({ mergeParams: true });
  const judgeApp = (build) =>
    judge((gate) => {
      const [guard, app, checkedSeparately] = [expressGuard(gate), express(), []];
      build(app, guard, (part) => checkedSeparately.push(part) && part);
      guard.assertCovered(app, { checkedSeparately });
    });
  const anyCaller = { authenticated: true, workspaceField: false };

  test.each([
    [
      "an optional guard above a forgotten one",
      (app, guard) => app.use(guard("optional")).get("/a", ok),
      /^doubt: GET \/a: is covered only by "optional".*own requirement/,
    ],
    [
      "a public guard above, for two methods",
      (app, guard) => app.use("/a", guard("public")).route("/a").get(ok).post(ok),
      /^doubt: GET,POST \/a: is covered only by "public"/,
    ],
    [
      "an open route that says so",
      (app, guard) => app.use(guard("optional")).get("/a", guard("optional"), ok),
      /^passes/,
    ],
    [
      "a function above a tenant's parameter",
      (app, guard) => app.use(guard(ask)).get("/orgs/:orgId", ok),
      /^error: .*:orgId/,
    ],
    [
      "a function that is mounted with the parameter",
      (app, guard) => app.use("/orgs/:orgId", guard(ask)).get("/orgs/:orgId", ok),
      /^passes/,
    ],
    [
      "`workspaceField: false` above a guard that reads another field",
      (app, guard) => app.use(guard(anyCaller)).get("/orgs/:orgId", guard("read"), ok),
      /^error: .*:orgId/,
    ],
    [
      "`workspaceField: false` for any caller, above a route without a guard",
      (app, guard) => app.use(guard(anyCaller)).get("/orgs/:orgId", ok),
      /^doubt: .*:orgId/,
    ],
    [
      "`workspaceField: false` for a role, above a route without a guard",
      (app, guard) => app.use(guard({ role: "writer", workspaceField: false })).get("/:orgId", ok),
      /^passes/,
    ],
    [
      "a tenant's segment in a mount",
      (app, guard) => app.use("/workspaces", express.Router().get("/:id", guard("read"), ok)),
      /^doubt: GET \/workspaces\/:id:/,
    ],
    [
      "a group without a name after a tenant's segment",
      (app, guard) => app.get(/^\/tenants\/([^/]+)$/, guard("read"), ok),
      /^doubt: .*:0 probably/,
    ],
    [
      "a group after a lookup word and a prefix",
      (app, guard) => app.get(/^\/tenants\/by-id\/t_([^/]+)$/, guard("read"), ok),
      /^doubt: .*:0 probably/,
    ],
    [
      "a mount path with a lookup word and a prefix",
      (app, guard) => app.use("/orgs/by-handle/@:h", merging().get("/a", guard("read"), ok)),
      /^doubt: .*:h probably/,
    ],
    [
      "a router listed as checked, under a tenant's parameter",
      (app, guard, checked) =>
        app.use("/v1/orgs/:orgId", checked(merging().get("/a", guard("read"), ok))),
      /^error: GET \/v1\/orgs\/:orgId\/a: .*:orgId/,
    ],
    [
      "a router under a regular expression",
      (app, guard) => app.use(/^\/x\/(?<orgId>\w+)/, merging().get("/a", guard("read"), ok)),
      /^error: .*:orgId/,
    ],
    [
      "a router under an optional parameter",
      (app, guard) =>
        app.use(
          version === "Express 4" ? "/x/:orgId?" : "/x{/:orgId}",
          merging().get("/a", guard("read"), ok),
        ),
      /^error: .*:orgId/,
    ],
    [
      "a checked sub-app under a tenant's parameter",
      (app, _, checked) => app.use("/x/:orgId", checked(express())),
      /^error: ALL \/x\/:orgId: .*mount path/,
    ],
    [
      "a checked sub-app under a probable one",
      (app, _, checked) => app.use("/teams/:id", checked(express())),
      /^doubt: ALL \/teams\/:id/,
    ],
    [
      "a checked sub-app behind a guard on its mount",
      (app, guard, checked) => app.use("/w/:workspace", guard("read"), checked(express())),
      /^passes/,
    ],
    [
      "a guard that a wildcard route with a weaker one can skip",
      (app, guard) => app.use("/files/:workspace", guard("write")).get(files, guard("read"), ok),
      /^doubt: .*doubled slash/,
    ],
  ])("%s", async (_, build, outcome) => {
    expect(await judgeApp(build)).toMatch(outcome);
  });

  test("a guard that a doubled slash skips is an error, whatever stands above it", async () => {
    const build = (app, guard) =>
      app.use(guard("authenticated")).use("/files/:workspace", guard("write")).get(files, ok);
    expect(await judgeApp(build)).toMatch(/^error: .*without the guard mounted at \/files\/:work/);
    const app = build(express(), expressGuard((await start()).gate));
    expect(await statusOf(app, "/files/north/a", "secret")).toBe(403);
    expect(await statusOf(app, "/files//north/a", "secret")).toBe(200);
  });

  test("a function beside a probable parameter is checked at the request", async () => {
    for (const [strict, question, status, warningCount] of [
      [false, {}, 200, 1],
      [true, {}, 403, 0],
      [true, { notTenant: "id" }, 200, 0],
      [true, { workspaceField: "id" }, 200, 0],
    ]) {
      const { gate, warnings } = await start({ strict });
      const asking = expressGuard(gate)(() => ({ ...ask(), ...question }));
      const app = express().use("/teams", express.Router().get("/:id", asking, ok));
      expect(await statusOf(app, "/teams/north", "secret")).toBe(status);
      expect(warnings).toHaveLength(warningCount);
    }
  });

  test("`workspaceField: false` above does not excuse a function", async () => {
    const guard = expressGuard((await start()).gate);
    const app = express().use(guard(anyCaller)).get("/orgs/:orgId", guard(ask), ok);
    expect(await statusOf(app, "/orgs/south", "secret")).toBe(403);
  });
});

describe.each([
  ["@koa/router 15", Router],
  ["@koa/router 13", Router13],
])("%s", (_, Router) => {
  const judgeRouter = (build) =>
    judge((gate) => koaGuard(gate).assertCovered(build(koaGuard(gate))));
  const buildAdmin = (options, own) => (guard) =>
    new Router({ prefix: "/admin", ...options }).use(guard("write")).get("/a", guard(own), reply);

  test("a guard from `use` is a doubt, unless letter case cannot skip it", async () => {
    expect(await judgeRouter(buildAdmin({}, "read"))).toMatch(/^doubt: .*\/admin.*sensitive: true/);
    expect(await judgeRouter(buildAdmin({}, "write"))).toBe("passes");
    const sensitive = buildAdmin({ sensitive: true }, "read");
    expect(await judgeRouter(sensitive)).toBe("passes");
    const app = new Koa().use(sensitive(koaGuard((await start()).gate)).routes()).callback();
    expect(await statusOf(app, "/admin/a", "secret")).toBe(403);
    expect(await statusOf(app, "/ADMIN/a", "secret")).toBe(404);
  });

  test("a workspace in a regular expression is read, or is an error", async () => {
    const build = (guard) => new Router().get(/^\/w\/(?<workspace>\w+)$/, guard("read"), reply);
    const app = new Koa().use(build(koaGuard((await start()).gate)).routes()).callback();
    const isRead = (await statusOf(app, "/w/south", "secret")) === 403;
    expect(await judgeRouter(build)).toMatch(isRead ? "passes" : /^error: .*as a string/);
    const byOrg = (guard) => new Router().get(/^\/(?<orgId>\w+)$/, guard("read"), reply);
    expect(await judgeRouter(byOrg)).toMatch(/^error: .*:orgId/);
  });
});

describe("Fastify", () => {
  async function build(gate, options) {
    const app = await Fastify().register(fastifyGate, { gate, ...options });
    onTestFinished(() => app.close());
    return app;
  }
  const handler = () => "ran";

  test("an open `default` is a doubt for each route that relies on it", async () => {
    const check = (options) => async (gate) =>
      (await build(gate, { default: "optional", ...options })).get("/a", handler).ready();
    expect(await judge(check({}))).toMatch(/^doubt: GET \/a: .*`default`.*`public`/);
    expect(await judge(check({ public: ["/a"] }))).toBe("passes");
  });

  test("under `strict`, a doubtful route from before the plugin is refused", async () => {
    const app = Fastify().get("/teams/:id", { config: { access: "read" } }, handler);
    await app.register(fastifyGate, { gate: (await start({ strict: true })).gate });
    const headers = { authorization: "Bearer secret" };
    expect((await app.inject({ url: "/teams/south", headers })).statusCode).toBe(403);
  });

  test("`public` opens Swagger UI by its route patterns, and nothing else", async () => {
    const require = createRequire(import.meta.url);
    const { gate } = await start({ strict: true });
    const app = await build(gate, { public: ["/docs/*", "/*"], default: "read" });
    await app.register(require("@fastify/swagger"));
    await app.register(require("@fastify/swagger-ui"), { routePrefix: "/docs" });
    app.get("/docs/drafts", { config: { access: "read" } }, handler);
    app.get("/docs-admin", handler).post("/:folder/json", handler);
    for (const [method, url, status] of [
      ["GET", "/docs", 200],
      ["GET", "/docs/json", 200],
      ["GET", "/docs/static/swagger-ui.css", 200],
      ["GET", "/docs/drafts", 401],
      ["GET", "/docs-admin", 401],
      ["POST", "/docs/json", 401],
    ]) {
      expect([url, (await app.inject({ method, url })).statusCode]).toEqual([url, status]);
    }
  });

  test.each(["/docs/*", ["docs"], [/docs/], null])("`public: %j` stops start-up", async (given) => {
    await expect(build((await start()).gate, { public: given })).rejects.toThrow(/route patterns/);
  });
});

test("guards and sub-apps are found inside the wrappers of express-async-errors", async () => {
  // It patches Express 4 for the whole file, so this test is the last.
  const require = createRequire(new URL("../support/express4/", import.meta.url));
  require("express-async-errors");
  const express = require("express");
  const guard = expressGuard((await start()).gate);
  const app = express().use("/a", guard("read")).use("/a", express.Router().all("/b", ok));
  expect(guard.assertCovered(app)).toEqual([
    { method: "ALL", path: "/a/b", requirements: ["read"] },
  ]);
  const late = express();
  app.use("/sub", express()).use(express.Router().use("/late", late));
  late.get("/open", ok);
  expect(() => guard.assertCovered(app)).toThrow(/\/sub: is a sub-app[\s\S]*\/late: is a sub-app/);
});

describe.each([
  ["Express 4", () => express4.Router(), expressGuard, ok],
  ["Express 5", () => express5.Router(), expressGuard, ok],
  ["Koa", () => new Router(), koaGuard, reply],
  ["Koa with router 13", () => new Router13(), koaGuard, reply],
])("a param callback on %s", (_, createRouter, createGuard, handler) => {
  const judgeCallback = (name, path, access = "read") =>
    judge((gate) => {
      const guard = createGuard(gate);
      const router = createRouter().param(name, () => {});
      return guard.assertCovered(router.get(path, guard(access), handler));
    });

  test.each(["workspace", "id"])(
    "for :%s is doubted before the workspace's guard",
    async (name) => {
      expect(await judgeCallback(name, "/w/:workspace/documents/:id")).toMatch(
        new RegExp(`^doubt: .*callback for :${name} runs before a guard has checked :workspace`),
      );
    },
  );

  test("passes where it does not run, or the path holds no workspace", async () => {
    expect(await judgeCallback("id", "/w/:workspace/documents")).toBe("passes");
    expect(await judgeCallback("id", "/documents/:id")).toBe("passes");
  });
});

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("a param callback on %s, with a mounted guard", (_, express) => {
  const judgeCallback = (name, mountPath) =>
    judge((gate) => {
      const guard = expressGuard(gate);
      const app = express()
        .param(name, () => {})
        .use(mountPath, guard("read"));
      return guard.assertCovered(app.get("/w/:workspace/documents/:id", ok));
    });

  test("passes if it runs after that guard", async () => {
    expect(await judgeCallback("id", "/w/:workspace")).toBe("passes");
  });

  test("is doubted if it is for a parameter of the guard's own path", async () => {
    expect(await judgeCallback("workspace", "/w/:workspace")).toMatch(/^doubt: .*for :workspace/);
    expect(await judgeCallback("id", "/w/:workspace/documents/:id")).toMatch(/^doubt: .*for :id/);
  });
});
