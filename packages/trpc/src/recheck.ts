import { isDeepStrictEqual } from "node:util";
import type { Identity, Snapshot } from "@claimgate/core";
import {
  type Access,
  type AccessCheck,
  type AuthResult,
  authorizeInWorkspace,
  type Call,
  type CompiledRequirement,
  type GateRuntime,
  noCredential,
  type Refusal,
  type Refused,
  reauthenticate,
  resolveCheckAgain,
  unavailable,
} from "@claimgate/gate";

/** A call that a guard allowed, and how to put it to the gate again. */
export interface AllowedCall {
  readonly call: Call;
  readonly access: Access | undefined;
  getRequirement(): CompiledRequirement<Call>;
  authenticate(): AuthResult | Promise<AuthResult>;
}

/**
 * Makes the function that tells whether a subscription would still be allowed. Governance and hooks
 * had their say when it started.
 */
export function createRecheck(
  runtime: GateRuntime,
  { call, access, getRequirement, authenticate }: AllowedCall,
): () => Promise<Refusal | undefined> {
  // A requirement's function may query a database, so it runs again only after a change.
  let last: { snapshot: Snapshot; identity: Identity; check: AccessCheck | Refused } | undefined;

  async function recheck(): Promise<Refusal | undefined> {
    const { credential, check } = getRequirement();
    if (credential === "ignored" || check === undefined) {
      return undefined;
    }
    if (access === undefined) {
      return credential === "required" ? noCredential() : undefined;
    }
    const { snapshot } = runtime;
    const result = await reauthenticate(authenticate, access.identity.subject);
    if (result.kind === "refused") {
      return result.refusal;
    }
    const { identity } = result;
    if (last?.snapshot !== snapshot || !isDeepStrictEqual(last.identity, identity)) {
      last = { snapshot, identity, check: await resolveCheckAgain(runtime, check, call, identity) };
    }
    return last.check.kind === "refused"
      ? last.check.refusal
      : authorizeInWorkspace(
          runtime,
          { identity, workspace: access.decision.workspace },
          last.check,
        );
  }

  return () =>
    recheck().catch((error) => {
      runtime.logger.error(
        { err: error },
        "the requirement of a subscription could not be evaluated",
      );
      return unavailable("requirement_failed");
    });
}
