import { initTRPC } from "@trpc/server";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import { resourceMetadata } from "claimgate";
import { expressGuard } from "claimgate/express";
import { createDpopKey } from "claimgate/testing";
import { trpcGuard } from "claimgate/trpc";
import express from "express";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { issuer, openGate, start, tokens } from "../adapters/fixture.ts";
import { until } from "../faults/fixture.ts";
import * as mcp from "../mcp/fixture.ts";
import { call, serveSockets } from "../rpc/fixture.ts";
import { frameworksOf } from "../support/frameworks.ts";
import { send } from "../support/http-client.ts";
import { listen } from "../support/listen.ts";
import { mount } from "../support/mount.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { describeWithRedis, startRedis } from "../support/redis.ts";
import { serve } from "../support/serve.ts";

const PUBLIC_URL = "https://api.example.com";
const [key, stranger] = await Promise.all([createDpopKey(), createDpopKey()]);
const claims = { roles: ["reader"], workspace: "north", cnf: { jkt: key.thumbprint } };
const token = await issuer.sign(claims);
const oidc = { ...issuer.oidc, dpop: true };
const now = () => Math.floor(Date.now() / 1000);
afterEach(() => vi.useRealTimers());

async function prove({ signer = key, sent = token, ...changes } = {}) {
  const dpop = await signer.prove({ url: `${PUBLIC_URL}/documents`, token: sent, ...changes });
  return { authorization: `DPoP ${sent}`, dpop };
}

/** `outcome` is "admitted", or the code of the refusal. */
async function setUp(options = {}, setup?) {
  const routes = [{ path: "/documents", access: "documents:read" }];
  const gate = { oidc, publicUrl: PUBLIC_URL, ...options };
  const app = await start(frameworksOf("express")[0], routes, { gate, setup });
  async function outcome(headers, target = "/documents") {
    const { status } = await app.get(target, { headers: await headers });
    return status === 200
      ? "admitted"
      : app.logs.findLast(({ level }) => level === "info").fields.reason.code;
  }
  return { ...app, outcome };
}

test("a proof must fit its key, its token, its request and the time", async () => {
  const { outcome, logs } = await setUp();
  const good = [
    {},
    { claims: { iat: now() - 30 } },
    { claims: { iat: now() + 30 } },
    { claims: { htu: "HTTPS://API.example.com:443/%64ocuments?page=1#top" } },
  ];
  for (const changes of good) {
    expect(await outcome(prove(changes)), JSON.stringify(changes)).toBe("admitted");
  }
  const { d: _, ...publicJwk } = key.privateJwk;
  const bad = [
    { signer: stranger },
    { signer: stranger, header: { jwk: publicJwk } },
    { header: { jwk: key.privateJwk } },
    { header: { jwk: undefined } },
    { header: { typ: "JWT" } },
    { token: tokens.reader },
    { method: "POST" },
    { url: `${PUBLIC_URL}/documents/` },
    { url: "http://api.example.com/documents" },
    { url: "https://other.example.com/documents" },
    { claims: { iat: now() - 90 } },
    { claims: { iat: now() + 90 } },
    { claims: { padding: "x".repeat(8192) } },
    ...["jti", "iat", "htm", "htu", "ath"].map((name) => ({ claims: { [name]: undefined } })),
  ];
  for (const [index, changes] of bad.entries()) {
    expect(await outcome(prove(changes)), `case ${index}`).toBe("invalid_dpop_proof");
  }
  const { authorization, dpop } = await prove();
  for (const headers of [{ authorization }, { authorization, dpop: [dpop, dpop] }]) {
    expect(await outcome(headers)).toBe("invalid_dpop_proof");
  }
  expect(everythingIn(logs)).toContain("publicUrl");
  expect(everythingIn(logs)).not.toContain("eyJ");
});

test("a token is good under its own scheme only, cached or not", async () => {
  const { gate, outcome } = await setUp({
    tokens: [{ token: "fixed", identity: { subject: "ci" } }],
  });
  for (let round = 0; round < 2; round++) {
    expect(await outcome({ ...(await prove()), authorization: `Bearer ${token}` })).toBe(
      "bound_token",
    );
    expect(await outcome({ "x-api-key": token })).toBe("bound_token");
    await expect(gate.authenticate(token)).rejects.toMatchObject({ code: "bound_token" });
    expect(await outcome(prove({ sent: tokens.reader }))).toBe("unbound_token");
    expect(await outcome(prove())).toBe("admitted");
  }
  expect(await outcome(prove({ sent: "fixed" }))).toBe("unbound_token");
  const alsoTls = await issuer.sign({
    ...claims,
    cnf: { ...claims.cnf, "x5t#S256": "certificate" },
  });
  expect(await outcome(prove({ sent: alsoTls }))).toBe("bound_token");
});

