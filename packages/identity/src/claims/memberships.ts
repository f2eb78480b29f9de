import { isName, isRecord } from "@claimgate/core";
import {
  createClaimReader,
  createNamesReader,
  getSeparator,
  parseNames,
} from "../options/claim-path.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { createRoleTranslator } from "./roles.ts";

type Memberships = Map<string, string[]>;

/** Reads the policy's roles that a caller holds in each workspace. */
export function createMembershipReader(settings: IssuerSettings): (claims: Claims) => Memberships {
  const read = createProviderRolesReader(settings);
  const translate = createRoleTranslator(settings);
  return (claims) => {
    const held = [...read(claims)].filter(([workspace]) => isName(workspace));
    return new Map(held.map(([workspace, names]) => [workspace, [...new Set(translate(names))]]));
  };
}

/** Reads the provider's names for the roles held in the active organization. */
export function createOrganizationRolesReader({
  organizationRoles,
  preset,
}: IssuerSettings): (claims: Claims) => string[] {
  const read = createNamesReader(organizationRoles);
  const prefix = preset.organizationRolePrefix ?? "";
  return (claims) =>
    parseNames(
      read(claims).map((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : name)),
    );
}

function createProviderRolesReader({
  claims: { memberships: path },
  preset: { readGrants },
}: IssuerSettings): (claims: Claims) => Memberships {
  if (readGrants !== undefined) {
    return (claims) => groupByWorkspace(readGrants(claims));
  }
  if (path === undefined) {
    return () => new Map();
  }
  const read = createClaimReader(path);
  const separator = getSeparator(path);
  return (claims) => {
    const value = read(claims);
    // An entry that is neither text nor a list makes nobody a member.
    const held = Object.entries(isRecord(value) ? value : {}).filter(
      ([, roles]) => isName(roles) || Array.isArray(roles),
    );
    return new Map(held.map(([workspace, roles]) => [workspace, parseNames(roles, separator)]));
  };
}

function groupByWorkspace(grants: readonly (readonly [string, string])[]): Memberships {
  const held: Memberships = new Map();
  for (const [workspace, role] of grants) {
    held.set(workspace, [...(held.get(workspace) ?? []), role]);
  }
  return held;
}
