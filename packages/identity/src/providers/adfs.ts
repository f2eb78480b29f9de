import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { Claims } from "../options/types.ts";
import { hasAnyClaim, type Preset } from "./preset.ts";

const SERVICE = /^https?:\/\/(?<host>[^/]+)\/adfs(?<identifier>\/services\/trust)?$/;
const WELL_KNOWN = "/.well-known/openid-configuration";
const CLIENT_SECRET_METHOD =
  "http://schemas.microsoft.com/ws/2008/06/identity/authenticationmethod/password";

/**
 * `issuer` is the service's address, which its ID tokens carry, or the identifier that its access
 * tokens carry and where nothing is served.
 */
export function adfs({ issuer, discoveryUrl }: IssuerOptions): Preset {
  const { host, identifier } = SERVICE.exec(issuer)?.groups ?? {};
  const isAddress = host !== undefined && identifier === undefined;
  const fallback = identifier === undefined ? issuer : `https://${host}/adfs`;
  const address = discoveryUrl?.endsWith(WELL_KNOWN)
    ? discoveryUrl.replace(WELL_KNOWN, "")
    : fallback;
  return {
    ...(isAddress && { issuerNames: [issuer, `http://${host}/adfs/services/trust`] }),
    ...(identifier && { keySource: { discoveryUrl: address + WELL_KNOWN } }),
    authorizationServers: [isAddress ? issuer : address],
    discoveryMember: "access_token_issuer",
    isIdToken: (claims) =>
      (isAddress && claims.iss === issuer) || hasAnyClaim(claims, ["nonce", "at_hash", "c_hash"]),
    subject: ["sub", "upn"],
    readMachineId,
    roles: ["role", "roles", "http://schemas.microsoft.com/ws/2008/06/identity/claims/role"],
  };
}

/**
 * A person's token lacks a subject too if no rule issues one. Taken for a machine's, it would make
 * all the users of a client one caller.
 */
function readMachineId(claims: Claims): unknown {
  const isMachine =
    claims.apptype !== "Public" &&
    !hasAnyClaim(claims, ["email", "unique_name", "winaccountname", "sid"]) &&
    (claims.scp === undefined || claims.authmethod === CLIENT_SECRET_METHOD);
  return isMachine ? claims.appid : undefined;
}
