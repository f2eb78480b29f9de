import type { Identity } from "@claimgate/core";
import { type AuthenticationCode, AuthenticationError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import { createNamesReader } from "../options/claim-path.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { Throttle } from "../throttle.ts";
import type { UnverifiedToken } from "../tokens/verify.ts";
import { findRoleLikePaths } from "./role-paths.ts";

const MAX_QUOTE_LENGTH = 200;

const ADVICE: Partial<Record<AuthenticationCode, string>> = {
  algorithm_not_allowed: "list it in `algorithms`, or have the provider sign with a key pair",
  unknown_key:
    "check that the token is an access token for this API, and that the keys come from the right address",
  token_not_yet_valid: "check this machine's clock, or raise `clockToleranceSeconds`",
  wrong_token_type: "send an access token, or change `typ`",
  bound_token: "have the provider issue plain bearer tokens for this API",
  invalid_claims:
    "a token needs `exp`, a subject without another issuer's `subjectPrefix`, at most one workspace, and a `sub` in each `act`",
  claim_mismatch: "compare the token with `requiredClaims`, and with the rules of its `provider`",
  group_overage: "look the groups up in `mapClaims`, or take roles from app roles",
  workspace_not_allowed: "compare the token with `workspaces`",
};

/**
 * The client learns only that it was refused. This tells the operator what to fix, at most once a
 * minute for each fault.
 */
export class Diagnosis {
  readonly #issuers: readonly IssuerSettings[];
  readonly #logger: Logger;
  readonly #throttle = new Throttle();
  /** Once a role path has found something it is right, and a token without roles is just that. */
  readonly #confirmedRolePaths = new Set<IssuerSettings>();

  constructor(issuers: readonly IssuerSettings[], logger: Logger) {
    this.#issuers = issuers;
    this.#logger = logger;
  }

  /** Explains a refusal, as far as the token could be read and its issuer found. */
  explainRefusal(
    error: unknown,
    token: UnverifiedToken | undefined,
    settings: IssuerSettings | undefined,
  ): void {
    if (!(error instanceof AuthenticationError) || this.#issuers.length === 0) {
      return;
    }
    const { code, message } = error;
    if (token === undefined) {
      const advice =
        "if it is an opaque access token, have the client ask for this API's audience, or switch on JWT access tokens";
      this.#warn(code, { code }, `${message}; ${advice}`);
    } else if (settings === undefined) {
      this.#warnOfUnknownIssuer(token.claims.iss);
    } else if (code === "wrong_audience") {
      const found = toLogText(settings.preset.readAudience?.(token.claims) ?? token.claims.aud);
      const fields = { code, issuer: settings.issuer, found, expected: settings.audience };
      this.#warn(
        `${code} ${settings.issuer}`,
        fields,
        `${message}; correct \`audience\`, or have the provider add it`,
      );
    } else if (ADVICE[code] !== undefined) {
      const fields = { code, issuer: settings.issuer, algorithm: toLogText(token.alg) };
      this.#warn(`${code} ${settings.issuer}`, fields, `${message}; ${ADVICE[code]}`);
    }
  }

  /** Points out a role path that finds nothing. It names claims, never their values. */
  checkRolePaths({ claims = {}, memberships }: Identity, settings: IssuerSettings): void {
    if (this.#confirmedRolePaths.has(settings)) {
      return;
    }
    const paths = settings.claims.roles ?? ["roles"];
    if (
      paths.length === 0 ||
      memberships !== undefined ||
      createNamesReader(paths)(claims).length > 0
    ) {
      this.#confirmedRolePaths.add(settings);
      return;
    }
    const candidates = findRoleLikePaths(claims);
    if (candidates.length === 0 && settings.claims.roles === undefined) {
      return;
    }
    const advice =
      candidates.length > 0
        ? "set `claims.roles` to one of the candidates"
        : "have the provider add roles";
    const fields = { issuer: settings.issuer, paths, candidates };
    this.#warn(
      `roles ${settings.issuer}`,
      fields,
      `the role path found nothing in a valid token; ${advice}`,
    );
  }

  #warnOfUnknownIssuer(iss: unknown): void {
    const expected = this.#issuers.flatMap(({ issuerNames }) => issuerNames);
    const trimSlash = (issuer: string) => issuer.replace(/\/$/, "");
    const near = expected.find(
      (issuer) => typeof iss === "string" && trimSlash(iss) === trimSlash(issuer),
    );
    const fields = { code: "unknown_issuer", found: toLogText(iss), expected };
    // A topic of its own, so that strangers' tokens cannot drown the line that matters.
    if (near === undefined) {
      this.#warn(
        "unknown_issuer",
        fields,
        "the token's issuer is not configured; `issuer` must equal its `iss`",
      );
    } else {
      this.#warn(
        `slash ${near}`,
        fields,
        "the token's issuer differs from `issuer` only by a final slash; write it as the token does",
      );
    }
  }

  #warn(topic: string, fields: object, message: string): void {
    const suppressed = this.#throttle.pass(topic);
    if (suppressed !== undefined) {
      this.#logger.warn({ ...fields, suppressed }, message);
    }
  }
}

/** Whoever sent the token chose this value, so it is cut short and kept to text. */
function toLogText(value: unknown): string {
  const texts = [value].flat().filter((item) => typeof item === "string");
  return texts.join(" ").slice(0, MAX_QUOTE_LENGTH);
}
