import type { Diagnostics } from "../diagnostics.ts";
import { compileNamePattern } from "../patterns/name-pattern.ts";
import { PatternIndex } from "../patterns/pattern-index.ts";
import { escapePattern } from "../patterns/tokens.ts";
import type { QuestionParts } from "../question/types.ts";
import { deepFreeze } from "../values.ts";
import type { MethodsSection } from "./schema.ts";

/** What the policy's `methods` demand of one method. */
export interface MethodRule {
  /** The entry's key: the exact name, or `prefix*`. */
  readonly key: string;
  readonly question: string | QuestionParts;
  readonly workspaceFrom?: readonly ("body" | "query" | "header")[];
  readonly workspaceField?: string | false;
}

/** The methods of a policy. */
export interface MethodModel {
  readonly rules: readonly MethodRule[];
  readonly exact: ReadonlyMap<string, MethodRule>;
  readonly prefixes: PatternIndex<MethodRule>;
}

/**
 * Indexes the methods. The names in their requirements are checked once the whole policy is
 * compiled.
 */
export function compileMethods(section: MethodsSection, diagnostics: Diagnostics): MethodModel {
  const rules = [...section].map(([key, requirement]): MethodRule => {
    if (typeof requirement === "string") {
      return Object.freeze({ key, question: requirement });
    }
    const { workspaceFrom, workspaceField, ...question } = requirement;
    return deepFreeze({ key, question: question as QuestionParts, workspaceFrom, workspaceField });
  });
  const exact = new Map<string, MethodRule>();
  const prefixes = new PatternIndex<MethodRule>();
  // Longest first, so that the first prefix that matches is the longest.
  for (const rule of rules.toSorted((a, b) => b.key.length - a.key.length)) {
    const stem = rule.key.replace(/\*$/, "");
    if (/[*?[{]/.test(stem)) {
      diagnostics.add(
        ["methods", rule.key],
        "a method's key is not a pattern",
        "Write an exact name, or a prefix and one final *.",
      );
    } else if (stem === rule.key) {
      exact.set(stem, rule);
    } else {
      prefixes.add(compileNamePattern(`${escapePattern(stem)}*`), rule);
    }
  }
  return { rules, exact, prefixes };
}

/** The rule under a method's exact name, or else under its longest prefix. */
export function findMethodRule(model: MethodModel, method: string): MethodRule | undefined {
  return model.exact.get(method) ?? model.prefixes.first(method);
}
