import { createDpopKey } from "claimgate/testing";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { expectAdmitted, expectRefused, issuer, start, tokens } from "./fixture.ts";

const routes = [
  { method: "ALL", path: "/w/:workspace", access: "documents:read" },
  { path: "/deep", under: ["/api"], access: "documents:read" },
  { path: "/optional", access: "optional" },
  { path: "/payout", access: { capability: "documents:write", acr: ["mfa", "key"], maxAge: 300 } },
];
const reader = { sub: "reader", roles: ["reader"], workspace: "north" };
const key = await createDpopKey();
const bound = await issuer.sign({ ...reader, cnf: { jkt: key.thumbprint } });
const FIXED = [
  { token: "fixed-secret", identity: { subject: "ci", roles: ["reader"], workspace: "north" } },
];

describe.each(adapters)("$name", (framework) => {
  const open = (gate) => start(framework, routes, { gate });

  test("reads `Authorization`, then the header, then the cookie of `tokenFrom`", async () => {
    const app = await open({ tokenFrom: { cookie: "session", header: "X-Assertion" } });
    const subjectFor = async (headers) => {
      const { status, json } = await app.get("/optional", { headers });
      return status === 200 ? json.subject : status;
    };
    const cookie = `theme=dark; session=${tokens.reader}`;
    const cases = [
      ["reader", { cookie }],
      ["reader", { cookie: `session="Bearer%20${tokens.reader}"` }],
      ["reader", { cookie, authorization: "Basic YTpi", "x-assertion": "" }],
      ["writer", { cookie, "x-assertion": tokens.writer }],
      ["admin", { cookie, "x-assertion": tokens.writer, authorization: `Bearer ${tokens.admin}` }],
      [undefined, { cookie: "session=" }],
      [undefined, { cookie: `my-session=${tokens.reader}; Session=${tokens.reader}` }],
      [401, { cookie, authorization: "Bearer junk" }],
      [401, { cookie: `session=${tokens.expired}` }],
      [401, { cookie: `${cookie}; session=${tokens.admin}` }],
      [401, { "x-assertion": [tokens.reader, tokens.admin] }],
    ];
    for (const [expected, headers] of cases) {
      expect(await subjectFor(headers), Object.keys(headers).join()).toBe(expected);
    }
  });

  test("refuses a cookie with an unsafe request from another origin, and records that", async () => {
    const records = [];
    const tokenFrom = {
      cookie: "session",
      header: "X-Assertion",
      origins: ["https://app.example.com"],
    };
    const app = await open({ tokenFrom, audit: (record) => void records.push(record) });
    const send = (method, headers) =>
      app.request(method, "/w/north", {
        headers: { cookie: `session=${tokens.reader}`, ...headers },
      });
    const foreign = { "sec-fetch-site": "cross-site", origin: "https://evil.example" };
    for (const headers of [
      foreign,
      { "sec-fetch-site": "same-site", origin: "https://tenant.example.com" },
      { origin: "https://evil.example" },
      { origin: `http://127.0.0.1:${app.port + 1}` },
      { origin: "null" },
      { ...foreign, "x-assertion": tokens.reader },
    ]) {
      expectRefused(await send("POST", headers), 403);
    }
    expectRefused(await send("DELETE", foreign), 403);
    expectRefused(await send("GET", { ...foreign, upgrade: "websocket" }), 403);
    expect(records.map(({ reason }) => reason.kind)).toEqual(Array(8).fill("origin_not_allowed"));
    for (const headers of [
      {},
      { "sec-fetch-site": "same-origin", origin: "https://behind-a-proxy.example" },
      { origin: `http://127.0.0.1:${app.port}` },
      { ...foreign, origin: "https://app.example.com" },
      { ...foreign, authorization: `Bearer ${tokens.writer}` },
      { ...foreign, "x-assertion": tokens.writer },
    ]) {
      expectAdmitted(await send("POST", headers), "north");
    }
    expectAdmitted(await send("GET", foreign), "north");
    expect(everythingIn([records, app.logs])).not.toContain(tokens.reader);
  });

  test("treats a proxy's header as a cookie, if a cookie came with it", async () => {
    const app = await open({ tokenFrom: { header: "X-Goog-IAP-JWT-Assertion" } });
    const headers = { "x-goog-iap-jwt-assertion": tokens.reader, "sec-fetch-site": "cross-site" };
    expectAdmitted(await app.post("/w/north", { headers }), "north");
    expectRefused(await app.post("/w/north", { headers: { ...headers, cookie: "proxy=1" } }), 403);
  });

  test.each([
    ["no keys", {}, [200, 401, 401]],
    ["keys", { tokens: FIXED }, [401, 200, 401]],
    ["another header for them", { tokens: FIXED, apiKeyHeader: "X-Own-Key" }, [200, 401, 200]],
    ["no header for them", { tokens: FIXED, apiKeyHeader: false }, [200, 401, 401]],
  ])("with %s, reads only its own key header", async (_, options, statuses) => {
    const app = await open(options);
    expectAdmitted(await app.get("/w/north", { token: tokens.reader }), "north");
    const answers = await Promise.all([
      app.get("/w/north", { token: tokens.reader, headers: { "x-api-key": "a-gateway-key" } }),
      app.get("/w/north", { headers: { "x-api-key": "fixed-secret" } }),
      app.get("/w/north", { headers: { "x-own-key": "fixed-secret" } }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual(statuses);
  });

  test("takes an opaque token, in the workspace that introspection gives", async () => {
    const app = await open({ oidc: { ...issuer.oidc, introspection: issuer.introspection } });
    const token = await issuer.issueOpaque(reader);
    expectAdmitted(await app.get("/w/north", { token }), "north");
    expectRefused(await app.get("/w/south", { token }), 403);
    expectRefused(await app.get("/w/north", { token: `${token}x` }), 401);
  });

  test("takes a bound token once for each proof, and never as a bearer token", async () => {
    const app = await open({
      oidc: { ...issuer.oidc, dpop: true },
      tokenFrom: { cookie: "session" },
    });
    const url = `http://127.0.0.1:${app.port}/api/deep`;
    const headers = {
      authorization: `DPoP ${bound}`,
      dpop: await key.prove({ url, token: bound }),
    };
    expectRefused(await app.get("/w/north", { headers }), 401);
    expectAdmitted(await app.get("/api/deep?page=2", { headers }), "north");
    const replayed = await app.get("/api/deep", { headers });
    expectRefused(replayed, 401);
    expect(replayed.headers["www-authenticate"]).toMatch(
      /^DPoP error="invalid_dpop_proof", algs="RS256 /,
    );
    for (const sent of [
      { token: bound },
      { token: bound },
      { headers: { cookie: `session=${bound}` } },
    ]) {
      expectRefused(await app.get("/api/deep", sent), 401);
    }
    expectAdmitted(await app.get("/api/deep", { token: tokens.reader }), "north");
    expect((await app.get("/api/deep")).headers["www-authenticate"]).toMatch(
      /^Bearer, DPoP algs="/,
    );
  });

  test("asks for a stronger or newer login only of a caller who lacks nothing else", async () => {
    const app = await open();
    const now = Math.floor(Date.now() / 1000);
    const ask = async (claims) =>
      app.get("/payout", {
        token: await issuer.sign({
          ...reader,
          roles: ["writer"],
          acr: "key",
          auth_time: now - 60,
          ...claims,
        }),
      });
    expectAdmitted(await ask({}), "north");
    for (const claims of [
      { acr: "password" },
      { acr: undefined },
      { auth_time: now - 400 },
      { auth_time: undefined },
    ]) {
      const answer = await ask(claims);
      expectRefused(answer, 401);
      expect(answer.headers["www-authenticate"]).toMatch(
        /^Bearer error="insufficient_user_authentication"/,
      );
      expect(answer.headers["www-authenticate"]).toMatch(
        "acr" in claims ? 'acr_values="mfa key"' : /max_age="?300/,
      );
    }
    expectRefused(await ask({ acr: "password", roles: ["reader"] }), 403);
  });
});
