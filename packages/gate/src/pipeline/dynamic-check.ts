import { describeProblem, isRecord } from "@claimgate/core";
import { andThen, type MaybePromise, toMaybePromise } from "@claimgate/identity";
import { denied, type Refused, refused } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import { looksLikeTenant } from "../request/tenant-names.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Evaluation } from "./evaluate.ts";
import type { RequestState } from "./request-state.ts";
import {
  type AccessCheck,
  compileCheck,
  type DynamicCheck,
  findWorkspaceProblems,
} from "./requirement.ts";

/** The check for one request: the fixed one, or what the requirement's function gives. */
export function resolveCheck<Request>(
  runtime: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
  check: AccessCheck | DynamicCheck<Request>,
  state: RequestState | undefined,
): MaybePromise<AccessCheck | Refused> {
  if (check.kind === "fixed") {
    return check;
  }
  return andThen(toMaybePromise(check.ask(request)), (question) =>
    compileDynamicCheck(runtime, question, reader.params(request), state?.evaluation),
  );
}

/** Validates what a requirement function gave, as a fixed requirement is validated at start-up. */
export function compileDynamicCheck(
  runtime: GateRuntime,
  question: unknown,
  params?: unknown,
  earlier?: Evaluation,
): AccessCheck | Refused {
  if (!isRecord(question)) {
    return invalidQuestion("a requirement function must return a question object");
  }
  const [problem] = findWorkspaceProblems(question, runtime.workspace);
  if (problem !== undefined) {
    return invalidQuestion(describeProblem(problem));
  }
  const check = compileCheck(question, runtime);
  const isSettled = question.workspace !== undefined || question.workspaceField !== undefined;
  const unread = isSettled ? undefined : findUnreadTenant(params, check, earlier);
  if (unread === undefined) {
    return check;
  }
  return invalidQuestion(
    `the parameter :${unread} looks like a tenant's, so the question needs \`workspaceField\` or \`workspace\``,
  );
}

function invalidQuestion(problem: string): Refused {
  return refused(denied({ kind: "invalid_question", problem }));
}

/**
 * A parameter that looks like a tenant's, and that neither this guard nor the one before it reads.
 */
function findUnreadTenant(
  params: unknown,
  { field }: AccessCheck,
  earlier: Evaluation | undefined,
): string | undefined {
  if (earlier?.check.field === false) {
    return undefined;
  }
  return Object.keys(params ?? {}).find(
    (name) => name !== field && name !== earlier?.check.field && looksLikeTenant(name),
  );
}
