import type { Identity } from "@claimgate/core";

/** The claims of a token. */
export type Claims = Readonly<Record<string, unknown>>;

/**
 * Dotted text, which also finds keys that hold dots; or exact segments, with a separator to split
 * text at.
 */
export type ClaimPath = string | { readonly path: readonly string[]; readonly split?: " " | "," };

/** A value that a claim can be required to have. */
export type ClaimValue = string | number | boolean;

/** The providers that have a preset. */
export const PROVIDER_NAMES = [
  "keycloak",
  "entra",
  "auth0",
  "okta",
  "cognito",
  "zitadel",
  "authentik",
  "google",
  "firebase",
  "supabase",
  "clerk",
  "workos",
  "github",
  "kubernetes",
  "adfs",
] as const;

/** A provider that has a preset. */
export type ProviderName = (typeof PROVIDER_NAMES)[number];

/** One issuer whose tokens are accepted, and how its claims become an identity. */
export interface OidcOptions {
  /**
   * Fills in the rest for a known provider. Explicit options win: `claims` and `requiredClaims` key
   * by key.
   */
  readonly provider?: ProviderName;
  /**
   * Must equal the token's `iss` exactly. `undefined`, as from an unset variable, stops start-up.
   */
  readonly issuer: string | undefined;
  /**
   * The token's `aud` must hold one of these. `false` needs `requiredClaims`. `undefined` stops
   * start-up.
   */
  readonly audience: string | readonly string[] | false | undefined;
  /** Default: `/.well-known/openid-configuration` under the issuer. */
  readonly discoveryUrl?: string;
  /** Where the keys are, in place of discovery. */
  readonly jwksUri?: string;
  /** The public keys themselves, in place of any fetch. */
  readonly jwks?: { readonly keys: readonly object[] };
  /**
   * A shared secret of at least 32 bytes, for HS256 in place of any keys. Whoever holds it can make
   * tokens.
   */
  readonly secret?: string | Uint8Array;
  /** Fetches the discovery document and the keys. */
  readonly fetch?: typeof fetch;
  /** Accepts `http:` addresses beyond loopback. */
  readonly allowHttp?: boolean;
  /** Default: the asymmetric ones, or HS256 with `secret`. */
  readonly algorithms?: readonly string[];
  /** The accepted `typ` header. Default: any. */
  readonly typ?: string;
  /** Default: 5. */
  readonly clockToleranceSeconds?: number;
  /** Claim path -> the value that it must have, or a list of accepted values. */
  readonly requiredClaims?: Readonly<Record<string, ClaimValue | readonly ClaimValue[]>>;
  /** Where each part of the identity is found. */
  readonly claims?: {
    readonly subject?: ClaimPath;
    readonly roles?: ClaimPath | readonly ClaimPath[];
    readonly workspace?: ClaimPath;
    readonly memberships?: ClaimPath;
    readonly scopes?: ClaimPath | readonly ClaimPath[];
    readonly department?: ClaimPath;
  };
  /** Keeps only the roles with this prefix. */
  readonly rolePrefix?: string;
  readonly stripRolePrefix?: boolean;
  /** Group -> role or roles, after the prefix. The unmapped are dropped. */
  readonly roleMapping?: Readonly<Record<string, string | readonly string[]>>;
  /** Roles for every caller of this issuer. */
  readonly defaultRoles?: readonly string[];
  /** Gives the roles that the policy's `scopes` name. */
  readonly rolesFromScopes?: boolean;
  /** Name patterns that confine a customer's own issuer to its workspaces. */
  readonly workspaces?: readonly string[];
  /** Put before every subject. With several issuers, all but one need their own. */
  readonly subjectPrefix?: string;
  /**
   * Gives the claims that the paths are read from: all of them, `iss` included, or just those to
   * lay over the token's.
   */
  readonly mapClaims?: (claims: Claims) => Claims | undefined | PromiseLike<Claims | undefined>;
  /** Runs on every request, also for a cached token. */
  readonly isRevoked?: (claims: Claims) => boolean | PromiseLike<boolean>;
  readonly keys?: {
    /** Older keys are fetched again. Default: 600,000. */
    readonly maxAgeMs?: number;
    /** The least time between two such fetches. Default: 30,000. */
    readonly cooldownMs?: number;
    /**
     * How long past their age the last good keys serve while the provider is down. Default:
     * 3,600,000.
     */
    readonly staleMs?: number;
    /** Default: 5,000. */
    readonly timeoutMs?: number;
  };
  /** How many verified tokens are kept. Default: 10,000. */
  readonly cache?: number | false;
}

/** A fixed secret, and the identity of whoever presents it. */
export interface FixedToken {
  readonly token: string | undefined;
  readonly identity: Identity;
}
