import { createGate, oidcFromEnv, resourceMetadata } from "claimgate";
import { describe, expect, test } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { mount } from "../support/mount.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";
import { shapes, TENANT } from "./shapes.ts";
import { gateFor, jwk, policy, tokenOf } from "./stand-in.ts";

const PERSONAL_ACCOUNTS = "9188040d-6c67-4c5b-b112-36a304b66dad";
const V1 = `https://sts.windows.net/${TENANT}/`;
const V2 = shapes.entra.options.issuer;
const ANY_TENANT = "https://login.microsoftonline.com/{tenantid}/v2.0";

/** The identity under a preset that adds nothing to the paths in `options`. */
const map = async (claims, options = {}) => (await gateFor("okta", options)).identityOf(claims);
const messagesIn = (lines) => lines.map(({ message }) => message);

describe("names", () => {
  const split = { path: "groups", split: "," };

  test.each([
    [[{ name: "a" }, { name: ["b", "c"] }, { id: 1 }, "d"], "groups.name", ["a", "b", "c"]],
    [[{ of: [{ "x.y": "a" }, { "x.y": "b" }] }], { path: ["groups", "of", "x.y"] }, ["a", "b"]],
    [[{ name: "a" }, { name: "b" }], "groups.1.name", ["b"]],
    [["a"], "groups.length", []],
    ["[a, Domain Admins]", split, ["a", "Domain Admins"]],
    ["[a]", split, ["a"]],
    ["[]", split, []],
    ['["a,admin", "b"]', split, ["a,admin", "b"]],
    ["[a b]", { path: "groups", split: " " }, ["a", "b"]],
    ["[a, b]", "groups", ["a", "b"]],
    ['["a"]', "groups", ["a"]],
    ["['a', 'b, admin']", "groups", ["a", "b, admin"]],
    ["['a']", split, ["a"]],
    ['[{"name":"a"},{"name":"b"}]', "groups.name", ["a", "b"]],
    ['{"app":{"roles":["a"]}}', "groups.app.roles", ["a"]],
    ['{"roles":["a"', "groups.roles", []],
    ['{"roles":["a"]}', "groups.constructor.name", []],
    ["[admin]", "groups", ["[admin]"]],
    ["[EU] staff, [admin]", "groups", ["[EU] staff, [admin]"]],
    [["[a, admin]"], "groups", ["[a, admin]"]],
  ])("in %j under %j are %j", async (groups, roles, expected) => {
    expect((await map({ groups }, { claims: { roles } })).roles).toEqual(expected);
  });

  test("in brackets are decoded for Cognito", async () => {
    const { identityOf } = await gateFor("cognito", { claims: { roles: split } });
    expect((await identityOf({ groups: "[Domain+Admins, a%2Cb]" })).roles).toEqual([
      "Domain Admins",
      "a,b",
    ]);
  });

  test.each([
    [{ prefix: "g:" }, { rolePrefix: "r:" }, ["r:a", "g:b"]],
    [{ prefix: "g:" }, { stripRolePrefix: true }, ["r:a", "x", "b"]],
    [{ prefix: "g:", stripPrefix: true }, { rolePrefix: "r:" }, ["r:a", "b"]],
    [{ prefix: "" }, { rolePrefix: "r:", stripRolePrefix: true }, ["a", "g:b", "x"]],
    [{ addPrefix: "group/" }, { roleMapping: { x: "one", "group/x": "two" } }, ["one", "two"]],
  ])("under a path with %j and %j are %j", async (own, options, expected) => {
    const claims = { roles: ["roles", { path: "groups", ...own }] };
    const { roles } = await map(
      { roles: ["r:a", "x"], groups: ["g:b", "x"] },
      { claims, ...options },
    );
    expect(roles).toEqual(expected);
  });
});

