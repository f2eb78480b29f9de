import { fastifyGate } from "claimgate/fastify";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { frameworks, frameworksOf } from "../support/frameworks.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { expectAdmitted, expectRefused, issuer, openGate, start, tokens } from "./fixture.ts";

describe.each(frameworks)("$name", (framework) => {
  test("a requirement function must say what a tenant's parameter is", async () => {
    const app = await start(framework, [
      { path: "/a/:orgId", access: () => ({ capability: "documents:read" }) },
      {
        path: "/b/:orgId",
        access: () => ({ capability: "documents:read", workspaceField: "orgId" }),
      },
    ]);
    expectRefused(await app.get("/a/south", { token: tokens.reader }), 403);
    expectRefused(await app.get("/b/south", { token: tokens.reader }), 403);
    expectAdmitted(await app.get("/b/north", { token: tokens.reader }), "north");
  });

  test.each([
    ["pubilc", /Did you mean "public"/],
    [{ capability: "documents:read", workspaceFrm: "body" }, /Did you mean "workspaceFrom"/],
  ])("the requirement %j gets the right hint", async (access, hint) => {
    await expect(start(framework, [{ path: "/a", access }])).rejects.toThrow(hint);
  });
});

test.each(frameworksOf("express"))(
  "on $name a guard above the route holds in the route's workspace too",
  async (framework) => {
    const setup = ({ app, guard }) => app.use(guard("documents:write"));
    const app = await start(framework, [{ path: "/w/:workspace", access: "documents:read" }], {
      setup,
    });
    expectRefused(await app.get("/w/south", { token: tokens.member }), 403);
    expectAdmitted(await app.get("/w/north", { token: tokens.member }), "north");
    expectAdmitted(await app.get("/w/south", { token: tokens.admin }), "south");
  },
);

describe("Fastify, with the plugin in a child scope", () => {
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

test("Fastify warns when a missing await kept every route from the start-up check", async () => {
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

test("a misspelt role in the options is warned of, and a misspelt option of the local issuer refused", async () => {
  const logger = recordingLogger();
  await openGate({
    logger,
    oidc: { ...issuer.oidc, defaultRoles: ["raeder", "reader", "offline_access"] },
  });
  expect(logger.entries).toMatchObject([
    { fields: { role: "raeder" }, message: expect.stringContaining('"reader"') },
  ]);
  await expect(issuer.sign({}, { expiresIn: -60 })).rejects.toThrow(/expiresIn: unknown key/);
});
