import { isRecord } from "@claimgate/core";
import type { CryptoKey, JWTVerifyOptions } from "jose";
import { JWSSignatureVerificationFailed, JWTClaimValidationFailed, JWTExpired } from "jose/errors";
import { jwtVerify } from "jose/jwt/verify";

import { type AuthenticationCode, AuthenticationError } from "../errors.ts";
import { parseJson } from "../json.ts";
import type { SigningKey } from "../keys/key-set.ts";
import type { KeyStore } from "../keys/key-store.ts";
import { parseKeyId } from "../options/jwk.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { isOtherType } from "./token-type.ts";

/** Three parts of base64url, without padding. */
export const COMPACT_JWS = /^[\w-]+\.[\w-]+\.[\w-]*$/;

/** A token that has been read but not verified: nothing in it can be trusted. */
export interface UnverifiedToken {
  readonly text: string;
  readonly alg: string;
  readonly kid: string | undefined;
  readonly typ: unknown;
  readonly claims: Claims;
}

/** A token's verified claims, and the key that vouches for them. */
export interface VerifiedClaims {
  readonly claims: Claims;
  readonly key: SigningKey;
  readonly cryptoKey: CryptoKey | Uint8Array;
}

/** Reads a token with no cryptography, so that its issuer can be looked up first. */
export function readToken(text: string): UnverifiedToken {
  const [header, payload] = COMPACT_JWS.test(text) ? text.split(".") : [];
  const { alg, kid, typ } = decodeObject(header) ?? {};
  const claims = decodeObject(payload);
  if (typeof alg !== "string" || claims === undefined) {
    throw new AuthenticationError("malformed_token");
  }
  return { text, alg, kid: parseKeyId(kid), typ, claims };
}

/** Whether a credential starts as a signed JWT does, well formed or not. */
export function looksLikeJwt(text: string): boolean {
  const parts = text.split(".", 4);
  return parts.length === 3 && decodeObject(parts[0])?.alg !== undefined;
}

/** On Node 20 jose decodes base64url in JavaScript, which takes many times as long as this. */
function decodeObject(segment = ""): Claims | undefined {
  const value = parseJson(Buffer.from(segment, "base64url").toString());
  return isRecord(value) ? value : undefined;
}

/** Has jose check one issuer's signatures, and then the tokens' times and type. */
export class Verifier {
  readonly #store: KeyStore;
  readonly #algorithms: readonly string[];
  readonly #options: JWTVerifyOptions;
  /** Whether the keys can neither change nor have ids, so that no other key can be meant. */
  readonly #hasNamelessKeys: boolean;

  constructor(settings: IssuerSettings, store: KeyStore) {
    const { algorithms, typ, clockToleranceSeconds: clockTolerance } = settings;
    this.#store = store;
    this.#algorithms = algorithms;
    this.#options = { typ, clockTolerance };
    this.#hasNamelessKeys = (settings.secret ?? settings.publicKey) !== undefined;
  }

  /** Finds the token's key, which may take a fetch, and verifies it. */
  async verify(token: UnverifiedToken): Promise<VerifiedClaims> {
    const store = this.#store;
    if (!this.#algorithms.includes(token.alg)) {
      throw new AuthenticationError("algorithm_not_allowed");
    }
    const hasJustFetched = Date.now() >= store.freshUntil && (await store.ensure());
    let outcome = await this.#tryKeys(token);
    if (outcome === "unknown_key") {
      await store.refreshForUnknownKey(hasJustFetched);
      outcome = await this.#tryKeys(token);
    }
    if (typeof outcome === "string") {
      throw new AuthenticationError(outcome);
    }
    // jose has compared `typ` if the app names one.
    if (this.#options.typ === undefined && isOtherType(token.typ)) {
      throw new AuthenticationError("wrong_token_type");
    }
    return outcome;
  }

  /**
   * Verifies a token with a key that was imported for an accepted algorithm, and that jose uses for
   * no other. It rejects with jose's own error, which holds the claims.
   */
  verifyWithKey(text: string, cryptoKey: CryptoKey | Uint8Array): Promise<{ payload: Claims }> {
    return jwtVerify(text, cryptoKey, this.#options);
  }

  async #tryKeys({
    text,
    alg,
    kid,
  }: UnverifiedToken): Promise<VerifiedClaims | AuthenticationCode> {
    let failure: AuthenticationCode = "unknown_key";
    for (const key of this.#store.keys.findCandidates(kid)) {
      if (!key.details.algorithms.includes(alg)) {
        continue;
      }
      const cryptoKey = await key.import(alg);
      try {
        return { claims: (await this.verifyWithKey(text, cryptoKey)).payload, key, cryptoKey };
      } catch (error) {
        if (!(error instanceof JWSSignatureVerificationFailed)) {
          return toErrorCode(error);
        }
        // Where ids are missing, a wrong signature may just as well mean a new key.
        if (this.#hasNamelessKeys || (kid !== undefined && key.details.kid === kid)) {
          failure = "bad_signature";
        }
      }
    }
    return failure;
  }
}

/** jose's errors hold the token's claims, so only a code is taken from them. */
function toErrorCode(error: unknown): AuthenticationCode {
  if (error instanceof JWTExpired) {
    return "token_expired";
  }
  if (!(error instanceof JWTClaimValidationFailed)) {
    return "malformed_token";
  }
  if (error.claim === "typ") {
    return "wrong_token_type";
  }
  return error.claim === "nbf" && error.reason === "check_failed"
    ? "token_not_yet_valid"
    : "invalid_claims";
}
