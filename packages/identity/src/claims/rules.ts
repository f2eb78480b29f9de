import type { JWK } from "jose";
import type { AuthenticationCode } from "../errors.ts";
import type { IssuerSettings } from "../options/issuer-schema.ts";
import type { Claims } from "../options/types.ts";
import { audiencesOf, type ClaimRules } from "../providers/preset.ts";
import { type ClaimReader, claimReader } from "./path.ts";

type Rule = [path: string, values: ClaimRules[string]];

/** Makes the function that says why a token with a good signature is refused, if it is. */
export function claimChecker(
  settings: IssuerSettings,
): (claims: Claims, key: JWK) => AuthenticationCode | undefined {
  const { preset, requiredClaims } = settings;
  const unlessReplaced = (rules: ClaimRules = {}) =>
    Object.entries(rules).filter(([path]) => !requiredClaims?.has(path));
  const testsOf = (rules: Rule[]) =>
    rules.map(([path, values]) => holdsOneOf(claimReader(path), values));
  const kind = testsOf(unlessReplaced(preset.tokenKind));
  const required = testsOf([...unlessReplaced(preset.requiredClaims), ...(requiredClaims ?? [])]);
  const refused = testsOf(unlessReplaced(preset.refusedClaims));
  const isForUs =
    preset.audienceOf && settings.audience !== false
      ? holdsOneOf(preset.audienceOf, audiencesOf(settings))
      : undefined;

  return (claims, key) => {
    if (Object.hasOwn(claims, "cnf")) {
      return "bound_token";
    }
    if (!kind.every((test) => test(claims))) {
      return "wrong_token_type";
    }
    if (isForUs?.(claims) === false) {
      return "wrong_audience";
    }
    if (!required.every((test) => test(claims)) || refused.some((test) => test(claims))) {
      return "claim_mismatch";
    }
    return preset.tokenFault?.(claims, key);
  };
}

function holdsOneOf(read: ClaimReader, values: Rule[1]): (claims: Claims) => boolean {
  const listed = new Set<unknown>([values].flat());
  return (claims) => [read(claims)].flat().some((value) => listed.has(value));
}
