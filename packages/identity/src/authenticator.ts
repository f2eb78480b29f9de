import type { Identity } from "@claimgate/core";
import { andThen, type MaybePromise } from "./async.ts";
import type { ProofCheck, ProofChecker } from "./dpop/proof.ts";
import { type AuthenticationCode, AuthenticationError } from "./errors.ts";
import { createFixedTokenLookup } from "./fixed-tokens.ts";
import type { Introspector } from "./introspection/introspector.ts";
import type { Logger } from "./logger.ts";
import type { ReplayCacheOptions } from "./options/types.ts";
import { adoptIdentity, rejectIfExpired } from "./plain-identity.ts";

import type { CredentialOptions } from "./settings/schema.ts";
import { type CredentialSources, resolveSources } from "./settings/sources.ts";
import type { AcceptedToken, TokenCaller } from "./tokens/acceptor.ts";
import { hasIntrospection, type IntrospectingIssuer, type Issuer } from "./tokens/issuer.ts";
import { Issuers } from "./tokens/issuers.ts";
import { looksLikeJwt } from "./tokens/verify.ts";

const MAX_CREDENTIAL_LENGTH = 16 * 1024;
const PRINTABLE = /^[\x21-\x7e]+$/;

/** What an authenticator needs from its gate. */
export interface AuthenticatorContext {
  readonly logger: Logger;
  /** The roles that the policy in force gives to some scopes. */
  rolesOfScopes(scopes: readonly string[]): readonly string[];
  /** Whether what is doubtful is refused, and not only warned of. */
  readonly strict: boolean;
  /** Whether a store has API keys. */
  readonly hasStore: boolean;
  /** The Redis of the rate limits, which DPoP shares unless it has its own. */
  readonly rateLimit?: Pick<ReplayCacheOptions, "redis" | "keyPrefix"> | undefined;
}

/** A token that is good only with a proof from the key with this thumbprint. */
export interface BoundToken {
  readonly identity: Identity;
  readonly thumbprint: string;
}

/**
 * Turns credentials into identities. Each method is synchronous for a known token, and a failure is
 * always a rejected promise of an `AuthenticationError`.
 */
export interface Authenticator {
  readonly sources: CredentialSources;
  /**
   * The caller of a whole `Authorization` header, if a cached token settles it. It allocates
   * nothing.
   */
  findByHeader(authorization: string): TokenCaller | undefined;
  /** Authenticates a bearer token. */
  authenticate(credential: string): MaybePromise<Identity>;
  /** The same for what was sent as an API key, which is never shown to an issuer. */
  authenticateKey(credential: string): MaybePromise<Identity>;
  /** Authenticates a token of the DPoP scheme. `checkProof` must follow. */
  authenticateBound(credential: string): MaybePromise<BoundToken>;
  /** Checks a DPoP proof, and uses it up. */
  checkProof(check: ProofCheck): Promise<void>;
  /** Takes on an identity that the app brought itself. */
  adopt(identity: Identity): MaybePromise<Identity>;
  /** Whether the identity's issuer is set up to give its callers workspaces. */
  mapsWorkspaces(identity: Identity): boolean;
  /** The issuers as their discovery documents spell them. It never rejects. */
  listAuthorizationServers(): Promise<string[]>;
  /** Drops the cached identities whose roles came from the policy. */
  policyChanged(): void;
  /** Fetches every issuer's keys. Rejects if one has none, and no introspection endpoint either. */
  ready(): Promise<void>;
  close(): void;
}

/**
 * Makes the authenticator for checked options. It fetches nothing until it has to, and loads the
 * code for introspection and DPoP only when that is first used.
 */
