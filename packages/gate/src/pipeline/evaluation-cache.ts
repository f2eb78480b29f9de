import { type Identity, type Snapshot, TENANT_GRANTS } from "@claimgate/core";
import type { GateRuntime } from "../runtime.ts";
import { type Evaluation, evaluateRequest } from "./evaluate.ts";
import type { AccessCheck } from "./requirement.ts";
import type { RequestedWorkspace } from "./resolve-workspace.ts";

/**
 * Keeps each returning token's last evaluation at one guard, where no condition has a say. Such an
 * evaluation depends only on the policy, the identity and the workspace. A reload gives a new
 * policy, and a change in the store a new identity, so an entry cannot outlive either. The token
 * itself is still checked for each request.
 */
export class EvaluationCache {
  readonly #runtime: GateRuntime;
  readonly #check: AccessCheck;
  #snapshot: Snapshot | undefined;
  #entries: WeakMap<Identity, Evaluation> | undefined;

  constructor(runtime: GateRuntime, check: AccessCheck) {
    this.#runtime = runtime;
    this.#check = check;
  }

  /** As `evaluateRequest`, for a request's first guard. */
  evaluate(identity: Identity, requested: RequestedWorkspace): Evaluation {
    const { snapshot } = this.#runtime;
    if (snapshot !== this.#snapshot) {
      this.#snapshot = snapshot;
      this.#entries = isUnconditional(snapshot, this.#check) ? new WeakMap() : undefined;
    }
    const known = this.#entries?.get(identity);
    if (
      known?.requested.kind === requested.kind &&
      known.requested.workspace === requested.workspace
    ) {
      return known;
    }
    // A copy: V8 would see that such objects last, and put every request's in the old generation.
    const kept = { ...requested };
    const evaluation = evaluateRequest(this.#runtime, identity, this.#check, kept, undefined);
    // A workspace's own roles may have conditions that the policy does not show.
    if (identity.via === "jwt" && Object.isFrozen(identity) && !(TENANT_GRANTS in identity)) {
      Object.freeze(evaluation.decision.reason);
      Object.freeze(evaluation.decision);
      this.#entries?.set(identity, evaluation);
    }
    return evaluation;
  }
}

function isUnconditional({ model }: Snapshot, { parts }: AccessCheck): boolean {
  const { capability, authenticated: _authenticated, role: _role, ...others } = parts;
  const grants = capability === undefined ? [] : model.capabilities.get(capability)?.grants.flat();
  return (
    Object.keys(others).length === 0 &&
    grants?.every(({ condition }) => condition === undefined) === true
  );
}
