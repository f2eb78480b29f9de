import {
  canAccessWorkspace,
  createContext,
  type Decision,
  decideParts,
  type EvaluationContext,
  findMethodRule,
  type Identity,
  isIdentity,
  type Model,
  type PartResult,
  type Question,
  type QuestionParts,
  type Snapshot,
  splitQuestion,
  validateQuestion,
} from "@claimgate/core";
import { type Rule, toMethodRule } from "../rules/catalogue.ts";
import { findDecidingRules } from "../rules/deciding-rules.ts";
import { explainWithPolicy } from "./advice.ts";

/** One part of a question that was tried. */
export interface Step {
  /** How many methods and `anyOf` it stands in. */
  readonly depth: number;
  readonly part: string | QuestionParts;
  readonly allowed: boolean;
  readonly explanation: string;
  readonly rules: readonly Rule[];
}

/** The way from an identity to a decision. */
export interface Trace {
  /** The policy's roles that count in the target, the templates of clones included. */
  readonly activeRoles: readonly string[];
  /** The roles of the target's own making that the caller holds there. */
  readonly workspaceRoles: readonly string[];
  /**
   * The parts in the order tried. There are none if the caller, the question or the workspace was
   * refused first.
   */
  readonly steps: readonly Step[];
  readonly decision: Decision;
  readonly explanation: string;
}

/** Decides a question with `check`, and asks the same evaluator about each part to show the way. */
export function traceDecision(
  snapshot: Snapshot,
  identity: Identity | undefined,
  question: Question,
): Trace {
  const { model, document } = snapshot;
  const decision = snapshot.check(identity, question);
  const isInvalid = validateQuestion(question) !== undefined;
  const asked = isInvalid || typeof question === "string" ? undefined : question;
  const explain = (decided: Decision) => explainWithPolicy(document, asked, decided);
  const outcome = { decision, explanation: explain(decision) };
  if (isInvalid) {
    return { activeRoles: [], workspaceRoles: [], steps: [], ...outcome };
  }
  const isPublic = decision.reason.kind === "public";
  const context = createContext(model, isIdentity(identity) ? identity : { subject: "" }, asked);
  const steps: Step[] = [];

  function walk(nested: string | QuestionParts, depth: number): boolean {
    return splitQuestion(nested).every((part) => {
      const result = decideParts(model, context, part);
      const method =
        typeof part === "string" || part.method === undefined
          ? undefined
          : findMethodRule(model.methods, part.method);
      const anyOf = typeof part === "string" ? undefined : part.anyOf;
      const rules = method
        ? [toMethodRule(document, method.key)]
        : findLeafRules(snapshot, context, part, result);
      const explanation = explain({
        ...result,
        workspace: context.workspace,
        persona: context.persona?.view.name,
      });
      steps.push({ depth, part, allowed: result.allowed, explanation, rules });
      if (method) {
        walk(method.question, depth + 1);
      }
      anyOf?.some((alternative) => walk(alternative, depth + 1));
      return result.allowed;
    });
  }

  if (isPublic || (isIdentity(identity) && canAccessWorkspace(model, context))) {
    walk(question, 0);
  }
  const workspaceRoles = context.own?.roles.map(({ name }) => name) ?? [];
  return { activeRoles: [...new Set(context.roles)], workspaceRoles, steps, ...outcome };
}

function findLeafRules(
  snapshot: Snapshot,
  context: EvaluationContext,
  part: string | QuestionParts,
  result: PartResult,
): Rule[] {
  return typeof part === "string" || part.anyOf
    ? []
    : findDecidingRules(snapshot, context, part, result);
}

export { splitQuestion };

/** Every part that a question could come to, through its method and its alternatives. */
export function listLeaves(model: Model, question: string | QuestionParts): QuestionParts[] {
  return splitQuestion(question).flatMap((part) => {
    if (typeof part === "string") {
      return [];
    }
    const ofMethod =
      part.method === undefined ? undefined : findMethodRule(model.methods, part.method)?.question;
    return [
      part,
      ...[ofMethod ?? [], part.anyOf ?? []].flat().flatMap((inner) => listLeaves(model, inner)),
    ];
  });
}
