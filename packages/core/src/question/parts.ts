import { decideCapability } from "../capabilities/decide.ts";
import { deny, lastingAllow, lastingDeny, type Verdict } from "../decision.ts";
import { decideEntity } from "../entities/decide.ts";
import { ruleOfMethod } from "../methods/compile.ts";
import { decideConnection, decidePersona } from "../personas/decide.ts";
import type { Model } from "../policy/model.ts";
import { decideRole } from "../roles/decide.ts";
import { decideScopes } from "../scopes/decide.ts";
import { decideTool } from "../tools/decide.ts";
import type { Asking } from "./asking.ts";
import { isOpen } from "./keywords.ts";
import type { QuestionParts } from "./types.ts";

/** The verdict for what is open to anyone. */
export const PUBLIC = lastingAllow({ kind: "public" });

const AUTHENTICATED = lastingAllow({ kind: "authenticated" });
const OWNER = lastingAllow({ kind: "owner" });
const NOT_OWNER = lastingDeny({ kind: "not_owner" });
const NOTHING_ASKED = lastingDeny({
  kind: "invalid_question",
  problem: "the question asks nothing",
});

/** Tries the parts of a well-formed question in order. The first denial decides; otherwise the first part does. */
export function decideParts(
  model: Model,
  asking: Asking,
  question: string | QuestionParts,
): Verdict {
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

function goesOn(verdict: Verdict | undefined): boolean {
  return verdict === undefined || verdict.allowed;
}

function then(earlier: Verdict | undefined, next: Verdict): Verdict {
  return next.allowed && earlier !== undefined ? earlier : next;
}

function decideMethod(model: Model, asking: Asking, method: string): Verdict {
  const rule = ruleOfMethod(model.methods, method);
  return rule === undefined
    ? deny({ kind: "unknown_method", method })
    : decideParts(model, asking, rule.question);
}

function decideAnyOf(
  model: Model,
  asking: Asking,
  alternatives: readonly (string | QuestionParts)[],
): Verdict {
  let firstDenial: Verdict | undefined;
  for (const alternative of alternatives) {
    const verdict = decideParts(model, asking, alternative);
    if (verdict.allowed) {
      return verdict;
    }
    firstDenial ??= verdict;
  }
  return firstDenial ?? NOTHING_ASKED;
}
