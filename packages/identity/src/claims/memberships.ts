import { getOrInsert, isName, isRecord } from "@claimgate/core";
import { parseJson } from "../json.ts";
import { createClaimReader, getSeparator } from "../options/claim-path.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import {
  holdsOnlyText,
  type NameSyntax,
  parseNames,
  type ReportUnusable,
  removeDuplicates,
} from "./names.ts";
import { createRoleTranslator } from "./roles.ts";
import { isOrganizationClaim } from "./workspace.ts";

/**
 * A workspace and the provider's names for the roles held there. `undefined` is an unusable entry.
 */
type Entry = readonly [workspace: string, names: readonly string[]] | undefined;

const NO_MEMBERSHIPS: ReadonlyMap<string, string[]> = new Map();

/** Reads the policy's roles that a caller holds in each workspace. */
export function createMembershipReader(
  settings: IssuerSettings,
  report: ReportUnusable,
): (claims: Claims) => ReadonlyMap<string, string[]> {
  const readEntries = createEntriesReader(settings, report);
  if (readEntries === undefined) {
    return () => NO_MEMBERSHIPS;
  }
  const translate = createRoleTranslator(settings);
  return (claims) => {
    const provided = new Map<string, string[]>();
    for (const entry of readEntries(claims)) {
      if (entry !== undefined && isName(entry[0])) {
        getOrInsert(provided, entry[0], () => []).push(...entry[1]);
      }
    }
    const memberships = new Map<string, string[]>();
    for (const [workspace, names] of provided) {
      const roles = removeDuplicates(translate(names));
      // Someone whose only role there is, say, "invited" must not count as a member.
      if (roles.length > 0 || names.length === 0) {
        memberships.set(workspace, roles);
      }
    }
    return memberships;
  };
}

function createEntriesReader(
  settings: IssuerSettings,
  report: ReportUnusable,
): ((claims: Claims) => readonly Entry[]) | undefined {
  const { readGrants, decodeListItem } = settings.preset;
  const path = settings.claims.memberships;
  if (readGrants !== undefined) {
    return (claims) => readGrants(claims).map(([workspace, role]) => [workspace, [role]]);
  }
  if (path === undefined) {
    return undefined;
  }
  const read = createClaimReader(path);
  const syntax = { separator: getSeparator(path), decodeListItem };
  const parse = isOrganizationClaim(settings, path) ? parseOrganizations : parseMemberships;
  return (claims) => {
    const value = read(claims) ?? [];
    const isObjectText = typeof value === "string" && value.startsWith("{");
    const entries = parse(isObjectText ? parseJson(value) : value, syntax);
    if (entries.includes(undefined)) {
      report(path, value);
    }
    return entries;
  };
}

/** Reads `{ workspace: roles }`, or a list of `workspace:role`. */
function parseMemberships(value: unknown, syntax: NameSyntax): Entry[] {
  if (isRecord(value)) {
    return Object.entries(value).map(([workspace, held]) => parseEntry(workspace, held, syntax));
  }
  const pairs = parseNames(value, syntax).map(parsePair);
  return holdsOnlyText(value) ? pairs : [...pairs, undefined];
}

/** Keycloak names each organization by its alias alone, or as the key of its attributes. */
function parseOrganizations(value: unknown, syntax: NameSyntax): Entry[] {
  return [value].flat().flatMap((item): Entry[] => {
    if (typeof item === "string") {
      return parseNames(item, syntax).map((name) =>
        name.includes(":") ? parsePair(name) : [name, []],
      );
    }
    if (!isRecord(item)) {
      return [undefined];
    }
    return Object.entries(item).map(([alias, held]) =>
      parseEntry(alias, isRecord(held) ? (held.roles ?? held.groups ?? []) : held, syntax),
    );
  });
}

function parseEntry(workspace: string, held: unknown, syntax: NameSyntax): Entry {
  const roles = isRecord(held) ? held.roles : held;
  const names = parseNames(roles, syntax);
  const isEmptyList = Array.isArray(roles) && roles.length === 0;
  return names.length > 0 || isEmptyList ? [workspace, names] : undefined;
}

/** The first colon divides the two, since a role's name may hold more. */
function parsePair(pair: string): Entry {
  const colon = pair.indexOf(":");
  const role = pair.slice(colon + 1);
  return colon > 0 && role !== "" ? [pair.slice(0, colon), [role]] : undefined;
}
