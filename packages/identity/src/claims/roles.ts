import type { IssuerSettings } from "../settings/issuer-schema.ts";

/** Turns an issuer's names into the policy's roles: the prefix first, then the mapping. */
export function createRoleTranslator({
  rolePrefix = "",
  stripRolePrefix,
  roleMapping,
}: IssuerSettings) {
  return (names: readonly string[]): string[] => {
    const prefixed = names.filter((name) => name.startsWith(rolePrefix));
    const kept = stripRolePrefix
      ? prefixed.map((name) => name.slice(rolePrefix.length)).filter(Boolean)
      : prefixed;
    return roleMapping === undefined ? kept : kept.flatMap((name) => roleMapping.get(name) ?? []);
  };
}
