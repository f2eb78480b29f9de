import { isRecord, parseWorkspace } from "@claimgate/core";
import { AuthenticationError } from "../errors.ts";
import { createClaimReader, formatClaimPath, getSeparator } from "../options/claim-path.ts";
import type { ClaimPath, Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { parseNames, type ReportUnusable } from "./names.ts";

const ORGANIZATION_CLAIM = /^organizations?$/;

/**
 * Whether a path leads to Keycloak's organizations. Elsewhere the key of an object, such as `data`,
 * may be the same for every tenant, and must not be taken for a workspace.
 */
export function isOrganizationClaim({ provider }: IssuerSettings, path: ClaimPath): boolean {
  const name = formatClaimPath(path);
  return name === "organization" || (provider === "keycloak" && ORGANIZATION_CLAIM.test(name));
}

/**
 * The reader for a workspace under the first of some paths that finds something. It throws for what
 * is not one workspace.
 */
export function createWorkspaceReader(
  settings: IssuerSettings,
  paths: readonly ClaimPath[],
  report: ReportUnusable,
): (claims: Claims) => string | undefined {
  const sources = paths.map((path) => ({
    path,
    read: createSplittingReader(path),
    unwrap: isOrganizationClaim(settings, path) ? unwrapOrganization : unwrapSingle,
  }));
  return (claims) => {
    for (const { path, read, unwrap } of sources) {
      const value = read(claims);
      if (value === undefined || value === null) {
        continue;
      }
      const workspace = parseWorkspace(unwrap(value));
      if (workspace === false) {
        report(path, value);
        throw new AuthenticationError("invalid_claims");
      }
      return workspace;
    }
    return undefined;
  };
}

/** Text is a list only where the path says so, since a tenant may call itself `["north"]`. */
function createSplittingReader(path: ClaimPath): (claims: Claims) => unknown {
  const read = createClaimReader(path);
  const separator = getSeparator(path);
  if (separator === undefined) {
    return read;
  }
  return (claims) => {
    const value = read(claims);
    if (typeof value !== "string") {
      return value;
    }
    const names = parseNames(value, { separator });
    return names.length > 0 ? names : undefined;
  };
}

/** The one item of a list. Of several, none is preferred. */
export function unwrapSingle(value: unknown): unknown {
  return Array.isArray(value) && value.length === 1 ? value[0] : value;
}

function unwrapOrganization(value: unknown): unknown {
  const aliases = new Set([value].flat().flatMap(listAliases));
  return aliases.size <= 1 ? [...aliases][0] : value;
}

function listAliases(item: unknown): unknown[] {
  return isRecord(item) && Object.values(item).every(isRecord) ? Object.keys(item) : [item];
}
