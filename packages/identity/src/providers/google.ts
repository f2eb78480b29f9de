import type { IssuerOptions } from "../options/issuer-fields.ts";
import { listRequiredValues, type Preset } from "./preset.ts";

const ISSUER = "https://accounts.google.com";
const ISSUER_NAMES = [ISSUER, "accounts.google.com"];
/** Addresses that Google itself hands out. Their accounts have no `hd`. */
const GOOGLE_ADDRESS = /@(gmail\.com|googlemail\.com|([\w-]+\.)+gserviceaccount\.com)$/i;

const EMAIL_WITHOUT_DOMAIN = {
  path: ["requiredClaims", "email"],
  message:
    "has no `hd` beside it, so it admits a personal Google account that once verified the address",
  hint: "Add your domain as `hd`, or name the accounts by `sub`.",
};

/** Anyone can get a token, so the app must say whose it accepts. */
export function google(options: IssuerOptions): Preset {
  const { issuer, requiredClaims } = options;
  const emails = listRequiredValues(options, "email");
  const isEmailEnough =
    requiredClaims?.has("hd") ||
    requiredClaims?.has("sub") ||
    emails.every((email) => GOOGLE_ADDRESS.test(String(email)));
  return {
    ...(ISSUER_NAMES.includes(issuer) && {
      issuerNames: ISSUER_NAMES,
      authorizationServers: [ISSUER],
      keySource: { discoveryUrl: `${ISSUER}/.well-known/openid-configuration` },
    }),
    restrictBy: ["hd", "email", "sub"],
    ...(emails.length > 0 && { requiredClaims: { email_verified: true } }),
    workspace: ["hd"],
    roles: [],
    doubts: isEmailEnough ? [] : [EMAIL_WITHOUT_DOMAIN],
  };
}
