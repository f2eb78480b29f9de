import { toComparableText, toTime } from "../conditions/compare.ts";
import { allow, deny, type PartResult } from "../decision.ts";
import { ownProperty } from "../values.ts";
import type { EvaluationContext } from "./context.ts";

/** A later `auth_time` is no clock's drift, but a mistake such as milliseconds for seconds. */
const MAX_SECONDS_AHEAD = 300;

/** The `acr` part. Entra lists its authentication contexts in `acrs`. */
export function decideAcr(
  { identity }: EvaluationContext,
  accepted: readonly string[],
): PartResult {
  const acr = [...accepted];
  const claimed = [ownProperty(identity.claims, "acr"), ownProperty(identity.claims, "acrs")]
    .flat()
    .map(toComparableText);
  return acr.some((value) => claimed.includes(value))
    ? allow({ kind: "acr_held", acr })
    : deny({ kind: "insufficient_acr", acr });
}

/** The `maxAge` part. `auth_time` is in seconds, or from AD FS an ISO date. */
export function decideMaxAge(
  { identity, now = Date.now }: EvaluationContext,
  maxAge: number,
): PartResult {
  const claim = ownProperty(identity.claims, "auth_time");
  const signedInAt = typeof claim === "number" ? claim : (toTime(claim) ?? Number.NaN) / 1000;
  const age = Math.floor(now() / 1000) - signedInAt;
  return age <= maxAge && age >= -MAX_SECONDS_AHEAD
    ? allow({ kind: "login_recent", maxAge })
    : deny({ kind: "login_too_old", maxAge });
}
