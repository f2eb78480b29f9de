import type { Claims, RolePath } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { createNamesReader, joinReaders, type ReportUnusable } from "./names.ts";

/** Turns an issuer's names into the policy's roles: the prefixes first, then the mapping. */
export function createRoleTranslator(
  { rolePrefix = "", stripRolePrefix, roleMapping }: IssuerSettings,
  path: RolePath = "",
): (names: string[]) => string[] {
  const own = typeof path === "string" ? undefined : path;
  const prefix = own?.prefix ?? rolePrefix;
  const strippedLength = (own?.stripPrefix ?? stripRolePrefix) ? prefix.length : 0;
  const addedPrefix = own?.addPrefix ?? "";
  if (prefix === "" && addedPrefix === "" && roleMapping === undefined) {
    return (names) => names;
  }
  return (names) => {
    const kept = names
      .filter((name) => name.startsWith(prefix) && name.length > strippedLength)
      .map((name) => addedPrefix + name.slice(strippedLength));
    return roleMapping === undefined ? kept : kept.flatMap((name) => roleMapping.get(name) ?? []);
  };
}

/**
 * The reader for the policy's roles under some paths. `providerPrefix` is taken off the names that
 * have it, before anything else.
 */
export function createRolesReader(
  settings: IssuerSettings,
  paths: readonly RolePath[],
  report: ReportUnusable,
  providerPrefix?: string,
): (claims: Claims) => string[] {
  const { decodeListItem } = settings.preset;
  const readers = paths.map((path) => {
    const read = createNamesReader(path, { decodeListItem }, report);
    const translate = createRoleTranslator(settings, path);
    return (claims: Claims) =>
      translate(providerPrefix ? stripPrefix(read(claims), providerPrefix) : read(claims));
  });
  return joinReaders(readers);
}

function stripPrefix(names: readonly string[], prefix: string): string[] {
  return names.map((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : name));
}
