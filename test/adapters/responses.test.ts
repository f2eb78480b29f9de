import { startIssuer } from "claimgate/testing";
import { decodeJwt, SignJWT, UnsecuredJWT } from "jose";
import { afterAll, describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { expectAdmitted, expectRefused, issuer, start, tokens } from "./fixture.ts";

const routes = [
  { path: "/w/:workspace", access: "documents:write" },
  {
    path: "/scoped/:workspace",
    access: { capability: "documents:write", scopes: ["api.read", "api.write"] },
  },
  { path: "/optional", access: "optional" },
  { path: "/public", access: "public" },
];

const stranger = await startIssuer();
afterAll(() => stranger.close());

const claims = { sub: "admin", roles: ["admin"], workspace: "north" };
const adminPayload = decodeJwt(tokens.admin);
const badTokens = {
  "not a token": "nonsense",
  expired: tokens.expired,
  "not valid yet": await issuer.sign({ ...claims, nbf: Math.floor(Date.now() / 1000) + 3600 }),
  "for another audience": await issuer.sign({ ...claims, aud: "another-api" }),
  "from another issuer": await stranger.sign(claims),
  "signed with another key": await stranger.sign(adminPayload),
  "bound to a key": await issuer.sign({ ...claims, cnf: { jkt: "thumbprint" } }),
  "changed after signing": tokens.reader.split(".").with(1, tokens.admin.split(".")[1]).join("."),
  unsigned: new UnsecuredJWT(adminPayload).encode(),
  "signed with a shared secret": await new SignJWT(adminPayload)
    .setProtectedHeader({ alg: "HS256" })
    .sign(Buffer.alloc(32)),
};

/** Options for a gate whose provider answers 503 until `isUp` says otherwise. */
function withProvider(isUp) {
  const fetchKeys = (...request) =>
    isUp() ? fetch(...request) : Promise.resolve(new Response("", { status: 503 }));
  return { gate: { oidc: { ...issuer.oidc, fetch: fetchKeys } } };
}

function expectChallenge(response, status, challenge) {
  expectRefused(response, status);
  expect(response.headers["www-authenticate"]).toBe(challenge);
}

describe.each(adapters)("$name", (framework) => {
  const open = (options) => start(framework, routes, options);

  test("no credential, or another scheme, is 401 with a bare challenge", async () => {
    const app = await open();
    expectChallenge(await app.get("/w/north"), 401, "Bearer");
    for (const authorization of [
      "",
      "Basic YTpi",
      `DPoP ${tokens.admin}`,
      `Bearer${tokens.admin}`,
      tokens.admin,
    ]) {
      expectChallenge(await app.get("/w/north", { headers: { authorization } }), 401, "Bearer");
    }
  });

  test("a token in the query or a cookie is no credential", async () => {
    const app = await open();
    const headers = { cookie: `access_token=${tokens.admin}` };
    expectChallenge(
      await app.get(`/w/north?access_token=${tokens.admin}`, { headers }),
      401,
      "Bearer",
    );
  });

  test.each(["Bearer", "bearer", "BEARER"])("the scheme may be spelt %s", async (scheme) => {
    const app = await open();
    expectAdmitted(
      await app.get("/w/north", { headers: { authorization: `${scheme} ${tokens.writer}` } }),
      "north",
    );
  });

  test.each(Object.keys(badTokens))("a token that is %s is 401 invalid_token", async (kind) => {
    const app = await open();
    for (const token of [tokens.admin, tokens.reader]) {
      expectAdmitted(await app.get("/optional", { token }), "north");
    }
    expectChallenge(
      await app.get("/w/north", { token: badTokens[kind] }),
      401,
      'Bearer error="invalid_token"',
    );
  });

  test("a revoked token is 401 from the next request on", async () => {
    let revoked = false;
    const app = await open({ gate: { oidc: { ...issuer.oidc, isRevoked: async () => revoked } } });
    expectAdmitted(await app.get("/w/north", { token: tokens.writer }), "north");
    revoked = true;
    expectChallenge(
      await app.get("/w/north", { token: tokens.writer }),
      401,
      'Bearer error="invalid_token"',
    );
  });

  test("two credentials at once are 401", async () => {
    const app = await open({ gate: { tokens: [{ token: "key", identity: { subject: "job" } }] } });
    const [writer, admin] = [`Bearer ${tokens.writer}`, `Bearer ${tokens.admin}`];
    for (const headers of [
      { authorization: writer, "x-api-key": "key" },
      { authorization: [writer, admin] },
      { authorization: `${writer}, ${admin}` },
    ]) {
      expectRefused(await app.get("/w/north", { headers }), 401);
    }
  });

  test("keys that cannot be fetched are 503, and never 401 or a pass", async () => {
    const app = await open(withProvider(() => false));
    for (const target of ["/w/north", "/optional"]) {
      const response = await app.get(target, { token: tokens.admin });
      expectChallenge(response, 503, undefined);
      expect(response.headers["retry-after"]).toMatch(/^[1-9]\d*$/);
    }
    expectAdmitted(await app.get("/public", { token: tokens.admin }), undefined);
  });

  test("known keys outlast the provider", async () => {
    let isUp = true;
    const app = await open(withProvider(() => isUp));
    expectAdmitted(await app.get("/w/north", { token: tokens.writer }), "north");
    isUp = false;
    expectAdmitted(await app.get("/w/north", { token: tokens.admin }), "north");
  });

  test("a revocation hook that fails is 503", async () => {
    const isRevoked = () => Promise.reject(new Error("the list is down"));
    const app = await open({ gate: { oidc: { ...issuer.oidc, isRevoked } } });
    expectRefused(await app.get("/w/north", { token: tokens.admin }), 503);
  });

  test("400 and 403 carry no challenge, and only the log says why", async () => {
    const app = await open();
    expectChallenge(
      await app.get("/w/north?workspace=south", { token: tokens.writer }),
      400,
      undefined,
    );
    const response = await app.get("/w/north", { token: tokens.reader });
    expectChallenge(response, 403, undefined);
    expect(everythingIn(response)).not.toContain("missing_capability");
    expect(everythingIn(app.logs)).toContain("missing_capability");
  });

  test("no role, or an unknown one, is a plain 403 and spoils no other", async () => {
    const app = await open();
    const holding = async (roles) =>
      app.get("/w/north", { token: await issuer.sign({ ...claims, roles }) });
    expectRefused(await holding([]), 403);
    expectRefused(await holding(["unheard-of", "__proto__"]), 403);
    expectAdmitted(await holding(["unheard-of", "writer"]), "north");
  });

  test("insufficient_scope is named only if scopes are all that is lacking", async () => {
    const app = await open();
    const ask = async (workspace, role, scope) =>
      app.get(`/scoped/${workspace}`, {
        token: await issuer.sign({ ...claims, roles: [role], scope }),
      });
    expectAdmitted(await ask("north", "writer", "api.write"), "north");
    const challenge = 'Bearer error="insufficient_scope", scope="api.read api.write"';
    expectChallenge(await ask("north", "writer", "api.read"), 403, challenge);
    expectChallenge(await ask("north", "reader", "api.read"), 403, undefined);
    expectChallenge(await ask("south", "writer", "api.read"), 403, undefined);
  });

  test("401 comes before 503, 503 before 400, and 400 before 403", async () => {
    const contradictory = "/w/south?workspace=east";
    const down = await open(withProvider(() => false));
    expectRefused(await down.get(contradictory), 401);
    expectRefused(await down.get(contradictory, { token: "nonsense" }), 401);
    expectRefused(await down.get(contradictory, { token: badTokens["from another issuer"] }), 401);
    expectRefused(await down.get(contradictory, { token: tokens.reader }), 503);
    const up = await open();
    expectRefused(await up.get(contradictory, { token: tokens.expired }), 401);
    expectRefused(await up.get(contradictory, { token: tokens.reader }), 400);
    expectRefused(await up.get("/w/south", { token: tokens.reader }), 403);
  });
});
