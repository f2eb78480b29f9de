import { ownProperty } from "@claimgate/core";
import { leadsInto } from "../options/claim-path.ts";
import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { Claims } from "../options/types.ts";
import { listRequiredValues, type OptionProblem, type Preset } from "./preset.ts";

const PLACEHOLDER = "{tenantid}";
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** The one tenant that holds every personal Microsoft account. */
const PERSONAL_ACCOUNTS = "9188040d-6c67-4c5b-b112-36a304b66dad";
const SIGN_IN_ALIAS = /\/(common|organizations|consumers)(\/|$)/;

const isGuid = (value: unknown): value is string => typeof value === "string" && GUID.test(value);
const fillInTenant = (issuer: string, tid: unknown) =>
  isGuid(tid) ? issuer.replace(PLACEHOLDER, tid) : issuer;

/** One tenant, or with `{tenantid}` in the issuer, those that `requiredClaims.tid` lists. */
export function entra(options: IssuerOptions): Preset {
  const { issuer, claims: paths } = options;
  const groupsGiveRoles = paths.roles?.some((path) => leadsInto(path, "groups"));
  return {
    workspace: ["tid"],
    checkToken(claims, key) {
      if (claims.iss !== fillInTenant(issuer, claims.tid)) {
        return "unknown_issuer";
      }
      // Tenants share a key set, in which each key says whose tokens it may sign.
      const keyIssuer = ownProperty(key, "issuer");
      if (keyIssuer !== undefined && claims.iss !== fillInTenant(String(keyIssuer), claims.tid)) {
        return "unknown_key";
      }
      return Object.hasOwn(claims, "nonce") ? "wrong_token_type" : undefined;
    },
    checkMappedClaims: (claims) =>
      groupsGiveRoles && lacksGroups(claims) ? "group_overage" : undefined,
    problems: findProblems(options),
    ...(issuer.includes(PERSONAL_ACCOUNTS) && { restrictBy: ["oid", "sub"] }),
    ...(issuer.includes(PLACEHOLDER) && createMultiTenantPreset(options)),
  };
}

function createMultiTenantPreset(options: IssuerOptions): Preset {
  const { issuer } = options;
  const base = issuer
    .replace("//sts.windows.net/", "//login.microsoftonline.com/")
    .replace(PLACEHOLDER, "common");
  return {
    issuerNames: listRequiredValues(options, "tid")
      .filter(isGuid)
      .map((tid) => fillInTenant(issuer, tid)),
    keySource: { discoveryUrl: `${base.replace(/\/$/, "")}/.well-known/openid-configuration` },
    restrictBy: ["tid"],
    subjectWithin: "tid",
  };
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
