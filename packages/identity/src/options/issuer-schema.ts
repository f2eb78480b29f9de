import { leadsInto } from "../claims/path.ts";
import { issuerNamesOf, presetOf } from "../providers/presets.ts";
import {
  ASYMMETRIC,
  type IssuerOptions,
  issuerFields,
  keySourcesOf,
  SECRET_ALGORITHM,
} from "./issuer-fields.ts";
import { issuerProblems } from "./issuer-problems.ts";

/**
 * One issuer's options, checked, with their defaults and with what the provider's preset fills in.
 */
export type IssuerSettings = ReturnType<typeof settle>;

/** The options of one issuer. */
export const issuerSchema = issuerFields
  .superRefine((options, context) => {
    for (const { path, message, hint } of issuerProblems(options)) {
      context.addIssue({ code: "custom", path: [...path], message, params: { hint } });
    }
  })
  .transform(settle);

function settle(options: IssuerOptions) {
  const { secret, claims } = options;
  const preset = presetOf(options);
  const roles = claims.roles ?? preset.roles?.slice();
  const organizationRoles = (roles ?? []).filter((path) =>
    preset.organizationClaims?.some((claim) => leadsInto(path, claim)),
  );
  const hasMemberships = organizationRoles.length > 0 || preset.grantsOf !== undefined;
  return {
    ...options,
    ...(keySourcesOf(options).length === 0 && preset.keysAt),
    jwks:
      secret === undefined
        ? options.jwks
        : { keys: [{ kty: "oct", k: Buffer.from(secret).toString("base64url") }] },
    algorithms: options.algorithms ?? (secret === undefined ? [...ASYMMETRIC] : [SECRET_ALGORITHM]),
    claims: { ...claims, roles, scopes: claims.scopes ?? preset.scopes?.slice() },
    preset,
    issuerNames: issuerNamesOf(options),
    /** Those of `claims.roles` whose roles are held in the home alone. */
    organizationRoles,
    mapsWorkspaces:
      hasMemberships ||
      (claims.workspace ?? claims.memberships ?? options.workspaces) !== undefined,
  };
}
