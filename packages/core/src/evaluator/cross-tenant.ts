import type { Identity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../model/model.ts";
import { splitQuestion } from "../question/split.ts";
import type { Question, QuestionParts } from "../question/types.ts";
import { validateQuestion } from "../question/validate.ts";
import { getMembership } from "../roles/active.ts";
import { canAccessWorkspace, createContext, type EvaluationContext } from "./context.ts";
import { decideParts } from "./parts.ts";

/**
 * Whether letting a denied question through would cross tenants: the caller does not belong to the
 * target, the resource is not in it, or what they lack there they have in another workspace. What
 * cannot be read counts as crossing.
 */
export function isCrossTenant(model: Model, identity: Identity, question: Question): boolean {
  try {
    if (validateQuestion(question) !== undefined) {
      return true;
    }
    const asked = typeof question === "string" ? {} : question;
    const context = createContext(model, identity, asked);
    const { home, workspace } = context;
    if (!canAccessWorkspace(model, context)) {
      return true;
    }
    const denied = listDeniedParts(model, context, question);
    if (denied.length === 0) {
      return false;
    }
    if (workspace !== home && getMembership(identity, workspace) === undefined) {
      return true;
    }
    if (
      denied.some((part) => decideParts(model, context, part).reason.kind === "wrong_workspace")
    ) {
      return true;
    }
    const others = new Set([
      home,
      identity.scopesWorkspace ?? home,
      ...Object.keys(identity.memberships ?? {}),
    ]);
    others.delete(workspace);
    return [...others].some((other) => {
      const elsewhere = createContext(model, identity, { ...asked, workspace: other });
      return denied.some(
        (part) => rankPart(model, elsewhere, part) > rankPart(model, context, part),
      );
    });
  } catch {
    return true;
  }
}

/** A grant whose condition is unmet is still more than no grant. */
function rankPart(model: Model, context: EvaluationContext, part: QuestionParts): number {
  const { allowed, reason } = decideParts(model, context, part);
  return allowed ? 2 : Number(reason.kind === "condition_failed");
}

/** The single parts that deny, also inside the method and the alternatives. */
function listDeniedParts(
  model: Model,
  context: EvaluationContext,
  question: string | QuestionParts,
): QuestionParts[] {
  return splitQuestion(question).flatMap((part) => {
    if (typeof part === "string" || decideParts(model, context, part).allowed) {
      return [];
    }
    const rule = part.method === undefined ? undefined : findMethodRule(model.methods, part.method);
    const inner = rule ? [rule.question] : part.anyOf;
    return inner?.flatMap((nested) => listDeniedParts(model, context, nested)) ?? [part];
  });
}
