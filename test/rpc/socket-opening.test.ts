import { ConfigError } from "claimgate";
import { createRpcSockets } from "claimgate/rpc";
import { describe, expect, it } from "vitest";
import { issuer, tokens } from "../adapters/fixture.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { call, failure, openRpc, serveSockets, success } from "./fixture.ts";

const authenticate = (credential) => call("rpc.authenticate", { credential });
const PAGE = "https://app.example.com";

describe("the upgrade", () => {
  it("takes a good credential, and answers a bad one as a route does", async () => {
    const { connect } = await serveSockets();
    const { ask } = await connect({ token: tokens.reader });
    expect(await ask(call("documents.list"))).toEqual(
      success({ subject: "reader", workspace: "north" }),
    );
    expect(await connect({ token: tokens.expired })).toMatchObject({
      status: 401,
      headers: { "www-authenticate": 'Bearer error="invalid_token"' },
      json: { error: "auth failure" },
    });
  });

  it("is 503 while the credential cannot be checked", async () => {
    const oidc = { ...issuer.oidc, isRevoked: () => Promise.reject(new Error("down")) };
    const { connect } = await serveSockets({ gate: { oidc } });
    expect(await connect({ token: tokens.reader })).toMatchObject({
      status: 503,
      json: { error: "unavailable" },
    });
  });

  it("never reads a token from the query", async () => {
    const { connect } = await serveSockets();
    const { ask } = await connect({ path: `/?access_token=${tokens.reader}` });
    expect(await ask(call("documents.list"))).toEqual(failure(401));
  });

  it("admits only the pages that are listed, whatever the credential", async () => {
    const { connect } = await serveSockets({ origins: [PAGE] });
    const statusFrom = async (origin) => (await connect({ origin, token: tokens.admin })).status;
    expect([await statusFrom(PAGE), await statusFrom(undefined)]).toEqual([101, 101]);
    for (const origin of [
      `${PAGE}.example.org`,
      `${PAGE}:8443`,
      "http://app.example.com",
      "null",
    ]) {
      expect(await statusFrom(origin), origin).toBe(403);
    }
  });

  it("admits no page by default", async () => {
    expect((await (await serveSockets()).connect({ origin: PAGE })).status).toBe(403);
  });

  it.each([
    { origins: ["*"] },
    { origins: [`${PAGE}/`] },
    { origin: [PAGE] },
    { authenticateWithinMs: 0 },
  ])("cannot be set up with %j", async (options) => {
    await expect(createRpcSockets((await openRpc()).rpc, options)).rejects.toThrow(ConfigError);
  });
});

describe("rpc.authenticate", () => {
  it("opens the socket to the calls that follow, even before its answer", async () => {
    const { send, next } = await (await serveSockets()).connect();
    send(authenticate(tokens.reader));
    send(call("documents.list", undefined, 2));
    expect(await next()).toEqual(success({ subject: "reader", expiresAt: expect.any(Number) }));
    expect(await next()).toEqual(success({ subject: "reader", workspace: "north" }, 2));
  });

  it.each([
    ["an expired token", authenticate(tokens.expired), 1],
    ["no credential", call("rpc.authenticate"), 1],
    ["a credential that is not text", authenticate([tokens.reader]), 1],
    ["another method", call("health"), 1],
    ["a batch", [authenticate(tokens.reader)], null],
    ["what is not JSON", "{", null],
  ])("closes the socket after %s, and gives no second try", async (_name, first, id) => {
    const records = [];
    const { connect, ran, logs } = await serveSockets({
      gate: { audit: (record) => void records.push(record) },
    });
    const { send, next, closed } = await connect();
    for (const message of [first, authenticate(tokens.reader), call("documents.list")]) {
      send(message);
    }
    expect(await next()).toEqual(failure(401, id));
    expect(await closed).toBe(4401);
    expect(ran).toEqual([]);
    await expect.poll(() => records).toMatchObject([{ outcome: "deny" }]);
    for (const token of [tokens.expired, tokens.reader]) {
      expect(everythingIn([logs, records])).not.toContain(token);
    }
  });

  it("must come within the deadline, which binds no socket that has a caller", async () => {
    const { connect } = await serveSockets({ authenticateWithinMs: 1000 });
    const byHeader = await connect({ token: tokens.reader });
    const byMessage = await connect();
    await byMessage.ask(authenticate(tokens.reader));
    expect(await (await connect()).closed).toBe(4401);
    for (const { ask } of [byHeader, byMessage]) {
      expect(await ask(call("health"))).toEqual(success("ok"));
    }
  });

  it("replaces the credential, but never the subject", async () => {
    const { ask, closed } = await (await serveSockets()).connect({ token: tokens.reader });
    expect(await ask(call("documents.save", {}))).toEqual(failure(403));
    await ask(
      authenticate(await issuer.sign({ sub: "reader", roles: ["writer"], workspace: "north" })),
    );
    expect(await ask(call("documents.save", {}))).toHaveProperty("result");
    expect(await ask(authenticate(tokens.admin))).toEqual(failure(401));
    expect(await closed).toBe(4401);
  });
});
