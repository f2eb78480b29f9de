import { createGate } from "claimgate";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { recordingLogger } from "../support/recording-logger.ts";
import { shapes } from "./shapes.ts";

const { privateKey, publicKey } = await generateKeyPair("RS256");
export const jwk = { ...(await exportJWK(publicKey)), kid: "k1", use: "sig" };

export const policy = {
  version: 1,
  capabilities: ["documents:read"],
  roles: { admin: { grants: ["*"], workspaces: "*", crossTenant: true } },
  scopes: { "posts:read": { role: "admin" } },
};

/** A token of the provider's shape, with some claims changed. */
export function tokenOf(provider, changes = {}, key = privateKey, alg = "RS256") {
  const { options, claims } = shapes[provider];
  return new SignJWT({ iss: options.issuer, ...claims, ...changes })
    .setProtectedHeader({ alg, kid: "k1" })
    .setExpirationTime("5m")
    .sign(key);
}

/**
 * A gate with the provider's preset, whose `fetch` answers from memory and notes what it was asked
 * for.
 */
export async function gateFor(
  provider,
  changes = {},
  { discovery = shapes[provider].discovery, keys = [jwk], ...gateOptions } = {},
) {
  const oidc = { provider, ...shapes[provider].options, ...changes };
  const asked = [];
  const fetch = async (address) => {
    asked.push(address);
    const document = { issuer: oidc.issuer, jwks_uri: "https://keys.example.com/", ...discovery };
    return Response.json(address.endsWith("openid-configuration") ? document : { keys });
  };
  const logger = recordingLogger();

  const gate = await createGate({
    policy,
    oidc: { ...oidc, fetch },
    logger,
    ...gateOptions,
  });
  const identityOf = async (claims?) => gate.authenticate(await tokenOf(provider, claims));
  const outcomeOf = (claims?) =>
    identityOf(claims).then(
      () => "admitted",
      (error) => error.code,
    );
  return { gate, asked, identityOf, outcomeOf, lines: logger.entries };
}

/** The places of the problems that stop start-up, which are none if it starts. */
export function problemsOf(provider, changes) {
  return gateFor(provider, changes).then(
    () => [],
    (error) => error.problems.map(({ path }) => path.slice(1).join(".")),
  );
}
