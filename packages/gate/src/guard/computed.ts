import { describeProblem, isRecord } from "@claimgate/core";
import type { GateRuntime } from "../runtime.ts";
import type { Admission } from "./admission.ts";
import { denied, type Refusal } from "./refusal.ts";
import { type Demand, demandOf, workspaceProblems } from "./requirement.ts";
import { looksLikeTenant } from "./workspace.ts";

/** Checks what a requirement function gave for one request, as a fixed requirement is checked at start-up. */
export function computedDemand(
  runtime: GateRuntime,
  question: unknown,
  params: unknown,
  earlier: Admission | undefined,
): Demand | Refusal {
  const refuse = (problem: string) => denied({ kind: "invalid_question", problem });
  if (!isRecord(question)) {
    return refuse("a requirement function must return a question object");
  }
  const [first] = workspaceProblems(question, runtime.workspace);
  if (first !== undefined) {
    return refuse(describeProblem(first));
  }
  const demand = demandOf(question, runtime);
  const isSettled = question.workspace !== undefined || question.workspaceField !== undefined;
  const unread = isSettled ? undefined : unreadTenant(params, demand, earlier);
  if (unread === undefined) {
    return demand;
  }
  return refuse(
    `the parameter :${unread} looks like a tenant's, so the question needs \`workspaceField\` or \`workspace\``,
  );
}

/** A parameter that looks like a tenant's, and that neither this guard nor the one before it reads. */
function unreadTenant(
  params: unknown,
  { field }: Demand,
  earlier: Admission | undefined,
): string | undefined {
  if (earlier?.demand.field === false) {
    return undefined;
  }
  return Object.keys(params ?? {}).find(
    (name) => name !== field && name !== earlier?.demand.field && looksLikeTenant(name),
  );
}
