import type { IssuerOptions } from "../options/issuer-fields.ts";
import { listAudiences, type Preset } from "./preset.ts";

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
    tokenKind: { typ: "Bearer" },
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
