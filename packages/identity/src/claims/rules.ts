import type { AuthenticationCode } from "../errors.ts";
import { type ClaimReader, createClaimReader } from "../options/claim-path.ts";
import type { UsableKey } from "../options/jwk.ts";
import type { Claims } from "../options/types.ts";
import type { ClaimRules } from "../providers/preset.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";

type Rule = [path: string, values: ClaimRules[string]];

/**
 * Makes the function that says why a token that its issuer vouches for is refused, if it is. An
 * introspected token has no key.
 */
export function createClaimChecker(
  settings: IssuerSettings,
): (claims: Claims, key?: UsableKey) => AuthenticationCode | undefined {
  const { preset, requiredClaims } = settings;
  const dropOverridden = (rules: ClaimRules = {}) =>
    Object.entries(rules).filter(([path]) => !requiredClaims?.has(path));
  const compileRules = (rules: Rule[]) =>
    rules.map(([path, values]) => createValueTest(createClaimReader(path), values));
  const kind = compileRules(dropOverridden(preset.tokenKind));
  const required = compileRules([
    ...dropOverridden(preset.requiredClaims),
    ...(requiredClaims ?? []),
  ]);
  const refused = compileRules(dropOverridden(preset.refusedClaims));
  const readAudience = preset.readAudience ?? (({ aud }) => aud);
  const hasOurAudience =
    settings.audience === false ? undefined : createValueTest(readAudience, settings.audiences);

  return (claims, key) => {
    if (!kind.every((test) => test(claims))) {
      return "wrong_token_type";
    }
    if (hasOurAudience?.(claims) === false) {
      return "wrong_audience";
    }
    if (!required.every((test) => test(claims)) || refused.some((test) => test(claims))) {
      return "claim_mismatch";
    }
    return preset.checkToken?.(claims, key);
  };
}

function createValueTest(read: ClaimReader, values: Rule[1]): (claims: Claims) => boolean {
  const listed = new Set<unknown>([values].flat());
  return (claims) => {
    const value = read(claims);
    return Array.isArray(value) ? value.some((item) => listed.has(item)) : listed.has(value);
  };
}