export function createAuthenticator(
  options: CredentialOptions,
  context: AuthenticatorContext,
): Authenticator {
  const { logger, rolesOfScopes, strict, hasStore } = context;
  const sources = resolveSources(options, hasStore);

  const allSettings = [options.oidc ?? []].flat();
  const issuers = new Issuers(allSettings, { logger, rolesOfScopes, strict });
  const withWorkspaces = allSettings.filter(({ mapsWorkspaces }) => mapsWorkspaces);
  const issuersWithWorkspaces = new Set<unknown>(withWorkspaces.map(({ issuer }) => issuer));
  const findFixedIdentity = createFixedTokenLookup(options.tokens ?? []);
  const lifetime = new AbortController();
  const introspecting = issuers.all.find(hasIntrospection);
  let introspector: Introspector | undefined;
  let proofChecker: ProofChecker | undefined;

  async function loadIntrospector(issuer: IntrospectingIssuer): Promise<Introspector> {
    const { Introspector } = await import("./introspection/introspector.ts");
    introspector ??= new Introspector(issuer, logger, lifetime.signal);
    return introspector;
  }

  function verify(credential: string): MaybePromise<AcceptedToken> {
    // A JWT names its issuer, and so is never shown to another one.
    if (introspecting === undefined || !PRINTABLE.test(credential) || looksLikeJwt(credential)) {
      return issuers.verify(credential);
    }
    return andThen(introspector ?? loadIntrospector(introspecting), (loaded) =>
      loaded.authenticate(credential),
    );
  }

  function authenticate(credential: string, verifyNew: typeof verify): MaybePromise<Identity> {
    const problem = checkSize(credential);
    if (problem !== undefined) {
      return Promise.reject(new AuthenticationError(problem));
    }
    const cached = issuers.findCached(credential);
    const fixed = cached === undefined ? findFixedIdentity(credential) : undefined;
    return fixed === undefined
      ? andThen(cached ?? verifyNew(credential), requireBearer)
      : rejectIfExpired(fixed);
  }

  async function prepare(issuer: Issuer): Promise<unknown> {
    const fetching = issuer.keyStore.ensure();
    // An issuer of opaque tokens need not publish keys.
    return issuer === introspecting
      ? fetching.catch(async () => (await loadIntrospector(introspecting)).ready())
      : fetching;
  }

  return {
    sources,
    findByHeader: (authorization) => issuers.findByHeader(authorization),
    authenticate: (credential) => authenticate(credential, verify),
    authenticateKey: (credential) => authenticate(credential, (text) => issuers.verify(text)),
    authenticateBound(credential) {
      const problem = checkSize(credential) ?? (findFixedIdentity(credential) && "unbound_token");
      return problem === undefined
        ? andThen(issuers.findCached(credential) ?? verify(credential), requireBound)
        : Promise.reject(new AuthenticationError(problem));
    },
    async checkProof(check) {
      if (proofChecker === undefined) {
        const { ProofChecker } = await import("./dpop/proof.ts");
        const { rateLimit } = context;
        const {
          redis = rateLimit?.redis,
          keyPrefix = rateLimit?.keyPrefix,
          max,
        } = options.replayCache ?? {};
        proofChecker ??= new ProofChecker({ redis, keyPrefix, max }, logger);
      }
      return proofChecker.check(check);
    },
    adopt: (identity) => rejectIfExpired(adoptIdentity(identity, "custom")),
    mapsWorkspaces: ({ issuer, via }) =>
      via === "jwt" || via === "introspection"
        ? issuersWithWorkspaces.has(issuer)
        : issuersWithWorkspaces.size > 0,
    async listAuthorizationServers() {
      return (
        await Promise.all(issuers.all.map((issuer) => issuer.listAuthorizationServers()))
      ).flat();
    },
    policyChanged() {
      for (const { settings, cache } of issuers.all) {
        if (settings.rolesFromScopes) {
          cache?.clear();
        }
      }
      if (introspecting?.settings.rolesFromScopes) {
        introspector?.expireAnswers();
      }
    },
    async ready() {
      await Promise.all(issuers.all.map(prepare));
    },
    close() {
      lifetime.abort();
      for (const { keyStore } of issuers.all) {
        keyStore.close();
      }
    },
  };
}

function checkSize(credential: unknown): AuthenticationCode | undefined {
  if (typeof credential !== "string") {
    return "malformed_token";
  }
  return credential.length > MAX_CREDENTIAL_LENGTH ? "token_too_large" : undefined;
}

function requireBearer(token: AcceptedToken): MaybePromise<Identity> {
  if (token.isBearer) {
    return token.caller.identity;
  }
  return refuse(token, token.thumbprint === undefined ? "unbound_token" : "bound_token");
}

function requireBound(token: AcceptedToken): MaybePromise<BoundToken> {
  const { thumbprint, caller } = token;
  return thumbprint === undefined
    ? refuse(token, "unbound_token")
    : { identity: caller.identity, thumbprint };
}

function refuse({ diagnosis, claims }: AcceptedToken, code: AuthenticationCode): Promise<never> {
  const error = new AuthenticationError(code);
  diagnosis.explainRefusal(error, claims);
  return Promise.reject(error);
}
