import { wrongWorkspace } from "../capabilities/decide.ts";
import { entryFor, shortcutFor } from "../capabilities/shortcut.ts";
import { type Decision, deny, type PartResult } from "../decision.ts";
import { describeProblem } from "../errors.ts";
import { type Identity, isIdentity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import { selectPersona } from "../personas/decide.ts";
import type { Model } from "../policy/model.ts";
import { activeRoles } from "../roles/active.ts";
import { isRecord, parseWorkspace } from "../values.ts";
import { canAccessWorkspace, createContext, type EvaluationContext } from "./asking.ts";
import { isOpen } from "./keywords.ts";
import { decideParts, PUBLIC } from "./parts.ts";
import { isPart, validateQuestion } from "./shape.ts";
import type { Question } from "./types.ts";

/** A caller, or nobody. */
export type Caller = Identity | null | undefined;

/** Decides a question. It never throws: whatever cannot be read is an invalid question. */
export function check(model: Model, identity: Caller, question: Question): Decision {
  try {
    const quick =
      typeof question === "string" &&
      isIdentity(identity) &&
      checkByShortcut(model, identity, question);
    if (quick) {
      return quick;
    }
    if (isOpenToAnyone(model, question)) {
      return { ...PUBLIC };
    }
    if (!isIdentity(identity)) {
      return deny({ kind: "unauthenticated" });
    }
    const flaw = validateQuestion(question);
    if (flaw !== undefined) {
      return deny({ kind: "invalid_question", problem: describeProblem(flaw) });
    }
    const asking = createContext(
      model,
      identity,
      typeof question === "string" ? undefined : question,
    );
    return decisionOf(verdictOn(model, asking, question), asking.workspace, asking.persona);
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
    const shortcut =
      typeof question === "string" ? shortcutFor(model, identity, question) : undefined;
    if (shortcut !== undefined) {
      const entry = entryFor(shortcut, identity);
      if (entry === undefined ? shortcut.otherwise !== null : entry !== null) {
        return entry !== undefined;
      }
    }
    return canTheLongWay(model, identity, question);
  } catch {
    return false;
  }
}

function canTheLongWay(model: Model, identity: Identity, question: Question): boolean {
  if (isOpenToAnyone(model, question)) {
    return true;
  }
  if (validateQuestion(question) !== undefined) {
    return false;
  }
  return verdictOn(
    model,
    createContext(model, identity, typeof question === "string" ? undefined : question),
    question,
  ).allowed;
}

function verdictOn(model: Model, asking: EvaluationContext, question: Question): PartResult {
  return canAccessWorkspace(model, asking)
    ? decideParts(model, asking, question)
    : wrongWorkspace(asking.workspace);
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

function checkByShortcut(
  model: Model,
  identity: Identity,
  capability: string,
): Decision | undefined {
  const shortcut = shortcutFor(model, identity, capability);
  if (shortcut === undefined) {
    return undefined;
  }
  const entry = entryFor(shortcut, identity);
  const verdict = entry === undefined ? shortcut.otherwise : entry;
  if (verdict === null) {
    return undefined;
  }
  const { byRole, fallback } = model.personas;
  const home = parseWorkspace(identity.workspace) || undefined;
  const persona =
    byRole.size === 0
      ? fallback
      : selectPersona(model.personas, activeRoles(model.roles, identity, home, home));
  return decisionOf(verdict, home, persona);
}

/**
 * Verdicts are shared between calls, so each decision is a new object. Made in one piece, it is one
 * allocation.
 */
function decisionOf(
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
