import { randomUUID } from "node:crypto";
import type { ServerResponse } from "node:http";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { onTestFinished } from "vitest";
import { listen } from "./listen.ts";

/** Answers in place of the issuer. `document` is what a healthy one would send. */
export type Fault = (response: ServerResponse, document: object) => void;

/** Sends a JSON reply. */
export function reply(response: ServerResponse, document: unknown) {
  response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(document));
}

/** The fault of a provider that is down. */
export const hangUp: Fault = (response) => void response.destroy();

/** A signing key. `fields` change what is published, and one that is `undefined` is left out. */
export async function newKey(fields = {}, alg = "ES256") {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  return {
    alg,
    privateKey,
    jwk: { ...(await exportJWK(publicKey)), kid: randomUUID(), alg, use: "sig", ...fields },
  };
}

/**
 * Starts an issuer on loopback that misbehaves on demand, until the current test ends.
 *
 * @example
 * const issuer = await startFaultyIssuer();
 * issuer.faults.jwks = hangUp;
 * issuer.keys = [await newKey()];
 */
export async function startFaultyIssuer() {
  const firstKey = await newKey();
  const { port, close, server } = await listen((request, response) => {
    const name =
      { "/.well-known/openid-configuration": "discovery", "/jwks": "jwks" }[request.url] ?? "other";
    issuer.requests[name]++;
    const document =
      name === "discovery"
        ? { issuer: url, jwks_uri: `${url}/jwks` }
        : { keys: issuer.keys.map(({ jwk }) => jwk) };
    (issuer.faults[name] ?? reply)(response, document);
  });
  onTestFinished(close);
  const url = `http://127.0.0.1:${port}`;

  const issuer = {
    url,
    server,
    oidc: { issuer: url, audience: "api" },
    /** The published keys. The first one signs. */
    keys: [firstKey],
    faults: {} as { discovery?: Fault; jwks?: Fault },
    /**
     * How often each document was asked for. Any other path counts as `other`, and serves the keys.
     */
    requests: { discovery: 0, jwks: 0, other: 0 },
    /** Signs a new token, for a day. */
    sign(claims = {}, { key = issuer.keys[0], header = {} } = {}) {
      return new SignJWT({ iss: url, aud: "api", sub: "caller", jti: randomUUID(), ...claims })
        .setExpirationTime("1d")
        .setProtectedHeader({ alg: key.alg, kid: key.jwk.kid, ...header })
        .sign(key.privateKey);
    },
  };
  return issuer;
}
