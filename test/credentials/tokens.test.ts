import { createHmac } from "node:crypto";
import { inspect } from "node:util";
import { AuthenticationError, createGate, oidcFromEnv } from "claimgate";
import { startIssuer } from "claimgate/testing";
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest";

import { MAX_AGE_MS, pass, STALE_MS, setUp } from "../faults/fixture.ts";
import { newKey } from "../support/faulty-issuer.ts";
import { frameworks } from "../support/frameworks.ts";
import { serve } from "../support/serve.ts";

const issuer = await startIssuer();
afterAll(issuer.close);
afterEach(() => vi.useRealTimers());

const gateWith = (options = {}) =>
  createGate({ policy: { version: 1 }, oidc: { ...issuer.oidc, ...options } });
const identityOf = async (claims, options?) =>
  (await gateWith(options)).authenticate(await issuer.sign(claims));
const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const now = () => Math.floor(Date.now() / 1000);

describe("verification", () => {
  test.each(["RS256", "PS384", "ES256", "EdDSA"])("admits %s", async (algorithm) => {
    const other = await startIssuer({ algorithm });
    onTestFinished(other.close);
    expect(
      await (await gateWith(other.oidc)).authenticate(await other.sign({ sub: "u" })),
    ).toMatchObject({
      subject: "u",
      issuer: other.url,
      via: "jwt",
    });
  });

  test.each([
    ["token_expired", { exp: now() - 60 }, {}],
    ["token_not_yet_valid", { nbf: now() + 600 }, {}],
    ["invalid_claims", { exp: undefined }, {}],
    ["invalid_claims", { sub: undefined }, {}],
    ["invalid_claims", { sub: "" }, {}],
    ["invalid_claims", { workspace: ["a", "b"] }, {}],
    ["wrong_audience", { aud: "other" }, {}],
    ["wrong_audience", { aud: undefined }, {}],
    ["unknown_issuer", { iss: `${issuer.url}/` }, {}],
    ["bound_token", { cnf: { jkt: "x" } }, {}],
    ["wrong_token_type", {}, { typ: "at+jwt" }],
    ["algorithm_not_allowed", {}, { algorithms: ["ES256"] }],
    ["claim_mismatch", { azp: "other" }, { audience: false, requiredClaims: { azp: ["a", "b"] } }],
    ["claim_mismatch", { verified: "true" }, { requiredClaims: { verified: true } }],
    ["token_too_large", { padding: "x".repeat(16_384) }, {}],
  ])("%s for case %#, and the error holds no claim", async (code, claims, options) => {
    const error = await identityOf({ email: "private@example.com", ...claims }, options).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(AuthenticationError);
    expect(error).toMatchObject({ code, unavailable: false });
    expect(inspect(error, { depth: 9, showHidden: true })).not.toMatch(/private@|eyJ/);
  });

  const logout = { events: { "http://schemas.openid.net/event/backchannel-logout": {} } };
  test.each([
    ["logout+jwt", logout],
    ["JWT", logout],
    ["application/secevent+JWT", {}],
    ["token-introspection+jwt", {}],
    ["oauth-id-jag+jwt", {}],
  ])("refuses the type %s with %j, also under a known header", async (typ, claims) => {
    const gate = await gateWith();
    await gate.authenticate(
      await issuer.sign({ events: { signup: {} } }, { header: { typ: "JWT" } }),
    );
    const token = await issuer.sign(claims, { header: { typ } });
    for (const again of [token, token]) {
      await expect(gate.authenticate(again)).rejects.toMatchObject({ code: "wrong_token_type" });
    }
  });

  test("admits a logout token where `typ` asks for one", async () => {
    const gate = await gateWith({ typ: "logout+jwt" });
    const token = await issuer.sign(logout, { header: { typ: "logout+jwt" } });
    expect((await gate.authenticate(token)).subject).toBe("test-user");
  });

  test("admits what just meets those rules", async () => {
    const options = {
      audience: false,
      typ: "JWT",
      clockToleranceSeconds: 120,
      requiredClaims: { "a.b": ["x", "y"] },
    };
    expect(
      (await identityOf({ aud: undefined, exp: now() - 60, a: { b: "y" } }, options)).subject,
    ).toBe("test-user");
  });

  test("refuses a changed token although its signature is cached", async () => {
    const gate = await gateWith();
    const token = await issuer.sign();
    const { claims } = await gate.authenticate(token);
    const [header, payload, signature] = token.split(".");
    const codeOf = (...parts) => gate.authenticate(parts.join(".")).catch((error) => error.code);
    expect(await codeOf(header, encode({ ...claims, roles: ["admin"] }), signature)).toBe(
      "bad_signature",
    );
    expect(await codeOf(encode({ alg: "none" }), payload, "")).toBe("algorithm_not_allowed");
    expect(await codeOf(encode({ alg: "HS256" }), payload, signature)).toBe(
      "algorithm_not_allowed",
    );
    expect(await codeOf(header, payload)).toBe("malformed_token");
  });

  test("fetches nothing for an issuer that is not configured", async () => {
    const spy = vi.fn(fetch);
    await expect(identityOf({ iss: "http://127.0.0.1:1" }, { fetch: spy })).rejects.toThrow();
    expect(spy).not.toHaveBeenCalled();
  });
});

