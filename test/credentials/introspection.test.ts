import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { issuer as jwtIssuer, openGate, policy } from "../adapters/fixture.ts";
import { pass, setUp as setUpKeys } from "../faults/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";

const CLIENT = { clientId: "api client", clientSecret: "private:secret" };
const CACHE_MS = 10_000;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A gate whose issuer holds active the tokens that start with "good", under a still clock. */
async function setUp({ answer = {}, ...options } = {}) {
  const provider = { asked: [], answer, reply: undefined, inFlight: 0, mostInFlight: 0 };
  const fetch = async (url, init) => {
    if (!url.endsWith("/introspect")) {
      return globalThis.fetch(url, init);
    }
    const token = new URLSearchParams(init.body).get("token");
    provider.asked.push(token);
    provider.mostInFlight = Math.max(provider.mostInFlight, ++provider.inFlight);
    await new Promise(setImmediate);
    provider.inFlight--;
    const claims = { sub: "ana", aud: "api", exp: Date.now() / 1000 + 3600, ...provider.answer };
    return provider.reply?.(init) ?? Response.json({ active: token.startsWith("good"), ...claims });
  };
  const introspection = { ...CLIENT, url: "https://id.example.com/introspect" };
  return { provider, ...(await setUpKeys({ introspection, fetch, ...options })) };
}

test.each([
  ["admitted", { aud: ["other", "api"], token_type: "Bearer", cnf: null }],
  ["admitted", { sub: undefined, client_id: "job" }],
  ["invalid_claims", { sub: undefined, client_id: "web", username: "ana" }],
  ["token_inactive", { active: "true" }],
  ["wrong_audience", { aud: "other" }],
  ["wrong_audience", { aud: undefined }],
  ["invalid_claims", { exp: undefined }],
  ["token_expired", { exp: 1 }],
  ["token_not_yet_valid", { nbf: 1e11 }],
  ["unknown_issuer", { iss: "https://other.example.com" }],
  ["wrong_token_type", { token_use: "refresh_token" }],
  ["bound_token", { cnf: { jkt: "key" } }],
  ["bound_token", { token_type: "DPoP" }],
  ["claim_mismatch", {}, { requiredClaims: { client_id: "web" } }],
  ["token_revoked", {}, { isRevoked: ({ sub }) => sub === "ana" }],
])("%s for the answer %j, which is asked for once", async (expected, answer, options) => {
  const { provider, outcome, outcomes } = await setUp({ answer, ...options });
  expect(await outcomes(times(20, () => "good"))).toEqual([expected]);
  expect([await outcome("good"), provider.asked]).toEqual([expected, ["good"]]);
});

describe("an answer is kept", () => {
  test("for ten seconds", async () => {
    const { provider, outcome } = await setUp();
    await outcome("good");
    provider.answer = { active: false };
    pass(CACHE_MS - 1);
    expect(await outcome("good")).toBe("admitted");
    pass(1);
    expect(await outcome("good")).toBe("token_inactive");
  });

  test("never past its `exp`", async () => {
    const { provider, outcome } = await setUp({ clockToleranceSeconds: 0 });
    provider.answer = { exp: Math.floor(Date.now() / 1000) + 2 };
    expect(await outcome("good")).toBe("admitted");
    pass(2000);
    expect(await outcome("good")).toBe("token_expired");
  });

  test("never past a reload that changes its roles", async () => {
    const { gate } = await setUp({ answer: { scope: "api.read" }, rolesFromScopes: true });
    expect(await gate.authenticate("good")).toMatchObject({
      roles: ["reader"],
      via: "introspection",
    });
    await gate.reload({ ...policy, scopes: { "api.read": {} } });
    expect((await gate.authenticate("good")).roles).toEqual([]);
  });
});

