import type { IssuerOptions } from "../options/issuer-fields.ts";
import { listAudiences, type Preset } from "./preset.ts";

const SESSION_ISSUER =
  /^(?:https:\/\/api\.workos\.com\/?|https?:\/\/[^/]+\/user_management\/(?<client>[\w-]+))$/;
const CLIENT_ID = /^client_\w+$/;

const ORGANIZATIONS: Preset = {
  workspace: ["org_id"],
  roles: ["role", "roles"],
  scopes: ["scope", "permissions"],
  organizationClaims: ["role", "roles", "permissions"],
  organizationId: ["org_id"],
};

const NAMES_NO_CLIENT = {
  path: ["audience"],
  message:
    "must hold one WorkOS client id, since this issuer serves every customer and the id selects the keys",
  hint: "Or say where the keys are in `jwksUri`.",
};

/**
 * Connect's tokens are ordinary. A session's has no `aud`: the client's own key set is what ties it
 * to the app.
 */
export function workos(options: IssuerOptions): Preset {
  const { issuer, discoveryUrl, jwksUri, jwks, secret, publicKey } = options;
  const session = SESSION_ISSUER.exec(issuer);
  if (session === null) {
    return ORGANIZATIONS;
  }
  const clients = listAudiences(options).filter((audience) => CLIENT_ID.test(audience));
  const client = session.groups?.client ?? (clients.length === 1 ? clients[0] : undefined);
  const hasKeys = client ?? discoveryUrl ?? jwksUri ?? jwks ?? secret ?? publicKey;
  return {
    ...ORGANIZATIONS,
    ...(client && {
      keySource: { jwksUri: `${issuer.split("/", 3).join("/")}/sso/jwks/${client}` },
    }),
    readAudience: ({ aud, client_id }) => aud ?? client_id ?? client,
    problems: hasKeys ? [] : [NAMES_NO_CLIENT],
  };
}
