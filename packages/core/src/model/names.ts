import type { Diagnostics, Path } from "../diagnostics.ts";
import { findMethodRule } from "../methods/compile.ts";
import { splitPath } from "../patterns/path-pattern.ts";
import { isKeyword, KEYWORDS } from "../question/keywords.ts";
import type { QuestionParts } from "../question/types.ts";
import { validateQuestion } from "../question/validate.ts";
import type { Model } from "./model.ts";

/**
 * Reports what is wrong with a question that is fixed in advance: its form, and names that the
 * policy does not know.
 */
export function reportQuestion(
  model: Model,
  question: unknown,
  path: Path,
  diagnostics: Diagnostics,
): void {
  const problem = validateQuestion(question);
  if (problem !== undefined) {
    diagnostics.add([...path, ...problem.path], problem.message, problem.hint);
  } else {
    reportNames(model, question as string | QuestionParts, path, diagnostics);
  }
}

/**
 * Reports a role that the policy never mentions. A policy that declares no roles leaves their names
 * to the issuer.
 */
export function reportRole(model: Model, role: string, path: Path, diagnostics: Diagnostics): void {
  const { declared } = model.roles;
  if (declared.size === 0 || declared.has(role) || model.mentionedRoles.has(role)) {
    return;
  }
  diagnostics.unknown(path, "role", role, declared.keys(), "`roles`");
}

/**
 * Reports a scope that the policy does not declare. A policy that declares none leaves their names
 * to the issuer.
 */
export function reportScope(
  { scopes }: Model,
  scope: string,
  path: Path,
  diagnostics: Diagnostics,
): void {
  if (scopes.size > 0 && !scopes.has(scope)) {
    diagnostics.unknown(path, "scope", scope, scopes.keys(), "`scopes`");
  }
}

function reportNames(
  model: Model,
  question: string | QuestionParts,
  path: Path,
  diagnostics: Diagnostics,
): void {
  const { capabilities, personas, methods } = model;
  const reportCapability = (name: string, at: Path) => {
    if (!capabilities.has(name)) {
      diagnostics.unknown(
        at,
        "capability",
        name,
        [...KEYWORDS, ...capabilities.keys()],
        "`capabilities`",
      );
    }
  };
  if (typeof question === "string") {
    if (!isKeyword(question)) {
      reportCapability(question, path);
    }
    return;
  }
  const { method, role, persona, capability, route, anyOf = [], scopes = [] } = question;
  if (method !== undefined && findMethodRule(methods, method) === undefined) {
    diagnostics.unknown([...path, "method"], "method", method, methods.exact.keys(), "`methods`");
  }
  if (role !== undefined) {
    reportRole(model, role, [...path, "role"], diagnostics);
  }
  if (persona !== undefined && !personas.declared.has(persona)) {
    diagnostics.unknown(
      [...path, "persona"],
      "persona",
      persona,
      personas.declared.keys(),
      "`personas`",
    );
  }
  if (capability !== undefined) {
    reportCapability(capability, [...path, "capability"]);
  }
  if (question.entity !== undefined) {
    reportEntity(model, question.entity, [...path, "entity"], diagnostics);
  }
  if (route !== undefined && splitPath(route.path) === undefined) {
    diagnostics.add(
      [...path, "route", "path"],
      "servers read this path in different ways",
      "Write it plainly, from its first /.",
    );
  }
  for (const [index, alternative] of anyOf.entries()) {
    reportNames(model, alternative, [...path, "anyOf", index], diagnostics);
  }
  for (const [index, scope] of scopes.entries()) {
    reportScope(model, scope, [...path, "scopes", index], diagnostics);
  }
}

function reportEntity(
  { entities }: Model,
  { kind, id }: { kind: string; id: string },
  path: Path,
  diagnostics: Diagnostics,
): void {
  const ofKind = entities.get(kind);
  if (ofKind === undefined) {
    diagnostics.unknown([...path, "kind"], "entity kind", kind, entities.keys(), "`entities`");
  } else if (!ofKind.has(id)) {
    diagnostics.unknown([...path, "id"], "entity", id, ofKind.keys(), "`entities`");
  }
}

/** Reports the roles and scopes that steps name and the policy does not know. */
export function reportGovernanceNames(model: Model, diagnostics: Diagnostics): void {
  for (const [index, step] of model.governance.entries()) {
    const path = ["governance", index];
    for (const [at, role] of step.exceptRoles.entries()) {
      reportRole(model, role, [...path, "exceptRoles", at], diagnostics);
    }
    if (step.type === "scopeCheck") {
      reportScope(model, step.scope, [...path, "scope"], diagnostics);
    }
  }
}

/** Reports the unknown names in what roles say of scopes, and both say of roles. */
export function reportRoleAndScopeNames(model: Model, diagnostics: Diagnostics): void {
  const reportAssigners = (assignableBy: readonly string[] | undefined, ...path: Path) => {
    for (const [index, role] of assignableBy?.entries() ?? []) {
      reportRole(model, role, [...path, "assignableBy", index], diagnostics);
    }
  };
  for (const { name, role, assignableBy } of model.scopes.values()) {
    if (role !== undefined) {
      reportRole(model, role, ["scopes", name, "role"], diagnostics);
    }
    reportAssigners(assignableBy, "scopes", name);
  }
  for (const { name, assignableBy, defaultScopes } of model.roles.declared.values()) {
    reportAssigners(assignableBy, "roles", name);
    for (const [index, scope] of defaultScopes.entries()) {
      if (!model.scopes.has(scope)) {
        diagnostics.unknown(
          ["roles", name, "defaultScopes", index],
          "scope",
          scope,
          model.scopes.keys(),
          "`scopes`",
        );
      }
    }
  }
}
