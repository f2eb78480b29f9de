import type { Identity } from "../identity.ts";
import { findMethodRule } from "../methods/compile.ts";
import type { Model } from "../policy/model.ts";
import { createContext } from "./asking.ts";
import { isKeyword } from "./keywords.ts";
import { decideParts } from "./parts.ts";
import { isPart } from "./shape.ts";
import type { Question, QuestionParts } from "./types.ts";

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

/** The grounds of a question that `check` allowed. */
export function findMatchedParts(
  model: Model,
  identity: Identity,
  question: Question,
): MatchedParts {
  const asking = createContext(
    model,
    identity,
    typeof question === "string" ? undefined : question,
  );
  function partsOf(asked: string | QuestionParts | undefined): QuestionParts[] {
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
      (alternative) => decideParts(model, asking, alternative).allowed,
    );
    return [own, ...partsOf(ofMethod), ...partsOf(chosen)];
  }
  return { roles: [...asking.roles], parts: partsOf(question) };
}
