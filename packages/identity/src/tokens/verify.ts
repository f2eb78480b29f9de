import { isRecord } from "@claimgate/core";
import { errors, type JWTVerifyOptions, jwtVerify } from "jose";
import { type AuthenticationCode, AuthenticationError } from "../errors.ts";
import type { SigningKey } from "../keys/key-set.ts";
import type { KeyStore } from "../keys/key-store.ts";
import type { Claims } from "../options/types.ts";

const COMPACT_JWS = /^([\w-]+)\.([\w-]+)\.[\w-]*$/;

/** A token that has been read but not verified: nothing in it can be trusted. */
export interface UnverifiedToken {
  readonly text: string;
  readonly alg: string;
  readonly kid: unknown;
  readonly claims: Claims;
}

/** A token's verified claims, and the key that vouches for them. */
export interface VerifiedClaims {
  readonly claims: Claims;
  readonly key: SigningKey;
}

/**
 * Reads a token with no cryptography, so that its issuer can be looked up first. jose reads it
 * again to verify it.
 */
export function readToken(text: string): UnverifiedToken {
  const [, header, payload] = COMPACT_JWS.exec(text) ?? [];
  const { alg, kid } = decodeObject(header) ?? {};
  const claims = decodeObject(payload);
  if (typeof alg !== "string" || claims === undefined) {
    throw new AuthenticationError("malformed_token");
  }
  return { text, alg, kid, claims };
}

/** On Node 20 jose decodes base64url in JavaScript, which takes many times as long as this. */
function decodeObject(segment = ""): Claims | undefined {
  try {
    const value: unknown = JSON.parse(Buffer.from(segment, "base64url").toString());
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Checks the signature against an issuer's keys, and then the registered claims. */
export async function verifyToken(
  token: UnverifiedToken,
  store: KeyStore,
  options: JWTVerifyOptions,
): Promise<VerifiedClaims> {
  if (!options.algorithms?.includes(token.alg)) {
    throw new AuthenticationError("algorithm_not_allowed");
  }
  const hasJustFetched = Date.now() >= store.freshUntil && (await store.ensure());
  let outcome = await tryKeys(token, store, options);
  if (outcome === "unknown_key") {
    await store.refreshForUnknownKey(hasJustFetched);
    outcome = await tryKeys(token, store, options);
  }
  if (typeof outcome === "string") {
    throw new AuthenticationError(outcome);
  }
  return outcome;
}

async function tryKeys(
  { text, alg, kid }: UnverifiedToken,
  store: KeyStore,
  options: JWTVerifyOptions,
) {
  let failure: AuthenticationCode = "unknown_key";
  for (const key of store.keys.candidates(kid)) {
    const cryptoKey = await key.import(alg);
    if (cryptoKey === undefined) {
      continue;
    }
    try {
      return { claims: (await jwtVerify(text, cryptoKey, options)).payload, key };
    } catch (error) {
      if (!(error instanceof errors.JWSSignatureVerificationFailed)) {
        return toErrorCode(error);
      }
      // Where ids are missing, a wrong signature may just as well mean a new key.
      if (key.jwk.kty === "oct" || (kid !== undefined && key.jwk.kid === kid)) {
        failure = "bad_signature";
      }
    }
  }
  return failure;
}

/** jose's errors hold the token's claims, so only a code is taken from them. */
function toErrorCode(error: unknown): AuthenticationCode {
  if (error instanceof errors.JWTExpired) {
    return "token_expired";
  }
  if (!(error instanceof errors.JWTClaimValidationFailed)) {
    return "malformed_token";
  }
  if (error.claim === "aud") {
    return "wrong_audience";
  }
  if (error.claim === "typ") {
    return "wrong_token_type";
  }
  return error.claim === "nbf" && error.reason === "check_failed"
    ? "token_not_yet_valid"
    : "invalid_claims";
}