describe("the subject", () => {
  const byList = { claims: { subject: ["sub", "client_id"] } };
  const keycloakMachine = { sub: undefined, client_id: "job" };
  const adfsMachine = { upn: undefined, scp: undefined, apptype: "Confidential" };

  test.each([
    ["okta", { sub: "ana", client_id: "job" }, byList, "ana"],
    ["okta", { sub: undefined, client_id: "job" }, byList, "job"],
    ["okta", { sub: "", client_id: "job" }, byList, "job"],
    ["okta", { sub: {}, client_id: "job" }, byList, "invalid_claims"],
    ["okta", { sub: undefined, uid: undefined, client_id: "job" }, {}, "invalid_claims"],
    ["keycloak", keycloakMachine, {}, "job"],
    ["keycloak", { ...keycloakMachine, preferred_username: "ana" }, {}, "invalid_claims"],
    ["keycloak", { ...keycloakMachine, sid: "session" }, {}, "invalid_claims"],
    ["adfs", adfsMachine, {}, "web"],
    ["adfs", { ...adfsMachine, email: "ana@example.com" }, {}, "invalid_claims"],
  ])("of %s's %j under %j is %s", async (provider, claims, options, expected) => {
    const { identityOf } = await gateFor(provider, options);
    expect(
      await identityOf(claims).then(
        ({ subject }) => subject,
        ({ code }) => code,
      ),
    ).toBe(expected);
  });

  test("of an actor may be its client's id", async () => {
    const { actors } = await map({ act: { client_id: "api1", act: { sub: "a", client_id: "b" } } });
    expect(actors).toEqual([{ subject: "api1" }, { subject: "a" }]);
  });
});

describe("organizations", () => {
  test.each([
    [["north"], "north"],
    [{ north: { id: "0b1c" } }, "north"],
    [["north", { north: {} }], "north"],
    [[], undefined],
    [["north", "south"], "invalid_claims"],
    [{ north: {}, south: {} }, "invalid_claims"],
    [{ id: "north" }, "invalid_claims"],
  ])("%j give Keycloak's user the home %s", async (organization, expected) => {
    const { identityOf } = await gateFor("keycloak", { claims: { workspace: "organization" } });
    expect(
      await identityOf({ organization }).then(
        ({ workspace }) => workspace,
        ({ code }) => code,
      ),
    ).toBe(expected);
  });

  test.each([
    ['["north"]', undefined, '["north"]'],
    ['["north"]', ",", "north"],
    ["[north]", ",", "north"],
    ["[]", ",", undefined],
    ["[north, south]", ",", "invalid_claims"],
  ])("in the text %s, split at %j, give the home %s", async (tenant, split, expected) => {
    const mapping = map({ tenant }, { claims: { workspace: { path: "tenant", split } } });
    expect(
      await mapping.then(
        ({ workspace }) => workspace,
        ({ code }) => code,
      ),
    ).toBe(expected);
  });

  test("are not read from the keys of any other object", async () => {
    await expect(map({ workspace: { data: { id: "north" } } })).rejects.toMatchObject({
      code: "invalid_claims",
    });
  });

  test.each([
    ["organization", ["north", "south"], { north: [], south: [] }],
    [
      "organization",
      { north: { id: "1" }, south: { groups: ["/a"] } },
      { north: [], south: ["/a"] },
    ],
    ["held", ["north:a", "south:docs:b", "north:c"], { north: ["a", "c"], south: ["docs:b"] }],
    ["held", '{"north":["a"]}', { north: ["a"] }],
    ["held", { north: { roles: ["a"] }, south: { status: "invited" } }, { north: ["a"] }],
    ["held", ["north", ":a", "south:", { id: "east" }], undefined],
  ])("in `%s` as %j are the memberships %j", async (path, value, expected) => {
    expect((await map({ [path]: value }, { claims: { memberships: path } })).memberships).toEqual(
      expected,
    );
  });

  test.each([{ roleMapping: { "app:a": "admin" } }, { rolePrefix: "app:" }])(
    "in which %j drops every role give no standing",
    async (options) => {
      const { gate, identityOf } = await gateFor("okta", {
        claims: { memberships: "held" },
        ...options,
      });
      const held = { kept: ["app:a", "invited"], dropped: ["invited"], empty: [] };
      const identity = await identityOf({ held, workspace: "north", scp: ["delete"] });
      const allowsIn = (workspace) => gate.can(identity, { scopes: ["delete"], workspace });
      expect(Object.keys(held).filter(allowsIn)).toEqual(["kept", "empty"]);
    },
  );

  test.each([
    [{}, ["org_1"]],
    [{ org_id: undefined }, ["org_1", "org_2"]],
  ])("Auth0's roles, with %j, count in %j", async (claims, expected) => {
    const { gate, identityOf } = await gateFor("auth0", {
      claims: { roles: "https://example.com/roles" },
    });
    const identity = await identityOf({ "https://example.com/roles": ["admin"], ...claims });
    const readsIn = (workspace) => gate.can(identity, { capability: "documents:read", workspace });
    expect(["org_1", "org_2"].filter(readsIn)).toEqual(expected);
  });

  test.each(["auth0", "workos", "clerk"])(
    "%s's scopes count in their organization only",
    async (provider) => {
      const { gate, identityOf } = await gateFor(provider, { claims: { memberships: "held" } });
      const identity = await identityOf({ scope: "delete", held: { org_2: ["admin"] } });
      const allowsIn = (workspace) => gate.can(identity, { scopes: ["delete"], workspace });
      expect(["org_1", "org_2"].filter(allowsIn)).toEqual(["org_1"]);
      expect(gate.can(identity, { capability: "documents:read", workspace: "org_2" })).toBe(true);
    },
  );
});

