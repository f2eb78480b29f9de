import {
  type Identity,
  isKeyword,
  isRecord,
  type PolicyNames,
  type QuestionWord,
  type Snapshot,
} from "@claimgate/core";
import { andThen, toMaybePromise } from "@claimgate/identity";
import {
  type CompiledRequirement,
  compileFixedRequirement,
  expandWord,
  type RouteQuestion,
} from "../../pipeline/requirement.ts";
import type { GateRuntime } from "../../runtime.ts";
import type { Call } from "./call-pipeline.ts";

/**
 * What a method demands. A function runs after authentication, and gives a question object, never a
 * word.
 */
export type CallRequirement<Names extends PolicyNames = PolicyNames, Params = never> =
  | QuestionWord<Names>
  | RouteQuestion<Names>
  | ((
      params: Params,
      identity: Identity,
    ) => RouteQuestion<Names> | PromiseLike<RouteQuestion<Names>>);

const STRICTNESS: readonly CompiledRequirement<Call>["credential"][] = [
  "ignored",
  "optional",
  "required",
];

/**
 * Gives a method's requirement under the policy in force: its own, joined with the policy's entry.
 */
export function compileMethodRequirement(
  runtime: GateRuntime,
  method: string,
  own: CallRequirement | undefined,
): () => CompiledRequirement<Call> {
  let cached: { snapshot: Snapshot; requirement: CompiledRequirement<Call> } | undefined;
  return () => {
    const { snapshot } = runtime;
    if (cached?.snapshot !== snapshot) {
      cached = { snapshot, requirement: joinRequirements(runtime, method, own) };
    }
    return cached.requirement;
  };
}

function joinRequirements(
  runtime: GateRuntime,
  method: string,
  own: CallRequirement | undefined,
): CompiledRequirement<Call> {
  const entry = runtime.snapshot.findMethodRule(method)?.question;
  const hasQuestion = entry !== undefined && !(typeof entry === "string" && isKeyword(entry));
  if (typeof own === "function") {
    const join = (question: unknown) =>
      hasQuestion && isRecord(question) ? withMethod(method, question) : question;
    const ask = ({ body, input = body, context }: Call) =>
      andThen(toMaybePromise(own(input as never, context.identity as Identity)), join);
    return { credential: "required", check: { kind: "dynamic", ask } };
  }
  const ofPolicy = compileFixedRequirement({ method }, runtime);
  if (own === undefined) {
    return ofPolicy;
  }
  if (hasQuestion) {
    if (typeof own !== "string") {
      return compileFixedRequirement(withMethod(method, own), runtime);
    }
    return isKeyword(own)
      ? ofPolicy
      : compileFixedRequirement(withMethod(method, expandWord(own)), runtime);
  }
  // The entry is a keyword at most, so it can add only the need for a credential.
  const ofOwn = compileFixedRequirement(own, runtime);
  const isStricter = STRICTNESS.indexOf(ofPolicy.credential) > STRICTNESS.indexOf(ofOwn.credential);
  return entry !== undefined && isStricter ? ofPolicy : ofOwn;
}

/**
 * A question has one `method`. If it names another already, that moves into `anyOf`, with the
 * alternatives there.
 */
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
