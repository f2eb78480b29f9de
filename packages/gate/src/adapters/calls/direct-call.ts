import { ClaimgateError, ConfigError } from "@claimgate/core";
import { andThen, type MaybePromise, toMaybePromise } from "@claimgate/identity";
import { GrantedAccess } from "../../pipeline/access.ts";
import { authorizeInWorkspace } from "../../pipeline/authorize-in-workspace.ts";
import { compileDynamicCheck } from "../../pipeline/dynamic-check.ts";
import { type AccessCheck, compileFixedRequirement } from "../../pipeline/requirement.ts";
import { LOAD_IN_CALL } from "../../pipeline/requirement-problems.ts";
import { completeChallenge } from "../../request/protected-resource.ts";
import { RefusalError, type Refused } from "../../request/refusal.ts";
import type { CallRequirement } from "./method-requirement.ts";

/**
 * Checks a call from the app's own code against a method's requirement, in the workspace of its
 * `access`. Throws a `RefusalError`. It gives a promise only if the requirement does.
 */
export function checkDirectCall(
  requirement: CallRequirement,
  params: unknown,
  given: unknown,
): MaybePromise<void> {
  if (requirement === "public" || (requirement === "optional" && given === undefined)) {
    return;
  }
  const caller = GrantedAccess.getOrigin(given);
  if (caller === undefined) {
    throw new ClaimgateError(
      "no_access",
      "This method has a requirement. Pass it the caller's `access`, after its parameters.",
    );
  }
  const { runtime } = caller;

  const enforce = (check: AccessCheck | Refused) => {
    if (check.kind === "fixed" && check.load !== undefined) {
      throw new ConfigError("invalid_requirement", [LOAD_IN_CALL]);
    }
    const refusal =
      check.kind === "refused"
        ? check.refusal
        : authorizeInWorkspace(runtime, caller, check, params);
    if (refusal !== undefined) {
      throw new RefusalError(completeChallenge(refusal, runtime));
    }
  };
  if (typeof requirement !== "function") {
    return enforce(compileFixedRequirement(requirement, runtime).check);
  }
  return andThen(toMaybePromise(requirement(params as never, caller.identity)), (question) =>
    enforce(compileDynamicCheck(runtime, question)),
  );
}
