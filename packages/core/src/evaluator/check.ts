import { SLOW_PATH } from "../capabilities/fast-path-table.ts";
import { type Decision, deny, type PartResult } from "../decision.ts";
import { describeProblem } from "../errors.ts";
import { type Identity, isIdentity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../model/model.ts";
import { isOpen } from "../question/keywords.ts";
import type { Question } from "../question/types.ts";
import { isPart, validateQuestion } from "../question/validate.ts";
import { findActiveRoles } from "../roles/active.ts";
import { isRecord, parseWorkspace } from "../values.ts";
import { denyWrongWorkspace } from "./capability.ts";
import { canAccessWorkspace, createContext, type EvaluationContext } from "./context.ts";
import { findFastPath, findFastPathEntry } from "./fast-path.ts";
import { decideParts, PUBLIC } from "./parts.ts";
import { selectPersona } from "./persona.ts";

/** A caller, or nobody. */
export type Caller = Identity | null | undefined;

/** Decides a question. It never throws: whatever cannot be read is an invalid question. */
export function check(model: Model, identity: Caller, question: Question): Decision {
  try {
    const quick =
      typeof question === "string" &&
      isIdentity(identity) &&
      checkFastPath(model, identity, question);
    if (quick) {
      return quick;
    }
    if (isOpenToAnyone(model, question)) {
      return { ...PUBLIC };
    }
    if (!isIdentity(identity)) {
      return deny({ kind: "unauthenticated" });
    }
    const problem = validateQuestion(question);
    if (problem !== undefined) {
      return deny({ kind: "invalid_question", problem: describeProblem(problem) });
    }
    const context = createContext(
      model,
      identity,
      typeof question === "string" ? undefined : question,
    );
    return createDecision(evaluate(model, context, question), context.workspace, context.persona);
  } catch {
    return deny({
      kind: "invalid_question",
      problem: "reading the question or the identity threw an error",
    });
  }
}

/** Whether `check` allows. It takes the same steps, and builds no decision. */
export function can(model: Model, identity: Caller, question: Question): boolean {
  try {
    if (!isIdentity(identity)) {
      return isOpenToAnyone(model, question);
    }
    const table =
      typeof question === "string" ? findFastPath(model, identity, question) : undefined;
    if (table !== undefined) {
      const entry = findFastPathEntry(table, identity);
      if (entry !== SLOW_PATH) {
        // Every other entry is an allow. Comparing saves a read of it, which may miss the cache.
        return entry !== table.otherwise;
      }
    }
    return canSlowPath(model, identity, question);
  } catch {
    return false;
  }
}

function canSlowPath(model: Model, identity: Identity, question: Question): boolean {
  if (isOpenToAnyone(model, question)) {
    return true;
  }
  if (validateQuestion(question) !== undefined) {
    return false;
  }
  return evaluate(
    model,
    createContext(model, identity, typeof question === "string" ? undefined : question),
    question,
  ).allowed;
}

function evaluate(model: Model, context: EvaluationContext, question: Question): PartResult {
  return canAccessWorkspace(model, context)
    ? decideParts(model, context, question)
    : denyWrongWorkspace(context.workspace);
}

/** Whether a question is `"public"`, `"optional"`, or a public method with no other part. */
export function isOpenToAnyone(model: Model, question: Question): boolean {
  if (typeof question === "string") {
    return isOpen(question);
  }
  if (!isRecord(question) || typeof question.method !== "string") {
    return false;
  }
  if (!isOpen(findMethodRule(model.methods, question.method)?.question)) {
    return false;
  }
  for (const key in question) {
    if (key !== "method" && isPart(key)) {
      return false;
    }
  }
  return validateQuestion(question) === undefined;
}

function checkFastPath(model: Model, identity: Identity, capability: string): Decision | undefined {
  const table = findFastPath(model, identity, capability);
  if (table === undefined) {
    return undefined;
  }
  const result = findFastPathEntry(table, identity);
  if (result === SLOW_PATH) {
    return undefined;
  }
  const { byRole, fallback } = model.personas;
  const home = parseWorkspace(identity.workspace) || undefined;
  const persona =
    byRole.size === 0
      ? fallback
      : selectPersona(model.personas, findActiveRoles(model.roles, identity, home, home));
  return createDecision(result, home, persona);
}

/**
 * Results are shared between calls, so each decision is a new object. Made in one piece, it is one
 * allocation.
 */
function createDecision(
  { allowed, reason }: PartResult,
  workspace: string | undefined,
  persona: EvaluationContext["persona"],
): Decision {
  const name = persona?.view.name;
  if (name === undefined) {
    return (
      workspace === undefined ? { allowed, reason } : { allowed, reason, workspace }
    ) as Decision;
  }
  return (
    workspace === undefined
      ? { allowed, reason, persona: name }
      : { allowed, reason, workspace, persona: name }
  ) as Decision;
}
