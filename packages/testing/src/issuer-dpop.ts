import { createHash, createPublicKey, type JsonWebKey, randomUUID } from "node:crypto";
import { parseOrThrow, strictObject } from "@claimgate/core";
import type { JWK } from "jose";
import { calculateJwkThumbprint } from "jose/jwk/thumbprint";
import { SignJWT } from "jose/jwt/sign";
import { exportJWK } from "jose/key/export";
import { generateKeyPair } from "jose/key/generate/keypair";
import { importJWK } from "jose/key/import";
import * as z from "zod";

const ALGORITHM = "ES256";

const proofOptions = strictObject({
  method: z.string().min(1).default("GET"),
  url: z.url(),
  token: z.string().min(1),
  claims: z.looseObject({}).optional(),
  header: z.looseObject({}).optional(),
});

/** A client's key for DPoP. */
export interface DpopKey {
  /** A token is bound to the key by the claim `cnf: { jkt: thumbprint }`. */
  readonly thumbprint: string;
  /** For `createDpopKey`, to make the same key again. */
  readonly privateJwk: object;
  /** Makes the `DPoP` header for one request. `claims` and `header` replace the proof's own. */
  prove(request: {
    /** Default: `"GET"`. */
    readonly method?: string;
    readonly url: string;
    readonly token: string;
    readonly claims?: Readonly<Record<string, unknown>>;
    readonly header?: Readonly<Record<string, unknown>>;
  }): Promise<string>;
}

/**
 * Makes an ES256 key with which a test plays a DPoP client.
 *
 * @example
 * const key = await createDpopKey();
 * const token = await issuer.sign({ cnf: { jkt: key.thumbprint } });
 * await fetch(url, { headers: { authorization: `DPoP ${token}`, dpop: await key.prove({ url, token }) } });
 */
export async function createDpopKey(privateJwk?: object): Promise<DpopKey> {
  const secret: JWK =
    privateJwk ??
    (await exportJWK((await generateKeyPair(ALGORITHM, { extractable: true })).privateKey));
  const privateKey = await importJWK(secret, ALGORITHM);
  const jwk = await exportJWK(createPublicKey({ key: secret as JsonWebKey, format: "jwk" }));
  return {
    thumbprint: await calculateJwkThumbprint(jwk),
    privateJwk: secret,
    async prove(request) {
      const { method, url, token, claims, header } = parseOrThrow(proofOptions, request);
      const defaults = {
        jti: randomUUID(),
        iat: Math.floor(Date.now() / 1000),
        htm: method.toUpperCase(),
        htu: url.replace(/[?#].*/s, ""),
        ath: createHash("sha256").update(token).digest("base64url"),
      };
      return new SignJWT({ ...defaults, ...claims })
        .setProtectedHeader({ alg: ALGORITHM, typ: "dpop+jwt", jwk, ...header })
        .sign(privateKey);
    },
  };
}
