import {
  ConfigError,
  didYouMean,
  isKeyword,
  isPart,
  isRecord,
  type PolicyNames,
  type Problem,
  type Question,
  type QuestionObject,
  type QuestionWord,
  type Snapshot,
} from "@claimgate/core";
import { WORKSPACE_SOURCES, type WorkspaceSource } from "../options.ts";
import type { GuardInfo } from "../request/guard-info.ts";
import { isWorkspaceField } from "../request/workspace-field.ts";
import type { GateRuntime, WorkspaceSettings } from "../runtime.ts";

/** A question, and where the request may name its workspace. */
export interface RouteQuestion<Names extends PolicyNames = PolicyNames>
  extends QuestionObject<Names> {
  /** The places that may select the target, in place of the gate's `workspace.from`. */
  readonly workspaceFrom?: WorkspaceSource | readonly WorkspaceSource[];
  /**
   * The field that names the workspace, in place of the gate's. `false`: the route has no
   * workspace.
   */
  readonly workspaceField?: string | false;
}

/**
 * What a route demands. A function runs after authentication, and gives a question object, never a
 * word.
 */
export type Requirement<Names extends PolicyNames, Request> =
  | QuestionWord<Names>
  // Text and functions have a `length`. Fastify's generic route config would take either for a
  // question with no parts.
  | (RouteQuestion<Names> & { readonly length?: never })
  | ((request: Request) => RouteQuestion<Names> | PromiseLike<RouteQuestion<Names>>);

/** A requirement, taken apart into what the policy is asked and how the target is found. */
export interface AccessCheck {
  readonly kind: "fixed";
  /** The question without a workspace. */
  readonly parts: QuestionObject;
  /** The same in its quickest form, for asking at home. */
  readonly atHome: Question;
  /** What the question itself gave as `workspace`. */
  readonly workspace: unknown;
  readonly field: string | false;
  readonly from: readonly WorkspaceSource[];
  /** Whether a gate that has workspaces insists on a target. */
  readonly needsTarget: boolean;
}

/** A requirement's function, which gives the question for each request. */
export interface DynamicCheck<Request> {
  readonly kind: "dynamic";
  ask(request: Request): unknown;
}

/** A requirement, validated and ready for requests. */
export interface CompiledRequirement<Request> {
  readonly credential: "ignored" | "optional" | "required";
  /** `undefined` for an endpoint, which decides for itself. */
  readonly check: AccessCheck | DynamicCheck<Request> | undefined;
  /** Set for the guard of a route. */
  readonly info?: GuardInfo;
}

/** The compiled requirement of a route's guard. */
export type GuardRequirement<Request> = CompiledRequirement<Request> & { readonly info: GuardInfo };

/** A compiled requirement that is no function. */
export type FixedRequirement = CompiledRequirement<unknown> & { readonly check: AccessCheck };

/**
 * Stage 1. Validates a requirement under a policy and prepares it. Throws a `ConfigError` with all
 * its problems.
 */
export function compileRequirement<Request>(
  runtime: GateRuntime,
  requirement: unknown,
  snapshot: Snapshot,
): GuardRequirement<Request> {
  const info = {
    requirement,
    workspaceField: runtime.workspace.field,
    explicitField: false,
    isHandler: false,
  };
  if (typeof requirement === "function") {
    const ask = (request: Request) => requirement(request);
    return { info, credential: "required", check: { kind: "dynamic", ask } };
  }
  if (!isRecord(requirement)) {
    throwIfAny(snapshot.findProblems(requirement));
    return { info, ...compileWord(requirement as string, runtime) };
  }
  const { workspaceFrom: _from, workspaceField, ...question } = requirement;
  throwIfAny([
    ...findWorkspaceProblems(requirement, runtime.workspace),
    ...snapshot.findProblems(question),
  ]);
  const check = compileCheck(requirement, runtime);
  runtime.routes.requiredNames.add(check.parts);
  const explicitField = workspaceField !== undefined || check.field !== info.workspaceField;
  const described = { ...info, workspaceField: check.field, explicitField };
  if (question.method === undefined) {
    return { info: described, credential: "required", check };
  }
  // What a method demands is the policy's to say, and the policy can be reloaded.
  return {
    info: described,
    get credential() {
      return compileQuestion(requirement, runtime).credential;
    },
    get check() {
      return compileQuestion(requirement, runtime).check;
    },
  };
}

