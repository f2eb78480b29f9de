import type { QuestionParts } from "./types.ts";

/** The roles, scopes and personas that open something by their name alone, whatever they grant. */
export class RequiredNames {
  readonly roles = new Set<string>();
  readonly scopes = new Set<string>();
  readonly personas = new Set<string>();

  /** Notes the names in a well-formed question. */
  add(question: string | QuestionParts): void {
    if (typeof question === "string") {
      return;
    }
    if (question.role !== undefined) {
      this.roles.add(question.role);
    }
    if (question.persona !== undefined) {
      this.personas.add(question.persona);
    }
    for (const scope of question.scopes ?? []) {
      this.scopes.add(scope);
    }
    for (const alternative of question.anyOf ?? []) {
      this.add(alternative);
    }
  }
}
