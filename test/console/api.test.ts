import { bodyParser } from "@koa/bodyparser";
import Router from "@koa/router";
import { createConsole } from "claimgate/console";
import express from "express";
import { describe, expect, it } from "vitest";
import { query, useEngine } from "../store/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { multipart } from "../support/http-client.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";
import {
  answer,
  DENIED,
  mountBelow,
  openConsole,
  POLICY,
  plainGate,
  serveConsole,
} from "./fixture.ts";

const engine = useEngine("SQLite");
const HTML = { headers: { accept: "text/html" } };
const JSON_TYPE = { "content-type": "application/json" };
const BO = { subject: "bo", workspace: "north", role: "reader" };
const staffToken = () => engine.issuer.sign({ sub: "root", roles: ["staff"], workspace: "hq" });

describe.each(frameworks)("the admin API on $name", (framework) => {
  const { family } = framework;
  const open = (options?) => openConsole(engine, framework, options);
  const covered = ({ app, guard, router }) =>
    guard ? guard.assertCovered(router ?? app) : app.assertCovered();

  describe("mounting", () => {
    async function expectConsoleAt(path, setupFor) {
      const gate = await plainGate(engine);
      const app = await serve(framework, {
        gate,
        routes: [],
        setup: setupFor(createConsole(gate)),
      });
      for (const target of [path || "/", `${path}/`, `${path}/?state=a/api/v1/me`]) {
        const { status, headers } = await app.get(target, HTML);
        expect([target, status, headers["content-type"]]).toEqual([
          target,
          200,
          "text/html; charset=utf-8",
        ]);
      }
      const token = await staffToken();
      const found = await app.post(`${path}/api/v1/matrix.list?a=b`, {
        token,
        json: { kind: "method", limit: 1 },
      });
      expect(found.json.items.map(({ name }) => name)).toEqual(["docs.list"]);
      expect((await app.post(`${path}/api/v1/me`, { json: {} })).status).toBe(401);
      expect((await app.post(`${path}/other`, { token, json: {} })).status).toBe(404);
      expect(covered(app)).not.toEqual([]);
      for (const { requirements } of covered(app)) {
        expect(requirements).toEqual(["optional"]);
      }
    }

    it.each(["/console", "/a/b.c/d", "/api/v1/console", "/api/v1", ""])(
      "serves page and API at %j",
      (path) => expectConsoleAt(path, (endpoint) => mountBelow(framework, path, endpoint)),
    );

    it("serves them inside another router", () =>
      expectConsoleAt("/ops/console", (endpoint) => ({ app, guard, router }) => {
        const mount = mountBelow(framework, "/console", endpoint);
        if (family === "fastify") {
          return void app.register(async (child) => mount({ app: child }), { prefix: "/ops" });
        }
        const inner = family === "koa" ? new Router() : express.Router();
        mount({ app: inner, router: inner, guard });
        if (family === "koa") {
          router.use("/ops", inner.routes());
        } else {
          app.use("/ops", inner);
        }
      }));

    it("serves them behind a body parser", () =>
      expectConsoleAt("/console", (endpoint) => (native) => {
        if (family !== "fastify") {
          native.app.use(family === "koa" ? bodyParser() : express.json());
        }
        mountBelow(framework, "/console", endpoint)(native);
      }));
  });

  it.each(["enforce", "shadow"])("refuses as the gate does, in %s mode", async (mode) => {
    const { ask, send, get, admin } = await open({ mode });
    for (const name of ["me", "members.list", "made.up"]) {
      const refused = await send(undefined, name);
      expect([...answer(refused), refused.headers["www-authenticate"]]).toEqual([
        401,
        { error: "auth failure" },
        "Bearer",
      ]);
    }
    expect((await get("/console/api/v1/openapi.json")).status).toBe(401);
    expect((await send("not-a-token", "me")).headers["www-authenticate"]).toBe(
      'Bearer error="invalid_token"',
    );
    expect(answer(await ask("rita", "members.assign", BO))).toEqual(DENIED);
    expect(answer(await ask("rita", "matrix.list", { kind: "capability" }))).toEqual(DENIED);
    expect(answer(await ask("nina", "routes.list"))).toEqual(DENIED);
    expect((await admin.members.list({ subject: "bo" })).items).toEqual([]);
    const allowed = await ask("nina", "members.assign", BO);
    expect([...answer(allowed), allowed.headers["cache-control"]]).toEqual([200, {}, "no-store"]);
    expect((await admin.members.list({ subject: "bo" })).items).toMatchObject([BO]);
  });

  it.each(["enforce", "shadow"])("obeys hooks and rate limits, in %s mode", async (mode) => {
    const policy = {
      ...POLICY,
      governance: [{ type: "rateLimit", on: "request", limit: 2, seconds: 600 }],
    };
    const hook = ({ identity }) =>
      identity.subject === "rita" ? Promise.reject(new Error()) : identity.subject !== "nina";
    const { ask, admin } = await open({ mode, policy, hooks: [hook] });
    expect(answer(await ask("nina", "members.assign", BO))).toEqual(DENIED);
    expect((await admin.members.list({ subject: "bo" })).items).toEqual([]);
    expect(answer(await ask("rita", "me"))).toEqual([503, { error: "unavailable" }]);
    expect([(await ask("sam", "me")).status, (await ask("sam", "me")).status]).toEqual([200, 200]);
    const limited = await ask("sam", "me");
    expect(answer(limited)).toEqual([429, { error: "rate limited" }]);
    expect(Number(limited.headers["retry-after"])).toBeGreaterThan(0);
  });

  it("hands every 401 and 403 to onRefusal, and records a store's refusal once", async () => {
    const onRefusal = ({ status }, ...native) =>
      framework.respond(native, status, { ours: status });
    const { ask, send, admin } = await open({ served: { adapter: { onRefusal } } });
    expect(answer(await send(undefined, "me"))).toEqual([401, { ours: 401 }]);
    expect(answer(await ask("nina", "routes.list"))).toEqual([403, { ours: 403 }]);
    expect(answer(await ask("rita", "members.assign", BO))).toEqual([403, { ours: 403 }]);
    expect((await admin.audit.list({ subject: "rita", outcome: "deny" })).items).toMatchObject([
      { workspace: "north", reason: { kind: "admin_refused", operation: "members.assign" } },
    ]);
  });

  it("names the field of bad input", async () => {
    const { ask } = await open();
    for (const [name, input, field] of [
      ["members.assign", { ...BO, role: undefined }, "role"],
      ["members.assign", { ...BO, role: "raeder" }, "role"],
      ["members.assign", { ...BO, extra: 1 }, "extra"],
      ["keys.create", { name: "ci", scopes: ["api.read", "made.up"] }, "scopes[1]"],
      ["personas.set", { name: "p", definition: { roles: ["nobody"] } }, "definition.roles[0]"],
      ["members.list", { limit: 1001 }, "limit"],
      ["members.list", { cursor: "junk" }, "cursor"],
      ["routes.list", { cursor: "junk" }, "cursor"],
      ["explain", { question: { capabilty: "docs:read" } }, "question.capabilty"],
      [
        "explain",
        { question: { anyOf: [{ anyOf: Array(100).fill("docs:read") }] } },
        "question.anyOf",
      ],
      ["explain", { question: "docs:read", identity: { subject: "" } }, "identity.subject"],
    ]) {
      const body = {
        error: "invalid_input",
        field,
        problems: [{ field, message: expect.any(String) }],
      };
      expect(answer(await ask("root", name, input))).toMatchObject([400, body]);
    }
    expect(
      (await ask("root", "explain", { question: { anyOf: Array(100).fill("docs:read") } })).status,
    ).toBe(200);
    for (const body of [null, [], 7]) {
      expect((await ask("root", "members.list", body)).status).toBe(400);
    }
  });

  it("refuses a body that is malformed, too large or not JSON", async () => {
    const { post, root: token } = await open();
    const statusOf = async (body, headers = JSON_TYPE) =>
      (await post("/console/api/v1/me", { token, headers, body })).status;
    expect([await statusOf("{"), await statusOf("")]).toEqual([400, 400]);
    expect(await statusOf("{}", { "content-type": "text/plain" })).toBe(415);
    expect(await statusOf("{}", {})).toBe(415);
    expect(await statusOf("{}".padEnd(1024 * 1024))).toBe(200);
    expect(await statusOf("{}", { ...JSON_TYPE, "content-length": String(1024 * 1024 + 1) })).toBe(
      413,
    );
  });

  it("has no other names or methods", async () => {
    const { ask, get, root: token } = await open();
    for (const name of ["made.up", "resolve", "constructor", "__proto__", ""]) {
      expect(answer(await ask("root", name))).toMatchObject([404, { error: "not_found" }]);
    }
    expect(await get("/console/api/v1/me", { token })).toMatchObject({
      status: 405,
      headers: { allow: "POST" },
    });
    expect(await ask("root", "openapi.json")).toMatchObject({
      status: 405,
      headers: { allow: "GET" },
    });
  });

  it("answers 409 to a stale version, and keeps the first edit", async () => {
    const { ask } = await open();
    const role = { workspace: "north", name: "clerk" };
    const { version } = (await ask("nina", "roles.create", role)).json;
    const edit = (description) => ask("nina", "roles.update", { ...role, description, version });
    expect((await edit("first")).status).toBe(200);
    expect(answer(await edit("second"))).toMatchObject([409, { error: "stale_version" }]);
    expect(answer(await ask("nina", "roles.delete", { ...role, version }))).toMatchObject([
      409,
      { error: "stale_version" },
    ]);
    expect(answer(await ask("nina", "roles.create", role))).toMatchObject([
      409,
      { error: "already_exists" },
    ]);
    expect((await ask("nina", "roles.delete", { ...role, name: "other" })).status).toBe(404);
    const { items } = (await ask("nina", "roles.list", { workspace: "north" })).json;
    expect(items.find(({ name }) => name === "clerk").description).toBe("first");
  });

  it("pages without gaps or repeats", async () => {
    const { ask } = await open();
    for (const [name, input] of [
      ["members.list", {}],
      ["roles.list", { workspace: "north" }],
      ["matrix.list", { kind: "capability" }],
      ["routes.list", {}],
    ]) {
      const whole = (await ask("root", name, input)).json;
      expect([whole.items.length > 1, whole.nextCursor]).toEqual([true, undefined]);
      const pages = [];
      do {
        pages.push(
          (await ask("root", name, { ...input, limit: 1, cursor: pages.at(-1)?.nextCursor })).json,
        );
      } while (pages.at(-1).nextCursor);
      expect(pages.map(({ items }) => items)).toEqual(whole.items.map((item) => [item]));
    }
  });

  it("is read-only without a store", async () => {
    const { send } = await serveConsole(framework, await plainGate(engine));
    const token = await staffToken();
    expect((await send(token, "me")).json.hasStore).toBe(false);
    expect((await send(token, "personas.list")).json.items).toMatchObject([
      { name: "analyst", source: "file" },
    ]);
    expect((await send(token, "entities.list")).json.items).toMatchObject([
      { id: "wiki", source: "file" },
    ]);
    expect((await send(token, "entities.list", { kind: "plugin" })).json.items).toEqual([]);
    const explained = await send(token, "explain", {
      identity: { subject: "a", roles: ["reader"] },
      question: "docs:read",
    });
    expect(explained.json).toMatchObject({ decision: { allowed: true }, isPartial: false });
    for (const name of ["members.assign", "personas.set", "audit.list"]) {
      expect(answer(await send(token, name, BO))).toMatchObject([405, { error: "no_store" }]);
    }
    const tenant = await engine.issuer.sign({ roles: ["owner"], workspace: "north" });
    for (const name of ["personas.list", "entities.list"]) {
      expect(answer(await send(tenant, name))).toEqual(DENIED);
    }
  });

  it("answers 503 when the database fails, and tells only the log why", async () => {
    const { ask, url, logger } = await open();
    await query(url, "alter table claimgate_keys rename to gone");
    expect(answer(await ask("root", "keys.list"))).toEqual([503, { error: "unavailable" }]);
    expect(
      logger.entries.find(({ message }) => message.includes("console")).fields.problem,
    ).toContain("claimgate_keys");
  });

  it("lists routes and methods with their requirements", async () => {
    const routes = [
      { path: "/documents", access: "docs:read" },
      { method: "POST", path: "/documents", access: () => "docs:write" },
    ];
    const app = await open({ served: { routes } });
    covered(app);
    expect((await app.ask("root", "routes.list", { search: "DOC" })).json.items).toEqual(
      expect.arrayContaining([
        { kind: "GET", name: "/documents", requirements: ["docs:read"] },
        { kind: "POST", name: "/documents", requirements: [{ computed: true }] },
        { kind: "policy", name: "docs.save", requirements: ["docs:write"] },
      ]),
    );
    expect((await app.ask("root", "routes.list", { search: "docs.list" })).json.items).toHaveLength(
      1,
    );
  });

  it("takes a cookie from a script, and not from anything that another site can send", async () => {
    const identify = ({ headers }) =>
      headers.cookie === "session=n" ? { subject: "nina" } : undefined;
    const { post, get, request, admin } = await open({ identify });
    const [target, cookie, body] = [
      "/console/api/v1/members.assign",
      "session=n",
      JSON.stringify(BO),
    ];
    for (const sent of [
      {
        headers: { "content-type": "application/x-www-form-urlencoded" },
        body: String(new URLSearchParams(BO)),
      },
      { headers: { "content-type": "text/plain" }, body },
      { headers: { "content-type": "text/plain; application/json" }, body },
      { headers: {}, body },
      multipart(...Object.entries(BO)),
    ]) {
      expect((await post(target, { ...sent, headers: { ...sent.headers, cookie } })).status).toBe(
        415,
      );
    }
    expect(
      (
        await get(`${target}?${new URLSearchParams(BO)}`, {
          headers: { cookie, accept: "text/html" },
        })
      ).status,
    ).toBe(405);
    const preflight = await request("OPTIONS", target, {
      headers: { origin: "https://other.example" },
    });
    expect([preflight.status, preflight.headers["access-control-allow-origin"]]).toEqual([
      401,
      undefined,
    ]);
    expect((await admin.members.list({ subject: "bo" })).items).toEqual([]);
    expect((await post(target, { headers: { cookie }, json: BO })).status).toBe(200);
  });

  it("shows a key once, keeps credentials out of the trail and the log, and refuses a revoked key", async () => {
    const { ask, send, admin, tokenOf, logger } = await open();
    const { id, key } = (
      await ask("nina", "keys.create", { name: "ci", workspace: "north", scopes: ["api.manage"] })
    ).json;
    const listed = await send(key, "keys.list");
    expect(listed.json.items).toMatchObject([{ id }]);
    const token = await tokenOf("nina");
    for (const secret of [key, token]) {
      await ask("nina", "keys.revoke", { id: secret });
      await ask("nina", "members.list", { workspace: secret });
      await ask("nina", "roles.create", {
        workspace: "north",
        name: secret.slice(0, 3),
        description: secret,
      });
      await ask("nina", "explain", {
        identity: { subject: secret },
        question: { capability: "a", workspace: secret },
      });
      await ask("nina", secret);
    }
    await ask("nina", "keys.revoke", { id });
    expect((await send(key, "keys.list")).status).toBe(401);
    const { items } = await admin.audit.list();
    expect(items.map(({ reason }) => reason.operation)).toEqual(
      expect.arrayContaining(["keys.create", "roles.create"]),
    );
    const kept = everythingIn([items, logger.entries, listed.text]);
    for (const secret of [key.slice(10), token.split(".")[2]]) {
      expect(kept).not.toContain(secret);
    }
  });
});

