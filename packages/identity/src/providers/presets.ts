import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { ProviderName } from "../options/types.ts";
import { adfs } from "./adfs.ts";
import { entra } from "./entra.ts";
import { keycloak } from "./keycloak.ts";
import { listRequiredValues, type Preset, type PresetSource } from "./preset.ts";
import { workos } from "./workos.ts";
import { zitadel } from "./zitadel.ts";

const GOOGLE_ISSUERS = ["https://accounts.google.com", "accounts.google.com"];
const FIREBASE_KEYS =
  "https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com";
const GITHUB_IDS = ["repository_owner_id", "repository_id", "enterprise_id"];

/** For providers whose `iss` ends in a slash that their dashboards leave out. */
const withFinalSlash = (issuer: string) =>
  issuer.endsWith("/") ? [issuer] : [issuer, `${issuer}/`];
const isAddress = (value: unknown) => typeof value === "string" && URL.canParse(value);

/** Every provider's preset. */
export const PRESETS: Readonly<Record<ProviderName, PresetSource>> = {
  keycloak,
  entra,
  auth0: ({ issuer }) => ({
    issuerNames: withFinalSlash(issuer),
    workspace: ["org_id", "workspace"],
    scopes: ["scope", "permissions"],
    organizationClaims: ["permissions"],
  }),
  // A user's `sub` is the login name, which can pass to someone else. A machine's token has no
  // `uid`.
  okta: { subject: ["uid", "sub"], roles: ["groups"] },
  cognito: {
    // An access token has `aud` only when it is bound to a resource, which is a URL.
    readAudience: ({ token_use, client_id, aud }) =>
      token_use === "id" ? aud : [client_id, ...[aud].flat().filter(isAddress)],
    tokenKind: { token_use: "access" },
    roles: ["cognito:groups"],
  },
  zitadel,
  authentik: ({ issuer }) => ({ issuerNames: withFinalSlash(issuer), roles: ["groups"] }),
  google: ({ issuer, requiredClaims }) => ({
    ...(GOOGLE_ISSUERS.includes(issuer) && {
      issuerNames: GOOGLE_ISSUERS,
      keySource: { discoveryUrl: "https://accounts.google.com/.well-known/openid-configuration" },
    }),
    restrictBy: ["hd", "email", "sub"],
    ...(requiredClaims?.has("email") && { requiredClaims: { email_verified: true } }),
    workspace: ["hd"],
    roles: [],
  }),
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
