import {
  type DenyReason,
  entryOf,
  foldCase,
  type GovernanceStep,
  holdsScope,
} from "@claimgate/core";
import type { Case } from "../oversight/case.ts";
import { counterOf, type Limiters } from "./limiters.ts";
import { scanForSecrets, unscannable } from "./secret-scan.ts";

/** Whether a step has a say in a case that the policy allowed. */
export function appliesTo(step: GovernanceStep, matter: Case): boolean {
  const { roles } = matter.grounds;
  if (step.exceptRoles.some((role) => roles.includes(role))) {
    return false;
  }
  if (!step.onRequests) {
    return namesOf(step, matter).length > 0;
  }
  return (
    step.type !== "secretScan" ||
    matter.occasion.unparsedBody !== "left_to_endpoint" ||
    !scansBody(matter)
  );
}

/** Runs one step, and gives its reason to deny, if any. */
export function runStep(
  step: GovernanceStep,
  matter: Case,
  limiters: Limiters,
): DenyReason | undefined | Promise<DenyReason | undefined> {
  const { identity, occasion } = matter;
  switch (step.type) {
    case "secretScan":
      if (occasion.unparsedBody !== undefined && scansBody(matter)) {
        return unscannable("unparsed");
      }
      return scanForSecrets(scanned(matter), step.extra);
    case "scopeCheck":
    case "blocklist":
      return objectionByName(step, matter);
    case "rateLimit":
      return entryOf(occasion.visit.charges, `${matter.turn} ${counterOf(step)}`, () =>
        limiters.charge(step, identity.subject, matter.decision.workspace),
      );
  }
}

/** Runs a step that looks only at names and scopes. */
export function objectionByName(
  step: Extract<GovernanceStep, { type: "scopeCheck" | "blocklist" }>,
  matter: Case,
): DenyReason | undefined {
  const { tools } = step;
  const tool = namesOf(step, matter).find(
    (name) => tools === undefined || tools.first(foldCase(name)) !== undefined,
  );
  if (step.type === "blocklist") {
    return tool === undefined ? undefined : { kind: "tool_blocked", tool, listId: step.id };
  }
  const isCovered = tool !== undefined || tools === undefined;
  if (!isCovered || holdsScope(matter.snapshot.model.scopes, matter.identity, step.scope)) {
    return undefined;
  }
  return { kind: "scope_violation", ...(tool !== undefined && { tool }), required: step.scope };
}

function scanned({ question, occasion }: Case): unknown {
  return (typeof question === "string" ? undefined : question.arguments) ?? occasion.body;
}

function scansBody(matter: Case): boolean {
  return scanned(matter) === matter.occasion.body;
}

/** The tools of a case and, for a step that is widened to them, its methods. */
function namesOf({ onMethods, onRequests }: GovernanceStep, { grounds, occasion }: Case): string[] {
  const tools = grounds.parts.flatMap(({ tool }) => tool ?? []);
  if (!onMethods && !onRequests) {
    return tools;
  }
  return [...tools, ...[occasion, ...grounds.parts].flatMap(({ method }) => method ?? [])];
}
