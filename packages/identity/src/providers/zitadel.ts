import { isRecord } from "@claimgate/core";
import { createClaimReader, formatClaimPath } from "../options/claim-path.ts";
import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { Claims } from "../options/types.ts";
import { hasAnyClaim, listAudiences, type Preset } from "./preset.ts";

const GENERAL_ROLES = "urn:zitadel:iam:org:project:roles";
const PROJECT_ROLES = /^urn:zitadel:iam:org:project:[^:]+:roles$/;
const PROJECT_ID = /^\d+$/;

/** Roles are held per organization, so all of them become memberships. */
export function zitadel(options: IssuerOptions): Preset {
  const preset = { workspace: ["urn:zitadel:iam:user:resourceowner:id"], roles: [], isIdToken };
  const path = options.claims.memberships;
  if (path === undefined) {
    const audiences = listAudiences(options);
    return {
      ...preset,
      readGrants: (claims) =>
        findRoleClaims(claims, audiences).flatMap((name) => parseGrants(claims[name])),
    };
  }
  const name = formatClaimPath(path);
  const read = createClaimReader(path);
  if (name !== GENERAL_ROLES && !PROJECT_ROLES.test(name)) {
    return preset;
  }
  return { ...preset, readGrants: (claims) => parseGrants(read(claims)) };
}

/**
 * The general claim holds roles in the project of the client that asked for the token, and any
 * client can ask for any audience. So where a project is configured, the general claim never stands
 * in for that project's own.
 */
function findRoleClaims(claims: Claims, audiences: readonly string[]): string[] {
  const present = Object.keys(claims).filter((name) => PROJECT_ROLES.test(name));
  const own = present.filter((name) =>
    audiences.some((id) => name === `urn:zitadel:iam:org:project:${id}:roles`),
  );
  if (own.length > 0) {
    return own;
  }
  const isOurClient =
    audiences.length === 0 || audiences.some((id) => id === (claims.client_id ?? claims.azp));
  const namesProject = present.length > 0 || audiences.some((id) => PROJECT_ID.test(id));
  return isOurClient || !namesProject ? [GENERAL_ROLES] : [];
}

/** Reads `{ role: { organization: domain } }`, or a list of such objects. */
function parseGrants(claim: unknown): [workspace: string, role: string][] {
  const entries = [claim].flat().filter(isRecord).flatMap(Object.entries);
  return entries.flatMap(([role, held]) =>
    Object.keys(isRecord(held) ? held : {}).map((organization): [string, string] => [
      organization,
      role,
    ]),
  );
}

/** Only an ID token describes the login, and only an access token has `jti`. */
function isIdToken(claims: Claims): boolean {
  return (
    hasAnyClaim(claims, ["at_hash", "c_hash", "nonce"]) ||
    (claims.jti === undefined && hasAnyClaim(claims, ["auth_time", "amr", "acr", "sid"]))
  );
}
