import type { CryptoKey } from "jose";
import { importJWK } from "jose/key/import";
import type { Logger } from "../logger.ts";
import { SECRET_ALGORITHM } from "../options/issuer-fields.ts";
import {
  type ParsedKey,
  parseJwk,
  parseKeyId,
  parsePublicKeys,
  type UsableKey,
} from "../options/jwk.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";

/** The most keys that are read from one set, since each costs a moment of the event loop. */
const MAX_KEYS = 1000;
const MAX_LOGGED_KEYS = 100;

/** One key of an issuer. */
export class SigningKey {
  readonly details: UsableKey;
  /** Set once the issuer no longer publishes it, which ends the cached tokens that it signed. */
  withdrawn = false;
  readonly #imported = new Map<string, Promise<CryptoKey | Uint8Array>>();

  constructor(details: UsableKey) {
    this.details = details;
  }

  /** The key for one of its algorithms. */
  import(alg: string): Promise<CryptoKey | Uint8Array> {
    let key = this.#imported.get(alg);
    if (key === undefined) {
      const { jwk } = this.details;
      // For a secret, jose gives bytes, which it would import again for each token.
      key =
        alg === SECRET_ALGORITHM
          ? crypto.subtle.importKey("jwk", jwk, { name: "HMAC", hash: "SHA-256" }, false, [
              "verify",
            ])
          : importJWK(jwk, alg);
      this.#imported.set(alg, key);
    }
    return key;
  }
}

/** The keys that an issuer publishes now, or that the options give. */
export class KeySet {
  readonly #settings: IssuerSettings;
  readonly #logger: Logger;
  readonly #logged = new Set<string>();
  #byContent = new Map<string, SigningKey>();
  #keys: readonly SigningKey[] = [];

  constructor(settings: IssuerSettings, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
    const { jwks, secret, publicKey = [] } = settings;
    if (jwks !== undefined) {
      this.replace(jwks.keys);
    } else if (secret !== undefined) {
      const jwk = { kty: "oct", k: Buffer.from(secret).toString("base64url") };
      this.#keep([{ kind: "usable", jwk, algorithms: [SECRET_ALGORITHM] }]);
    } else {
      this.#keep(publicKey.flatMap(parsePublicKeys));
    }
  }

  get isEmpty(): boolean {
    return this.#keys.length === 0;
  }

  /** Takes a new list, and tells whether it did. One with no usable key leaves the old one. */
  replace(jwks: readonly Readonly<Record<string, unknown>>[]): boolean {
    const keys = jwks.slice(0, MAX_KEYS).map((jwk) => {
      const key = parseJwk(jwk);
      if (key.kind === "unusable") {
        this.#logOnce(parseKeyId(jwk.kid)?.slice(0, 200), key.problem);
      }
      return key;
    });
    return this.#keep(keys);
  }

  /** The keys that may have signed a token: those with its `kid`, or else those without one. */
  findCandidates(kid: string | undefined): readonly SigningKey[] {
    if (kid === undefined) {
      return this.#keys;
    }
    const named = this.#keys.filter(({ details }) => details.kid === kid || details.x5t === kid);
    return named.length > 0 ? named : this.#keys.filter(({ details }) => details.kid === undefined);
  }

  /** A key that stays keeps its object, so the tokens cached under it stay too. */
  #keep(keys: readonly ParsedKey[]): boolean {
    const next = new Map<string, SigningKey>();
    for (const key of keys) {
      if (key.kind === "usable") {
        const content = JSON.stringify(key);
        next.set(content, this.#byContent.get(content) ?? new SigningKey(key));
      }
    }
    if (next.size === 0) {
      return false;
    }
    for (const [content, key] of this.#byContent) {
      key.withdrawn = !next.has(content);
    }
    this.#byContent = next;
    this.#keys = [...next.values()];
    return true;
  }

  #logOnce(kid: string | undefined, problem: string): void {
    const topic = `${kid} ${problem}`;
    if (!this.#logged.has(topic) && this.#logged.size < MAX_LOGGED_KEYS) {
      this.#logged.add(topic);
      const fields = { issuer: this.#settings.issuer, kid };
      this.#logger.warn(fields, `a key of the issuer cannot be used: it ${problem}`);
    }
  }
}
