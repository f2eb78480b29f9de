import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { Claims } from "../options/types.ts";
import { listAudiences, type Preset } from "./preset.ts";

const MAY_BE_FOR_ANOTHER_API =
  "the token's `aud` binds it to an API that may be another one; add this API's URL to `audience`, and tokens for others are refused";

const isUrl = (value: unknown) => typeof value === "string" && URL.canParse(value);

/** An access token has `aud` only when it is bound to a resource, which is a URL. */
const listResources = ({ aud }: Claims) => (aud === undefined ? [] : [aud].flat().filter(isUrl));

/** Access tokens name the app client in `client_id`, and ID tokens in `aud`. */
export function cognito(options: IssuerOptions): Preset {
  const knowsOwnUrl = listAudiences(options).some(isUrl);
  return {
    readAudience(claims) {
      if (claims.token_use === "id") {
        return claims.aud;
      }
      const resources = listResources(claims);
      return knowsOwnUrl && resources.length > 0 ? resources : claims.client_id;
    },
    findWarning: (claims) =>
      !knowsOwnUrl && listResources(claims).length > 0 ? MAY_BE_FOR_ANOTHER_API : undefined,
    tokenKind: { token_use: "access" },
    roles: ["cognito:groups"],
    decodeListItem: decodeFormValue,
  };
}

/** Cognito form-encodes each value of a list that it gets from another provider. */
function decodeFormValue(item: string): string {
  try {
    return decodeURIComponent(item.replaceAll("+", " "));
  } catch {
    return item;
  }
}
