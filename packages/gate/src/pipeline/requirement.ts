import {
  ConfigError,
  type Identity,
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
import type { WorkspaceSource } from "../options.ts";
import type { GuardInfo } from "../request/guard-info.ts";
import { getNativeRequest, type RequestReader } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";
import { findOptionProblems, LOAD_IN_CALL } from "./requirement-problems.ts";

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
  /** Route parameters that look like a tenant's, and are not. */
  readonly notTenant?: string | readonly string[];
  /** Admits a caller who may act on some rows. The handler then applies `access.filter`. */
  readonly list?: true;
}

/** What a `load` function is told besides the request. */
export interface LoadContext<Names extends PolicyNames = PolicyNames> {
  readonly identity: Identity;
  /** The target, to which the caller has been admitted. */
  readonly workspace: WorkspaceOf<Names>;
}

/** `string` on a gate with `workspace.required`. */
export type WorkspaceOf<Names> = Names extends { workspace: string } ? string : string | undefined;

/** A question about one row, which the guard loads. */
export interface RowQuestion<Names extends PolicyNames, Request, Row = unknown>
  extends Omit<RouteQuestion<Names>, "list" | "resource"> {
  /** Finds the row. Nothing, or a row of another workspace, is 404. */
  load(
    request: Request,
    context: LoadContext<Names>,
  ): Row | null | undefined | PromiseLike<Row | null | undefined>;
}

/**
 * What a route demands. A function runs after authentication, and gives a question object, never a
 * word.
 */
export type Requirement<Names extends PolicyNames, Request, Row = unknown> =
  | QuestionWord<Names>
  // Text and functions have a `length`. Fastify's generic route config would take either for a
  // question with no parts.
  | (RouteQuestion<Names> & { readonly length?: never })
  | (RowQuestion<Names, Request, Row> & { readonly length?: never })
  | RequirementFunction<Names, Request>;

/** A method's type, so that the app may annotate the request with its route's parameters. */
type RequirementFunction<Names extends PolicyNames, Request> = {
  // A promise has `then`. Without this, one that holds a misspelt name would pass for an empty
  // question.
  ask(
    request: Request,
  ): (RouteQuestion<Names> & { readonly then?: never }) | PromiseLike<RouteQuestion<Names>>;
}["ask"];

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
  readonly isList: boolean;
  readonly load: ((request: unknown, context: LoadContext) => unknown) | undefined;
  /** Whether it was written against the policy at start-up, and not given by a function. */
  readonly isFixed: boolean;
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
  reader: RequestReader<Request>,
): GuardRequirement<Request> {
  const info = {
    requirement,
    workspaceField: runtime.workspace.field,
    explicitField: false,
    isHandler: false,
  };
  if (typeof requirement === "function") {
    const ask = (request: Request) => requirement(getNativeRequest(reader, request));
    return { info, credential: "required", check: { kind: "dynamic", ask } };
  }
  if (!isRecord(requirement)) {
    throwIfAny(snapshot.findProblems(requirement));
    return { info, ...compileFixedRequirement(requirement as string, runtime) };
  }
  const {
    workspaceFrom: _from,
    workspaceField,
    load,
    list: _list,
    notTenant: _notTenant,
    ...question
  } = requirement;
  const problems = [
    ...findOptionProblems(requirement, runtime.workspace),
    ...snapshot.findProblems(question),
  ];
  if (load !== undefined && reader.method !== undefined) {
    problems.push(LOAD_IN_CALL);
  }
  throwIfAny(problems);
  const { check } = compileFixedRequirement(requirement, runtime);
  runtime.routes.requiredNames.add(check.parts);
  const explicitField = workspaceField !== undefined || check.field !== info.workspaceField;
  const described = { ...info, workspaceField: check.field, explicitField };
  if (question.method === undefined) {
    return { info: described, credential: "required", check };
  }
  // What a method demands is the policy's to say, and the policy can be reloaded.
  let current = { snapshot: runtime.snapshot, ...compileFixedRequirement(requirement, runtime) };
  const getCurrent = () => {
    if (current.snapshot !== runtime.snapshot) {
      current = { snapshot: runtime.snapshot, ...compileFixedRequirement(requirement, runtime) };
    }
    return current;
  };
  return {
    info: described,
    get credential() {
      return getCurrent().credential;
    },
    get check() {
      return getCurrent().check;
    },
  };
}

/** Compiles a fixed requirement under the policy in force. It does not validate. */
export function compileFixedRequirement(
  requirement: string | RouteQuestion,
  runtime: GateRuntime,
): FixedRequirement {
  const { credential, check } =
    typeof requirement === "string"
      ? compileWord(requirement, runtime)
      : compileQuestion(requirement, runtime);
  runtime.declaredNames.require(check.parts);
  return { credential, check: { ...check, isFixed: true } };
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
 * Takes apart a question in which `findOptionProblems` found none. Its own settings win, then
 * its method's.
 */
export function compileCheck(
  question: RouteQuestion & Partial<Pick<AccessCheck, "load">>,
  { snapshot, workspace: settings }: GateRuntime,
): AccessCheck {
  const rule =
    typeof question.method === "string" ? snapshot.findMethodRule(question.method) : undefined;
  const {
    workspaceFrom = rule?.workspaceFrom ?? settings.from,
    workspaceField: field = rule?.workspaceField ?? settings.field,
    workspace,
    notTenant: _notTenant,
    list,
    load,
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
    isList: list === true,
    load,
    isFixed: false,
  };
}

function throwIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) {
    throw new ConfigError("invalid_requirement", problems);
  }
}
