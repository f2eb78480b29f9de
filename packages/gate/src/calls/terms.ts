import {
  type Identity,
  isKeyword,
  isRecord,
  type PolicyNames,
  type QuestionWord,
  type Snapshot,
} from "@claimgate/core";
import { isThenable } from "@claimgate/identity";
import { partsOf, type RouteQuestion, termsOf } from "../guard/requirement.ts";
import type { GateRuntime } from "../runtime.ts";
import type { CallTerms } from "./call.ts";

/** What a method demands. A function runs after authentication, and gives a question object, never a word. */
export type CallRequirement<Names extends PolicyNames = PolicyNames, Params = never> =
  | QuestionWord<Names>
  | RouteQuestion<Names>
  | ((
      params: Params,
      identity: Identity,
    ) => RouteQuestion<Names> | PromiseLike<RouteQuestion<Names>>);

const STRICTNESS: readonly CallTerms["credential"][] = ["ignored", "optional", "required"];

/** A method's terms under the policy in force: its own requirement and the policy's entry, where each is there. */
export function followingPolicy(
  runtime: GateRuntime,
  method: string,
  own: CallRequirement | undefined,
): () => CallTerms {
  let known: { snapshot: Snapshot; terms: CallTerms } | undefined;
  return () => {
    const { snapshot } = runtime;
    if (known?.snapshot !== snapshot) {
      known = { snapshot, terms: termsOfCall(runtime, method, own) };
    }
    return known.terms;
  };
}

function termsOfCall(
  runtime: GateRuntime,
  method: string,
  own: CallRequirement | undefined,
): CallTerms {
  const entry = runtime.snapshot.requirementOf(method)?.question;
  const speaks = entry !== undefined && !(typeof entry === "string" && isKeyword(entry));
  if (typeof own === "function") {
    const joined = (question: unknown) =>
      speaks && isRecord(question) ? withMethod(method, question) : question;
    return {
      credential: "required",
      demand({ body, input = body, carrier }) {
        const question = own(input as never, carrier.identity as Identity);
        return isThenable(question) ? question.then(joined) : joined(question);
      },
    };
  }
  const ofPolicy = termsOf({ method }, runtime);
  if (own === undefined) {
    return ofPolicy;
  }
  if (speaks) {
    if (typeof own !== "string") {
      return termsOf(withMethod(method, own), runtime);
    }
    return isKeyword(own) ? ofPolicy : termsOf(withMethod(method, partsOf(own)), runtime);
  }
  // The entry is a keyword at most, so it can add only the need for a credential.
  const ofOwn = termsOf(own, runtime);
  const isStricter = STRICTNESS.indexOf(ofPolicy.credential) > STRICTNESS.indexOf(ofOwn.credential);
  return entry !== undefined && isStricter ? ofPolicy : ofOwn;
}

/** A question has one `method`. If it names another already, that moves into `anyOf`, with the alternatives there. */
function withMethod(method: string, question: RouteQuestion): RouteQuestion {
  if (!Object.hasOwn(question, "method") || question.method === method) {
    return { ...question, method };
  }
  const { anyOf } = question;
  return {
    ...question,
    method,
    anyOf: [{ method: question.method, ...(Object.hasOwn(question, "anyOf") && { anyOf }) }],
  };
}
