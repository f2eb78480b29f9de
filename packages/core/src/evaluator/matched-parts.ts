import type { Identity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../model/model.ts";
import { isKeyword } from "../question/keywords.ts";
import type { Question, QuestionParts } from "../question/types.ts";
import { isPart } from "../question/validate.ts";
import { createContext } from "./context.ts";
import { decideParts } from "./parts.ts";

/** What an allow rests on. */
export interface MatchedParts {
  /** The roles that are active in the target. */
  readonly roles: readonly string[];
  /**
   * The question's own parts, then those of its method's requirement and of the alternative that
   * allowed.
   */
  readonly parts: readonly QuestionParts[];
}

/** The parts that decided a question that `check` allowed. */
export function findMatchedParts(
  model: Model,
  identity: Identity,
  question: Question,
): MatchedParts {
  const context = createContext(
    model,
    identity,
    typeof question === "string" ? undefined : question,
  );
  function collectParts(asked: string | QuestionParts | undefined): QuestionParts[] {
    if (asked === undefined) {
      return [];
    }
    if (typeof asked === "string") {
      return isKeyword(asked) ? [] : [{ capability: asked }];
    }
    const own: Record<string, unknown> = {};
    for (const key in asked) {
      if (key !== "anyOf" && isPart(key)) {
        own[key] = asked[key as keyof QuestionParts];
      }
    }
    const ofMethod =
      asked.method === undefined
        ? undefined
        : findMethodRule(model.methods, asked.method)?.question;
    const chosen = asked.anyOf?.find(
      (alternative) => decideParts(model, context, alternative).allowed,
    );
    return [own, ...collectParts(ofMethod), ...collectParts(chosen)];
  }
  return { roles: [...context.roles], parts: collectParts(question) };
}
