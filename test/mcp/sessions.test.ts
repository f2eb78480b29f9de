import { describe, expect, it } from "vitest";
import { issuer } from "../adapters/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import {
  ACCEPT,
  call,
  listen,
  openSession,
  POLL_OPTIONS,
  policy,
  sign,
  start,
  tokens,
} from "./fixture.ts";
import { handler2, modernClient, server1, server2 } from "./sdks.ts";

describe.each([server1, server2])("a session of $name", (server) => {
  it.each(frameworks)("belongs to the subject that opened it, on $name", async (framework) => {
    const app = await start({ framework, server });
    const session = await openSession(app, tokens.analyst);
    const ping = async (token) => (await app.rpc(token, "ping", {}, session)).status;
    const send = async (method, token) =>
      (await app.request(method, "/mcp", { token, headers: { ...ACCEPT, ...session } })).status;

    expect([await ping(tokens.engineer), await ping(undefined)]).toEqual([403, 401]);
    expect([await send("GET", tokens.engineer), await send("DELETE", tokens.engineer)]).toEqual([
      403, 403,
    ]);
    expect(app.records.filter(({ reason }) => reason.kind === "foreign_session")).toHaveLength(3);
    expect(await ping(await sign("analyst", ["analyst"]))).toBe(200);
    expect(await send("DELETE", tokens.analyst)).toBe(200);
    expect(await ping(tokens.analyst)).toBe(404);
    expect(app.made.map((made) => made.isConnected())).toEqual([false]);
  });

  it("is decided by each request's token, not by the one that opened it", async () => {
    const app = await start({ server });
    const session = await openSession(app, tokens.engineer);
    const params = { name: "sql_execute", arguments: {} };
    expect((await app.rpc(tokens.engineer, "tools/call", params, session)).status).toBe(200);
    expect(
      (await app.rpc(await sign("engineer", ["analyst"]), "tools/call", params, session)).status,
    ).toBe(403);
  });

  it("carries events, and can be listened to again after the client hangs up", async () => {
    const app = await start({ server });
    const session = await openSession(app, tokens.analyst);
    const stream = await listen(app, tokens.analyst, session);
    app.made[0].sendToolListChanged();
    await expect
      .poll(() => Buffer.concat(stream.chunks).toString(), POLL_OPTIONS)
      .toContain("notifications/tools/list_changed");
    stream.stop();
    await expect
      .poll(async () => (await listen(app, tokens.analyst, session)).status, POLL_OPTIONS)
      .toBe(200);
  });

  it("is not opened with `sessions: false`, and no server outlives its request", async () => {
    const app = await start({ server, options: { sessions: false } });
    expect(await openSession(app, tokens.analyst)).toEqual({ "mcp-session-id": undefined });
    expect((await app.rpc(tokens.analyst, "tools/list")).message.result.tools).toHaveLength(1);
    await expect
      .poll(() => app.made.map((made) => made.isConnected()), POLL_OPTIONS)
      .toEqual([false, false]);
  });
});

it("ends a caller's oldest session beyond a hundred, and nobody else's", async () => {
  const app = await start();
  const other = await openSession(app, tokens.engineer);
  const own = [];
  while (own.length < 101) {
    own.push(await openSession(app, tokens.analyst));
  }
  expect((await app.rpc(tokens.analyst, "ping", {}, own[0])).status).toBe(404);
  expect((await app.rpc(tokens.analyst, "ping", {}, own[1])).status).toBe(200);
  expect((await app.rpc(tokens.engineer, "ping", {}, other)).status).toBe(200);
});

describe("a stream of events", () => {
  const closed = {
    ...policy,
    entities: { mcp_server: { warehouse: { rules: [{ role: "engineer" }] } } },
  };

  it.each([
    ["its token is revoked", (state) => Object.assign(state, { check: () => true })],
    [
      "revocation cannot be checked",
      (state) => Object.assign(state, { check: () => Promise.reject(new Error("down")) }),
    ],
    ["the policy shuts its caller out", (_, gate) => gate.reload(closed)],
  ])("ends when %s, and others go on", async (_, change) => {
    const state = { check: () => false };
    let othersChecked = 0;
    const isRevoked = ({ sub }) => (sub === "analyst" ? state.check() : ++othersChecked < 0);
    const app = await start({ gate: { oidc: { ...issuer.oidc, isRevoked } } });
    const other = await listen(app, tokens.engineer, await openSession(app, tokens.engineer));
    const stream = await listen(app, tokens.analyst, await openSession(app, tokens.analyst));
    const before = othersChecked;
    await change(state, app.gate);
    await expect.poll(() => stream.ended && othersChecked > before + 1, POLL_OPTIONS).toBe(true);
    expect([stream.status, other.ended]).toEqual([200, false]);
  });

  it("ends when its token expires", async () => {
    const app = await start({ gate: { oidc: { ...issuer.oidc, clockToleranceSeconds: 60 } } });
    const token = await sign("analyst", ["analyst"], {}, { expiresInSeconds: 1 });
    const stream = await listen(app, token, await openSession(app, token));
    await expect.poll(() => [stream.status, stream.ended], POLL_OPTIONS).toEqual([200, true]);
  });

  it("ends with the gate, as its server does", async () => {
    const app = await start();
    const stream = await listen(app, tokens.analyst, await openSession(app, tokens.analyst));
    await app.gate.close();
    await expect
      .poll(() => [stream.ended, app.made[0].isConnected()], POLL_OPTIONS)
      .toEqual([true, false]);
  });

  it("of the 2026 protocol tells readers of a resource, until they may no longer read", async () => {
    const app = await start({ server: handler2 });
    const filter = { resourceSubscriptions: ["schema://crm"] };
    const visitor = await app.connect(tokens.visitor, modernClient);
    await app.refused(visitor.listen(filter), 403, "missing_capability");
    await (await visitor.listen({ toolsListChanged: true })).close();

    const analyst = await app.connect(tokens.analyst, modernClient);
    const heard = [];
    analyst.setNotificationHandler(
      "notifications/resources/updated",
      ({ params }) => void heard.push(params.uri),
    );
    const subscription = await analyst.listen(filter);
    app.source.notify.resourceUpdated("schema://crm");
    await expect.poll(() => heard, POLL_OPTIONS).toEqual(["schema://crm"]);
    await app.gate.reload({ ...policy, roles: { ...policy.roles, analyst: {} } });
    await subscription.closed;
    await expect.poll(() => app.source.bus.listenerCount, POLL_OPTIONS).toBe(0);
    expect(await call(analyst, "sql_query")).toMatchObject({ subject: "analyst" });
  });
});