/** Compiles a fixed requirement under the policy in force. It does not validate. */
export function compileFixedRequirement(
  requirement: string | RouteQuestion,
  runtime: GateRuntime,
): FixedRequirement {
  return typeof requirement === "string"
    ? compileWord(requirement, runtime)
    : compileQuestion(requirement, runtime);
}

function compileWord(word: string, runtime: GateRuntime): FixedRequirement {
  const parts = expandWord(word);
  // A caller who is known on an optional route is held to the workspace boundary like any other.
  const atHome = word === "optional" ? "authenticated" : word;
  return {
    credential: word === "public" ? "ignored" : word === "optional" ? "optional" : "required",
    check: {
      ...compileCheck({}, runtime),
      parts,
      atHome,
      needsTarget: parts.capability !== undefined,
    },
  };
}

/**
 * A method that the policy classifies with a keyword, and that is asked alone, is as open as a
 * route with it.
 */
function compileQuestion(question: RouteQuestion, runtime: GateRuntime): FixedRequirement {
  const check = compileCheck(question, runtime);
  const word = question.method && runtime.snapshot.findMethodRule(question.method)?.question;
  const isAlone = Object.keys(check.parts).every((key) => key === "method" || !isPart(key));
  if (typeof word !== "string" || !isKeyword(word) || !isAlone) {
    return { credential: "required", check };
  }
  return {
    credential: compileWord(word, runtime).credential,
    check: { ...check, needsTarget: false },
  };
}

/** The parts that a word asks of a caller who is known. */
export function expandWord(word: string): QuestionObject {
  return isKeyword(word) ? { authenticated: true } : { capability: word };
}

/**
 * Takes apart a question in which `findWorkspaceProblems` found none. Its own settings win, then
 * its method's.
 */
export function compileCheck(
  question: RouteQuestion,
  { snapshot, workspace: settings }: GateRuntime,
): AccessCheck {
  const rule =
    typeof question.method === "string" ? snapshot.findMethodRule(question.method) : undefined;
  const {
    workspaceFrom = rule?.workspaceFrom ?? settings.from,
    workspaceField: field = rule?.workspaceField ?? settings.field,
    workspace,
    ...parts
  } = question;
  const from = field === false ? [] : [workspaceFrom].flat();
  return {
    kind: "fixed",
    parts,
    atHome: parts,
    workspace,
    field,
    from,
    needsTarget: field !== false,
  };
}

/** What is wrong with a question's `workspaceField` and `workspaceFrom`. */
export function findWorkspaceProblems(
  question: Record<string, unknown>,
  settings: WorkspaceSettings,
): Problem[] {
  const { workspaceField: field, workspaceFrom: from } = question;
  const problems: Problem[] = [];
  if (field !== undefined && field !== false && !isWorkspaceField(field)) {
    problems.push({ path: ["workspaceField"], message: "must be the name of a field, or false" });
  }
  const path = ["workspaceFrom"];
  for (const source of from === undefined ? [] : [from].flat()) {
    if (!WORKSPACE_SOURCES.some((known) => known === source)) {
      const hint = typeof source === "string" ? didYouMean(source, WORKSPACE_SOURCES) : undefined;
      problems.push({
        path,
        message: 'must be "body", "query", "header" or a list of these',
        hint,
      });
    } else if (field === false) {
      problems.push({
        path,
        message: "cannot stand beside `workspaceField: false`",
        hint: "Remove one of them.",
      });
    } else if (source === "header" && settings.header === undefined) {
      problems.push({
        path,
        message: "the gate has no workspace header",
        hint: "Set the option `workspace.header`.",
      });
    }
  }
  return problems;
}

function throwIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) {
    throw new ConfigError("invalid_requirement", problems);
  }
}
