import { setImmediate } from "node:timers/promises";
import multipartPlugin from "@fastify/multipart";
import { fastifyGate } from "claimgate/fastify";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fastifyDriver } from "../support/drivers/fastify.ts";
import { multipart, send } from "../support/http-client.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { expectAdmitted, expectRefused, openGate, start, tokens } from "./fixture.ts";

const writer = { token: tokens.writer };
const fromBody = { capability: "documents:write", workspaceFrom: "body" };
const documents = [{ method: "POST", path: "/documents", access: fromBody }];

describe("order", () => {
  test("the caller is authenticated before the body has arrived", async () => {
    const app = await start(fastifyDriver, documents);
    const unfinished = {
      headers: { "content-type": "application/json", "content-length": "1000" },
      body: "{",
    };
    expectRefused(await app.post("/documents", unfinished), 401);
    expectRefused(await app.post("/documents", { ...unfinished, token: tokens.expired }), 401);
  });

  test("the decision comes before validation, which sees the filled body", async () => {
    const schema = { body: { type: "object", required: ["title", "workspace"] } };
    const setup = ({ app }) =>
      app.post("/documents", { schema, config: { access: fromBody } }, ({ body }) => body);
    const app = await start(fastifyDriver, [], { setup });
    expectRefused(await app.post("/documents", { token: tokens.reader, json: {} }), 403);
    expect((await app.post("/documents", { ...writer, json: {} })).json.code).toBe(
      "FST_ERR_VALIDATION",
    );
    expect((await app.post("/documents", { ...writer, json: { title: "a" } })).json).toEqual({
      title: "a",
      workspace: "north",
    });
  });

  test("a refusal stops the later hooks and the handler, though onSend is slow", async () => {
    const preHandler = vi.fn(async () => {});
    const setup = ({ app }) =>
      app.addHook("preHandler", preHandler).addHook("onSend", () => setImmediate());
    const app = await start(fastifyDriver, documents, { setup });
    expectRefused(await app.post("/documents", { json: {} }), 401);
    expectRefused(await app.post("/documents", { token: tokens.reader, json: {} }), 403);
    expect(preHandler).not.toHaveBeenCalled();
    expectAdmitted(await app.post("/documents", { ...writer, json: {} }), "north");
    expect(preHandler).toHaveBeenCalledTimes(1);
  });

  test("a streamed upload cannot name the workspace, but its path can", async () => {
    const handler = async ({ request, access }) => ({
      workspace: access().workspace,
      content: String(await (await request.file()).toBuffer()),
    });
    const routes = [
      ...documents,
      { method: "POST", path: "/w/:workspace", access: "documents:write", handler },
    ];
    const app = await start(fastifyDriver, routes, {
      setup: ({ app }) => app.register(multipartPlugin),
    });
    const upload = { ...writer, ...multipart(["workspace", "north"]) };
    expectRefused(await app.post("/documents", upload), 400);
    expectRefused(await app.post("/w/south", upload), 403);
    expect((await app.post("/w/north", upload)).json).toEqual({
      workspace: "north",
      content: "content",
    });
  });
});

