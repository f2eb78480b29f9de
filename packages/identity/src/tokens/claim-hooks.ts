import { deepFreeze, isRecord } from "@claimgate/core";
import { isThenable, type MaybePromise, withDeadline } from "../async.ts";
import { AuthenticationError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { Throttle } from "../throttle.ts";

const HOOK_TIMEOUT_MS = 5000;

/** Runs one issuer's `mapClaims` and `isRevoked`. A failure of either is an outage. */
export class ClaimHooks {
  readonly #settings: IssuerSettings;
  readonly #logger: Logger;
  readonly #throttle = new Throttle();

  constructor(settings: IssuerSettings, logger: Logger) {
    this.#settings = settings;
    this.#logger = logger;
  }

  /** The claims that the paths are read from. */
  async mapClaims(claims: Claims): Promise<Claims> {
    try {
      const mapping = this.#settings.mapClaims?.(structuredClone(deepFreeze(claims)));
      const mapped = await withDeadline(mapping, HOOK_TIMEOUT_MS);
      if (mapped === undefined) {
        return claims;
      }
      if (!isRecord(mapped)) {
        throw new TypeError("not an object");
      }
      // A copy, since the identity is frozen to its leaves and the app's own objects must not be.
      return structuredClone(Object.hasOwn(mapped, "iss") ? mapped : { ...claims, ...mapped });
    } catch (error) {
      throw this.#reportFailure("mapClaims", error);
    }
  }

  /** The token, or a rejection if the app has revoked it. */
  rejectIfRevoked<Token extends { readonly claims: Claims }>(token: Token): MaybePromise<Token> {
    const { isRevoked } = this.#settings;
    if (isRevoked === undefined) {
      return token;
    }
    const finish = (revoked: unknown) =>
      revoked ? Promise.reject(new AuthenticationError("token_revoked")) : token;
    const fail = (error: unknown) => Promise.reject(this.#reportFailure("isRevoked", error));
    try {
      const answer = isRevoked(token.claims);
      return isThenable(answer)
        ? withDeadline(answer, HOOK_TIMEOUT_MS).then(finish, fail)
        : finish(answer);
    } catch (error) {
      return fail(error);
    }
  }

  #reportFailure(hook: string, error: unknown): AuthenticationError {
    if (error instanceof AuthenticationError) {
      return error;
    }
    const suppressed = this.#throttle.pass(hook);
    if (suppressed !== undefined) {
      // Only the name: the app's message may quote the claims.
      const name = error instanceof Error ? error.name : typeof error;
      this.#logger.error(
        { issuer: this.#settings.issuer, hook, error: name, suppressed },
        "a hook on claims failed, so the request gets 503",
      );
    }
    return new AuthenticationError("hook_unavailable");
  }
}
