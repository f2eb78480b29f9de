import type { JWK } from "jose";
import type { AuthenticationCode } from "../errors.ts";
import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { ClaimPath, Claims, ClaimValue } from "../options/types.ts";

/** Claim path -> a value, or a list of values. */
export type ClaimRules = Readonly<Record<string, ClaimValue | readonly ClaimValue[]>>;

/** A mistake in one issuer's options. */
export interface OptionProblem {
  readonly path: readonly string[];
  readonly message: string;
  readonly hint?: string;
}

/**
 * What is known of a provider's tokens. Wherever an option says the same thing, the option wins.
 */
export interface Preset {
  /** The accepted values of `iss`. Default: `issuer` alone. */
  readonly issuerNames?: readonly string[];
  readonly keySource?: { readonly discoveryUrl: string } | { readonly jwksUri: string };
  /** A member of the discovery document that may name the issuer in place of `issuer`. */
  readonly discoveryMember?: string;
  /** What `audience` is compared with, in place of `aud`. */
  readonly readAudience?: (claims: Claims) => unknown;

  /**
   * What tells an access token from the provider's other tokens. `requiredClaims` replaces it key
   * by key.
   */
  readonly tokenKind?: ClaimRules;
  /** Replaced key by key too, as is `refusedClaims`. */
  readonly requiredClaims?: ClaimRules;
  readonly refusedClaims?: ClaimRules;
  /** A rule on the signed token that the tables above cannot express. */
  readonly checkToken?: (claims: Claims, key: JWK) => AuthenticationCode | undefined;
  /** The same, on the claims as `mapClaims` left them. */
  readonly checkMappedClaims?: (claims: Claims) => AuthenticationCode | undefined;

  /** The first of these paths that finds something counts, here and in `workspace`. */
  readonly subject?: readonly ClaimPath[];
  readonly workspace?: readonly ClaimPath[];
  readonly roles?: readonly ClaimPath[];
  readonly scopes?: readonly ClaimPath[];
  /** A claim that is put before the subject, which is unique only beside it. */
  readonly subjectWithin?: string;
  /**
   * Claims that speak of the active organization alone. Roles read from them are a membership of
   * the home.
   */
  readonly organizationClaims?: readonly string[];
  /** Taken off the front of those roles. */
  readonly organizationRolePrefix?: string;
  /** Pairs of a workspace and a role held there, in place of reading `claims.memberships`. */
  readonly readGrants?: (claims: Claims) => readonly (readonly [workspace: string, role: string])[];

  /** The issuer serves the world, so the app's own `requiredClaims` must hold one of these. */
  readonly restrictBy?: readonly string[];
  /** Claims that users can write themselves, so that no path may lead into them. */
  readonly userEditable?: readonly string[];
  readonly problems?: readonly OptionProblem[];
}

/**
 * A preset, or a function that makes one. The function also meets options that are about to be
 * refused.
 */
export type PresetSource = Preset | ((options: IssuerOptions) => Preset);

/** The configured audiences, of which `false` has none. */
export function listAudiences({ audience }: Pick<IssuerOptions, "audience">): string[] {
  return audience === false ? [] : [audience].flat();
}

/** The values that the app accepts for a claim. */
export function listRequiredValues({ requiredClaims }: IssuerOptions, claim: string): ClaimValue[] {
  return [requiredClaims?.get(claim) ?? []].flat();
}