describe("coverage", () => {
  test("start-up fails, naming each route that has no requirement", async () => {
    const starting = start(fastifyDriver, [
      { path: "/guarded", access: "public" },
      { path: "/forgotten" },
      { method: "POST", under: ["/plugin"], path: "/nested" },
    ]);
    await expect(starting).rejects.toThrow("/forgotten");
    await expect(starting).rejects.toThrow("/plugin/nested");
    await expect(starting).rejects.not.toThrow("/guarded");
  });

  test.each(["workspaceId", "tenant", "orgId"])(
    "a parameter %s needs a workspaceField",
    async (name) => {
      const path = `/t/:${name}`;
      await expect(start(fastifyDriver, [{ path, access: "documents:read" }])).rejects.toThrow(
        path,
      );
      const app = await start(fastifyDriver, [
        { path, access: { capability: "documents:read", workspaceField: name } },
      ]);
      expectAdmitted(await app.get("/t/north", writer), "north");
      expectRefused(await app.get("/t/south", writer), 403);
    },
  );

  test("routes that were added before the plugin are guarded, or refused", async () => {
    const app = Fastify();
    onTestFinished(() => app.close());
    const handler = vi.fn(async () => ({}));
    app.get("/guarded", { config: { access: "documents:write" } }, handler);
    app.get("/forgotten", handler);
    app.register(async (child) => void child.get("/nested", handler));
    await app.register(fastifyGate, { gate: await openGate() });
    await app.listen({ host: "127.0.0.1", port: 0 });
    const status = async (target, token) =>
      (await send(app.server.address().port, "GET", target, { token })).status;

    expect(await status("/guarded")).toBe(401);
    expect(await status("/guarded", tokens.reader)).toBe(403);
    expect(await status("/forgotten", tokens.admin)).toBe(403);
    expect(await status("/nested", tokens.admin)).toBe(403);
    expect(handler).not.toHaveBeenCalled();
    expect(await status("/guarded", tokens.writer)).toBe(200);
  });

  test("default covers routes with no requirement, and yields to a route's own", async () => {
    const routes = [
      { under: ["/plugin"], path: "/added" },
      { path: "/health", access: "public" },
    ];
    const app = await start(fastifyDriver, routes, { adapter: { default: "documents:write" } });
    expectRefused(await app.get("/plugin/added"), 401);
    expectRefused(await app.get("/plugin/added", { token: tokens.reader }), 403);
    expectAdmitted(await app.get("/plugin/added", writer), "north");
    expectAdmitted(await app.get("/health"), undefined);
  });

  test("a misspelt default stops start-up", async () => {
    await expect(
      start(fastifyDriver, [], { adapter: { default: "documents:raed" } }),
    ).rejects.toThrow("documents:read");
  });

  test.each([[{}], [{ default: "authenticated" }]])(
    "404s are left alone, with the options %j",
    async (adapter) => {
      const setup = ({ app }) =>
        app.setNotFoundHandler((_, reply) => reply.code(404).send({ own: true }));
      const app = await start(fastifyDriver, documents, { adapter, setup });
      for (const token of [undefined, "nonsense", tokens.admin]) {
        expect(await app.get("/nowhere", { token })).toMatchObject({
          status: 404,
          json: { own: true },
        });
        expect(await app.get("/documents", { token })).toMatchObject({
          status: 404,
          handled: false,
        });
      }
    },
  );
});

describe("with the plugin in a child scope", () => {
  const guarded = { config: { access: "documents:read" } };
  const scoped = (gate) => async (scope) => {
    await scope.register(fastifyGate, { gate });
    scope.get("/inside", guarded, async () => "ok");
  };

  test("does not start with a requirement outside it", async () => {
    const app = Fastify();
    await app.register(scoped(await openGate()));
    app.register(async (sibling) => void sibling.get("/outside", guarded, async () => "ok"));
    await expect(app.ready()).rejects.toThrow(/GET \/outside: has a requirement/);
  });

  test("refuses such a route that was added earlier, and leaves the others alone", async () => {
    const app = Fastify()
      .get("/outside", guarded, async () => "ok")
      .get("/plain", async () => "ok");
    await app.register(scoped(await openGate()));
    const status = async (url) =>
      (await app.inject({ url, headers: { authorization: `Bearer ${tokens.reader}` } })).statusCode;
    expect([await status("/outside"), await status("/inside"), await status("/plain")]).toEqual([
      403, 200, 200,
    ]);
  });
});

test("warns when a missing await kept every route from the start-up check", async () => {
  const logger = recordingLogger();
  const gate = await openGate({ logger });
  await Fastify()
    .register(fastifyGate, { gate })
    .get("/a", { config: { access: "public" } }, async () => "ok")
    .ready();
  expect(logger.entries).toMatchObject([
    { level: "warn", message: expect.stringContaining("await") },
  ]);
});
