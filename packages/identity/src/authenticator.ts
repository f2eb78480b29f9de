import type { Identity } from "@claimgate/core";
import type { MappingContext } from "./claims/identity-mapper.ts";
import { Diagnosis } from "./diagnosis/diagnosis.ts";
import { AuthenticationError } from "./errors.ts";
import { createFixedTokenLookup } from "./fixed-tokens.ts";
import type { Logger } from "./logger.ts";
import { adoptIdentity, rejectIfExpired } from "./plain-identity.ts";
import type { CredentialOptions } from "./settings/schema.ts";
import { Issuer } from "./tokens/issuer.ts";
import { readToken, type UnverifiedToken } from "./tokens/verify.ts";

const MAX_CREDENTIAL_LENGTH = 16 * 1024;

/** Turns credentials into identities. */
export interface Authenticator {
  /**
   * Synchronous for a known token. A failure is always a rejected promise of an
   * `AuthenticationError`.
   */
  authenticate(credential: string): Identity | Promise<Identity>;
  /** Takes on an identity that the app brought itself. */
  adopt(identity: Identity): Identity | Promise<Identity>;
  /** Whether the identity's issuer is set up to give its callers workspaces. */
  mapsWorkspaces(identity: Identity): boolean;
  /** Drops the cached identities whose roles came from the policy. */
  policyChanged(): void;
  /** Fetches every issuer's keys. Rejects if one has none. */
  ready(): Promise<void>;
  close(): void;
}

/** Makes the authenticator for checked options. It fetches nothing until it has to. */
export function createAuthenticator(
  options: CredentialOptions,
  context: { logger: Logger } & Pick<MappingContext, "rolesOfScopes">,
): Authenticator {
  const allSettings = [options.oidc ?? []].flat();
  const issuers = allSettings.map((settings) => {
    const foreignPrefixes = allSettings.flatMap((other) =>
      other === settings ? [] : (other.subjectPrefix ?? []),
    );
    return new Issuer(settings, { ...context, foreignPrefixes });
  });
  const byName = new Map<unknown, Issuer>(
    issuers.flatMap((issuer) => issuer.settings.issuerNames.map((name) => [name, issuer] as const)),
  );
  const withWorkspaces = allSettings.filter(({ mapsWorkspaces }) => mapsWorkspaces);
  const issuersWithWorkspaces = new Set<unknown>(withWorkspaces.map(({ issuer }) => issuer));
  const diagnosis = new Diagnosis(allSettings, context.logger);
  const findFixedIdentity = createFixedTokenLookup(options.tokens ?? []);

  async function verify(credential: string): Promise<Identity> {
    let token: UnverifiedToken | undefined;
    let issuer: Issuer | undefined;
    try {
      token = readToken(credential);
      issuer = byName.get(token.claims.iss);
      if (issuer === undefined) {
        throw new AuthenticationError("unknown_issuer");
      }
      const identity = await issuer.verify(token);
      diagnosis.checkRolePaths(identity, issuer.settings);
      return identity;
    } catch (error) {
      diagnosis.explainRefusal(error, token, issuer?.settings);
      throw error;
    }
  }

  function authenticate(credential: string): Identity | Promise<Identity> {
    if (typeof credential !== "string") {
      return Promise.reject(new AuthenticationError("malformed_token"));
    }
    if (credential.length > MAX_CREDENTIAL_LENGTH) {
      return Promise.reject(new AuthenticationError("token_too_large"));
    }
    for (const issuer of issuers) {
      const known = issuer.findCached(credential);
      if (known instanceof Promise) {
        return known.then((identity) => identity ?? verify(credential));
      }
      if (known !== undefined) {
        return known;
      }
    }
    const fixed = findFixedIdentity(credential);
    return fixed === undefined ? verify(credential) : rejectIfExpired(fixed);
  }

  return {
    authenticate,
    adopt: (identity) => rejectIfExpired(adoptIdentity(identity, "custom")),
    mapsWorkspaces: ({ issuer, via }) =>
      via === "jwt" ? issuersWithWorkspaces.has(issuer) : issuersWithWorkspaces.size > 0,
    policyChanged() {
      for (const { settings, cache } of issuers) {
        if (settings.rolesFromScopes) {
          cache?.clear();
        }
      }
    },
    async ready() {
      await Promise.all(issuers.map(({ keyStore }) => keyStore.ensure()));
    },
    close() {
      for (const { keyStore } of issuers) {
        keyStore.close();
      }
    },
  };
}
