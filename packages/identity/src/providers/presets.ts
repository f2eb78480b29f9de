import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { ProviderName } from "../options/types.ts";
import { adfs } from "./adfs.ts";
import { cognito } from "./cognito.ts";
import { entra } from "./entra.ts";
import { google } from "./google.ts";
import { keycloak } from "./keycloak.ts";
import { hasAnyClaim, listRequiredValues, type Preset, type PresetSource } from "./preset.ts";
import { workos } from "./workos.ts";
import { zitadel } from "./zitadel.ts";

const FIREBASE_KEYS =
  "https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com";
const GITHUB_IDS = ["repository_owner_id", "repository_id", "enterprise_id"];

/** For providers whose `iss` ends in a slash that their dashboards leave out. */
function withFinalSlash(issuer: string): Preset {
  const slashed = `${issuer}/`;
  return issuer.endsWith("/")
    ? {}
    : { issuerNames: [issuer, slashed], authorizationServers: [slashed] };
}

/** Every provider's preset. */
export const PRESETS: Readonly<Record<ProviderName, PresetSource>> = {
  keycloak,
  entra,
  auth0: ({ issuer }) => ({
    ...withFinalSlash(issuer),
    workspace: ["org_id", "workspace"],
    scopes: ["scope", "permissions"],
    organizationClaims: ["permissions"],
    organizationId: ["org_id"],
    rolesFollowOrganization: true,
  }),
  // A user's `sub` is the login name, which can pass to someone else. A machine's token has no
  // `uid`.
  okta: { subject: ["uid", "sub"], roles: ["groups"] },
  cognito,
  zitadel,
  authentik: ({ issuer }) => ({
    ...withFinalSlash(issuer),
    // An access token is the ID token with `azp` and `uid` added.
    isIdToken: (claims) => claims.azp === undefined || hasAnyClaim(claims, ["at_hash"]),
    roles: ["groups"],
  }),
  google,
  firebase: ({ issuer }) => ({
    ...(issuer.startsWith("https://securetoken.google.com/") && {
      keySource: { jwksUri: FIREBASE_KEYS },
    }),
    refusedClaims: { "firebase.sign_in_provider": "anonymous" },
    workspace: ["firebase.tenant", "workspace"],
    roles: ["roles", "role"],
  }),
  supabase: ({ issuer }) => ({
    ...(issuer.endsWith("/auth/v1") && {
      keySource: { jwksUri: `${issuer}/.well-known/jwks.json` },
    }),
    refusedClaims: { is_anonymous: true, role: ["anon", "service_role"] },
    roles: ["app_metadata.roles", "app_metadata.role"],
    userEditable: ["user_metadata"],
  }),
  clerk: {
    readAudience: ({ azp }) => azp,
    refusedClaims: { sts: "pending" },
    workspace: ["o.id", "org_id"],
    roles: ["o.rol", "org_role"],
    organizationClaims: ["o", "org_role", "org_permissions"],
    organizationId: ["o.id", "org_id"],
    organizationRolePrefix: "org:",
    userEditable: ["unsafe_metadata"],
  },
  workos,
  github: (options) => ({
    restrictBy: [...GITHUB_IDS, "repository_owner", "repository"],
    workspace: ["repository_owner_id"],
    roles: [],
    problems: GITHUB_IDS.filter((id) =>
      listRequiredValues(options, id).some((value) => typeof value !== "string"),
    ).map((id) => ({
      path: ["requiredClaims", id],
      message: "must be text, as it is in the token",
      hint: "Quote it.",
    })),
  }),
  kubernetes: { workspace: [{ path: ["kubernetes.io", "namespace"] }], roles: [] },
  adfs,
};

/** The preset for an issuer's options. Without `provider` it is empty. */
export function resolvePreset(options: IssuerOptions): Preset {
  const source = options.provider === undefined ? {} : PRESETS[options.provider];
  return typeof source === "function" ? source(options) : source;
}

/** The values of `iss` that an issuer's tokens may have. */
export function listIssuerNames(options: IssuerOptions): readonly string[] {
  return resolvePreset(options).issuerNames ?? [options.issuer];
}
