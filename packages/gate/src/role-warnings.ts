import { didYouMean } from "@claimgate/core";
import type { CredentialOptions } from "@claimgate/identity";
import type { GateRuntime } from "./runtime.ts";

/**
 * Warns of a role in the options that the policy does not know, but nearly does. An unknown role
 * alone is legal.
 */
export function warnOfMisspeltRoles(
  { oidc = [], tokens = [] }: CredentialOptions,
  { snapshot, logger }: GateRuntime,
): void {
  const { roles, mentionedRoles } = snapshot.model;
  const fromIssuers = [oidc]
    .flat()
    .flatMap(({ defaultRoles = [], roleMapping }) => [
      defaultRoles,
      ...(roleMapping?.values() ?? []),
    ]);
  for (const role of new Set(
    [...fromIssuers, ...tokens.map(({ identity }) => identity.roles ?? [])].flat(),
  )) {
    const hint =
      roles.declared.has(role) || mentionedRoles.has(role)
        ? undefined
        : didYouMean(role, roles.declared.keys());
    if (hint !== undefined) {
      logger.warn({ role }, `the options give a role that the policy does not declare. ${hint}`);
    }
  }
}
