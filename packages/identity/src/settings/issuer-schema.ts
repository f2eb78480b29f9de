import { leadsInto } from "../options/claim-path.ts";
import {
  ASYMMETRIC_ALGORITHMS,
  type IssuerOptions,
  issuerFields,
  listKeySources,
  SECRET_ALGORITHM,
} from "../options/issuer-fields.ts";
import { listAudiences } from "../providers/preset.ts";
import { listIssuerNames, resolvePreset } from "../providers/presets.ts";
import { findIssuerProblems } from "./issuer-problems.ts";

/**
 * One issuer's options, checked, with their defaults and with what the provider's preset fills in.
 */
export type IssuerSettings = ReturnType<typeof resolveSettings>;

/** The options of one issuer. */
export const issuerSchema = issuerFields
  .superRefine((options, context) => {
    for (const { path, message, hint } of findIssuerProblems(options)) {
      context.addIssue({ code: "custom", path: [...path], message, params: { hint } });
    }
  })
  .transform(resolveSettings);

function resolveSettings(options: IssuerOptions) {
  const { secret, claims } = options;
  const preset = resolvePreset(options);
  const roles = claims.roles ?? preset.roles?.slice();
  const organizationRoles = (roles ?? []).filter((path) =>
    preset.organizationClaims?.some((claim) => leadsInto(path, claim)),
  );
  const hasMemberships = organizationRoles.length > 0 || preset.readGrants !== undefined;
  return {
    ...options,
    ...(listKeySources(options).length === 0 && preset.keySource),

    algorithms:
      options.algorithms ??
      (secret === undefined ? [...ASYMMETRIC_ALGORITHMS] : [SECRET_ALGORITHM]),
    claims: { ...claims, roles, scopes: claims.scopes ?? preset.scopes?.slice() },
    /** The values of `aud`, of which a token needs one. None if `audience` is `false`. */
    audiences: [...listAudiences(options), ...(preset.audienceAliases ?? [])],
    /** The issuer as its discovery document is expected to spell it, once for each tenant. */
    authorizationServers: preset.authorizationServers ?? [options.issuer],
    preset,
    issuerNames: listIssuerNames(options),
    /** Those of `claims.roles` whose roles are held in the home alone. */
    organizationRoles,
    mapsWorkspaces:
      hasMemberships ||
      (claims.workspace ?? claims.memberships ?? options.workspaces) !== undefined,
  };
}