test("`mapClaims` cannot unbind a token", async () => {
  const { outcome } = await setUp({
    oidc: { ...oidc, mapClaims: ({ cnf: _, ...others }) => others },
  });
  expect(await outcome({ authorization: `Bearer ${token}` })).toBe("bound_token");
});

test('"required" refuses bearer tokens, and offers DPoP alone', async () => {
  const protectedResource = { resource: PUBLIC_URL };
  const { gate, outcome, get } = await setUp({
    oidc: { ...oidc, dpop: "required" },
    protectedResource,
  });
  for (let round = 0; round < 2; round++) {
    expect(await outcome({ authorization: `Bearer ${tokens.reader}` })).toBe("unbound_token");
  }
  expect(await outcome(prove())).toBe("admitted");
  expect((await get("/documents")).headers["www-authenticate"]).toMatch(
    /^DPoP resource_metadata="[^"]+", algs="[^"]+"$/,
  );
  const setup = mount("/metadata", resourceMetadata(gate));
  const app = await serve(frameworksOf("express")[0], { gate, routes: [], setup });
  expect((await app.get("/metadata")).json).toMatchObject({
    dpop_bound_access_tokens_required: true,
    dpop_signing_alg_values_supported: expect.arrayContaining(["ES256"]),
  });
});

describe("behind a proxy, the address", () => {
  const forwarded = { "x-forwarded-proto": "https", host: "api.example.com" };

  test.each([
    [
      "admitted",
      "is `publicUrl`, with its path",
      { publicUrl: "https://example.com/api/" },
      "https://example.com/api",
    ],
    [
      "invalid_dpop_proof",
      "is then not the request's",
      { publicUrl: "https://example.com" },
      "http://api.example.com",
    ],
    [
      "admitted",
      "may be the protected resource's",
      { protectedResource: { resource: `${PUBLIC_URL}/mcp` } },
    ],
    ["invalid_dpop_proof", "is not taken from an untrusted proxy", {}],
    ["admitted", "is taken from one that the framework trusts", {}, PUBLIC_URL, true],
  ])("%s: %s", async (expected, _, options, base = PUBLIC_URL, trustProxy = false) => {
    const { outcome } = await setUp({ publicUrl: undefined, ...options }, ({ app }) =>
      app.set("trust proxy", trustProxy),
    );
    expect(await outcome({ ...(await prove({ url: `${base}/documents` })), ...forwarded })).toBe(
      expected,
    );
  });

  test("takes no path from `Host`", async () => {
    const { outcome } = await setUp({ publicUrl: undefined });
    const headers = await prove({ url: "http://api.example.com/other" });
    expect(await outcome({ ...headers, host: "api.example.com/other?" })).toBe(
      "invalid_dpop_proof",
    );
  });
});

test("memory forgets a proof only once it is too old, and is bounded", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { outcome, get } = await setUp({ replayCache: { max: 2 } });
  const early = await prove({ claims: { iat: now() + 50 } });
  const twice = await Promise.all([early, early].map((headers) => get("/documents", { headers })));
  expect(twice.map(({ status }) => status).sort()).toEqual([200, 401]);
  expect(await outcome(prove())).toBe("admitted");
  expect(await outcome(prove())).toBe("replay_cache_unavailable");
  vi.setSystemTime(Date.now() + 100_000);
  expect(await outcome(early)).toBe("replayed_dpop_proof");
  expect(await outcome(prove())).toBe("admitted");
});

