import { ownProperty } from "@claimgate/core";
import type { Claims } from "../options/types.ts";

/**
 * What an issuer signs with the same keys, often with the same audience and subject, and that lets
 * nobody in: logout tokens, security events, introspection replies and grants for another server.
 */
const OTHER_TYPES =
  /^(application\/)?(logout|secevent|token-introspection|oauth-id-jag|oauth-authz-req|dpop)\+jwt$/i;
const LOGOUT_EVENT = "http://schemas.openid.net/event/backchannel-logout";

/** Whether a `typ` header says that the JWT was made for something else than access. */
export function isOtherType(typ: unknown): boolean {
  return typeof typ === "string" && OTHER_TYPES.test(typ);
}

/** Whether claims are those of a logout token, whose header need not say so. */
export function isLogoutToken({ events }: Claims): boolean {
  return ownProperty(events, LOGOUT_EVENT) !== undefined;
}
