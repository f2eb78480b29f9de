import { createGate, oidcFromEnv } from "claimgate";
import { generateKeyPair } from "jose";
import { describe, expect, test } from "vitest";
import { shapes, TENANT } from "./shapes.ts";
import { gateFor, jwk, policy, problemsOf, tokenOf } from "./stand-in.ts";

const stranger = await generateKeyPair("RS256");

describe.each(Object.entries(shapes))(
  "%s",
  (provider, { options, address, identity, forOthers }) => {
    test("gives the identity and no more, with keys from the provider's address", async () => {
      const { identityOf, asked } = await gateFor(provider);
      const { claims: _claims, expiresAt: _expiresAt, ...found } = await identityOf();
      expect(found).toEqual({ scopes: [], ...identity, issuer: options.issuer, via: "jwt" });
      expect(asked[0]).toBe(address);
    });

    test("refuses another app's token, another issuer's and a forged one", async () => {
      const { gate, outcomeOf } = await gateFor(provider);
      expect(await outcomeOf(forOthers ?? { aud: "other" })).toBe("wrong_audience");
      expect(await outcomeOf({ iss: `${options.issuer}x` })).toBe("unknown_issuer");
      await expect(
        gate.authenticate(await tokenOf(provider, {}, stranger.privateKey)),
      ).rejects.toMatchObject({
        code: "bad_signature",
      });
    });

    test("gives way to explicit keys and claim paths", async () => {
      const given = await gateFor(provider, {
        jwks: { keys: [jwk] },
        claims: { subject: "id", roles: "mine" },
      });
      const { subject, workspace, ...held } = await given.identityOf({ id: "me", mine: ["own"] });
      // All of Auth0's roles are the organization's, whichever claim holds them.
      const roles = provider === "auth0" ? held.memberships[workspace] : held.roles;
      expect({ subject, roles, workspace }).toEqual({
        subject: "me",
        roles: ["own"],
        workspace: identity.workspace,
      });
      expect(given.asked).toEqual([]);
      const elsewhere = await gateFor(provider, { jwksUri: "https://inside.example.com/keys" });
      await elsewhere.identityOf();
      expect(elsewhere.asked).toEqual(["https://inside.example.com/keys"]);
    });

    test.each([
      [{ issuer: "" }],
      [{ audience: undefined }],
      [{ audience: false, requiredClaims: undefined }],
    ])("does not start with %o", async (changes) => {
      expect(await problemsOf(provider, changes)).toContain(Object.keys(changes)[0]);
    });
  },
);

const byEmail = { requiredClaims: { email: "user@example.com" } };
const byClient = (claim, id) => ({ audience: false, requiredClaims: { [claim]: id } });
const cognitoId = { token_use: "id", aud: "client1", client_id: undefined };
const anonymous = { firebase: { sign_in_provider: "anonymous" } };
const connect = { issuer: "https://acme.authkit.app" };
const perClient = "https://api.workos.com/user_management/client_1";

test.each([
  ["keycloak", "wrong_token_type", { typ: "ID" }, {}],
  ["keycloak", "wrong_token_type", { typ: "Logout" }, {}],
  ["keycloak", "wrong_token_type", { typ: "ID" }, byClient("azp", "web")],
  ["keycloak", "admitted", { aud: undefined }, byClient("azp", "web")],
  ["keycloak", "admitted", { typ: "ID" }, { requiredClaims: { typ: "ID" } }],
  ["keycloak", "wrong_audience", { aud: "account", azp: "docs.api" }, {}],
  ["entra", "wrong_token_type", { nonce: "n" }, {}],
  ["cognito", "wrong_token_type", cognitoId, {}],
  ["cognito", "admitted", cognitoId, { requiredClaims: { token_use: "id" } }],
  ["cognito", "wrong_audience", { client_id: "client2", aud: "client1" }, {}],
  ["cognito", "admitted", { aud: "https://api.example.com" }, {}],
  [
    "cognito",
    "admitted",
    { aud: "https://api.example.com" },
    { audience: "https://api.example.com" },
  ],
  ["cognito", "wrong_audience", {}, { audience: "https://api.example.com" }],
  ["cognito", "admitted", {}, byClient("client_id", "client1")],
  ["cognito", "claim_mismatch", {}, byClient("client_id", "client2")],
  ["cognito", "wrong_token_type", { token_use: "id" }, byClient("client_id", "client1")],
  ["google", "admitted", { iss: "accounts.google.com" }, {}],
  ["google", "claim_mismatch", { hd: undefined }, {}],
  ["google", "claim_mismatch", { hd: "other.example" }, {}],
  ["google", "admitted", {}, byEmail],
  ["google", "claim_mismatch", { email_verified: false }, byEmail],
  ["firebase", "claim_mismatch", anonymous, {}],
  [
    "firebase",
    "admitted",
    anonymous,
    { requiredClaims: { "firebase.sign_in_provider": ["anonymous", "password"] } },
  ],
  ["supabase", "claim_mismatch", { is_anonymous: true }, {}],
  [
    "supabase",
    "admitted",
    { is_anonymous: true },
    { requiredClaims: { is_anonymous: [true, false] } },
  ],
  ["supabase", "claim_mismatch", { role: "service_role" }, {}],
  ["clerk", "claim_mismatch", { sts: "pending" }, {}],
  ["clerk", "admitted", { sts: undefined }, {}],
  ["clerk", "wrong_audience", { azp: undefined }, {}],
  ["clerk", "admitted", {}, byClient("azp", "https://app.example.com")],
  ["workos", "admitted", { iss: perClient }, { issuer: perClient }],
  ["workos", "wrong_audience", { iss: perClient }, { issuer: perClient, audience: "client_2" }],
  ["workos", "wrong_audience", { aud: "https://other.example.com" }, {}],
  ["workos", "admitted", { iss: connect.issuer, aud: "client_1", client_id: "client_9" }, connect],
  ["workos", "wrong_audience", { iss: connect.issuer }, connect],
  ["github", "claim_mismatch", { repository_owner_id: "66" }, {}],
  ["kubernetes", "wrong_audience", { aud: undefined }, {}],
  ["adfs", "unknown_issuer", { iss: "https://fs.example.com/adfs" }, {}],
  ["adfs", "admitted", {}, { issuer: "https://fs.example.com/adfs" }],
  ["adfs", "invalid_claims", { upn: undefined }, {}],
])("%s: %s for %j under %j", async (provider, outcome, claims, options) => {
  expect(await (await gateFor(provider, options)).outcomeOf(claims)).toBe(outcome);
});

