import { type CryptoKey, createLocalJWKSet, type JWK } from "jose";
import { SECRET_ALGORITHM } from "../options/issuer-fields.ts";

/** One published key. */
export class SigningKey {
  readonly jwk: JWK;
  /** Set once the issuer no longer publishes it, which ends the cached tokens that it signed. */
  withdrawn = false;
  readonly #imported = new Map<string, Promise<CryptoKey | undefined>>();

  constructor(jwk: JWK) {
    this.jwk = jwk;
  }

  /**
   * The key for an accepted algorithm, or `undefined` if its type, `alg` or `use` rules that out.
   */
  import(alg: string): Promise<CryptoKey | undefined> {
    let key = this.#imported.get(alg);
    if (key === undefined) {
      key = importKey(this.jwk, alg).catch(() => undefined);
      this.#imported.set(alg, key);
    }
    return key;
  }
}

/**
 * HS256 is accepted only beside `secret`, so a symmetric key that an issuer publishes is never
 * asked for it.
 */
function importKey(jwk: JWK, alg: string): Promise<CryptoKey> {
  if (alg !== SECRET_ALGORITHM) {
    return createLocalJWKSet({ keys: [jwk] })({ alg });
  }
  return crypto.subtle.importKey("jwk", jwk, { name: "HMAC", hash: "SHA-256" }, false, ["verify"]);
}

/** The keys that an issuer publishes now. */
export class KeySet {
  #byContent = new Map<string, SigningKey>();
  #keys: readonly SigningKey[] = [];

  /**
   * Takes a new list. A key that stays keeps its object, so the tokens cached under it stay too.
   */
  replace(jwks: readonly JWK[]): void {
    const next = new Map<string, SigningKey>();
    for (const jwk of jwks) {
      const content = JSON.stringify(Object.entries(jwk).sort());
      next.set(content, this.#byContent.get(content) ?? new SigningKey(jwk));
    }
    for (const [content, key] of this.#byContent) {
      key.withdrawn = !next.has(content);
    }
    this.#byContent = next;
    this.#keys = [...next.values()];
  }

  /** The keys that may have signed a token: those with its `kid`, or else those without one. */
  candidates(kid: unknown): readonly SigningKey[] {
    if (kid === undefined) {
      return this.#keys;
    }
    const named = this.#keys.filter(({ jwk }) => jwk.kid === kid);
    return named.length > 0 ? named : this.#keys.filter(({ jwk }) => jwk.kid === undefined);
  }
}
