import type { CredentialSources } from "@claimgate/identity";
import type { RequestHeaders, RequestLine } from "../request/request-reader.ts";
import { readOwnOrigin } from "./describe.ts";

/** Cloudflare Access, IAP, AWS load balancers, Azure App Service and oauth2-proxy. */
const PROXY_HEADER =
  /^(cf-access-|x-goog-iap-|x-amzn-oidc-|x-ms-token-|x-forwarded-|x-auth-request-)/;
const SAFE_METHODS = new Set(["GET", "HEAD", "OPTIONS"]);

/** The distinct values of a cookie, without the empty ones. A browser sends one for each scope. */
export function readCookieValues({ headers }: RequestHeaders, name: string): string[] {
  const values = new Set<string>();
  for (const pair of joinCookies(headers.cookie).split(";")) {
    const equals = pair.indexOf("=");
    if (equals > 0 && pair.slice(0, equals).trim() === name) {
      values.add(decodeCookieValue(pair.slice(equals + 1).trim()));
    }
  }
  values.delete("");
  return [...values];
}

/** Whether a proxy may have filled a token's header from a cookie, whichever page asked. */
export function mayComeFromCookie(
  { headers }: RequestHeaders,
  header: string,
  token: string,
): boolean {
  const cookies = joinCookies(headers.cookie);
  return cookies !== "" && (PROXY_HEADER.test(header) || cookies.includes(token));
}

/**
 * Whether a page of an untrusted origin made the browser send a request that changes something. A
 * sibling subdomain is untrusted too, since it may be another tenant's.
 */
export function isCrossOriginWrite(
  { trustedOrigins }: CredentialSources,
  message: RequestHeaders,
  request: RequestLine,
): boolean {
  const { origin, upgrade, "sec-fetch-site": site } = message.headers;
  // A WebSocket opens with GET, and any page can then write to it.
  if (SAFE_METHODS.has(request.method) && upgrade === undefined) {
    return false;
  }
  if (typeof origin === "string" && trustedOrigins.has(origin)) {
    return false;
  }
  if (site !== undefined) {
    return site !== "same-origin" && site !== "none";
  }
  if (origin === undefined) {
    // Every browser sends one of the two with such a request.
    return false;
  }
  // A proxy may have ended TLS, so a request that looks plain may come from the https origin.
  const secureOrigin = readOwnOrigin(message, { ...request, isSecure: true });
  return origin !== secureOrigin && origin !== readOwnOrigin(message, request);
}

function joinCookies(header: string | string[] = ""): string {
  return typeof header === "string" ? header : header.join("; ");
}

function decodeCookieValue(value: string): string {
  const unquoted = value.replace(/^"(.*)"$/, "$1");
  try {
    return decodeURIComponent(unquoted);
  } catch {
    return unquoted;
  }
}
