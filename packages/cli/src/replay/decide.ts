import { listLeaves } from "@claimgate/analysis";
import {
  createContext,
  type Decision,
  type Expression,
  findGrant,
  findGrantIndex,
  findMatchedParts,
  type Identity,
  type Operand,
  type QuestionObject,
  type Snapshot,
} from "@claimgate/core";
import { appliesTo, checkNames, RequestContext } from "@claimgate/gate";
import { type ReplayRecord, toIdentity } from "./record.ts";

/** The two policies of a diff. */
export interface Policies {
  readonly before: Snapshot;
  readonly after: Snapshot;
}

/** Denials by steps that read the arguments or the clock, under the type of the step. */
const UNREPEATABLE: Readonly<Record<string, string>> = {
  secret_leak: "secretScan",
  unscannable_arguments: "secretScan",
  rate_limit_exceeded: "rateLimit",
  limiter_unavailable: "rateLimit",
};

/** Denials that no policy lifts. */
const BEYOND_POLICY = new Set(["hook_deny", "hook_unavailable", "no_workspace"]);

/** What became of a record: a new decision, the recorded one, or why it cannot be told. */
export type Replay =
  | { readonly kind: "decided"; readonly decision: Decision }
  | { readonly kind: "unchanged" }
  | { readonly kind: "skipped"; readonly why: string };

const UNCHANGED: Replay = { kind: "unchanged" };
const decided = (decision: Decision): Replay => ({ kind: "decided", decision });
const skipped = (why: string): Replay => ({ kind: "skipped", why });

/** Decides a record under the new policy. */
export function decideAgain(
  { before, after }: Policies,
  record: ReplayRecord,
  asked: QuestionObject,
): Replay {
  const { kind } = record.reason;
  if (BEYOND_POLICY.has(kind)) {
    return UNCHANGED;
  }
  // "public" and "optional" are recorded as `authenticated`.
  if (kind === "public" && asked.authenticated) {
    return UNCHANGED;
  }
  const question = { ...asked, workspace: record.workspace ?? asked.workspace };
  const identity = toIdentity(record);
  if (JSON.stringify([question, record.method]).includes('"[redacted]"')) {
    return skipped("a name in it is redacted");
  }
  if (record.workspaceRoles?.length) {
    return skipped("the caller held a role that the workspace defines in the store");
  }
  const { platformWorkspace } = after.document;
  if (
    record.memberships &&
    platformWorkspace !== before.document.platformWorkspace &&
    platformWorkspace !== undefined
  ) {
    return skipped("memberships in the new platform workspace are not recorded");
  }

  if (mayHoldOtherRoles({ before, after }, record)) {
    return skipped("its roles may come from scopes that now name other roles");
  }

  const decision = after.check(identity, question);
  if (identity === undefined) {
    return decided(decision);
  }
  if (!decision.allowed) {
    return dependsOnUnrecorded(after, identity, question, decision)
      ? skipped("a condition reads what is not recorded")
      : decided(decision);
  }
  if (kind === "wrong_workspace" && before.can(identity, question)) {
    return UNCHANGED;
  }
  if (question.resource && record.outcome === "deny" && kind === "wrong_workspace") {
    return skipped("the resource's workspace is not recorded");
  }

  const source = { context: new RequestContext(), method: record.method };
  const input = {
    snapshot: after,
    identity,
    question,
    decision,
    matched: findMatchedParts(after.model, identity, question),
    source,
    toolCallIndex: 0,
  };
  const steps = after.model.governance.filter((step) => appliesTo(step, input));
  for (const step of steps) {
    const reason =
      step.type === "blocklist" || step.type === "scopeCheck" ? checkNames(step, input) : undefined;
    if (reason !== undefined) {
      return decided({ ...decision, allowed: false, reason });
    }
  }
  const step = steps.find(
    ({ type }) => Object.hasOwn(UNREPEATABLE, kind) && UNREPEATABLE[kind] === type,
  );
  return step === undefined
    ? decided(decision)
    : skipped(`${step.type} denied it, and cannot be run again`);
}

/** A record does not say whether its roles are an API key's, which follow the policy's `scopes`. */
function mayHoldOtherRoles(
  { before, after }: Policies,
  { roles = [], scopes = [] }: ReplayRecord,
): boolean {
  const [had, has] = [before.mapScopesToRoles(scopes), after.mapScopesToRoles(scopes)];
  if (!had.every((role) => roles.includes(role))) {
    return false;
  }
  return had.some((role) => !has.includes(role)) || has.some((role) => !roles.includes(role));
}

/**
 * A missing value only ever makes a condition false, so an allow stands, and only a denial can be
 * in doubt.
 */
function dependsOnUnrecorded(
  { model }: Snapshot,
  identity: Identity,
  question: QuestionObject,
  { reason }: Decision,
): boolean {
  const leaves = listLeaves(model, question);
  const hasAlternatives = leaves.some(({ anyOf }) => anyOf);
  const isStepUp = reason.kind === "insufficient_acr" || reason.kind === "login_too_old";
  if (
    (isStepUp || hasAlternatives) &&
    leaves.some(({ acr, maxAge }) => acr !== undefined || maxAge !== undefined)
  ) {
    return true;
  }
  if (reason.kind !== "condition_failed" && !hasAlternatives) {
    return false;
  }
  const context = createContext(model, identity, question);
  const isUnrecorded = (operand: Operand): boolean => {
    if (operand.kind === "list") {
      return operand.items.some(isUnrecorded);
    }
    return (
      operand.kind === "claim" ||
      operand.kind === "now" ||
      (operand.kind === "attribute" &&
        question.resource !== undefined &&
        operand.path.join(".") !== "id")
    );
  };
  const readsUnrecorded = (condition: Expression | undefined): boolean => {
    if (condition === undefined || condition.op === "id") {
      return false;
    }
    if ("parts" in condition) {
      return condition.parts.some(readsUnrecorded);
    }
    return (
      condition.op === "call" ||
      isUnrecorded(condition.left) ||
      ("right" in condition && isUnrecorded(condition.right))
    );
  };
  return leaves.some(({ capability }) => {
    const index = capability === undefined ? undefined : findGrantIndex(model, context, capability);
    return (
      index && findGrant(model, index, context, ({ grant }) => readsUnrecorded(grant.condition))
    );
  });
}
