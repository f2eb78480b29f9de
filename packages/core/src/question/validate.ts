import type { Problem } from "../errors.ts";
import { suggestKey } from "../suggest.ts";
import { isName, isRecord, MAX_NAME_LENGTH, parseWorkspace } from "../values.ts";

const MAX_PATH_LENGTH = 8192;
const MAX_DEPTH = 32;
// The `token` of RFC 9110. A client may trim or cut anything else into a method that a rule denies.
const HTTP_METHOD = /^[\w!#$%&'*+.^`|~-]+$/;
const NAME = `text of 1 to ${MAX_NAME_LENGTH} characters`;
const OPTIONAL_NAME = `text of at most ${MAX_NAME_LENGTH} characters`;

/** The parts of a question, in the order in which they are tried, with what each must be. */
const PARTS = {
  authenticated: "true",
  method: NAME,
  role: NAME,
  owner: "true",
  persona: NAME,
  capability: NAME,
  entity: `{ kind, id }, each ${NAME}`,
  tool: NAME,
  connection: NAME,
  route: `{ method, path }, with an HTTP method and a path of 1 to ${MAX_PATH_LENGTH} characters`,
  resourceUri: `text of 1 to ${MAX_PATH_LENGTH} characters`,
  prompt: NAME,
  anyOf: "a list of at least one question",
  scopes: `a list of at least one scope, each ${NAME}`,
  acr: `a list of at least one value, each ${NAME}`,
  maxAge: "a whole number of seconds, 0 or more",
};

/** The keys of the parts, in that order. */
export const PART_NAMES = Object.keys(PARTS) as (keyof typeof PARTS)[];

const CONTEXT = {
  workspace: `${OPTIONAL_NAME}, or an integer`,
  resource: "an object, and not a promise of one",
  agent: OPTIONAL_NAME,
  channel: OPTIONAL_NAME,
  group: OPTIONAL_NAME,
  arguments: "anything",
  model: OPTIONAL_NAME,
  traceId: OPTIONAL_NAME,
};

/** Guards take these off a requirement before they ask. They are here only to be suggested. */
const GUARD_KEYS = ["workspaceFrom", "workspaceField"];

/** Whether a key of a question is one of its parts. */
export function isPart(key: string): boolean {
  return Object.hasOwn(PARTS, key);
}

/**
 * The first thing wrong with a question's form, if anything. It knows nothing of the policy's
 * names.
 */
export function validateQuestion(question: unknown, depth = 0): Problem | undefined {
  if (typeof question === "string") {
    return isName(question) ? undefined : { path: [], message: `must be ${NAME}` };
  }
  if (!isRecord(question)) {
    return { path: [], message: "a question must be a name or an object" };
  }
  let parts = 0;
  // Inherited keys too, as the evaluator would read them.
  for (const key in question) {
    const value = question[key];
    const isFitPart = fitsPart(key, value, question);
    if (isFitPart === true) {
      parts++;
    } else if (isFitPart === false || depth > 0 || fitsContext(key, value) !== true) {
      return describeInvalidKey(key, depth);
    }
  }
  if (parts === 0) {
    return {
      path: [],
      message: "the question asks nothing",
      hint: `Give one of ${Object.keys(PARTS).join(", ")}.`,
    };
  }
  if (question.route !== undefined && !isName(question.connection)) {
    return { path: ["route"], message: "needs a `connection` beside it" };
  }
  if (question.group && typeof question.channel !== "string") {
    return { path: ["group"], message: "needs a `channel` beside it" };
  }
  return Array.isArray(question.anyOf)
    ? validateAlternatives(question.anyOf, depth + 1)
    : undefined;
}

function validateAlternatives(
  alternatives: readonly unknown[],
  depth: number,
): Problem | undefined {
  if (depth > MAX_DEPTH) {
    return { path: ["anyOf"], message: `nests deeper than ${MAX_DEPTH}` };
  }
  for (const [index, alternative] of alternatives.entries()) {
    const problem = validateQuestion(alternative, depth);
    if (problem !== undefined) {
      return { ...problem, path: ["anyOf", index, ...problem.path] };
    }
  }
  return undefined;
}

function fitsPart(
  key: string,
  value: unknown,
  question: Record<string, unknown>,
): boolean | undefined {
  switch (key) {
    case "capability":
    case "tool":
    case "method":
    case "role":
    case "persona":
    case "prompt":
      return isName(value);
    case "authenticated":
    case "owner":
      return value === true;
    case "connection":
      return (
        isName(value) || ((value === undefined || value === "") && question.tool !== undefined)
      );
    case "entity":
      return isPair(value) && isName(value.kind) && isName(value.id);
    case "route":
      return (
        isPair(value) &&
        isName(value.method) &&
        HTTP_METHOD.test(value.method) &&
        isPath(value.path)
      );
    case "anyOf":
      return Array.isArray(value) && value.length > 0;
    case "resourceUri":
      return isPath(value);
    case "maxAge":
      return typeof value === "number" && Number.isSafeInteger(value) && value >= 0;
    case "acr":
    case "scopes":
      return (
        Array.isArray(value) && value.length > 0 && value.findIndex((scope) => !isName(scope)) < 0
      );
    default:
      return undefined;
  }
}

function fitsContext(key: string, value: unknown): boolean {
  switch (key) {
    case "workspace":
      return parseWorkspace(value) !== false;
    case "resource":
      return (
        value === undefined ||
        value === null ||
        (isRecord(value) && typeof value.then !== "function")
      );
    case "agent":
    case "channel":
    case "group":
    case "model":
    case "traceId":
      return value === undefined || value === null || value === "" || isName(value);
    default:
      return key === "arguments";
  }
}

function isPair(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && Object.keys(value).length === 2;
}

function isPath(value: unknown): boolean {
  return typeof value === "string" && value !== "" && value.length <= MAX_PATH_LENGTH;
}

function describeInvalidKey(key: string, depth: number): Problem {
  const expectations: Record<string, string> = { ...PARTS, ...CONTEXT };
  const path = [key.slice(0, MAX_NAME_LENGTH)];
  if (!Object.hasOwn(expectations, key)) {
    return {
      path,
      message: "unknown key",
      hint: suggestKey(key, [
        ...Object.keys(expectations),
        ...GUARD_KEYS.filter((other) => other !== key),
      ]),
    };
  }
  if (depth > 0 && !isPart(key)) {
    return { path, message: "a nested question cannot set context", hint: "Move it outside." };
  }
  return { path, message: `must be ${expectations[key]}` };
}
