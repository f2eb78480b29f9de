import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { parseOrThrow, strictObject } from "@claimgate/core";
import { SignJWT } from "jose/jwt/sign";
import { exportJWK, exportSPKI } from "jose/key/export";
import { generateKeyPair } from "jose/key/generate/keypair";
import * as z from "zod";
import { OpaqueTokens } from "./issuer-introspection.ts";

const LOOPBACK = "127.0.0.1";

const startOptions = strictObject({
  audience: z.string().min(1).default("api"),
  port: z.int().min(0).max(65_535).default(0),
  algorithm: z
    .string()
    .regex(/^([RPE]S(256|384|512)|EdDSA|Ed25519)$/, "must be an asymmetric signing algorithm")
    .default("RS256"),
});
const expiresInSeconds = z.number().default(3600);
const opaqueOptions = strictObject({ expiresInSeconds });
const signOptions = strictObject({
  expiresInSeconds,
  header: z.looseObject({}).optional(),
});
const rotateOptions = strictObject({ keepOld: z.boolean().default(true) });

/** The options of `startIssuer`. */
export interface TestIssuerOptions {
  /** The `aud` of its tokens. Default: `"api"`. */
  readonly audience?: string;
  /** Default: any free port. */
  readonly port?: number;
  /** An asymmetric signing algorithm. Default: `"RS256"`. */
  readonly algorithm?: string;
}

/** A running local issuer. */
export interface TestIssuer {
  /** Its address, which is also the `iss` of its tokens. */
  readonly url: string;
  readonly audience: string;
  /** The `oidc` option for `createGate`. */
  readonly oidc: { readonly issuer: string; readonly audience: string };
  /** The client that may ask about opaque tokens, for the `oidc.introspection` option. */
  readonly introspection: { readonly clientId: string; readonly clientSecret: string };
  /** The key that it signs with now, in PEM, for the `oidc.publicKey` option. */
  readonly publicKey: string;
  /**
   * Signs a token, by default for an hour. Claims replace the defaults, and one that is `undefined`
   * is left out.
   */
  sign(
    claims?: Readonly<Record<string, unknown>>,
    options?: {
      readonly expiresInSeconds?: number;
      readonly header?: Readonly<Record<string, unknown>>;
    },
  ): Promise<string>;
  /** As `sign`, but the token is opaque, and its claims are told only by introspection. */
  issueOpaque(
    claims?: Readonly<Record<string, unknown>>,
    options?: { readonly expiresInSeconds?: number },
  ): Promise<string>;
  /** Makes an opaque token inactive. */
  revoke(token: string): void;
  /**
   * Signs with a new key from now on. The earlier keys stay published unless `keepOld` is false.
   */
  rotate(options?: { readonly keepOld?: boolean }): Promise<void>;
  close(): Promise<void>;
}

/**
 * Starts an OIDC issuer on loopback, with a discovery document and keys, that signs whatever it is
 * asked to.
 *
 * @example
 * const issuer = await startIssuer();
 * const gate = await createGate({ policy, oidc: issuer.oidc });
 * const token = await issuer.sign({ sub: "u1", roles: ["reader"], workspace: "north" });
 */
export async function startIssuer(options: TestIssuerOptions = {}): Promise<TestIssuer> {
  const { audience, port, algorithm } = parseOrThrow(startOptions, options);
  let current = await generateKey(algorithm);
  let keys = [current.jwk];

  const opaqueTokens = new OpaqueTokens();

  const server = createServer((request, response) => {
    answer(request).then(
      ([status, body]) => {
        response.writeHead(status, {
          "content-type": "application/json",
          "cache-control": "no-store",
        });
        response.end(JSON.stringify(body));
      },
      () => response.destroy(),
    );
  });
  await once(server.listen(port, LOOPBACK), "listening");
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;

  async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
    if (request.url === "/introspect") {
      return opaqueTokens.answer(request);
    }
    const document = findDocument(request.url);
    return document === undefined ? [404, { error: "not found" }] : [200, document];
  }

  function createClaims(claims: Readonly<Record<string, unknown>> | undefined, lifetime: number) {
    const iat = Math.floor(Date.now() / 1000);
    const exp = iat + lifetime;
    return { iss: url, aud: audience, sub: "test-user", iat, exp, jti: randomUUID(), ...claims };
  }

  function findDocument(path: string | undefined): object | undefined {
    if (path === "/jwks") {
      return { keys };
    }
    if (path !== "/.well-known/openid-configuration") {
      return undefined;
    }
    return {
      issuer: url,
      jwks_uri: `${url}/jwks`,
      introspection_endpoint: `${url}/introspect`,
      id_token_signing_alg_values_supported: [algorithm],
    };
  }

  return {
    url,
    audience,
    oidc: { issuer: url, audience },
    introspection: opaqueTokens.client,
    get publicKey() {
      return current.pem;
    },
    async sign(claims, given = {}) {
      const { expiresInSeconds, header } = parseOrThrow(signOptions, given);
      return new SignJWT(createClaims(claims, expiresInSeconds))
        .setProtectedHeader({ alg: algorithm, typ: "JWT", kid: current.jwk.kid, ...header })
        .sign(current.privateKey);
    },
    async issueOpaque(claims, given = {}) {
      const { expiresInSeconds } = parseOrThrow(opaqueOptions, given);
      return opaqueTokens.issue(createClaims(claims, expiresInSeconds));
    },
    revoke: (token) => opaqueTokens.revoke(token),
    async rotate(given = {}) {
      const { keepOld } = parseOrThrow(rotateOptions, given);
      current = await generateKey(algorithm);
      keys = [current.jwk, ...(keepOld ? keys : [])];
    },
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

async function generateKey(alg: string) {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  return {
    privateKey,
    pem: await exportSPKI(publicKey),
    jwk: { ...(await exportJWK(publicKey)), kid: randomUUID(), alg, use: "sig" },
  };
}
