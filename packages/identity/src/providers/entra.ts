import { ownProperty } from "@claimgate/core";
import { leadsInto } from "../options/claim-path.ts";
import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { Claims } from "../options/types.ts";
import {
  hasAnyClaim,
  listAudiences,
  listRequiredValues,
  type OptionProblem,
  type Preset,
} from "./preset.ts";

const PLACEHOLDER = "{tenantid}";
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** The one tenant that holds every personal Microsoft account. */
const PERSONAL_ACCOUNTS = "9188040d-6c67-4c5b-b112-36a304b66dad";
const SIGN_IN_ALIAS = /\/(common|organizations|consumers)(\/|$)/;

const V1_ISSUER = /^https:\/\/sts\.windows\.net\/([^/]+)\/$/;
const V2_ISSUER = /^https:\/\/login\.microsoftonline\.(?:com|us)\/([^/]+)\/v2\.0$/;
/** Only B2C ends its issuer with a slash after the version. */
const B2C_ISSUER = /\.b2clogin\.com\/|\/v2\.0\/$/;

const ADMITS_PERSONAL_ACCOUNTS = {
  path: ["requiredClaims", "tid"],
  message: `holds ${PERSONAL_ACCOUNTS}, the tenant of personal accounts, which anyone can join`,
  hint: "Take it out, or give it an entry of its own that lists the accounts in `requiredClaims.oid`.",
};

const isGuid = (value: unknown): value is string => typeof value === "string" && GUID.test(value);
const fillInTenant = (issuer: string, tid: unknown) =>
  isGuid(tid) ? issuer.replace(PLACEHOLDER, tid) : issuer;

/** One tenant, or with `{tenantid}` in the issuer, those that `requiredClaims.tid` lists. */
export function entra(options: IssuerOptions): Preset {
  const { issuer, requiredClaims, claims: paths } = options;
  const groupsGiveRoles = paths.roles?.some((path) => leadsInto(path, "groups"));
  return {
    workspace: ["tid"],
    issuerAliases: listOtherVersions(issuer),
    // A version 1 token may name the API by its default App ID URI.
    audienceAliases: listAudiences(options)
      .filter(isGuid)
      .map((id) => `api://${id}`),
    checkToken(claims, key) {
      if (!isSameTenant(fillInTenant(issuer, claims.tid), claims.iss)) {
        return "unknown_issuer";
      }
      // Tenants share a key set, in which each key says whose tokens it may sign.
      const keyIssuer = key?.issuer;
      if (
        keyIssuer !== undefined &&
        !isSameTenant(fillInTenant(String(keyIssuer), claims.tid), claims.iss)
      ) {
        return "unknown_key";
      }
      return !requiredClaims?.has("nonce") && isIdToken(claims) ? "wrong_token_type" : undefined;
    },
    checkMappedClaims: (claims) =>
      groupsGiveRoles && lacksGroups(claims) ? "group_overage" : undefined,
    problems: findProblems(options),
    ...(issuer.includes(PERSONAL_ACCOUNTS) && { restrictBy: ["oid", "sub"] }),
    ...(issuer.includes(PLACEHOLDER) && createMultiTenantPreset(options)),
  };
}

function createMultiTenantPreset(options: IssuerOptions): Preset {
  const { issuer, requiredClaims } = options;
  const base = issuer
    .replace("//sts.windows.net/", "//login.microsoftonline.com/")
    .replace(PLACEHOLDER, "common");
  const tenants = listRequiredValues(options, "tid").filter(isGuid);
  const issuerNames = tenants.map((tid) => fillInTenant(issuer, tid));
  const namesAccounts = requiredClaims?.has("oid") || requiredClaims?.has("sub");
  return {
    issuerNames,
    // Only the keys of version 2 say which tenant they may sign for, so only they serve both.
    issuerAliases: V2_ISSUER.test(issuer) ? issuerNames.flatMap(listOtherVersions) : [],
    authorizationServers: issuerNames,
    doubts: tenants.includes(PERSONAL_ACCOUNTS) && !namesAccounts ? [ADMITS_PERSONAL_ACCOUNTS] : [],
    keySource: { discoveryUrl: `${base.replace(/\/$/, "")}/.well-known/openid-configuration` },
    restrictBy: ["tid"],
    subjectWithin: "tid",
  };
}

/** A tenant has one issuer name for version 1 tokens, and another for version 2. */
function listOtherVersions(issuer: string): string[] {
  if (V1_ISSUER.test(issuer)) {
    return [issuer.replace(V1_ISSUER, "https://login.microsoftonline.com/$1/v2.0")];
  }
  return V2_ISSUER.test(issuer) ? [issuer.replace(V2_ISSUER, "https://sts.windows.net/$1/")] : [];
}

function isSameTenant(issuer: string, iss: unknown): boolean {
  return iss === issuer || listOtherVersions(issuer).some((name) => name === iss);
}

/** B2C copies `nonce` into access tokens too, which alone have `scp`. */
function isIdToken(claims: Claims): boolean {
  if (!Object.hasOwn(claims, "nonce")) {
    return false;
  }
  const isB2c = B2C_ISSUER.test(String(claims.iss));
  return !isB2c || claims.scp === undefined || hasAnyClaim(claims, ["at_hash", "c_hash"]);
}

function lacksGroups({ groups, hasgroups, _claim_names: elsewhere }: Claims): boolean {
  return (
    !Array.isArray(groups) && (Boolean(hasgroups) || ownProperty(elsewhere, "groups") !== undefined)
  );
}

function findProblems(options: IssuerOptions): OptionProblem[] {
  const problems: OptionProblem[] = [];
  if (SIGN_IN_ALIAS.test(options.issuer)) {
    const hint = `Put your tenant's id there, or ${PLACEHOLDER} for several tenants.`;
    problems.push({
      path: ["issuer"],
      message: "is an address to sign in at, which no token has as its `iss`",
      hint,
    });
  }
  if (!listRequiredValues(options, "tid").every(isGuid)) {
    problems.push({
      path: ["requiredClaims", "tid"],
      message: "must hold tenant ids: GUIDs in lower case",
    });
  }
  return problems;
}