test.each([
  [
    "roles",
    [{ id: "private", name: "private" }],
    /claims.roles` found a list of 1, each an object with the keys id, name/,
  ],
  ["roles", { private: true }, /claims.roles` found an object/],
  ["scopes", 7, /claims.scopes` found a number/],
  ["workspace", ["private", "private2"], /claims.workspace` found a list of 2.*claims.memberships/],
  ["memberships", ["private"], /claims.memberships` found a list of 1, each text/],
  ["subject", true, /claims.subject` found a boolean/],
])("`claims.%s` says what it found in %j, without the value", async (part, odd, message) => {
  const { outcomeOf, lines } = await gateFor("okta", { claims: { [part]: "odd" } });
  await outcomeOf({ odd });
  expect(lines[0]).toMatchObject({
    message: expect.stringMatching(message),
    fields: { path: "odd" },
  });
  expect(everythingIn(lines)).not.toMatch(/private|found nothing/);
});

describe("Entra", () => {
  const several = { issuer: ANY_TENANT, requiredClaims: { tid: TENANT } };

  test.each([{}, { issuer: V1 }, several])(
    "under %j takes both versions, as one subject",
    async (options) => {
      const keys = [{ ...jwk, issuer: V2 }];
      const { identityOf, outcomeOf } = await gateFor(
        "entra",
        { ...options, claims: { subject: "oid" } },
        { keys },
      );
      const old = await identityOf({ iss: V1, aud: `api://${shapes.entra.options.audience}` });
      expect(old.subject).toBe((await identityOf()).subject);
      expect(await outcomeOf({ iss: V1.replace(TENANT, PERSONAL_ACCOUNTS) })).toBe(
        "unknown_issuer",
      );
    },
  );

  test("refuses a version 1 token under another tenant's key", async () => {
    const keys = [{ ...jwk, issuer: V2.replace(TENANT, PERSONAL_ACCOUNTS) }];
    expect(await (await gateFor("entra", {}, { keys })).outcomeOf({ iss: V1 })).toBe("unknown_key");
  });

  test("leaves a version to an entry of its own", async () => {
    const entry = { provider: "entra", ...shapes.entra.options, jwks: { keys: [jwk] } };
    const gate = await createGate({
      policy,
      oidc: [entry, { ...entry, issuer: V1, subjectPrefix: "v1|" }],
    });
    for (const [iss, subject] of [
      [V2, "pairwise"],
      [V1, "v1|pairwise"],
      [V2, "pairwise"],
    ]) {
      expect(
        (await gate.authenticate(await tokenOf("entra", { iss, jti: Math.random() }))).subject,
      ).toBe(subject);
    }
  });

  const issuer = `https://shop.b2clogin.com/${TENANT}/v2.0/`;
  test.each([
    ["admitted", { iss: issuer }, { issuer }],
    ["wrong_token_type", { iss: issuer, scp: undefined }, { issuer }],
    ["admitted", {}, { requiredClaims: { nonce: "n" } }],
  ])("with `nonce`: %s for %j under %j", async (outcome, claims, options) => {
    expect(await (await gateFor("entra", options)).outcomeOf({ nonce: "n", ...claims })).toBe(
      outcome,
    );
  });
});

describe("a Cognito token for another API", () => {
  const [own, other] = ["https://docs.example.com", "https://partner.example.net"];

  test("is refused where `audience` names a URL", async () => {
    const { outcomeOf } = await gateFor("cognito", { audience: ["client1", own] });
    const outcomes = await Promise.all(
      [undefined, own, [other, own], other].map((aud) => outcomeOf({ aud })),
    );
    expect(outcomes).toEqual(["admitted", "admitted", "admitted", "wrong_audience"]);
  });

  test("is warned of otherwise", async () => {
    const { outcomeOf, lines } = await gateFor("cognito");
    expect([await outcomeOf(), lines.length]).toEqual(["admitted", 0]);
    expect(await outcomeOf({ aud: other })).toBe("admitted");
    expect(lines).toMatchObject([
      { message: expect.stringContaining("`audience`"), fields: { found: other } },
    ]);
  });
});

