import type { Identity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../policy/model.ts";
import { canAccessWorkspace, createContext, type EvaluationContext } from "./asking.ts";
import { check } from "./check.ts";
import { decideParts } from "./parts.ts";
import type { Question, QuestionParts } from "./types.ts";

/**
 * Every scope that a denied question needs, if a token with them would be allowed. Otherwise
 * `undefined`.
 */
export function missingScopes(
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
  const asking = createContext(model, identity, question);
  const scopes = canAccessWorkspace(model, asking)
    ? scopesNeeded(model, asking, question)
    : undefined;
  return scopes && [...new Set(scopes)];
}

function scopesNeeded(
  model: Model,
  asking: EvaluationContext,
  question: string | QuestionParts,
): string[] | undefined {
  if (typeof question === "string") {
    return decideParts(model, asking, question).allowed ? [] : undefined;
  }
  const { method, anyOf, scopes = [], ...others } = question;
  if (!decideParts(model, asking, { ...others, authenticated: true }).allowed) {
    return undefined;
  }
  const rule =
    method === undefined ? { question: "authenticated" } : findMethodRule(model.methods, method);
  const ofMethod = rule && scopesNeeded(model, asking, rule.question);
  const ofAnyOf = anyOf === undefined ? [] : scopesOfAlternatives(model, asking, anyOf);
  return ofMethod && ofAnyOf && [...ofMethod, ...ofAnyOf, ...scopes];
}

function scopesOfAlternatives(
  model: Model,
  asking: EvaluationContext,
  alternatives: readonly (string | QuestionParts)[],
) {
  const passing = alternatives.filter(
    (alternative) => decideParts(model, asking, alternative).allowed,
  );
  return [...passing, ...alternatives]
    .map((alternative) => scopesNeeded(model, asking, alternative))
    .find(Boolean);
}
