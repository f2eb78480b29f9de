import { isKeyword } from "./keywords.ts";
import type { QuestionParts } from "./types.ts";
import { PART_NAMES } from "./validate.ts";

/**
 * A question as one question for each part, in the order tried. `route` stays with its
 * `connection`.
 */
export function splitQuestion(question: string | QuestionParts): (string | QuestionParts)[] {
  if (typeof question === "string") {
    return [isKeyword(question) ? question : { capability: question }];
  }
  return PART_NAMES.filter((key) => key !== "route" && (question[key] ?? "") !== "").map((key) => ({
    [key]: question[key],
    ...(key === "connection" && question.route && { route: question.route }),
  }));
}