describe("the cache", () => {
  test("keeps a frozen identity until the token's exp", async () => {
    const gate = await gateWith();
    const token = await issuer.sign(
      { roles: ["a"], nested: { list: [] } },
      { expiresInSeconds: 100 },
    );
    const identity = await gate.authenticate(token);
    expect(await gate.authenticate(token)).toBe(identity);
    expect([identity, identity.roles, identity.claims.nested.list].every(Object.isFrozen)).toBe(
      true,
    );
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 110_000 });
    await expect(gate.authenticate(token)).rejects.toMatchObject({ code: "token_expired" });
  });

  test.each([false, 1])("of size %s does not keep two tokens", async (cache) => {
    const gate = await gateWith({ cache });
    const token = await issuer.sign();
    const identity = await gate.authenticate(token);
    await gate.authenticate(await issuer.sign());
    expect(await gate.authenticate(token)).not.toBe(identity);
  });
});

describe("claims", () => {
  test.each([
    [{ roles: "Domain Admins" }, {}, { roles: ["Domain Admins"] }],
    [{ roles: ["a", 7, null, ["b"], "a"] }, {}, { roles: ["a"] }],
    [{ scope: "a  b", scp: ["c", "a"] }, {}, { scopes: ["a", "b", "c"] }],
    [{ workspace: 42, department: "hr" }, {}, { workspace: "42", department: "hr" }],
    [
      { "https://example.com/roles": ["a"] },
      { claims: { roles: "https://example.com/roles" } },
      { roles: ["a"] },
    ],
    [
      { r: { "my.app": { roles: ["a"] } }, g: "b" },
      { claims: { roles: ["r.my.app.roles", "g"] } },
      { roles: ["a", "b"] },
    ],
    [
      { o: { per: "a, b" } },
      { claims: { roles: { path: ["o", "per"], split: "," } } },
      { roles: ["a", "b"] },
    ],
    [{}, { claims: { roles: "constructor.name" } }, { roles: [] }],
    [{ roles: ["app:a", "b"] }, { rolePrefix: "app:" }, { roles: ["app:a"] }],
    [{ roles: ["app:a", "b"] }, { rolePrefix: "app:", stripRolePrefix: true }, { roles: ["a"] }],
    [
      { roles: ["g", "constructor"] },
      { roleMapping: { g: ["a", "b"] }, defaultRoles: ["c"] },
      { roles: ["a", "b", "c"] },
    ],
    [
      { roles: ["a"] },
      { mapClaims: async () => ({ workspace: "w" }) },
      { roles: ["a"], workspace: "w" },
    ],
    [{ roles: ["a"] }, { mapClaims: ({ roles: _, ...others }) => others }, { roles: [] }],
  ])("%j under %j", async (claims, options, expected) => {
    expect(await identityOf(claims, options)).toMatchObject(expected);
  });

  test("memberships are mapped as roles are, under any name", async () => {
    const orgs = JSON.parse('{ "__proto__": ["g", "x"], "south": "g", "east": null }');
    const { memberships } = await identityOf(
      { orgs },
      { claims: { memberships: "orgs" }, roleMapping: { g: "a" } },
    );
    expect(Object.entries(memberships)).toEqual([
      ["__proto__", ["a"]],
      ["south", ["a"]],
    ]);
  });
});

