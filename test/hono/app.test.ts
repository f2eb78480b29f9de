import { CoverageError } from "claimgate";
import { honoGuard } from "claimgate/hono";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { every, except } from "hono/combine";
import { validator } from "hono/validator";
import { describe, expect, test } from "vitest";
import { openGate, tokens } from "../adapters/fixture.ts";

const READ = "documents:read";
const fromBody = { capability: "documents:write", workspaceFrom: "body" };
const pass = (_, next) => next();

// Hono 5 has a middleware in place of `app.mount`.
const MOUNT_MODULE = "hono/mount";
const { mount } = "mount" in new Hono() ? {} : await import(MOUNT_MODULE);
const mountApp = (app, path, fetch) =>
  mount ? app.all(`${path}/*`, mount(fetch)) : app.mount(path, fetch);

async function open(gateOptions) {
  const guard = honoGuard(await openGate(gateOptions));
  const app = new Hono();
  const entered = [];
  const handler = (c) => {
    entered.push(c.req.path);
    return c.json(guard.access(c).workspace);
  };
  /** The body of a 200, or else the status. */
  async function post(path, caller, body = {}, headers = {}) {
    const isForm = body instanceof URLSearchParams;
    const response = await app.request(path, {
      method: "POST",
      body: isForm ? body : JSON.stringify(body),
      headers: {
        authorization: `Bearer ${tokens[caller]}`,
        ...(!isForm && { "content-type": "application/json" }),
        ...headers,
      },
    });
    return response.ok ? response.json() : response.status;
  }
  return { app, guard, handler, entered, post };
}

describe("the last check", () => {
  test("meets a parameter below a `use` guard, also in an app with its own onError", async () => {
    const { app, guard, handler, entered, post } = await open();
    const inner = new Hono().onError((_, c) => c.text("", 500)).post("/:workspace", pass, handler);
    app.use(guard(READ)).route("/w", inner);
    expect([await post("/w/south", "member"), await post("/w/north", "member")]).toEqual([
      403,
      "north",
    ]);
    expect(entered).toEqual(["/w/north"]);
  });

  test("leaves alone a route that matches but is not reached", async () => {
    const { app, guard, handler, post } = await open();
    app.use(guard(READ)).post("/w/new", handler).post("/w/:workspace", handler);
    expect(await post("/w/new", "reader")).toBe("north");
  });

  test("lets middleware run before the guard that selects, for a caller who may be there", async () => {
    const { app, guard, handler, post } = await open();
    app.use(guard("authenticated")).post("/w/:workspace", pass, guard(READ), handler);
    expect([await post("/w/south", "member"), await post("/w/south", "reader")]).toEqual([
      "south",
      403,
    ]);
  });

  test("meets what a validator makes of the body", async () => {
    const { app, guard, handler, post } = await open();
    const alias = validator("json", ({ site }) => ({ workspace: site }));
    app.post("/after", guard(READ), alias, handler).post("/before", alias, guard(READ), handler);
    app.post("/inside", guard(READ), every(alias, handler));
    app.post("/together", every(guard(READ), alias, handler));
    for (const path of ["/after", "/before", "/inside", "/together"]) {
      expect(await post(path, "member", { site: "north" })).toBe("north");
      expect(await post(path, "member", { site: "south" })).toBe(403);
    }
  });

  test("meets what middleware has changed in a parsed form", async () => {
    const { app, guard, handler, post } = await open();
    const alias = async (c, next) => {
      const form = await c.req.formData();
      form.set("workspace", form.get("site"));
      await next();
    };
    app.post("/", guard(READ), alias, handler);
    expect(await post("/", "member", new URLSearchParams("site=north"))).toBe("north");
    expect(await post("/", "member", new URLSearchParams("site=south"))).toBe(403);
  });

  test("meets a request or a header that middleware has replaced", async () => {
    const { app, guard, handler, post } = await open({ workspace: { header: "x-workspace" } });
    const unwrapBody = async (c, next) => {
      const { wrapped } = await c.req.raw.json();
      c.req.raw = new Request(c.req.url, {
        method: "POST",
        headers: c.req.raw.headers,
        body: wrapped,
      });
      await next();
    };
    const setHeader = (c, next) => {
      c.req.raw.headers.set("x-workspace", c.req.query("site"));
      return next();
    };
    app.use(guard(READ)).post("/body", unwrapBody, handler).post("/header", setHeader, handler);
    expect(await post("/body", "member", { wrapped: '{"workspace":"north"}' })).toBe("north");
    expect(await post("/body", "member", { wrapped: '{"workspace":"south"}' })).toBe(403);
    expect(await post("/header?site=north", "member")).toBe("north");
    expect(await post("/header?site=south", "member")).toBe(403);
  });
});

