import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { Claims } from "../options/types.ts";
import { hasAnyClaim, listAudiences, type Preset } from "./preset.ts";

/** Keycloak's own client, which is in the `aud` of nearly every token of a realm. */
const ACCOUNT_CLIENT = "account";

const ADMITS_EVERY_CLIENT = {
  path: ["audience"],
  message: 'holds "account", which admits the tokens of every client in the realm',
  hint: "Add an audience mapper for your API, or name the client in `requiredClaims`, as in { azp: id }.",
};

/** Realm roles, and the roles of the clients in `audience`. */
export function keycloak(options: IssuerOptions): Preset {
  const audiences = listAudiences(options);
  const clients = audiences.filter((client) => client !== ACCOUNT_CLIENT);
  return {
    tokenKind: { typ: ["Bearer", "DPoP"] },
    readMachineId,
    roles: [
      "realm_access.roles",
      ...clients.map((client) => ({ path: ["resource_access", client, "roles"] })),
    ],
    problems:
      audiences.includes(ACCOUNT_CLIENT) && !options.requiredClaims?.has("azp")
        ? [ADMITS_EVERY_CLIENT]
        : [],
  };
}

/** Without the `basic` client scope no token has `sub`, be it a person's or a service account's. */
function readMachineId(claims: Claims): unknown {
  const name = claims.preferred_username ?? claims.username;
  const isMachine =
    name === undefined
      ? !hasAnyClaim(claims, ["sid", "session_state"])
      : String(name).startsWith("service-account-");
  return isMachine ? (claims.client_id ?? claims.clientId) : undefined;
}
