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
import { isWorkspaceField, WORKSPACE_SOURCES, type WorkspaceSource } from "../options.ts";
import type { GateRuntime, WorkspaceSettings } from "../runtime.ts";
import type { GuardInfo } from "./guard-info.ts";

/** A question, and where the request may name its workspace. */
export interface RouteQuestion<Names extends PolicyNames = PolicyNames>
  extends QuestionObject<Names> {
  /** The places that may select the target, in place of the gate's `workspace.from`. */
  readonly workspaceFrom?: WorkspaceSource | readonly WorkspaceSource[];
  /** The field that names the workspace, in place of the gate's. `false`: the route has no workspace. */
  readonly workspaceField?: string | false;
}

/** What a route demands. A function runs after authentication, and gives a question object, never a word. */
export type Requirement<Names extends PolicyNames, Request> =
  | QuestionWord<Names>
  // Text and functions have a `length`. Fastify's generic route config would take either for a question with no parts.
  | (RouteQuestion<Names> & { readonly length?: never })
  | ((request: Request) => RouteQuestion<Names> | PromiseLike<RouteQuestion<Names>>);

/** A requirement, taken apart into what the policy is asked and how the target is found. */
export interface Demand {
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

/** A requirement, validated and ready for requests. */
export interface Plan<Request> {
  readonly info: GuardInfo;
  readonly credential: "ignored" | "optional" | "required";
  /** `undefined` for an endpoint, which decides for itself. */
  readonly demand: Demand | ((request: Request) => unknown) | undefined;
}

/** Validates a requirement under a policy and prepares it. Throws a `ConfigError` with all its problems. */
export function planFor<Request>(
  runtime: GateRuntime,
  requirement: unknown,
  snapshot: Snapshot,
): Plan<Request> {
  const info = {
    requirement,
    workspaceField: runtime.workspace.field,
    explicitField: false,
    isHandler: false,
  };
  if (typeof requirement === "function") {
    return { info, credential: "required", demand: requirement as (request: Request) => unknown };
  }
  if (!isRecord(requirement)) {
    throwIfAny(snapshot.problemsIn(requirement));
    return { info, ...termsOfWord(requirement as string, runtime) };
  }
  const { workspaceFrom: _from, workspaceField, ...question } = requirement;
  throwIfAny([
    ...workspaceProblems(requirement, runtime.workspace),
    ...snapshot.problemsIn(question),
  ]);
  const demand = demandOf(requirement, runtime);
  runtime.surface.demanded.add(demand.parts);
  const explicitField = workspaceField !== undefined || demand.field !== info.workspaceField;
  const described = { ...info, workspaceField: demand.field, explicitField };
  if (question.method === undefined) {
    return { info: described, credential: "required", demand };
  }
  // What a method demands is the policy's to say, and the policy can be reloaded.
  return {
    info: described,
    get credential() {
      return termsOfMethod(requirement, runtime).credential;
    },
    get demand() {
      return termsOfMethod(requirement, runtime).demand;
    },
  };
}

/** Whether a requirement needs a credential, and what it demands of a caller. */
export type Terms = Pick<Plan<unknown>, "credential"> & { readonly demand: Demand };

/** The terms of a fixed requirement under the policy in force. It does not validate. */
export function termsOf(requirement: string | RouteQuestion, runtime: GateRuntime): Terms {
  return typeof requirement === "string"
    ? termsOfWord(requirement, runtime)
    : termsOfMethod(requirement, runtime);
}

function termsOfWord(word: string, runtime: GateRuntime): Terms {
  const parts = partsOf(word);
  // A caller who is known on an optional route is held to the workspace boundary like any other.
  const atHome = word === "optional" ? "authenticated" : word;
  return {
    credential: word === "public" ? "ignored" : word === "optional" ? "optional" : "required",
    demand: {
      ...demandOf({}, runtime),
      parts,
      atHome,
      needsTarget: parts.capability !== undefined,
    },
  };
}

/** A method that the policy classifies with a keyword, and that is asked alone, is as open as a route with it. */
function termsOfMethod(question: RouteQuestion, runtime: GateRuntime): Terms {
  const demand = demandOf(question, runtime);
  const word = question.method && runtime.snapshot.requirementOf(question.method)?.question;
  const isAlone = Object.keys(demand.parts).every((key) => key === "method" || !isPart(key));
  if (typeof word !== "string" || !isKeyword(word) || !isAlone) {
    return { credential: "required", demand };
  }
  return {
    credential: termsOfWord(word, runtime).credential,
    demand: { ...demand, needsTarget: false },
  };
}

/** The parts that a word asks of a caller who is known. */
export function partsOf(word: string): QuestionObject {
  return isKeyword(word) ? { authenticated: true } : { capability: word };
}

/** Takes apart a question in which `workspaceProblems` found none. Its own settings win, then its method's. */
export function demandOf(
  question: RouteQuestion,
  { snapshot, workspace: settings }: GateRuntime,
): Demand {
  const rule =
    typeof question.method === "string" ? snapshot.requirementOf(question.method) : undefined;
  const {
    workspaceFrom = rule?.workspaceFrom ?? settings.from,
    workspaceField: field = rule?.workspaceField ?? settings.field,
    workspace,
    ...parts
  } = question;
  const from = field === false ? [] : [workspaceFrom].flat();
  return { parts, atHome: parts, workspace, field, from, needsTarget: field !== false };
}

/** What is wrong with a question's `workspaceField` and `workspaceFrom`. */
export function workspaceProblems(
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