describe("options", () => {
  test.each([
    [{ issuer: undefined }, /oidc.issuer: is missing/],
    [{ audience: "" }, /oidc.audience: must not be empty/],
    [{ audience: undefined }, /oidc.audience: is missing/],
    [{ audience: false }, /oidc.audience: is false.*requiredClaims/],
    [{ issuer: "http://id.example.com" }, /oidc.issuer: must be an https URL/],
    [{ jwksUri: "http://127.0.0.1.example.com/" }, /oidc.jwksUri: must be an https URL/],
    [{ algorithms: ["none"] }, /oidc.algorithms\[0\]/],
    [{ claims: { role: "x" } }, /oidc.claims.role: unknown key. Did you mean "roles"/],
  ])("%j stops start-up", async (options, message) => {
    await expect(gateWith(options)).rejects.toThrow(message);
  });

  test("come from the environment", async () => {
    const env = {
      OIDC_ISSUER: issuer.url,
      OIDC_AUDIENCE: "api",
      OIDC_ROLES_CLAIM: "g",
      OIDC_ROLE_PREFIX: "x",
      OIDC_WORKSPACE_CLAIM: "t",
    };
    expect(await identityOf({ g: ["xa", "b"], t: "w" }, oidcFromEnv(env))).toMatchObject({
      roles: ["xa"],
      workspace: "w",
    });
    expect(() => oidcFromEnv({ OIDC_AUDIENCE: " " })).toThrow(
      /OIDC_ISSUER: is not set[\s\S]*OIDC_AUDIENCE: is not set/,
    );
  });
});

test("the local issuer rotates its keys, and listens on loopback", async () => {
  const rotating = await startIssuer();
  onTestFinished(rotating.close);
  expect(new URL(rotating.url).hostname).toBe("127.0.0.1");
  const gate = await gateWith({ ...rotating.oidc, keys: { cooldownMs: 0 } });
  const first = await rotating.sign();
  await gate.authenticate(first);
  await rotating.rotate();
  await gate.authenticate(await rotating.sign());
  expect((await gate.authenticate(first)).via).toBe("jwt");
  await rotating.rotate({ keepOld: false });
  await gate.authenticate(await rotating.sign());
  await expect(gate.authenticate(first)).rejects.toMatchObject({ code: "unknown_key" });
});