describe("with Hono's own middleware", () => {
  const reading = (how) => async (c, next) => {
    await c.req[how]();
    await next();
  };

  test.each([
    ["text()", reading("text")],
    ["arrayBuffer()", reading("arrayBuffer")],
    ["parseBody()", reading("parseBody")],
    ["formData()", reading("formData")],
    ["bodyLimit", bodyLimit({ maxSize: 100 })],
    ["nothing", pass],
  ])("a form is checked and filled after %s", async (_, before) => {
    const { app, guard, post } = await open();
    app.post("/", before, guard(fromBody), async (c) => c.json(await c.req.parseBody()));
    const send = (form) => post("/", "writer", new URLSearchParams(form));
    expect(await send("title=a")).toEqual({ title: "a", workspace: "north" });
    expect(await send("workspace=south")).toBe(403);
  });

  test("a validator gets the filled body, and `raw` the client's", async () => {
    const { app, guard, post } = await open();
    app.post(
      "/",
      guard(fromBody),
      validator("json", (body) => body),
      async (c) => c.json([c.req.valid("json"), await c.req.raw.json()]),
    );
    expect(await post("/", "writer", { a: 1 })).toEqual([{ a: 1, workspace: "north" }, { a: 1 }]);
  });

  test("a guard inside `every` or `except` still refuses", async () => {
    const { app, guard, handler, post } = await open();
    app.use(except("/open", guard(READ))).post("/open", (c) => c.json("open"));
    app.post("/write", every(pass, guard("documents:write")), handler);
    expect(await post("/open", "expired")).toBe("open");
    expect(await post("/write", "expired")).toBe(401);
    expect([await post("/write", "reader"), await post("/write", "writer")]).toEqual([
      403,
      "north",
    ]);
  });
});

describe("assertCovered", () => {
  test("lists each handler with the guards before it", async () => {
    const { app, guard, handler } = await open({ strict: true });
    const inner = new Hono().onError(() => {}).get("/documents/:id?", guard(READ), pass, handler);
    app.use(pass).get("/health", guard("public"), handler);
    app.use("/w/:workspace/*", guard("authenticated")).route("/w/:workspace", inner);
    app.put("/w/:workspace", handler);
    expect(guard.assertCovered(app)).toEqual([
      { method: "GET", path: "/health", requirements: ["public"] },
      {
        method: "GET",
        path: "/w/:workspace/documents/:id?",
        requirements: ["authenticated", READ],
      },
      { method: "PUT", path: "/w/:workspace", requirements: ["authenticated"] },
    ]);
  });

  test.each([
    ["no guard", (app, _, h) => app.get("/a", h), "has no guard"],
    ["a later guard", (app, guard, h) => app.get("/a", h).use(guard), "has no guard"],
    ["a guard after the handler", (app, guard, h) => app.get("/a", h, guard), "after the handler"],
    ["another method's guard", (app, guard, h) => app.get("/a", guard, h).put("/a", h), "PUT /a"],
    [
      "a guard without `/*`",
      (app, guard, h) => app.use("/a", guard).get("/a/b", h),
      "has no guard",
    ],
    [
      "a narrower guard",
      (app, guard, h) => app.use("/a/1", guard).get("/a/:id", h),
      "has no guard",
    ],
    [
      "a guard of one segment",
      (app, guard, h) => app.use("/:a", guard).get("/:b{.+}", h),
      "has no guard",
    ],
    [
      "a guard of one form",
      (app, guard, h) => app.use("/a/:b", guard).get("/a/:b?", h),
      "has no guard",
    ],
    ["a handler that takes next", (app) => app.get("/a", pass), "has no guard"],
    ["a mounted app", (app, _, h) => mountApp(app, "/a", h), "has no guard"],
    ["an unseen parameter", (app, guard, h) => app.use(guard).get("/w/:workspace", h), "can see"],
    ["an unread tenant", (app, guard, h) => app.get("/o/:orgId", guard, h), "looks like a tenant"],
  ])("throws for %s", async (_, build, problem) => {
    const { app, guard, handler } = await open();
    build(app, guard(READ), handler);
    expect(() => guard.assertCovered(app)).toThrow(CoverageError);
    expect(() => guard.assertCovered(app)).toThrow(problem);
  });

  test.each([
    ["/w/:workspace", READ],
    ["/api", "public"],
    ["/api", { capability: READ, workspaceField: false }],
  ])("passes an app that is mounted on %s behind %j", async (path, requirement) => {
    const { app, guard, handler } = await open({ strict: true });
    mountApp(app.use(`${path}/*`, guard(requirement)), path, handler);
    expect(guard.assertCovered(app)).toMatchObject([{ path: `${path}/*` }]);
  });

  test.each([
    ["/teams/:id", (app, guard, h) => app.get("/teams/:id", guard(READ), h)],
    ['only by "public"', (app, guard, h) => app.use(guard("public")).get("/a", h)],
    ["is a mounted app", (app, guard, h) => mountApp(app.use(guard(READ)), "/api", h)],
    ["may answer", (app) => app.use("/static/*", pass)],
  ])("throws for a doubt (%s) only under strict", async (problem, build) => {
    const [lenient, strict] = [await open(), await open({ strict: true })];
    for (const { app, guard, handler } of [lenient, strict]) {
      build(app, guard, handler);
    }
    expect(() => lenient.guard.assertCovered(lenient.app)).not.toThrow();
    expect(() => strict.guard.assertCovered(strict.app)).toThrow(problem);
  });
});
