import { findMethodRule } from "../methods/compile.ts";
import { segmentsOf } from "../patterns/path-pattern.ts";
import type { Model } from "../policy/model.ts";
import type { Diagnostics, Path } from "../policy/report.ts";
import { isKeyword, KEYWORDS } from "./keywords.ts";
import { validateQuestion } from "./shape.ts";
import type { QuestionParts } from "./types.ts";

/**
 * Reports what is wrong with a question that is fixed in advance: its form, and names that the
 * policy does not know.
 */
export function reportQuestion(
  model: Model,
  question: unknown,
  path: Path,
  report: Diagnostics,
): void {
  const flaw = validateQuestion(question);
  if (flaw !== undefined) {
    report.add([...path, ...flaw.path], flaw.message, flaw.hint);
  } else {
    reportNames(model, question as string | QuestionParts, path, report);
  }
}

/**
 * Reports a role that the policy never mentions. A policy that declares no roles leaves their names
 * to the issuer.
 */
export function reportRole(model: Model, role: string, path: Path, report: Diagnostics): void {
  const { declared } = model.roles;
  if (declared.size === 0 || declared.has(role) || model.mentionedRoles.has(role)) {
    return;
  }
  report.unknown(path, "role", role, declared.keys(), "`roles`");
}

/**
 * Reports a scope that the policy does not declare. A policy that declares none leaves their names
 * to the issuer.
 */
export function reportScope(
  { scopes }: Model,
  scope: string,
  path: Path,
  report: Diagnostics,
): void {
  if (scopes.size > 0 && !scopes.has(scope)) {
    report.unknown(path, "scope", scope, scopes.keys(), "`scopes`");
  }
}

function reportNames(
  model: Model,
  question: string | QuestionParts,
  path: Path,
  report: Diagnostics,
): void {
  const { capabilities, personas, methods } = model;
  const reportCapability = (name: string, at: Path) => {
    if (!capabilities.has(name)) {
      report.unknown(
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
    report.unknown([...path, "method"], "method", method, methods.exact.keys(), "`methods`");
  }
  if (role !== undefined) {
    reportRole(model, role, [...path, "role"], report);
  }
  if (persona !== undefined && !personas.declared.has(persona)) {
    report.unknown(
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
    reportEntity(model, question.entity, [...path, "entity"], report);
  }
  if (route !== undefined && segmentsOf(route.path) === undefined) {
    report.add(
      [...path, "route", "path"],
      "servers read this path in different ways",
      "Write it plainly, from its first /.",
    );
  }
  for (const [index, alternative] of anyOf.entries()) {
    reportNames(model, alternative, [...path, "anyOf", index], report);
  }
  for (const [index, scope] of scopes.entries()) {
    reportScope(model, scope, [...path, "scopes", index], report);
  }
}

function reportEntity(
  { entities }: Model,
  { kind, id }: { kind: string; id: string },
  path: Path,
  report: Diagnostics,
): void {
  const ofKind = entities.get(kind);
  if (ofKind === undefined) {
    report.unknown([...path, "kind"], "entity kind", kind, entities.keys(), "`entities`");
  } else if (!ofKind.has(id)) {
    report.unknown([...path, "id"], "entity", id, ofKind.keys(), "`entities`");
  }
}