describe.each([
  ["authentik", { azp: undefined }, {}],
  ["zitadel", { auth_time: 1, amr: ["pwd"] }, {}],
  ["zitadel", { at_hash: "h" }, {}],
  ["adfs", { iss: "https://fs.example.com/adfs" }, { issuer: "https://fs.example.com/adfs" }],
])("%s's ID token with %j", (provider, claims, options) => {
  test("is warned of", async () => {
    const { outcomeOf, lines } = await gateFor(provider, options);
    expect([await outcomeOf(), lines.length]).toEqual(["admitted", 0]);
    expect(await outcomeOf(claims)).toBe("admitted");
    expect(messagesIn(lines)).toEqual([expect.stringMatching(/ID token.*allowIdTokens/)]);
  });

  test("is refused under `strict`, unless it is meant", async () => {
    const { outcomeOf } = await gateFor(provider, options, { strict: true });
    expect([await outcomeOf(), await outcomeOf(claims)]).toEqual(["admitted", "wrong_token_type"]);
    const meant = await gateFor(provider, { ...options, allowIdTokens: true }, { strict: true });
    expect([await meant.outcomeOf(claims), meant.lines]).toEqual(["admitted", []]);
  });
});

describe("options that probably admit too many", () => {
  const personal = (more) => ({
    issuer: ANY_TENANT,
    requiredClaims: { tid: [TENANT, PERSONAL_ACCOUNTS], ...more },
  });

  test.each([
    ["entra", personal(), /requiredClaims.tid.*personal accounts/],
    [
      "google",
      { requiredClaims: { email: ["a@gmail.com", "b@example.com"] } },
      /requiredClaims.email.*`hd`/,
    ],
  ])("%s with %j warns, and stops under `strict`", async (provider, options, message) => {
    expect(messagesIn((await gateFor(provider, options)).lines)).toEqual([
      expect.stringMatching(message),
    ]);
    await expect(gateFor(provider, options, { strict: true })).rejects.toThrow(message);
  });

  test.each([
    ["entra", personal({ oid: "one" })],
    ["google", { requiredClaims: { email: "b@example.com", hd: "example.com" } }],
    ["google", { requiredClaims: { email: "job@acme.iam.gserviceaccount.com" } }],
  ])("%s with %j starts under `strict`", async (provider, options) => {
    expect((await gateFor(provider, options, { strict: true })).lines).toEqual([]);
  });
});

test.each([
  ["auth0", "https://acme.auth0.com", "https://acme.auth0.com/"],
  [
    "authentik",
    "https://id.example.com/application/o/docs",
    "https://id.example.com/application/o/docs/",
  ],
  ["google", "accounts.google.com", "https://accounts.google.com"],
  ["adfs", "http://fs.example.com/adfs/services/trust", "https://fs.example.com/adfs"],
  ["entra", V1, V2, { issuer: V2 }],
])("%s's issuer %s is advertised as %s", async (provider, issuer, advertised, discovery) => {
  const options = { issuer, jwks: discovery ? undefined : { keys: [jwk] } };
  const protectedResource = { resource: "https://api.example.com" };
  const { gate } = await gateFor(provider, options, { discovery, protectedResource });
  const metadata = resourceMetadata(gate);
  const app = await serve(frameworks[0], {
    gate,
    routes: [],
    setup: mount(metadata.path, metadata),
  });
  expect((await app.get(metadata.path)).json.authorization_servers).toEqual([advertised]);
});

test("Keycloak under another name inside Docker is led to OIDC_JWKS_URI, which mends it", async () => {
  const { issuer, audience } = shapes.keycloak.options;
  const inside = "http://keycloak:8080/realms/acme";
  const misnamed = await gateFor("keycloak", { issuer: inside, allowHttp: true });
  expect(await misnamed.outcomeOf()).toBe("unknown_issuer");
  const unreachable = await gateFor("keycloak", {}, { discovery: { issuer: inside } });
  expect(await unreachable.outcomeOf()).toBe("keys_unavailable");
  for (const { lines } of [misnamed, unreachable]) {
    expect(lines[0].message).toContain("OIDC_JWKS_URI");
  }
  const env = { OIDC_ISSUER: issuer, OIDC_AUDIENCE: audience, OIDC_JWKS_URI: `${inside}/certs` };
  await expect(gateFor("keycloak", oidcFromEnv(env))).rejects.toThrow("OIDC_ALLOW_HTTP");
  const mended = await gateFor("keycloak", oidcFromEnv({ ...env, OIDC_ALLOW_HTTP: "true" }));
  expect([await mended.outcomeOf(), mended.asked]).toEqual(["admitted", [env.OIDC_JWKS_URI]]);
});
