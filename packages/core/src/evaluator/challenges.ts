import type { Identity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../model/model.ts";
import type { Question, QuestionParts } from "../question/types.ts";
import { check } from "./check.ts";
import { canAccessWorkspace, createContext, type EvaluationContext } from "./context.ts";
import { decideParts } from "./parts.ts";
import { decideScopes, scopesApply } from "./scopes.ts";

/** How the caller must sign in again (RFC 9470). */
export interface StepUp {
  readonly acr?: readonly string[];
  readonly maxAge?: number;
}

/** The parts that a new token can meet. */
type TokenParts = Pick<QuestionParts, "scopes" | "acr" | "maxAge">;

/** Whether some token parts may be left for a new token to meet. */
type CanWait = (parts: TokenParts) => boolean;

/**
 * Every scope that a denied question needs, if a scope is lacking and a new token would be allowed.
 */
export function findMissingScopes(
  model: Model,
  identity: Identity,
  question: Question,
): string[] | undefined {
  const context = createDeniedContext(model, identity, question);
  // More scopes for another organization would not help.
  if (context === undefined || !scopesApply(context)) {
    return undefined;
  }
  const needs =
    listTokenParts(
      model,
      context,
      question,
      ({ acr, maxAge }) =>
        decideParts(model, context, { authenticated: true, acr, maxAge }).allowed,
    ) ?? listTokenParts(model, context, question, () => true);
  const scopes = [...new Set(needs?.flatMap((parts) => parts.scopes ?? []))];
  return decideScopes(model, context, scopes).allowed ? undefined : scopes;
}

/** What a denied question needs of the sign-in, if nothing else is lacking. */
export function findStepUp(
  model: Model,
  identity: Identity,
  question: Question,
): StepUp | undefined {
  const context = createDeniedContext(model, identity, question);
  const needs =
    context &&
    listTokenParts(
      model,
      context,
      question,
      ({ scopes = [] }) => decideScopes(model, context, scopes).allowed,
    );
  if (needs === undefined) {
    return undefined;
  }
  const lists = needs.map(({ acr }) => acr).filter((acr) => acr !== undefined);
  const ages = needs.map(({ maxAge }) => maxAge).filter((maxAge) => maxAge !== undefined);
  const values = [...new Set(lists.flat())];
  const common = values.filter((value) => lists.every((list) => list.includes(value)));
  if (values.length === 0 && ages.length === 0) {
    return undefined;
  }
  return {
    ...(values.length > 0 && { acr: common.length > 0 ? common : values }),
    ...(ages.length > 0 && { maxAge: Math.min(...ages) }),
  };
}

/** The context of a question that is denied by one of its parts. */
function createDeniedContext(
  model: Model,
  identity: Identity,
  question: Question,
): EvaluationContext | undefined {
  if (typeof question === "string") {
    return undefined;
  }
  const { allowed, reason } = check(model, identity, question);
  if (allowed || reason.kind === "unauthenticated" || reason.kind === "invalid_question") {
    return undefined;
  }
  const context = createContext(model, identity, question);
  return canAccessWorkspace(model, context) ? context : undefined;
}

/** The token parts along one way through a question on which every other part allows. */
function listTokenParts(
  model: Model,
  context: EvaluationContext,
  question: string | QuestionParts,
  canWait: CanWait,
): TokenParts[] | undefined {
  const passes = (asked: string | QuestionParts) => decideParts(model, context, asked).allowed;
  const follow = (asked: string | QuestionParts) => listTokenParts(model, context, asked, canWait);
  if (typeof question === "string") {
    return passes(question) ? [] : undefined;
  }
  const { method, anyOf, scopes, acr, maxAge, ...others } = question;
  const own = { scopes, acr, maxAge };
  if (!passes({ ...others, authenticated: true }) || !canWait(own)) {
    return undefined;
  }
  const rule =
    method === undefined ? { question: "authenticated" } : findMethodRule(model.methods, method);
  const ofMethod = rule && follow(rule.question);
  const passing = anyOf?.find(passes);
  const alternatives = passing === undefined ? anyOf : [passing];
  const ofAnyOf = alternatives === undefined ? [] : alternatives.map(follow).find(Boolean);
  return ofMethod && ofAnyOf && [...ofMethod, ...ofAnyOf, own];
}
