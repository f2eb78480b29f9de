import { once } from "node:events";
import { connect } from "node:net";
import { promisify } from "node:util";
import websocket from "@fastify/websocket";
import { fastifyGate } from "claimgate/fastify";
import Fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";
import { tokens } from "../adapters/fixture.ts";
import { openAuditedGate } from "./apps.ts";

const read = { access: "documents:read" };

async function build(setUp, options) {
  const { gate, records } = await openAuditedGate();
  const app = Fastify();
  const ran = [];
  const handler = async (request) => ran.push(request.access.workspace);
  onTestFinished(() => app.close());
  await setUp({
    app,
    handler,
    ran,
    register: () => app.register(fastifyGate, { gate, ...options }),
  });
  const outcome = async (url, headers) => {
    const { statusCode } = await app.inject({
      url,
      headers: { authorization: `Bearer ${tokens.member}`, ...headers },
    });
    return [statusCode, ...ran.splice(0)];
  };
  return { app, outcome, records };
}

const fromHeader = async (request) => {
  request.query.workspace = request.headers["x-org"];
};

test.each(["preValidation", "preHandler"])(
  "a value from a %s hook is checked before the next hook",
  async (stage) => {
    for (const isAddedFirst of [false, true]) {
      const { outcome, records } = await build(async ({ app, handler, ran, register }) => {
        const addRoute = () =>
          app.get(
            "/",
            { config: read, [stage]: [fromHeader, async () => void ran.push("acted")] },
            handler,
          );
        for (const step of isAddedFirst ? [addRoute, register] : [register, addRoute]) {
          await step();
        }
      });
      expect(await outcome("/", { "x-org": "south" })).toEqual([403]);
      expect(records.at(-1)).toMatchObject({ outcome: "deny", workspace: "south" });
      expect(await outcome("/", { "x-org": "north" })).toEqual([200, "acted", "north"]);
    }
  },
);

test("a schema's default is checked before the handler", async () => {
  const { outcome } = await build(async ({ app, handler, register }) => {
    await register();
    const schema = {
      querystring: {
        type: "object",
        properties: { workspace: { type: "string", default: "south" } },
      },
    };
    app.get("/", { config: read, schema }, handler);
  });
  expect(await outcome("/")).toEqual([403]);
  expect(await outcome("/?workspace=north")).toEqual([200, "north"]);
});

test("an onRequest hook of the app's still runs before the decision", async () => {
  const { outcome } = await build(async ({ app, handler, register }) => {
    await register();
    app.addHook(
      "onRequest",
      async ({ params }) =>
        void Object.assign(params, { workspace: params.workspace.toLowerCase() }),
    );
    app.get("/w/:workspace", { config: read }, handler);
  });
  expect(await outcome("/w/SOUTH")).toEqual([200, "south"]);
  expect(await outcome("/w/WEST")).toEqual([403]);
});

test("load runs after validation, and before the app's own preHandler", async () => {
  const { outcome } = await build(async ({ app, handler, ran, register }) => {
    await register();
    const load = ({ params }) => ran.push(params.id) && { workspace: "north" };
    const schema = { params: { type: "object", properties: { id: { type: "integer" } } } };
    const preHandler = async (request) => void ran.push(request.access.resource);
    app.get(
      "/:id",
      { config: { access: { capability: "documents:read", load } }, schema, preHandler },
      handler,
    );
  });
  expect(await outcome("/7")).toEqual([200, 7, { workspace: "north" }, "north"]);
  expect(await outcome("/seven")).toEqual([400]);
});

test('with onRefusal "throw", an ordinary error handler still sends the challenge', async () => {
  const { app } = await build(
    async ({ app, handler, register }) => {
      await register();
      app.setErrorHandler((error, _request, reply) => reply.code(error.status).send({}));
      app.get("/", { config: read }, handler);
    },
    { onRefusal: "throw" },
  );
  expect(await app.inject("/")).toMatchObject({
    statusCode: 401,
    headers: { "www-authenticate": "Bearer" },
  });
});

test.each(["before", "after"])(
  "a refused upgrade closes its socket, with the gate %s the WebSocket plugin",
  async (order) => {
    const { app } = await build(async ({ app, register }) => {
      const steps = [register, () => app.register(websocket)];
      for (const step of order === "before" ? steps : steps.reverse()) {
        await step();
      }
      app.get("/live", { config: read, websocket: true }, () => {});
    });
    await app.listen({ port: 0, host: "127.0.0.1" });
    const client = connect({
      port: app.server.address().port,
      host: "127.0.0.1",
      allowHalfOpen: true,
    });
    onTestFinished(() => void client.destroy());
    client.write(
      "GET /live HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n",
    );
    expect(String(await once(client, "data"))).toMatch(/^HTTP\/1.1 401/);
    await expect
      .poll(() => promisify(app.server.getConnections).call(app.server), { timeout: 10_000 })
      .toBe(0);
  },
);

test("under strict, a hook that answers before the decision is not reached in a foreign workspace", async () => {
  const roles = { reader: { grants: ["documents:read"] } };
  const { gate, records } = await openAuditedGate({
    strict: true,
    policy: { version: 1, capabilities: ["documents:read"], roles },
  });
  const app = await Fastify().register(fastifyGate, { gate });
  app.get(
    "/w/:workspace",
    { config: read, onRequest: async (_request, reply) => reply.send("cached") },
    () => "fresh",
  );
  const get = (url) => app.inject({ url, headers: { authorization: `Bearer ${tokens.reader}` } });
  expect((await get("/w/north")).body).toBe("cached");
  expect((await get("/w/south")).statusCode).toBe(403);
  expect(records).toMatchObject([{ outcome: "deny", workspace: "south" }]);
});