describe("over HTTP, the shortcut for a cached header", () => {
  async function setUpApp() {
    const faulty = await setUp({ clockToleranceSeconds: 0 });
    const app = await serve(frameworks[0], {
      gate: faulty.gate,
      routes: [{ path: "/", access: "authenticated" }],
    });
    const status = async (authorization) =>
      (await app.get("/", { headers: { authorization } })).status;
    const header = `Bearer ${await faulty.issuer.sign()}`;
    expect([await status(header), await status(header), await status(header)]).toEqual([
      200, 200, 200,
    ]);
    return { ...faulty, status, header };
  }

  test("needs the whole header to be equal, and alone", async () => {
    const { status, header } = await setUpApp();
    const changed = [
      header.replace("Bearer", "Basic "),
      header.replace(".", ".e"),
      [header, header],
    ];
    expect(await Promise.all(changed.map(status))).toEqual([401, 401, 401]);
  });

  test("ends with the token", async () => {
    const { gate, status, header } = await setUpApp();
    pass(86_400_000);
    await gate.ready();
    expect(await status(header)).toBe(401);
  });

  test.each(["a refresh", "an unknown key"])(
    "ends when %s shows that the key is withdrawn",
    async (cause) => {
      const { issuer: faulty, status, header, outcome } = await setUpApp();
      const unseen = await faulty.sign();
      faulty.keys = [await newKey()];
      if (cause === "a refresh") {
        pass(MAX_AGE_MS + STALE_MS);
      } else {
        await outcome(faulty.sign());
      }
      expect([await status(header), await outcome(unseen)]).toEqual([401, "unknown_key"]);
    },
  );
});

test("a full cache keeps the tokens that are in use", async () => {
  const gate = await gateWith({ cache: 3 });
  const busy = await issuer.sign();
  const identity = await gate.authenticate(busy);
  for (let count = 0; count < 10; count++) {
    expect(await gate.authenticate(busy)).toBe(identity);
    await gate.authenticate(await issuer.sign());
  }
});

describe("a cache that is flooded with tokens that come once", () => {
  const secret = "a secret of at least thirty-two bytes";
  function sign(sub) {
    const claims = {
      iss: "https://id.example.com",
      aud: "api",
      sub,
      roles: [sub],
      exp: now() + 100,
    };
    const signed = `${encode({ alg: "HS256" })}.${encode(claims)}`;
    return `${signed}.${createHmac("sha256", secret).update(signed).digest("base64url")}`;
  }

  async function flood(options = {}) {
    const oidc = {
      issuer: "https://id.example.com",
      audience: "api",
      secret,
      cache: 200,
      ...options,
    };
    const gate = await createGate({ policy: { version: 1 }, oidc });
    const tokens = Array.from({ length: 1500 }, (_, index) => sign(`u${index}`));
    const identities = [];
    for (const token of tokens) {
      identities.push(await gate.authenticate(token));
    }
    const verify = vi.spyOn(crypto.subtle, "verify");
    onTestFinished(() => verify.mockRestore());
    return { gate, tokens, identities, verify };
  }

  test("gives one that comes back its own identity, with no second verification", async () => {
    const { gate, tokens, identities, verify } = await flood();
    expect(await gate.authenticate(tokens.at(-128))).toBe(identities.at(-128));

    const again = await gate.authenticate(tokens.at(-129));
    expect(again).not.toBe(identities.at(-129));
    expect(again).toEqual(identities.at(-129));
    expect([again, again.roles, again.claims].every(Object.isFrozen)).toBe(true);
    expect(await gate.authenticate(tokens.at(-129))).toBe(again);
    expect(verify).not.toHaveBeenCalled();

    await gate.authenticate(tokens[0]);
    expect(verify).toHaveBeenCalledOnce();
  });

  test("still refuses such a token when it is altered, revoked or expired", async () => {
    const revoked = new Set();
    const { gate, tokens } = await flood({ isRevoked: ({ sub }) => revoked.has(sub) });
    const codeOf = (token) => gate.authenticate(token).catch(({ code }) => code);
    const [header, , signature] = tokens[1350].split(".");
    expect(await codeOf(`${header}.${sign("admin").split(".")[1]}.${signature}`)).toBe(
      "bad_signature",
    );
    revoked.add("u1351");
    expect(await codeOf(tokens[1351])).toBe("token_revoked");
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 200_000 });
    expect(await codeOf(tokens[1352])).toBe("token_expired");
  });

  test("does not run mapClaims again", async () => {
    const { gate, tokens, identities } = await flood({ mapClaims: () => ({ department: "hr" }) });
    expect(await gate.authenticate(tokens[1350])).toBe(identities[1350]);
  });
});