test("junk does not flood the issuer, or lock out good tokens", async () => {
  const { provider, outcome, outcomes } = await setUp();
  expect(await outcomes(times(300, (index) => `good-${index}`))).toEqual(["admitted"]);
  expect(provider.mostInFlight).toBe(16);
  provider.asked = [];
  pass(CACHE_MS);
  const flood = outcomes(times(1000, (index) => `junk-${index}`));
  expect(await outcome("good-1")).toBe("admitted");
  expect((await flood).sort()).toEqual(["introspection_unavailable", "token_inactive"]);
  expect(provider.asked.length).toBeLessThan(200);
  expect(await outcome("good-new")).toBe("admitted");
});

test.each([
  ["a refusal of the client", () => new Response("private", { status: 401 })],
  ["a redirect", () => Response.redirect("https://other.example.com/", 307)],
  ["a page", () => new Response("<html>private</html>")],
  ["an error that quotes the request", (init) => Promise.reject(new Error(JSON.stringify(init)))],
  ["no answer", () => new Promise(() => {})],
])("%s is an outage, in which no old answer serves", async (_, reply) => {
  const { provider, outcome, logs } = await setUp({ keys: { timeoutMs: 300 } });
  expect(await outcome("good-private")).toBe("admitted");
  provider.reply = reply;
  pass(CACHE_MS);
  expect(await outcome("good-private")).toBe("introspection_unavailable");
  expect(logs).toMatchObject([{ message: expect.stringContaining("503") }]);
  expect(everythingIn(logs)).not.toMatch(/private|Basic/);
  provider.reply = undefined;
  expect(await outcome("good-private")).toBe("admitted");
});

test("no JWT, fixed token or API key is shown to the issuer", async () => {
  const { provider, issuer, outcome } = await setUp();
  const foreign = await jwtIssuer.sign();
  const outcomes = await Promise.all(
    [issuer.sign(), foreign, `${foreign}=`, "", "a b"].map(outcome),
  );
  expect(outcomes).toEqual(["admitted", "unknown_issuer", ...times(3, () => "malformed_token")]);
  expect(provider.asked).toEqual([]);

  const asked = [];
  const fetch = async (url) => asked.push(url) && Response.json({ active: false });
  const gate = await openGate({
    oidc: { ...jwtIssuer.oidc, fetch, introspection: { ...CLIENT, url: jwtIssuer.url } },
    tokens: [{ token: "fixed", identity: { subject: "ci" } }],
  });
  const app = await serve(frameworks[0], {
    gate,
    routes: [{ path: "/", access: "authenticated" }],
  });
  expect((await app.get("/", { token: "fixed" })).status).toBe(200);
  expect((await app.get("/", { headers: { "x-api-key": "mistyped" } })).status).toBe(401);
  expect(asked).toEqual([]);
});

test("the endpoint is discovered, and the client's id and secret are form-encoded", async () => {
  const { issuer, outcome } = await setUpKeys({ introspection: CLIENT });
  expect(await outcome("opaque")).toBe("introspection_unavailable");
  const seen = [];
  issuer.faults.discovery = (response, document) =>
    response.end(JSON.stringify({ ...document, introspection_endpoint: `${issuer.url}/ask` }));
  issuer.faults.other = async (response) => {
    seen.push(atob(response.req.headers.authorization.slice(6)), await text(response.req));
    response.end('{"active":false}');
  };
  expect(await outcome("a+b")).toBe("token_inactive");
  expect(seen).toEqual([
    "api%20client:private%3Asecret",
    "token=a%2Bb&token_type_hint=access_token",
  ]);
});

test.each([
  [/clientSecret: is missing/, { oidc: { ...jwtIssuer.oidc, introspection: { clientId: "a" } } }],
  [
    /url: must be an https URL/,
    { oidc: { ...jwtIssuer.oidc, introspection: { ...CLIENT, url: "http://id.example.com" } } },
  ],
  [
    /oidc\[1\].introspection: .*only one/,
    {
      oidc: ["a", "b"].map((name) => ({
        issuer: `https://${name}.example`,
        audience: "api",
        subjectPrefix: name,
        introspection: CLIENT,
      })),
    },
  ],
])("start-up stops with %s", async (message, options) => {
  await expect(openGate(options)).rejects.toThrow(message);
});
