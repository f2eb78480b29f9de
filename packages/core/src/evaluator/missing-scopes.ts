import type { Identity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../model/model.ts";
import type { Question, QuestionParts } from "../question/types.ts";
import { check } from "./check.ts";
import { canAccessWorkspace, createContext, type EvaluationContext } from "./context.ts";
import { decideParts } from "./parts.ts";

/**
 * Every scope that a denied question needs, if a token with them would be allowed. Otherwise
 * `undefined`.
 */
export function findMissingScopes(
  model: Model,
  identity: Identity,
  question: Question,
): string[] | undefined {
  if (typeof question === "string") {
    return undefined;
  }
  const { allowed, reason } = check(model, identity, question);
  if (allowed || reason.kind === "unauthenticated" || reason.kind === "invalid_question") {
    return undefined;
  }
  const context = createContext(model, identity, question);
  const scopes = canAccessWorkspace(model, context)
    ? listNeededScopes(model, context, question)
    : undefined;
  return scopes && [...new Set(scopes)];
}

function listNeededScopes(
  model: Model,
  context: EvaluationContext,
  question: string | QuestionParts,
): string[] | undefined {
  if (typeof question === "string") {
    return decideParts(model, context, question).allowed ? [] : undefined;
  }
  const { method, anyOf, scopes = [], ...others } = question;
  if (!decideParts(model, context, { ...others, authenticated: true }).allowed) {
    return undefined;
  }
  const rule =
    method === undefined ? { question: "authenticated" } : findMethodRule(model.methods, method);
  const ofMethod = rule && listNeededScopes(model, context, rule.question);
  const ofAnyOf = anyOf === undefined ? [] : listAlternativeScopes(model, context, anyOf);
  return ofMethod && ofAnyOf && [...ofMethod, ...ofAnyOf, ...scopes];
}

function listAlternativeScopes(
  model: Model,
  context: EvaluationContext,
  alternatives: readonly (string | QuestionParts)[],
) {
  const passing = alternatives.filter(
    (alternative) => decideParts(model, context, alternative).allowed,
  );
  return [...passing, ...alternatives]
    .map((alternative) => listNeededScopes(model, context, alternative))
    .find(Boolean);
}
