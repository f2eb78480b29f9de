import { isName, isRecord } from "@claimgate/core";
import type { IssuerSettings } from "../options/issuer-schema.ts";
import type { Claims } from "../options/types.ts";
import { claimReader, namesIn, namesReader, separatorOf } from "./path.ts";
import { roleTranslator } from "./roles.ts";

type Memberships = Map<string, string[]>;

/** Reads the policy's roles that a caller holds in each workspace. */
export function membershipReader(settings: IssuerSettings): (claims: Claims) => Memberships {
  const [read, translate] = [heldReader(settings), roleTranslator(settings)];
  return (claims) => {
    const held = [...read(claims)].filter(([workspace]) => isName(workspace));
    return new Map(held.map(([workspace, names]) => [workspace, [...new Set(translate(names))]]));
  };
}

/** Reads the provider's names for the roles held in the active organization. */
export function organizationRolesReader({
  organizationRoles,
  preset,
}: IssuerSettings): (claims: Claims) => string[] {
  const [read, prefix] = [namesReader(organizationRoles), preset.organizationRolePrefix ?? ""];
  return (claims) =>
    namesIn(
      read(claims).map((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : name)),
    );
}

function heldReader({
  claims: { memberships: path },
  preset: { grantsOf },
}: IssuerSettings): (claims: Claims) => Memberships {
  if (grantsOf !== undefined) {
    return (claims) => byWorkspace(grantsOf(claims));
  }
  if (path === undefined) {
    return () => new Map();
  }
  const [read, separator] = [claimReader(path), separatorOf(path)];
  return (claims) => {
    const value = read(claims);
    // An entry that is neither text nor a list makes nobody a member.
    const held = Object.entries(isRecord(value) ? value : {}).filter(
      ([, roles]) => isName(roles) || Array.isArray(roles),
    );
    return new Map(held.map(([workspace, roles]) => [workspace, namesIn(roles, separator)]));
  };
}

function byWorkspace(grants: readonly (readonly [string, string])[]): Memberships {
  const held: Memberships = new Map();
  for (const [workspace, role] of grants) {
    held.set(workspace, [...(held.get(workspace) ?? []), role]);
  }
  return held;
}
