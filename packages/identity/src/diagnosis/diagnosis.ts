import type { Logger } from "../logger.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { createWarn, toLogText, type Warn } from "./warnings.ts";

const PADDED_JWS = /^(?=.*=)[\w+/-]+={0,2}\.[\w+/-]+={0,2}\.[\w+/-]*={0,2}$/;
const COMPACT_JWE = /^eyJ[\w-]*(\.[\w-]*){4}$/;

const MALFORMED_ADVICE = {
  padded:
    "it has base64 padding (`=`), which RFC 7515 forbids; behind an AWS load balancer, read the access token of `x-amzn-oidc-accesstoken` with `tokenFrom`",
  encrypted:
    "it is encrypted, and so opaque; have the client ask for this API's audience, or set `introspection`",
  opaque:
    "if it is an opaque access token, have the client ask for this API's audience, switch on JWT access tokens, or set `introspection`",
};

const ISSUER_ADVICE = {
  slash:
    "the token's issuer differs from `issuer` only by a final slash; write it as the token does",
  host: "the token's issuer is not configured, but one at another host is; if that is the same server, as inside Docker, set `issuer` to the token's `iss` and `jwksUri` (OIDC_JWKS_URI) to the keys' address from here",
  other: "the token's issuer is not configured; `issuer` must equal its `iss`",
};

/**
 * The client learns only that it was refused. This tells the operator what to fix when a credential
 * leads to no issuer, at most once a minute for each fault.
 */
export class Diagnosis {
  readonly #expected: readonly string[];
  readonly #warn: Warn;

  constructor(issuers: readonly IssuerSettings[], logger: Logger) {
    this.#expected = issuers.flatMap(({ issuerNames }) => issuerNames);
    this.#warn = issuers.length > 0 ? createWarn(logger) : () => {};
  }

  warnOfMalformedToken(text: string): void {
    const unpaddedForm = COMPACT_JWE.test(text) ? "encrypted" : "opaque";
    const form = PADDED_JWS.test(text) ? "padded" : unpaddedForm;
    const message = `the credential is not a signed JWT; ${MALFORMED_ADVICE[form]}`;
    this.#warn(form, { code: "malformed_token" }, message);
  }

  warnOfUnknownIssuer(iss: unknown): void {
    const found = toLogText(iss);
    const fault = this.#compareIssuer(found);
    // Each has its own topic, so that strangers' tokens cannot drown the line that matters.
    this.#warn(
      fault,
      { code: "unknown_issuer", found, expected: this.#expected },
      ISSUER_ADVICE[fault],
    );
  }

  #compareIssuer(found: string): keyof typeof ISSUER_ADVICE {
    if (this.#expected.some((issuer) => trimSlash(issuer) === trimSlash(found))) {
      return "slash";
    }
    const path = getPath(found);
    return path !== "" && this.#expected.some((issuer) => getPath(issuer) === path)
      ? "host"
      : "other";
  }
}

function trimSlash(text: string): string {
  return text.replace(/\/$/, "");
}

function getPath(issuer: string): string {
  return URL.canParse(issuer) ? trimSlash(new URL(issuer).pathname) : "";
}
