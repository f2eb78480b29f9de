import { deepFreeze, type Identity, isRecord } from "@claimgate/core";
import type { JWTVerifyOptions } from "jose";
import { isThenable, withDeadline } from "../async.ts";
import { createIdentityMapper, type MappingContext } from "../claims/identity-mapper.ts";
import { createClaimChecker } from "../claims/rules.ts";
import { AuthenticationError } from "../errors.ts";
import { KeyStore } from "../keys/key-store.ts";
import type { Logger } from "../logger.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { Throttle } from "../throttle.ts";
import { TokenCache, type VerifiedToken } from "./token-cache.ts";
import { type UnverifiedToken, verifyToken } from "./verify.ts";

const HOOK_TIMEOUT_MS = 5000;

/** One configured issuer: its keys, its rules for tokens, and the tokens that have passed them. */
export class Issuer {
  readonly settings: IssuerSettings;
  readonly keyStore: KeyStore;
  readonly cache: TokenCache | undefined;
  readonly #logger: Logger;
  readonly #throttle = new Throttle();
  readonly #verifyOptions: JWTVerifyOptions;
  readonly #checkClaims: ReturnType<typeof createClaimChecker>;
  readonly #toIdentity: (claims: Claims, expiresAt: number) => Identity;

  constructor(settings: IssuerSettings, context: MappingContext & { logger: Logger }) {
    const { algorithms, typ, clockToleranceSeconds: clockTolerance } = settings;
    // Where the provider names the audience in another claim than `aud`, the claim checker compares
    // it.
    const audience = settings.preset.readAudience === undefined && settings.audience;
    this.settings = settings;
    this.keyStore = new KeyStore(settings, context.logger);
    this.cache = settings.cache === false ? undefined : new TokenCache(settings.cache);
    this.#logger = context.logger;
    this.#verifyOptions = {
      audience: audience || undefined,
      algorithms,
      typ,
      clockTolerance,
      requiredClaims: ["exp"],
    };
    this.#checkClaims = createClaimChecker(settings);
    this.#toIdentity = createIdentityMapper(settings, context);
  }

  /** Verifies a token that names this issuer, maps it and caches it. */
  async verify(token: UnverifiedToken): Promise<Identity> {
    const { claims, key } = await verifyToken(token, this.keyStore, this.#verifyOptions);
    // The issuer was chosen from another reading of the token than the verified one.
    const code =
      claims.iss === token.claims.iss ? this.#checkClaims(claims, key.jwk) : "unknown_issuer";
    if (code !== undefined) {
      throw new AuthenticationError(code);
    }
    const expiresAt = Number(claims.exp);
    if (!Number.isFinite(expiresAt)) {
      throw new AuthenticationError("invalid_claims");
    }
    const identity = this.#toIdentity(
      this.settings.mapClaims ? await this.#mapClaims(claims) : claims,
      expiresAt,
    );
    const verified = { text: token.text, claims, key, identity, endsAt: expiresAt * 1000 };
    this.cache?.add(verified);
    return this.#rejectIfRevoked(verified);
  }

  /** The identity of a token that passed before, or `undefined` if it must be verified. */
  findCached(text: string): Identity | Promise<Identity | undefined> | undefined {
    const verified = this.cache?.get(text);
    if (verified === undefined) {
      return undefined;
    }
    const now = Date.now();
    if (now >= verified.endsAt || verified.key.withdrawn) {
      return undefined;
    }
    if (now < this.keyStore.freshUntil) {
      return this.#rejectIfRevoked(verified);
    }
    return this.keyStore
      .ensure()
      .then(() => (verified.key.withdrawn ? undefined : this.#rejectIfRevoked(verified)));
  }

  async #mapClaims(claims: Claims): Promise<Claims> {
    try {
      const mapped = await withDeadline(
        this.settings.mapClaims?.(structuredClone(deepFreeze(claims))),
        HOOK_TIMEOUT_MS,
      );
      if (mapped === undefined) {
        return claims;
      }
      if (!isRecord(mapped)) {
        throw new TypeError("not an object");
      }
      // A copy, since the identity is frozen to its leaves and the app's own objects must not be.
      return structuredClone(Object.hasOwn(mapped, "iss") ? mapped : { ...claims, ...mapped });
    } catch (error) {
      throw this.#reportHookFailure("mapClaims", error);
    }
  }

  #rejectIfRevoked({ identity, claims }: VerifiedToken): Identity | Promise<Identity> {
    const { isRevoked } = this.settings;
    if (isRevoked === undefined) {
      return identity;
    }
    const finish = (revoked: unknown) =>
      revoked ? Promise.reject(new AuthenticationError("token_revoked")) : identity;
    const fail = (error: unknown) => Promise.reject(this.#reportHookFailure("isRevoked", error));
    try {
      const answer = isRevoked(claims);
      return isThenable(answer)
        ? withDeadline(answer, HOOK_TIMEOUT_MS).then(finish, fail)
        : finish(answer);
    } catch (error) {
      return fail(error);
    }
  }

  #reportHookFailure(hook: string, error: unknown): AuthenticationError {
    if (error instanceof AuthenticationError) {
      return error;
    }
    // Only the name: the app's message may quote the claims.
    const fields = {
      issuer: this.settings.issuer,
      hook,
      error: error instanceof Error ? error.name : typeof error,
    };
    const suppressed = this.#throttle.pass(hook);
    if (suppressed !== undefined) {
      this.#logger.error(
        { ...fields, suppressed },
        "a hook on claims failed, so the request gets 503",
      );
    }
    return new AuthenticationError("hook_unavailable");
  }
}