describeWithRedis("on Redis", () => {
  test("a proof works once across instances, and an outage is 503", async () => {
    const server = await startRedis();
    onTestFinished(server.stop);
    const ioredis = new Redis(server.url).on("error", () => {});
    const nodeRedis = await createClient({ url: server.url })
      .on("error", () => {})
      .connect();
    onTestFinished(() => {
      ioredis.disconnect();
      nodeRedis.destroy();
    });
    const apps = [
      await setUp({ replayCache: { redis: ioredis } }),
      await setUp({ rateLimit: { redis: nodeRedis } }),
    ];
    for (const [first, second] of [apps, apps.toReversed()]) {
      const headers = await prove();
      expect([await first.outcome(headers), await second.outcome(headers)]).toEqual([
        "admitted",
        "replayed_dpop_proof",
      ]);
    }
    const lifetimes = await Promise.all(
      (await ioredis.keys("claimgate:dpop:*")).map((name) => ioredis.ttl(name)),
    );
    expect(lifetimes.map((seconds) => seconds > 30 && seconds < 70)).toEqual([true, true]);
    await server.stop();
    expect(await apps[0].outcome(prove())).toBe("replay_cache_unavailable");
  });
});

describe("authenticating one request again is no replay", () => {
  test("on a socket, which still ends with its token", async () => {
    let isRevoked = false;
    const gate = { oidc: { ...oidc, isRevoked: () => isRevoked }, publicUrl: PUBLIC_URL };
    const { connect } = await serveSockets({ gate, recheckMs: 5 });
    const headers = await prove({ url: "wss://api.example.com/" });
    const client = await connect({ headers });
    for (const id of [1, 2]) {
      expect(await client.ask(call("documents.list", {}, id))).toMatchObject({
        result: { workspace: "north" },
      });
    }
    expect((await connect({ headers })).status).toBe(401);
    isRevoked = true;
    expect(await client.closed).not.toBe(1000);
  });

  test("on an MCP stream, whose server never sees the proof", async () => {
    const checks = { count: 0, isRevoked: false };
    const isRevoked = () => {
      checks.count++;
      return checks.isRevoked;
    };
    const app = await mcp.start({ gate: { oidc: { ...oidc, isRevoked }, publicUrl: PUBLIC_URL } });
    const sent = await issuer.sign({ ...claims, roles: ["analyst"] });
    const proveFor = (method) => prove({ sent, method, url: `${PUBLIC_URL}/mcp` });
    const opened = await app.rpc(undefined, "initialize", mcp.INITIALIZE, await proveFor("POST"));
    const session = { "mcp-session-id": opened.headers["mcp-session-id"] };
    const query = { name: "sql_query", arguments: {} };
    await app.rpc(undefined, "tools/call", query, { ...session, ...(await proveFor("POST")) });
    const { headers: seen } = app.ran[0].context.requestInfo;
    expect([seen.accept, seen.authorization, seen.dpop]).toEqual([
      mcp.ACCEPT.accept,
      undefined,
      undefined,
    ]);

    const headers = { ...mcp.ACCEPT, ...session, ...(await proveFor("GET")) };
    const stream = (await fetch(app.url(), { headers })).text().catch(() => "");
    // A second recheck comes only if the first left the stream open.
    const goal = checks.count + 2;
    await until(() => checks.count >= goal);
    checks.isRevoked = true;
    await stream;
  });

  test("in a tRPC batch behind a guard", async () => {
    const gate = await openGate({ oidc, publicUrl: PUBLIC_URL });
    const t = initTRPC.create();
    const router = t.router({
      list: t.procedure.use(trpcGuard(gate)("documents:read")).query(() => "ok"),
    });
    const trpc = createExpressMiddleware({ router, createContext: ({ req }) => ({ req }) });
    const { port, close } = await listen(
      express().use("/trpc", expressGuard(gate)("authenticated"), trpc),
    );
    onTestFinished(close);
    const headers = await prove({ url: `${PUBLIC_URL}/trpc/list,list` });
    const ask = () => send(port, "GET", "/trpc/list,list?batch=1", { headers });
    expect((await ask()).json).toEqual([{ result: { data: "ok" } }, { result: { data: "ok" } }]);
    expect((await ask()).status).toBe(401);
  });
});

test("a cookie opens a socket only from a page that the sockets list", async () => {
  const origin = "https://app.example.com";
  const { connect } = await serveSockets({
    gate: { tokenFrom: { cookie: "session" } },
    origins: [origin],
  });
  const headers = { cookie: `session=${tokens.reader}` };
  const client = await connect({ headers, origin });
  expect((await client.ask(call("documents.list"))).result.subject).toBe("reader");
  expect((await connect({ headers, origin: "https://evil.example" })).status).toBe(403);
});
