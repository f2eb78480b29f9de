import type { Identity } from "@claimgate/core";
import { denied, type Refusal } from "../request/refusal.ts";
import {
  fillBody,
  INVALID,
  readBodyWorkspace,
  toWorkspaceValue,
} from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import { evaluateRequest } from "./evaluate.ts";
import { findRefusal } from "./post-checks.ts";
import type { AccessCheck } from "./requirement.ts";
import {
  checkLateWorkspace,
  holdsFields,
  NO_WORKSPACE,
  type RequestedWorkspace,
} from "./resolve-workspace.ts";

/**
 * Runs the stages for a caller whose workspace a guard has fixed: a direct call of a method, or a
 * stream that is checked again. Governance and hooks had their say at that guard, and are not
 * charged twice.
 */
export function authorizeInWorkspace(
  runtime: GateRuntime,
  { identity, workspace }: { readonly identity: Identity; readonly workspace: string | undefined },
  check: AccessCheck,
  body?: unknown,
): Refusal | undefined {
  const { field, from } = check;
  const own = toWorkspaceValue(check.workspace);
  if (own === INVALID) {
    return denied({ kind: "invalid_question", problem: "workspace: must be the name of one" });
  }
  const inBody = field === false ? undefined : readBodyWorkspace(body, field);
  const crossing =
    checkLateWorkspace(inBody, NO_WORKSPACE, workspace) ??
    checkLateWorkspace(own, NO_WORKSPACE, workspace);
  if (crossing !== undefined) {
    return crossing;
  }

  const decideIn = (requested: RequestedWorkspace) =>
    findRefusal(runtime, evaluateRequest(runtime, identity, check, requested, undefined));
  let refusal = decideIn(workspace === undefined ? NO_WORKSPACE : { kind: "selected", workspace });
  // A method with no workspace is decided at home when it is served, so a role held elsewhere must
  // not open it here.
  if (field === false && own === undefined) {
    refusal ??= decideIn(NO_WORKSPACE);
  }

  const shouldFill = refusal === undefined && from.includes("body") && holdsFields(body);
  if (shouldFill && field !== false && workspace !== undefined) {
    fillBody(body, field, workspace);
  }
  return refusal;
}
