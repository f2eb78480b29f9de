import { decideCapability } from "../capabilities/decide.ts";
import { cachedAllow, cachedDeny, deny, type PartResult } from "../decision.ts";
import { decideEntity } from "../entities/decide.ts";
import { findMethodRule } from "../methods/compile.ts";
import { decideConnection, decidePersona } from "../personas/decide.ts";
import type { Model } from "../policy/model.ts";
import { decideRole } from "../roles/decide.ts";
import { decideScopes } from "../scopes/decide.ts";
import { decideTool } from "../tools/decide.ts";
import type { EvaluationContext } from "./asking.ts";
import { isOpen } from "./keywords.ts";
import type { QuestionParts } from "./types.ts";

/** The verdict for what is open to anyone. */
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
  asking: EvaluationContext,
  question: string | QuestionParts,
): PartResult {
  if (typeof question === "string") {
    if (question === "authenticated") {
      return AUTHENTICATED;
    }
    return isOpen(question) ? PUBLIC : decideCapability(model, asking, question);
  }
  const { method, role, persona, capability, entity, tool, connection, anyOf, scopes } = question;
  let verdict = question.authenticated ? AUTHENTICATED : undefined;
  if (method !== undefined) {
    verdict = then(verdict, decideMethod(model, asking, method));
  }
  if (role !== undefined && goesOn(verdict)) {
    verdict = then(verdict, decideRole(model.roles, asking, role));
  }
  if (question.owner && goesOn(verdict)) {
    verdict = then(verdict, model.owners.has(asking.identity.subject) ? OWNER : NOT_OWNER);
  }
  if (persona !== undefined && goesOn(verdict)) {
    verdict = then(verdict, decidePersona(asking.persona, persona));
  }
  if (capability !== undefined && goesOn(verdict)) {
    verdict = then(verdict, decideCapability(model, asking, capability));
  }
  if (entity !== undefined && goesOn(verdict)) {
    verdict = then(verdict, decideEntity(model.entities, asking, entity));
  }
  if (tool !== undefined && goesOn(verdict)) {
    verdict = then(verdict, decideTool(model, asking, tool));
  }
  if (connection && goesOn(verdict)) {
    verdict = then(verdict, decideConnection(asking.persona, connection, question.route));
  }
  if (anyOf !== undefined && goesOn(verdict)) {
    verdict = then(verdict, decideAnyOf(model, asking, anyOf));
  }
  if (scopes !== undefined && goesOn(verdict)) {
    verdict = then(verdict, decideScopes(model.scopes, asking.identity, scopes));
  }
  return verdict ?? NOTHING_ASKED;
}

function goesOn(verdict: PartResult | undefined): boolean {
  return verdict === undefined || verdict.allowed;
}

function then(earlier: PartResult | undefined, next: PartResult): PartResult {
  return next.allowed && earlier !== undefined ? earlier : next;
}

function decideMethod(model: Model, asking: EvaluationContext, method: string): PartResult {
  const rule = findMethodRule(model.methods, method);
  return rule === undefined
    ? deny({ kind: "unknown_method", method })
    : decideParts(model, asking, rule.question);
}

function decideAnyOf(
  model: Model,
  asking: EvaluationContext,
  alternatives: readonly (string | QuestionParts)[],
): PartResult {
  let firstDenial: PartResult | undefined;
  for (const alternative of alternatives) {
    const verdict = decideParts(model, asking, alternative);
    if (verdict.allowed) {
      return verdict;
    }
    firstDenial ??= verdict;
  }
  return firstDenial ?? NOTHING_ASKED;
}
