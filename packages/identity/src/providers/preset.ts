import type { AuthenticationCode } from "../errors.ts";
import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { UsableKey } from "../options/jwk.ts";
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
  /** More values of `iss`, which are accepted unless another entry of `oidc` names them. */
  readonly issuerAliases?: readonly string[];
  /** What the discovery document has as its `issuer`, where that may differ from the option. */
  readonly authorizationServers?: readonly string[];
  /** Other spellings of the configured audiences. */
  readonly audienceAliases?: readonly string[];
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
  readonly checkToken?: (claims: Claims, key?: UsableKey) => AuthenticationCode | undefined;
  /** The same, on the claims as `mapClaims` left them. */
  readonly checkMappedClaims?: (claims: Claims) => AuthenticationCode | undefined;

  /** Recognizes an ID token, where that has the audience of an access token. */
  readonly isIdToken?: (claims: Claims) => boolean;
  /** What the operator should hear about a token that is accepted, if anything. */
  readonly findWarning?: (claims: Claims) => string | undefined;

  /** The client's id, if a token without a subject is a machine's and not a person's. */
  readonly readMachineId?: (claims: Claims) => unknown;
  /** Decodes one name of a list that is written as text in brackets. */
  readonly decodeListItem?: (item: string) => string;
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
  /** Where a token names the organization that it was issued for. Its scopes count only there. */
  readonly organizationId?: readonly ClaimPath[];
  /** Whether all the roles of such a token are that organization's, whichever claim holds them. */
  readonly rolesFollowOrganization?: boolean;
  /** Taken off the front of an organization's roles. */
  readonly organizationRolePrefix?: string;
  /** Pairs of a workspace and a role held there, in place of reading `claims.memberships`. */
  readonly readGrants?: (claims: Claims) => readonly (readonly [workspace: string, role: string])[];

  /** The issuer serves the world, so the app's own `requiredClaims` must hold one of these. */
  readonly restrictBy?: readonly string[];
  /** Claims that users can write themselves, so that no path may lead into them. */
  readonly userEditable?: readonly string[];
  readonly problems?: readonly OptionProblem[];
  /** Options that probably admit too many: a warning, and an error under `strict`. */
  readonly doubts?: readonly OptionProblem[];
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

/** Whether a token has any of these claims. */
export function hasAnyClaim(claims: Claims, names: readonly string[]): boolean {
  return names.some((name) => claims[name] !== undefined && claims[name] !== null);
}