describe("the views", () => {
  it("says who the caller is, and what they may do where", async () => {
    const { ask } = await openConsole(engine);
    expect((await ask("rita", "me")).json).toEqual({
      subject: "rita",
      hasStore: true,
      permissions: [],
      workspaces: [],
      scopes: [],
    });
    const ofTenant =
      "viewMembers editMembers viewKeys createKeys revokeKeys viewRoles editRoles viewAudit".split(
        " ",
      );
    const { permissions, workspaces, scopes } = (await ask("nina", "me")).json;
    expect([permissions, workspaces, scopes]).toEqual([
      [],
      [{ name: "north", permissions: ofTenant }],
      Object.keys(POLICY.scopes),
    ]);
    expect((await ask("root", "me")).json.permissions).toEqual([
      ...ofTenant,
      "viewPlatform",
      "editPlatform",
    ]);
  });

  it("finds the one workspace that a member of very many administers", async () => {
    const memberships = Object.fromEntries(
      Array.from({ length: 1001 }, (_, at) => [`w${at}`, [at < 1000 ? "reader" : "owner"]]),
    );
    const { send } = await openConsole(engine, undefined, {
      identify: () => ({ subject: "busy", memberships }),
    });
    expect((await send(undefined, "me")).json.workspaces).toMatchObject([{ name: "w1000" }]);
  });

  it("explains by a workspace's own roles, with the deciding grant", async () => {
    const { ask, admin, assign } = await openConsole(engine);
    const workspace = "north";
    const drafts = "write on docs where state = draft";
    await admin.capabilities.create({ workspace, name: "kiln:fire" });
    // The first grant has the text and the place of the policy's first.
    await admin.roles.create({
      workspace,
      name: "potter",
      grants: ["docs:read", "kiln:fire", drafts],
    });
    await admin.roles.create({ workspace, name: "guest", template: "reader" });
    await assign("pat", workspace, "potter");
    await assign("gus", workspace, "guest");
    const explain = async (who, subject, question) =>
      (await ask(who, "explain", { identity: { subject }, question: { workspace, ...question } }))
        .json;
    for (const who of ["root", "nina"]) {
      for (const [question, allowed, at, text] of [
        [{ capability: "docs:read" }, true, 0, "docs:read"],
        [{ capability: "kiln:fire" }, true, 1, "kiln:fire"],
        [{ capability: "docs:write", resource: { state: "draft" } }, true, 2, drafts],
        [{ capability: "docs:write", resource: { state: "final" } }, false, 2, drafts],
      ]) {
        expect(await explain(who, "pat", question)).toMatchObject({
          activeRoles: [],
          workspaceRoles: ["potter"],
          steps: [
            { allowed, rules: [{ path: `workspaces.north.roles.potter.grants[${at}]`, text }] },
          ],
        });
      }
    }
    const reading = { capability: "docs:read" };
    expect(await explain("nina", "gus", reading)).toMatchObject({
      activeRoles: ["reader"],
      workspaceRoles: ["guest"],
      steps: [{ rules: [{ path: "roles.reader.grants[0]" }] }],
    });
    expect(
      (await explain("sam", "pat", { ...reading, workspace: "south" })).workspaceRoles,
    ).toEqual([]);
  });

  it("has no cell for a role, persona, capability or method that the policy lacks", async () => {
    const { ask, admin } = await openConsole(engine);
    await admin.roles.create({ workspace: "north", name: "clerk", grants: ["docs:read"] });
    for (const [kind, row, column, what] of [
      ["capability", "docs:read", "raeder", "role"],
      ["capability", "docs:read", "clerk", "role"],
      ["capability", "docs:raed", "reader", "capability"],
      ["method", "docs.save", "analyst", "role"],
      ["method", "other", "reader", "method"],
      ["tool", "sql_drop", "reader", "persona"],
    ]) {
      const body = { error: "not_found", message: `The policy has no such ${what}.` };
      expect(answer(await ask("root", "matrix.cell", { kind, row, column }))).toEqual([404, body]);
    }
    const unlisted = await ask("root", "matrix.cell", {
      kind: "tool",
      row: "sql_unlisted",
      column: "analyst",
    });
    expect(unlisted.json.access).toBe("yes");
  });

  it("gives the store's problems as items", async () => {
    const { ask, gate, assign } = await openConsole(engine);
    await gate.reload({ ...POLICY, roles: { ...POLICY.roles, temp: { grants: ["docs:read"] } } });
    await assign("bo", "north", "temp");
    await gate.reload(POLICY);
    const items = [{ message: 'members hold the unknown role "temp"' }];
    expect(answer(await ask("root", "problems"))).toEqual([200, { items }]);
  });

  it("gives the matrix, and the rule behind a cell", async () => {
    const { ask } = await openConsole(engine);
    const { columns, items } = (
      await ask("nina", "matrix.list", { kind: "capability", search: "docs:write" })
    ).json;
    const cells = Object.fromEntries(columns.map((role, at) => [role, items[0].cells[at]]));
    expect(cells).toMatchObject({ reader: "no", author: "if", writer: "yes" });
    expect(
      (await ask("nina", "matrix.cell", { kind: "method", row: "docs.save", column: "writer" }))
        .json,
    ).toMatchObject({
      access: "yes",
      rules: [{ text: "docs:write" }, { path: "roles.writer.grants[0]" }],
    });
    expect(
      (await ask("nina", "matrix.cell", { kind: "method", row: "other", column: "writer" })).status,
    ).toBe(404);
    const tool = { kind: "tool", row: "sql_drop", column: "analyst" };
    expect((await ask("root", "matrix.cell", tool)).json).toMatchObject({
      access: "no",
      rules: [{ text: "sql_drop" }],
    });
    expect(answer(await ask("nina", "matrix.cell", tool))).toEqual(DENIED);
    expect(answer(await ask("nina", "matrix.list", { kind: "tool" }))).toEqual(DENIED);
  });
});

