import { type Identity, isRecord } from "@claimgate/core";
import type { IdentityPart } from "../claims/identity-mapper.ts";
import { type AuthenticationCode, AuthenticationError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import { type ClaimReader, createClaimReader, formatClaimPath } from "../options/claim-path.ts";
import type { ClaimPath, Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { findRoleLikePaths } from "./role-paths.ts";
import { createWarn, toLogText, type Warn } from "./warnings.ts";

const MAX_KEYS_SHOWN = 5;

const ADVICE: Partial<Record<AuthenticationCode, string>> = {
  algorithm_not_allowed: "list it in `algorithms`, or have the provider sign with a key pair",
  unknown_key:
    "check that the token is an access token for this API, and that the keys come from the right address",
  token_not_yet_valid: "check this machine's clock, or raise `clockToleranceSeconds`",
  wrong_token_type: "send an access token, or change `typ`",
  bound_token:
    "set `dpop` and send it with the DPoP scheme, or have the provider issue plain bearer tokens for this API",
  unbound_token: "have the client send a DPoP proof when it asks for the token",
  invalid_claims:
    "a token needs `exp`, a subject without another issuer's `subjectPrefix` (for machines without `sub`, list more paths in `claims.subject`), at most one workspace, and a `sub` or `client_id` in each `act`",
  claim_mismatch: "compare the token with `requiredClaims`, and with the rules of its `provider`",
  group_overage: "look the groups up in `mapClaims`, or take roles from app roles",
  workspace_not_allowed: "compare the token with `workspaces`",
};

const EXPECTED: Record<IdentityPart, string> = {
  subject: "text or a whole number",
  roles: "text or a list of text; a path can lead on into objects, as in `groups.name`",
  scopes: "text or a list of text",
  workspace: "one name; read several with `claims.memberships`",
  memberships: 'an object from workspace to roles, or a list of "workspace:role"',
};

/** Tells the operator what to fix about one issuer, at most once a minute for each fault. */
export class IssuerDiagnosis {
  readonly #settings: IssuerSettings;
  readonly #warn: Warn;
  readonly #roleReaders: readonly ClaimReader[];
  /** Once a role path has found something it is right, and a token without roles is just that. */
  #areRolePathsConfirmed: boolean;

  constructor(settings: IssuerSettings, logger: Logger) {
    const warn = createWarn(logger);
    this.#settings = settings;
    this.#warn = (topic, fields, message) =>
      warn(topic, { issuer: settings.issuer, ...fields }, message);
    this.#roleReaders = (settings.claims.roles ?? ["roles"]).map(createClaimReader);
    this.#areRolePathsConfirmed = this.#roleReaders.length === 0;
  }

  /** Explains why a token that names this issuer was refused. */
  explainRefusal(error: unknown, claims: Claims, algorithm?: string): void {
    if (!(error instanceof AuthenticationError)) {
      return;
    }
    const { code, message } = error;
    if (code === "wrong_audience") {
      const { preset, audience: expected } = this.#settings;
      const found = toLogText(preset.readAudience?.(claims) ?? claims.aud);
      this.#warn(
        code,
        { code, found, expected },
        `${message}; correct \`audience\`, or have the provider add it`,
      );
    } else if (ADVICE[code] !== undefined) {
      const fields = { code, ...(algorithm && { algorithm: toLogText(algorithm) }) };
      this.#warn(code, fields, `${message}; ${ADVICE[code]}`);
    }
  }

  /** Says what a path found. It names the kind of value, never the value. */
  warnOfUnusableClaim(part: IdentityPart, path: ClaimPath, value: unknown): void {
    const found = describeValue(value);
    const message = `\`claims.${part}\` found ${found}, and needs ${EXPECTED[part]}`;
    this.#warn(`unusable ${part}`, { path: formatClaimPath(path), found }, message);
  }

  warnOfIdToken(isRefused: boolean): void {
    const outcome = isRefused ? "refused" : "accepted, and `strict` would refuse it";
    const advice = "have the client send its access token, or set `allowIdTokens`";
    this.#warn("id token", {}, `an ID token was ${outcome}; ${advice}`);
  }

  /** Points out what is doubtful about a token that passed. */
  checkAcceptedToken({ claims = {}, memberships }: Identity): void {
    const warning = this.#settings.preset.findWarning?.(claims);
    if (warning !== undefined) {
      this.#warn("preset", { found: toLogText(claims.aud) }, warning);
    }
    this.#areRolePathsConfirmed ||=
      memberships !== undefined || this.#roleReaders.some((read) => isFilled(read(claims)));
    if (!this.#areRolePathsConfirmed) {
      this.#warnOfMissingRoles(claims);
    }
  }

  #warnOfMissingRoles(claims: Claims): void {
    const { roles: paths } = this.#settings.claims;
    const candidates = findRoleLikePaths(claims);
    if (candidates.length === 0 && paths === undefined) {
      return;
    }
    const advice =
      candidates.length > 0
        ? "set `claims.roles` to one of the candidates"
        : "have the provider add roles";
    const message = `the role path found nothing in a valid token; ${advice}`;
    this.#warn("roles", { paths: paths ?? ["roles"], candidates }, message);
  }
}

function isFilled(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : (value ?? "") !== "";
}

function describeValue(value: unknown): string {
  if (!Array.isArray(value)) {
    return describeType(value);
  }
  const types = [...new Set(value.map(describeType))].join(" or ");
  const keys = Object.keys(value.find(isRecord) ?? {}).slice(0, MAX_KEYS_SHOWN);
  const withKeys = keys.length > 0 ? ` with the keys ${toLogText(keys.join(", "))}` : "";
  return value.length === 0
    ? "an empty list"
    : `a list of ${value.length}, each ${types}${withKeys}`;
}

function describeType(value: unknown): string {
  if (typeof value === "object" && value !== null) {
    return Array.isArray(value) ? "a list" : "an object";
  }
  if (value === null) {
    return "null";
  }
  return typeof value === "string" ? "text" : `a ${typeof value}`;
}
