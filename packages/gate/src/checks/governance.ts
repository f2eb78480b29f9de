import {
  type DenyReason,
  foldCase,
  type GovernanceStep,
  getOrInsert,
  holdsScope,
} from "@claimgate/core";
import type { CheckInput } from "../request/context.ts";
import { scanForSecrets, unscannable } from "../secrets/scan.ts";
import { getCounterName, type Limiters } from "./limiters.ts";

/** Whether a step has a say in a case that the policy allowed. */
export function appliesTo(step: GovernanceStep, input: CheckInput): boolean {
  const { roles } = input.matched;
  if (step.exceptRoles.some((role) => roles.includes(role))) {
    return false;
  }
  if (!step.onRequests) {
    return listNames(step, input).length > 0;
  }
  return (
    step.type !== "secretScan" ||
    input.source.unparsedBody !== "left_to_endpoint" ||
    !scansBody(input)
  );
}

/** Runs one step, and gives its reason to deny, if any. */
export function runStep(
  step: GovernanceStep,
  input: CheckInput,
  limiters: Limiters,
): DenyReason | undefined | Promise<DenyReason | undefined> {
  const { identity, source } = input;
  switch (step.type) {
    case "secretScan":
      if (source.unparsedBody !== undefined && scansBody(input)) {
        return unscannable("unparsed");
      }
      return scanForSecrets(getScanTarget(input), step.extra);
    case "scopeCheck":
    case "blocklist":
      return checkNames(step, input);
    case "rateLimit":
      return getOrInsert(
        source.context.charges,
        `${input.toolCallIndex} ${getCounterName(step)}`,
        () => limiters.charge(step, identity.subject, input.decision.workspace),
      );
  }
}

/** Runs a step that looks only at names and scopes. */
export function checkNames(
  step: Extract<GovernanceStep, { type: "scopeCheck" | "blocklist" }>,
  input: CheckInput,
): DenyReason | undefined {
  const { tools } = step;
  const tool = listNames(step, input).find(
    (name) => tools === undefined || tools.first(foldCase(name)) !== undefined,
  );
  if (step.type === "blocklist") {
    return tool === undefined ? undefined : { kind: "tool_blocked", tool, listId: step.id };
  }
  const isCovered = tool !== undefined || tools === undefined;
  if (!isCovered || holdsScope(input.snapshot.model.scopes, input.identity, step.scope)) {
    return undefined;
  }
  return { kind: "scope_violation", ...(tool !== undefined && { tool }), required: step.scope };
}

function getScanTarget({ question, source }: CheckInput): unknown {
  return (typeof question === "string" ? undefined : question.arguments) ?? source.body;
}

function scansBody(input: CheckInput): boolean {
  return getScanTarget(input) === input.source.body;
}

/** The tools of a case and, for a step that is widened to them, its methods. */
function listNames(
  { onMethods, onRequests }: GovernanceStep,
  { matched, source }: CheckInput,
): string[] {
  const tools = matched.parts.flatMap(({ tool }) => tool ?? []);
  if (!onMethods && !onRequests) {
    return tools;
  }
  return [...tools, ...[source, ...matched.parts].flatMap(({ method }) => method ?? [])];
}
