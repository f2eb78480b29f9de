import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { Preset } from "./preset.ts";

const SERVICE = /^https?:\/\/(?<host>[^/]+)\/adfs(?<identifier>\/services\/trust)?$/;

/**
 * `issuer` is the service's address, or the identifier that its access tokens carry and where
 * nothing is served.
 */
export function adfs({ issuer }: IssuerOptions): Preset {
  const { host, identifier } = SERVICE.exec(issuer)?.groups ?? {};
  return {
    ...(host && !identifier && { issuerNames: [issuer, `http://${host}/adfs/services/trust`] }),
    ...(identifier && {
      keySource: { discoveryUrl: `https://${host}/adfs/.well-known/openid-configuration` },
    }),
    discoveryMember: "access_token_issuer",
    subject: ["sub", "upn"],
    roles: ["role", "roles", "http://schemas.microsoft.com/ws/2008/06/identity/claims/role"],
  };
}
