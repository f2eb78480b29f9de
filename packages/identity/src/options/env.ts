import { ConfigError, type Problem } from "@claimgate/core";
import { type OidcOptions, PROVIDER_NAMES } from "./types.ts";

const REQUIRED = {
  OIDC_ISSUER: "Set it to the `iss` of your tokens.",
  OIDC_AUDIENCE: "Set it to the `aud` that your provider gives this API.",
};

/**
 * The `oidc` option from `OIDC_ISSUER`, `OIDC_AUDIENCE`, `OIDC_PROVIDER`, `OIDC_JWKS_URI`,
 * `OIDC_ALLOW_HTTP`, `OIDC_ROLES_CLAIM`, `OIDC_ROLE_PREFIX` and `OIDC_WORKSPACE_CLAIM`. Throws a
 * `ConfigError` if one of the first two is not set, or the provider is unknown.
 */
export function oidcFromEnv(
  env: Readonly<Record<string, string | undefined>> = process.env,
): OidcOptions {
  const read = (name: string) => env[name]?.trim() || undefined;
  const unset = Object.entries(REQUIRED).filter(([name]) => read(name) === undefined);
  const problems: Problem[] = unset.map(([name, hint]) => ({
    path: [name],
    message: "is not set",
    hint,
  }));
  const provider = PROVIDER_NAMES.find((name) => name === read("OIDC_PROVIDER"));
  if (provider !== read("OIDC_PROVIDER")) {
    const hint = `Leave it unset, or use one of ${PROVIDER_NAMES.join(", ")}.`;
    problems.push({ path: ["OIDC_PROVIDER"], message: "names no known provider", hint });
  }
  if (problems.length > 0) {
    throw new ConfigError("invalid_options", problems);
  }
  const jwksUri = read("OIDC_JWKS_URI");
  const allowHttp = read("OIDC_ALLOW_HTTP") === "true";
  const roles = read("OIDC_ROLES_CLAIM");
  const workspace = read("OIDC_WORKSPACE_CLAIM");
  const rolePrefix = read("OIDC_ROLE_PREFIX");
  return {
    ...(provider && { provider }),
    issuer: read("OIDC_ISSUER"),
    audience: read("OIDC_AUDIENCE"),
    ...(jwksUri && { jwksUri }),
    ...(allowHttp && { allowHttp }),
    ...((roles || workspace) && {
      claims: { ...(roles && { roles }), ...(workspace && { workspace }) },
    }),
    ...(rolePrefix && { rolePrefix }),
  };
}
