import type { CredentialSources } from "@claimgate/identity";
import { invalidCredential, type Refused, refused } from "../request/refusal.ts";
import { isRepeated, type RequestHeaders } from "../request/request-reader.ts";
import { mayComeFromCookie, readCookieValues } from "./cookie.ts";

const BEARER = /^bearer(?: +|$)/i;
const DPOP = /^dpop(?: +|$)/i;
const SEVERAL = Symbol("several values");

/** A credential and how it came. A browser adds a `"cookie"` by itself, whichever page asks. */
export interface PresentedCredential {
  readonly kind: "bearer" | "dpop" | "api_key" | "cookie";
  readonly text: string;
}

/**
 * Finds a request's credential: an API key or `Authorization`, or else the header and then the
 * cookie of `tokenFrom`. A bad one never falls to the next.
 */
export function readCredential(
  { apiKeyHeader, tokenHeader, cookie, dpop }: CredentialSources,
  message: RequestHeaders,
): PresentedCredential | Refused | undefined {
  const authorization = readHeader(message, "authorization");
  const apiKey = readHeader(message, apiKeyHeader);
  if (
    authorization === SEVERAL ||
    apiKey === SEVERAL ||
    (authorization !== undefined && apiKey !== undefined)
  ) {
    return refuseSeveral();
  }
  if (apiKey !== undefined) {
    return { kind: "api_key", text: apiKey };
  }
  if (authorization !== undefined && BEARER.test(authorization)) {
    return { kind: "bearer", text: authorization.replace(BEARER, "") };
  }
  if (authorization !== undefined && dpop !== "off" && DPOP.test(authorization)) {
    return { kind: "dpop", text: authorization.replace(DPOP, "") };
  }
  return readTokenHeader(message, tokenHeader) ?? readTokenCookie(message, cookie);
}

/** A header's one value, or `SEVERAL` if it came more than once. */
export function readHeader(
  message: RequestHeaders,
  name: string | undefined,
): string | typeof SEVERAL | undefined {
  const value = name === undefined ? undefined : message.headers[name];
  if (name === undefined || value === undefined) {
    return undefined;
  }
  return typeof value === "string" && !isRepeated(message, name) ? value : SEVERAL;
}

function readTokenHeader(
  message: RequestHeaders,
  name: string | undefined,
): PresentedCredential | Refused | undefined {
  const value = readHeader(message, name);
  if (value === SEVERAL) {
    return refuseSeveral();
  }
  const text = value?.replace(BEARER, "");
  if (name === undefined || !text) {
    return undefined;
  }
  return { kind: mayComeFromCookie(message, name, text) ? "cookie" : "bearer", text };
}

function readTokenCookie(
  message: RequestHeaders,
  name: string | undefined,
): PresentedCredential | Refused | undefined {
  const [value, second] = name === undefined ? [] : readCookieValues(message, name);
  // A sibling subdomain can plant a second cookie, and nothing says which one is the app's.
  if (second !== undefined) {
    return refuseSeveral();
  }
  return value === undefined ? undefined : { kind: "cookie", text: value.replace(BEARER, "") };
}

function refuseSeveral(): Refused {
  return refused(invalidCredential("several_credentials"));
}