describe("options", () => {
  it.each([
    [{ signin: {} }, "signin"],
    [{ signIn: {} }, "signIn.clientId"],
    [{ signIn: { clientId: "c", clientSecret: "s" } }, "signIn.clientSecret"],
    [{ signIn: { clientId: "c", issuer: "https://other.example" } }, "signIn.issuer"],
    [{ permissions: { viewAll: "docs:read" } }, "permissions.viewAll"],
    [{ permissions: { viewAudit: "made:up" } }, "permissions.viewAudit"],
    [{ permissions: "docs:read" }, "permissions"],
  ])("stop start-up if they are %j", async (options, place) => {
    const gate = await plainGate(engine);
    const problems = [expect.objectContaining({ path: place.split(".") })];
    expect(() => createConsole(gate, options)).toThrow(
      expect.objectContaining({ code: "invalid_options", problems }),
    );
  });

  it("need a capability that opens the console, and take another name for it", async () => {
    const roles = { admin: { grants: ["ops"], workspaces: "*" }, local: { grants: ["ops"] } };
    const gate = await plainGate(engine, { policy: { version: 1, capabilities: ["ops"], roles } });
    expect(() => createConsole(gate)).toThrow("nobody could use the console");
    const { send } = await serveConsole(frameworks[1], gate, {
      options: { permissions: { viewPlatform: "ops" } },
    });
    const statusOf = async (role) =>
      (await send(await engine.issuer.sign({ roles: [role] }), "routes.list")).status;
    expect([await statusOf("admin"), await statusOf("local")]).toEqual([200, 403]);
  });
});
