import { ownProperty } from "@claimgate/core";
import { leadsInto } from "../claims/path.ts";
import type { IssuerOptions } from "../options/issuer-fields.ts";
import type { Claims } from "../options/types.ts";
import { type OptionProblem, type Preset, requiredValues } from "./preset.ts";

const PLACEHOLDER = "{tenantid}";
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** The one tenant that holds every personal Microsoft account. */
const PERSONAL_ACCOUNTS = "9188040d-6c67-4c5b-b112-36a304b66dad";
const SIGN_IN_ALIAS = /\/(common|organizations|consumers)(\/|$)/;

const isGuid = (value: unknown): value is string => typeof value === "string" && GUID.test(value);
const forTenant = (issuer: string, tid: unknown) =>
  isGuid(tid) ? issuer.replace(PLACEHOLDER, tid) : issuer;

/** One tenant, or with `{tenantid}` in the issuer, those that `requiredClaims.tid` lists. */
export function entra(options: IssuerOptions): Preset {
  const { issuer, claims: paths } = options;
  const groupsGiveRoles = paths.roles?.some((path) => leadsInto(path, "groups"));
  return {
    workspace: ["tid"],
    tokenFault(claims, key) {
      if (claims.iss !== forTenant(issuer, claims.tid)) {
        return "unknown_issuer";
      }
      // Tenants share a key set, in which each key says whose tokens it may sign.
      const keyIssuer = ownProperty(key, "issuer");
      if (keyIssuer !== undefined && claims.iss !== forTenant(String(keyIssuer), claims.tid)) {
        return "unknown_key";
      }
      return Object.hasOwn(claims, "nonce") ? "wrong_token_type" : undefined;
    },
    mappedFault: (claims) => (groupsGiveRoles && lacksGroups(claims) ? "group_overage" : undefined),
    problems: problemsOf(options),
    ...(issuer.includes(PERSONAL_ACCOUNTS) && { restrictBy: ["oid", "sub"] }),
    ...(issuer.includes(PLACEHOLDER) && severalTenants(options)),
  };
}

function severalTenants(options: IssuerOptions): Preset {
  const { issuer } = options;
  const base = issuer
    .replace("//sts.windows.net/", "//login.microsoftonline.com/")
    .replace(PLACEHOLDER, "common");
  return {
    issuerNames: requiredValues(options, "tid")
      .filter(isGuid)
      .map((tid) => forTenant(issuer, tid)),
    keysAt: { discoveryUrl: `${base.replace(/\/$/, "")}/.well-known/openid-configuration` },
    restrictBy: ["tid"],
    subjectWithin: "tid",
  };
}

function lacksGroups({ groups, hasgroups, _claim_names: elsewhere }: Claims): boolean {
  return (
    !Array.isArray(groups) && (Boolean(hasgroups) || ownProperty(elsewhere, "groups") !== undefined)
  );
}

function problemsOf(options: IssuerOptions): OptionProblem[] {
  const problems: OptionProblem[] = [];
  if (SIGN_IN_ALIAS.test(options.issuer)) {
    const hint = `Put your tenant's id there, or ${PLACEHOLDER} for several tenants.`;
    problems.push({
      path: ["issuer"],
      message: "is an address to sign in at, which no token has as its `iss`",
      hint,
    });
  }
  if (!requiredValues(options, "tid").every(isGuid)) {
    problems.push({
      path: ["requiredClaims", "tid"],
      message: "must hold tenant ids: GUIDs in lower case",
    });
  }
  return problems;
}
