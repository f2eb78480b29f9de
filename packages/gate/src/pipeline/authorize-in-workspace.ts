import type { Identity } from "@claimgate/core";
import type { DecisionSource } from "../request/context.ts";
import { denied, invalidWorkspace, type Refusal } from "../request/refusal.ts";
import {
  fillBody,
  INVALID,
  readBodyWorkspace,
  toWorkspaceValue,
} from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import { evaluateRequest } from "./evaluate.ts";
import { findRefusal, runPostChecks } from "./post-checks.ts";
import type { AccessCheck } from "./requirement.ts";
import {
  DISAGREEMENT,
  holdsFields,
  NO_WORKSPACE,
  type RequestedWorkspace,
} from "./resolve-workspace.ts";

/** A caller whom a guard has admitted to a workspace. */
export interface AdmittedCaller {
  readonly identity: Identity;
  readonly workspace: string | undefined;
  /** Describes their request, for the record of a denial that shadow mode lets through. */
  describe?(): DecisionSource;
}

/**
 * Runs the stages for a caller whose workspace a guard has fixed: a direct call of a method, or a
 * stream that is checked again. Governance and hooks had their say at that guard, and are not
 * charged twice.
 */
export function authorizeInWorkspace(
  runtime: GateRuntime,
  caller: AdmittedCaller,
  check: AccessCheck,
  body?: unknown,
): Refusal | undefined {
  const { identity, workspace } = caller;
  const { field, from } = check;
  const own = toWorkspaceValue(check.workspace);
  const inBody = field === false ? undefined : readBodyWorkspace(body, field);
  if (inBody === INVALID) {
    return invalidWorkspace(DISAGREEMENT);
  }
  if (own === INVALID) {
    return denied({ kind: "invalid_question", problem: "workspace: must be the name of one" });
  }
  const other = [inBody, own].find((named) => named !== undefined && named !== workspace);
  if (other !== undefined) {
    return denied({ kind: "wrong_workspace", workspace: other });
  }

  const isAtHome = workspace === undefined || (field === false && own === undefined);
  const requested: RequestedWorkspace = isAtHome ? NO_WORKSPACE : { kind: "selected", workspace };
  const evaluation = evaluateRequest(runtime, identity, check, requested, undefined);
  const refusal = findRefusal(runtime, evaluation);
  if (refusal !== undefined) {
    return refusal;
  }
  if (!evaluation.decision.allowed && caller.describe !== undefined) {
    evaluation.decision = { ...evaluation.decision, workspace };
    runPostChecks(runtime, evaluation, { ...caller.describe(), isGuard: true });
  }
  if (field !== false && workspace !== undefined && from.includes("body") && holdsFields(body)) {
    fillBody(body, field, workspace);
  }
  return undefined;
}
