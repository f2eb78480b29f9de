import { type DenyReason, foldCase, type GovernanceStep, getOrInsert } from "@claimgate/core";
import type { CheckInput } from "../request/context.ts";
import { scanForSecrets, unscannable } from "../secrets/scan.ts";
import { getCounterName, type Limiters } from "./limiters.ts";

/** Whether a step has a say in a case that the policy allowed. */
export function appliesTo(step: GovernanceStep, input: CheckInput): boolean {
  const { roles } = input.matched;
  if (step.exceptRoles.some((role) => roles.includes(role))) {
    return false;
  }
  if (
    step.type === "secretScan" &&
    input.source.isGuard &&
    input.source.context.toolInput !== undefined
  ) {
    return true;
  }
  // A scan with nothing to read must not be recorded as passed.
  if (step.type === "secretScan" && hasNothingToScan(input)) {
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
  return step.type === "rateLimit" ? charge(step, input, limiters) : runLocalStep(step, input);
}

/** Runs a step that waits for nothing. */
export function runLocalStep(
  step: Exclude<GovernanceStep, { type: "rateLimit" }>,
  input: CheckInput,
): DenyReason | undefined {
  if (step.type !== "secretScan") {
    return checkNames(step, input);
  }
  if (input.source.unparsedBody !== undefined && scansBody(input)) {
    return unscannable("unparsed");
  }
  const { isGuard, context } = input.source;
  return (
    scanForSecrets(getScanTarget(input), step.extra) ??
    (isGuard ? scanForSecrets(context.toolInput, step.extra) : undefined)
  );
}

/**
 * Charges a request once. If a later guard moves its target, a workspace's charge moves with it.
 */
function charge(
  step: Extract<GovernanceStep, { type: "rateLimit" }>,
  { identity, source, decision: { workspace }, toolCallIndex }: CheckInput,
  limiters: Limiters,
): Promise<DenyReason | undefined> {
  const { charges } = source.context;
  const counter = `${toolCallIndex} ${getCounterName(step)}\n`;
  const key = step.per === "workspace" ? counter + (workspace ?? "") : counter;
  return getOrInsert(charges, key, () => {
    for (const earlier of charges.keys()) {
      if (earlier.startsWith(counter) && earlier !== counter) {
        charges.delete(earlier);
        limiters.refund(step, earlier.slice(counter.length)).catch(() => {});
      }
    }
    return limiters.charge(step, identity.subject, workspace);
  });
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
  if (!isCovered || input.snapshot.holdsScope(input.identity, getTarget(input), step.scope)) {
    return undefined;
  }
  return { kind: "scope_violation", ...(tool !== undefined && { tool }), required: step.scope };
}

/** The decision on a public method names no workspace. */
function getTarget({ decision, question }: CheckInput): string | undefined {
  return decision.workspace ?? (typeof question === "string" ? undefined : question.workspace);
}

function getScanTarget({ question, source }: CheckInput): unknown {
  return (typeof question === "string" ? undefined : question.arguments) ?? source.body;
}

function hasNothingToScan(input: CheckInput): boolean {
  const { isGuard, unparsedBody } = input.source;
  return isGuard === false && unparsedBody === undefined && getScanTarget(input) === undefined;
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
