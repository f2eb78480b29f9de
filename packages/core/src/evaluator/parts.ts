import { cachedAllow, cachedDeny, deny, type PartResult } from "../decision.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../model/model.ts";
import { isOpen } from "../question/keywords.ts";
import type { QuestionParts } from "../question/types.ts";
import { decideCapability } from "./capability.ts";
import { decidePrompt, decideResourceUri } from "./content.ts";
import type { EvaluationContext } from "./context.ts";
import { decideEntity } from "./entity.ts";
import { decideConnection, decidePersona } from "./persona.ts";
import { decideRole } from "./role.ts";
import { decideScopes } from "./scopes.ts";
import { decideAcr, decideMaxAge } from "./step-up.ts";
import { decideTool } from "./tool.ts";

/** The result for what is open to anyone. */
export const PUBLIC = cachedAllow({ kind: "public" });

const AUTHENTICATED = cachedAllow({ kind: "authenticated" });
const OWNER = cachedAllow({ kind: "owner" });
const NOT_OWNER = cachedDeny({ kind: "not_owner" });
const NOTHING_ASKED = cachedDeny({
  kind: "invalid_question",
  problem: "the question asks nothing",
});

/**
 * Tries the parts of a well-formed question in order. The first denial decides; otherwise the first
 * part does.
 */
export function decideParts(
  model: Model,
  context: EvaluationContext,
  question: string | QuestionParts,
): PartResult {
  if (typeof question === "string") {
    if (question === "authenticated") {
      return AUTHENTICATED;
    }
    return isOpen(question) ? PUBLIC : decideCapability(model, context, question);
  }
  const { method, role, persona, capability, entity, tool, connection, anyOf, scopes } = question;
  const { resourceUri, prompt, acr, maxAge } = question;
  let result = question.authenticated ? AUTHENTICATED : undefined;
  if (method !== undefined) {
    result = combine(result, decideMethod(model, context, method));
  }
  if (role !== undefined && notDenied(result)) {
    result = combine(result, decideRole(model.roles, context, role));
  }
  if (question.owner && notDenied(result)) {
    result = combine(result, model.owners.has(context.identity.subject) ? OWNER : NOT_OWNER);
  }
  if (persona !== undefined && notDenied(result)) {
    result = combine(result, decidePersona(context.persona, persona));
  }
  if (capability !== undefined && notDenied(result)) {
    result = combine(result, decideCapability(model, context, capability));
  }
  if (entity !== undefined && notDenied(result)) {
    result = combine(result, decideEntity(model.entities, context, entity));
  }
  if (tool !== undefined && notDenied(result)) {
    result = combine(result, decideTool(model, context, tool));
  }
  if (connection && notDenied(result)) {
    result = combine(result, decideConnection(context.persona, connection, question.route));
  }
  if (resourceUri !== undefined && notDenied(result)) {
    result = combine(result, decideResourceUri(model.personas, context.persona, resourceUri));
  }
  if (prompt !== undefined && notDenied(result)) {
    result = combine(result, decidePrompt(model.personas, context.persona, prompt));
  }
  if (anyOf !== undefined && notDenied(result)) {
    result = combine(result, decideAnyOf(model, context, anyOf));
  }
  if (scopes !== undefined && notDenied(result)) {
    result = combine(result, decideScopes(model, context, scopes));
  }
  if (acr !== undefined && notDenied(result)) {
    result = combine(result, decideAcr(context, acr));
  }
  if (maxAge !== undefined && notDenied(result)) {
    result = combine(result, decideMaxAge(context, maxAge));
  }
  return result ?? NOTHING_ASKED;
}

function notDenied(result: PartResult | undefined): boolean {
  return result === undefined || result.allowed;
}

function combine(earlier: PartResult | undefined, next: PartResult): PartResult {
  return next.allowed && earlier !== undefined ? earlier : next;
}

function decideMethod(model: Model, context: EvaluationContext, method: string): PartResult {
  const rule = findMethodRule(model.methods, method);
  return rule === undefined
    ? deny({ kind: "unknown_method", method })
    : decideParts(model, context, rule.question);
}

function decideAnyOf(
  model: Model,
  context: EvaluationContext,
  alternatives: readonly (string | QuestionParts)[],
): PartResult {
  let firstDenial: PartResult | undefined;
  for (const alternative of alternatives) {
    const result = decideParts(model, context, alternative);
    if (result.allowed) {
      return result;
    }
    firstDenial ??= result;
  }
  return firstDenial ?? NOTHING_ASKED;
}
