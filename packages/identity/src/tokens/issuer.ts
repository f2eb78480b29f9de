import { decodeJwt } from "jose/jwt/decode";
import { andThen, attempt, type MaybePromise } from "../async.ts";
import { IssuerDiagnosis } from "../diagnosis/issuer-diagnosis.ts";
import type { SigningKey } from "../keys/key-set.ts";
import { KeyStore } from "../keys/key-store.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import {
  type AcceptedToken,
  Acceptor,
  type AcceptorContext,
  type TokenCaller,
} from "./acceptor.ts";
import { type CachedToken, restoreToken, TokenCache } from "./token-cache.ts";
import { Verifier } from "./verify.ts";

/** One configured issuer: its keys, its rules for tokens, and the JWTs that have passed them. */
export class Issuer {
  readonly settings: IssuerSettings;
  readonly diagnosis: IssuerDiagnosis;
  readonly keyStore: KeyStore;
  readonly verifier: Verifier;
  readonly acceptor: Acceptor;
  readonly cache: TokenCache | undefined;

  constructor(settings: IssuerSettings, context: AcceptorContext) {
    this.settings = settings;
    this.diagnosis = new IssuerDiagnosis(settings, context.logger);
    this.keyStore = new KeyStore(settings, context.logger);
    this.verifier = new Verifier(settings, this.keyStore);
    this.acceptor = new Acceptor(settings, this.diagnosis, context);
    // The app's `mapClaims` runs once for each token.
    const canReadAgain = settings.mapClaims === undefined;
    this.cache =
      settings.cache === false ? undefined : new TokenCache(settings.cache, canReadAgain);
  }

  /** Applies the rules to a JWT whose signature is good, and caches it. */
  accept(text: string, claims: Claims, key: SigningKey): MaybePromise<AcceptedToken> {
    return andThen(this.acceptor.accept(claims, key.details), (token) => {
      this.cache?.add(text, token, key);
      return this.acceptor.hooks.rejectIfRevoked(token);
    });
  }

  /** A token that passed before, or `undefined` if it must be verified. */
  findCached(text: string): MaybePromise<AcceptedToken | undefined> {
    const entry = this.cache?.get(text);
    if (entry === undefined) {
      return undefined;
    }
    const now = Date.now();
    if (now >= entry.endsAt || entry.key.withdrawn) {
      return undefined;
    }
    if (now < this.keyStore.freshUntil) {
      return this.#acceptCached(entry);
    }
    return this.keyStore
      .ensure()
      .then(() => (entry.key.withdrawn ? undefined : this.#acceptCached(entry)));
  }

  /** Claims that no longer pass give `undefined`, so that verifying the token finds the error. */
  #acceptCached(entry: CachedToken): MaybePromise<AcceptedToken | undefined> {
    const { acceptor } = this;
    const acceptAgain = () =>
      andThen(acceptor.accept(decodeJwt(entry.text), entry.key.details), (token) =>
        restoreToken(entry, token),
      );
    return andThen(
      entry.token ?? attempt<AcceptedToken | undefined>(acceptAgain, () => undefined),
      (token) => token && acceptor.hooks.rejectIfRevoked(token),
    );
  }

  /** The caller of a cached bearer token, unless a hook must run or the keys are due a refresh. */
  findByHeader(authorization: string): TokenCaller | undefined {
    const entry =
      this.settings.isRevoked === undefined ? this.cache?.getByHeader(authorization) : undefined;
    if (entry === undefined || entry.key.withdrawn) {
      return undefined;
    }
    const now = Date.now();
    return now < entry.endsAt && now < this.keyStore.freshUntil ? entry.bearer : undefined;
  }

  /** The issuer as clients must find it in its discovery document, once for each tenant. */
  async listAuthorizationServers(): Promise<readonly string[]> {
    const { issuer, authorizationServers: expected } = this.settings;
    // Only a preset lets the document spell the issuer otherwise than the options do.
    if (this.settings.provider === undefined || issuer.includes("{tenantid}")) {
      return expected;
    }
    await this.keyStore.ensure().catch(() => {});
    const discovered = this.keyStore.loader.discoveredIssuer;
    return typeof discovered === "string" ? [discovered] : expected;
  }
}

/** The issuer that is asked about opaque tokens. */
export type IntrospectingIssuer = Issuer & {
  readonly settings: { readonly introspection: object };
};

/** Whether an issuer has the `introspection` option. */
export function hasIntrospection(issuer: Issuer): issuer is IntrospectingIssuer {
  return issuer.settings.introspection !== undefined;
}