test.each([
  ["keycloak", { provider: "keycloack" }, ["provider"]],
  ["keycloak", { audience: "account" }, ["audience"]],
  ["keycloak", { audience: "account", requiredClaims: { azp: "web" } }, []],
  ["google", { requiredClaims: undefined }, ["requiredClaims"]],
  ["google", { requiredClaims: { email_verified: true } }, ["requiredClaims"]],
  ["github", { requiredClaims: undefined }, ["requiredClaims"]],
  ["github", { requiredClaims: { ref: "refs/heads/main" } }, ["requiredClaims"]],
  ["github", { requiredClaims: { repository_id: 74 } }, ["requiredClaims.repository_id"]],
  ["github", { requiredClaims: { repository_id: "74" } }, []],
  ["supabase", { claims: { roles: "user_metadata.roles" } }, ["claims.roles"]],
  [
    "supabase",
    { claims: { roles: ["app_metadata.roles", { path: ["user_metadata", "role"] }] } },
    ["claims.roles"],
  ],
  ["supabase", { claims: { workspace: "user_metadata.team" } }, ["claims.workspace"]],
  [
    "supabase",
    { requiredClaims: { "user_metadata.staff": true } },
    ["requiredClaims.user_metadata.staff"],
  ],
  ["supabase", { claims: { roles: "user_role" } }, []],
  ["clerk", { claims: { roles: "unsafe_metadata.role" } }, ["claims.roles"]],
  ["workos", { audience: "https://api.example.com" }, ["audience"]],
  ["workos", { audience: ["client_1", "client_2"] }, ["audience"]],
])("%s with %j has problems at %j", async (provider, changes, places) => {
  expect(await problemsOf(provider, changes)).toEqual(places);
});

describe("spellings of an issuer", () => {
  test.each([
    ["auth0", "https://acme.auth0.com"],
    ["authentik", "https://id.example.com/application/o/docs"],
    ["google", "accounts.google.com"],
  ])("%s may be configured as %s", async (provider, issuer) => {
    const { options, address } = shapes[provider];
    const { identityOf, asked } = await gateFor(
      provider,
      { issuer },
      { discovery: { issuer: options.issuer } },
    );
    expect((await identityOf()).issuer).toBe(issuer);
    expect(asked[0]).toBe(address);
  });

  test("AD FS takes no keys from the document of another service", async () => {
    const discovery = {
      issuer: "https://fs.example.com/adfs",
      access_token_issuer: "http://other.example/adfs/services/trust",
    };
    expect(await (await gateFor("adfs", {}, { discovery })).outcomeOf()).toBe("keys_unavailable");
  });

  test.each([
    [{ provider: "google", ...shapes.google.options }, "accounts.google.com"],
    [
      {
        provider: "entra",
        issuer: "https://login.microsoftonline.com/{tenantid}/v2.0",
        requiredClaims: { tid: TENANT },
      },
      shapes.entra.options.issuer,
    ],
  ])("two entries cannot share one", async (first, issuer) => {
    const shared = { audience: "api", jwks: { keys: [jwk] } };
    const oidc = [
      { ...first, ...shared },
      { issuer, subjectPrefix: "b|", ...shared },
    ];
    await expect(createGate({ policy, oidc })).rejects.toThrow("oidc[1].issuer: is listed twice");
  });
});

test("Okta names a machine by its `sub`", async () => {
  expect((await (await gateFor("okta")).identityOf({ uid: undefined, sub: "0oa1" })).subject).toBe(
    "0oa1",
  );
});

test("OIDC_PROVIDER selects a preset", async () => {
  const { issuer, audience } = shapes.keycloak.options;
  const env = { OIDC_ISSUER: issuer, OIDC_AUDIENCE: audience };
  const oidc = { ...oidcFromEnv({ ...env, OIDC_PROVIDER: "keycloak" }), jwks: { keys: [jwk] } };
  const gate = await createGate({ policy, oidc });
  expect((await gate.authenticate(await tokenOf("keycloak"))).roles).toEqual(["reader", "writer"]);
  expect(oidcFromEnv({ ...env, OIDC_PROVIDER: " " })).toEqual({ issuer, audience });
  expect(() => oidcFromEnv({ ...env, OIDC_PROVIDER: "azure" })).toThrow(
    /OIDC_PROVIDER: names no known provider.*entra/,
  );
});
