import {
  type Decision,
  getOrInsert,
  type Identity,
  type Question,
  type Snapshot,
  TENANT_GRANTS,
} from "@claimgate/core";
import type { TokenCaller } from "@claimgate/identity";
import type { GateRuntime } from "../runtime.ts";
import { type Evaluation, evaluateRequest } from "./evaluate.ts";
import type { AccessCheck } from "./requirement.ts";
import type { RequestedWorkspace } from "./resolve-workspace.ts";

const MAX_GUARDS_PER_TOKEN = 16;

/**
 * What one guard decided for a token. A token's entries are a linked list, latest first. An entry
 * is flat, since each further object of a token is a miss in the processor's caches.
 */
interface Entry {
  readonly check: AccessCheck;
  /** Stands for the policy that decided, which an idle token must not keep in memory. */
  readonly policy: object;
  readonly identity: Identity;
  readonly kind: RequestedWorkspace["kind"];
  readonly workspace: string | undefined;
  readonly question: Question;
  readonly decision: Decision;
  next: Entry | undefined;
}

/**
 * Keeps a returning token's last evaluation at each guard, where no condition has a say. Such an
 * evaluation depends only on the policy, the identity and the workspace. A reload gives a new
 * policy, and a change in the store a new identity, so an entry cannot outlive either. The token
 * itself is still checked for each request.
 */
export class EvaluationCache {
  readonly #runtime: GateRuntime;
  #snapshot: Snapshot | undefined;
  /** Which checks are unconditional. It is made anew for each policy. */
  #policy = new WeakMap<AccessCheck, boolean>();

  constructor(runtime: GateRuntime) {
    this.#runtime = runtime;
  }

  /** As `evaluateRequest`, for a request's first guard. */
  evaluate(
    caller: TokenCaller,
    identity: Identity,
    check: AccessCheck,
    requested: RequestedWorkspace,
  ): Evaluation {
    const { snapshot } = this.#runtime;
    if (snapshot !== this.#snapshot) {
      this.#snapshot = snapshot;
      this.#policy = new WeakMap();
    }
    let entry = caller.evaluations as Entry | undefined;
    while (entry !== undefined && entry.check !== check) {
      entry = entry.next;
    }
    const { kind, workspace } = requested;
    if (
      entry?.policy !== this.#policy ||
      entry.identity !== identity ||
      entry.kind !== kind ||
      entry.workspace !== workspace
    ) {
      return this.#evaluateAndKeep(caller, identity, check, requested);
    }
    return {
      identity,
      check,
      requested,
      earlier: undefined,
      selected: kind === "selected" ? workspace : undefined,
      target: workspace ?? identity.workspace,
      question: entry.question,
      decision: entry.decision,
      resource: undefined,
    };
  }

  #evaluateAndKeep(
    caller: TokenCaller,
    identity: Identity,
    check: AccessCheck,
    requested: RequestedWorkspace,
  ): Evaluation {
    const runtime = this.#runtime;
    const policy = this.#policy;
    const { kind } = requested;
    const workspace = requested.workspace && intern(requested.workspace);
    const kept = { kind, workspace } as RequestedWorkspace;
    const evaluation = evaluateRequest(runtime, identity, check, kept, undefined);
    // A workspace's own roles may have conditions that the policy does not show.
    if (
      Object.isFrozen(identity) &&
      !(TENANT_GRANTS in identity) &&
      getOrInsert(policy, check, () => isUnconditional(runtime.snapshot, check))
    ) {
      const { question, decision } = evaluation;
      Object.freeze(decision.reason);
      Object.freeze(decision);
      const entry = {
        check,
        policy,
        identity,
        kind,
        workspace,
        question,
        decision,
        next: undefined,
      };
      caller.evaluations = prepend(entry, caller);
    }
    return evaluation;
  }
}

/** V8's one copy of a text. A parameter is a slice of its URL, and would keep all of that alive. */
function intern(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

/** Puts an entry before a token's others. It drops that of the same guard, and the oldest. */
function prepend(first: Entry, caller: TokenCaller): Entry {
  let last = first;
  let length = 1;
  for (let each = caller.evaluations as Entry | undefined; each; each = each.next) {
    if (each.check !== first.check && length < MAX_GUARDS_PER_TOKEN) {
      last.next = each;
      last = each;
      length++;
    }
  }
  last.next = undefined;
  return first;
}

function isUnconditional({ model }: Snapshot, { parts }: AccessCheck): boolean {
  const { capability, authenticated: _authenticated, role: _role, ...others } = parts;
  const grants = capability === undefined ? [] : model.capabilities.get(capability)?.grants.flat();
  return (
    Object.keys(others).length === 0 &&
    grants?.every(({ condition }) => condition === undefined) === true
  );
}
