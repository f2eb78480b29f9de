import type { Identity } from "@claimgate/core";

/** The claims of a token. */
export type Claims = Readonly<Record<string, unknown>>;

/**
 * Dotted text, which also finds keys that hold dots; or exact segments, with a separator to split
 * text at. A path goes through lists of objects.
 */
export type ClaimPath =
  string | { readonly path: string | readonly string[]; readonly split?: " " | "," };

/** A path to roles, which may have a prefix of its own. */
export type RolePath =
  | string
  | {
      readonly path: string | readonly string[];
      readonly split?: " " | ",";
      /** Keeps only the names with this prefix, in place of `rolePrefix`. `""` keeps all. */
      readonly prefix?: string;
      /** Takes that prefix off. Default: `stripRolePrefix`. */
      readonly stripPrefix?: boolean;
      /** Put before each name, so that equal names from two paths stay apart. */
      readonly addPrefix?: string;
    };

/** How the gate asks an issuer about opaque tokens (RFC 7662). */
export interface IntrospectionOptions {
  /** `undefined`, as from an unset variable, stops start-up. */
  readonly clientId: string | undefined;
  readonly clientSecret: string | undefined;
  /** Default: the `introspection_endpoint` of the discovery document. */
  readonly url?: string;
  /** How long an answer is kept, and so how late a revocation is seen. Default: 10,000. */
  readonly cacheMs?: number;
}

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
  /** A public key or a certificate in PEM, or a list of them, in place of any fetch. */
  readonly publicKey?: string | Uint8Array | readonly (string | Uint8Array)[];
  /** Asks this issuer about tokens that are not JWTs. One issuer at most may have it. */
  readonly introspection?: IntrospectionOptions;
  /** Accepts tokens that are bound to a key, with a DPoP proof. `"required"` accepts no others. */
  readonly dpop?: boolean | "required";
  /** Says that this provider's ID tokens are meant to be accepted. */
  readonly allowIdTokens?: boolean;
  /** Makes every request to the issuer. */
  readonly fetch?: typeof fetch;
  /** Accepts `http:` addresses beyond loopback. */
  readonly allowHttp?: boolean;
  /** Default: the asymmetric ones, or HS256 with `secret`. */
  readonly algorithms?: readonly string[];
  /** The accepted `typ` header. Default: any but those of logout tokens and the like. */
  readonly typ?: string;
  /** Default: 5. */
  readonly clockToleranceSeconds?: number;
  /** Claim path -> the value that it must have, or a list of accepted values. */
  readonly requiredClaims?: Readonly<Record<string, ClaimValue | readonly ClaimValue[]>>;
  /** Where each part of the identity is found. */
  readonly claims?: {
    /** Of a list, the first path that finds a subject counts. */
    readonly subject?: ClaimPath | readonly ClaimPath[];
    readonly roles?: RolePath | readonly RolePath[];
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

/** Where a token may come from when a request has no `Authorization` token and no API key. */
export interface TokenFromOptions {
  /** A header that holds the token, such as `Cf-Access-Jwt-Assertion`. It is read first. */
  readonly header?: string;
  /** A cookie that holds the token. With it, an unsafe request from another origin is 403. */
  readonly cookie?: string;
  /** The other origins whose pages may use the cookie, such as `https://app.example.com`. */
  readonly origins?: readonly string[];
}

/** Where used DPoP proofs are remembered. */
export interface ReplayCacheOptions {
  /**
   * A client of `ioredis` or `redis`, so that a proof works once across all instances. Default:
   * `rateLimit.redis`, or else this process's memory.
   */
  readonly redis?: object;
  /** Default: `rateLimit.keyPrefix`, or else `"claimgate"`. */
  readonly keyPrefix?: string;
  /** How many proofs memory holds. While it is full, new proofs get 503. Default: 250,000. */
  readonly max?: number;
}

/** The options of `createGate` that say which credentials are accepted, and where they are read. */
export interface GateCredentialOptions {
  /** The issuer or issuers whose tokens are accepted. */
  readonly oidc?: OidcOptions | readonly OidcOptions[];
  /** Fixed secrets, each with the identity of whoever presents it. */
  readonly tokens?: readonly FixedToken[];
  readonly tokenFrom?: TokenFromOptions;
  /**
   * The header for API keys, or `false` for none. It is read only by a gate with `tokens` or a
   * `store`. Default: `"X-API-Key"`.
   */
  readonly apiKeyHeader?: string | false;
  /**
   * The address that clients call, with any path that a proxy takes off, such as
   * `https://example.com/api`. DPoP proofs must name it. Default: what the request says.
   */
  readonly publicUrl?: string | readonly string[];
  readonly replayCache?: ReplayCacheOptions;
}
