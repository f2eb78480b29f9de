import { describeProblem, isRecord } from "@claimgate/core";
import { andThen, type MaybePromise, toMaybePromise } from "@claimgate/identity";
import { denied, type Refused, refused } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import { looksLikeTenant } from "../request/tenant-names.ts";
import type { GateRuntime } from "../runtime.ts";
import { type Evaluation, listFields } from "./evaluate.ts";
import type { RequestState } from "./request-state.ts";
import { type AccessCheck, compileCheck, type DynamicCheck } from "./requirement.ts";
import { findOptionProblems, LOAD_IN_CALL } from "./requirement-problems.ts";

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
    reader.method !== undefined && isRecord(question) && "load" in question
      ? invalidQuestion(describeProblem(LOAD_IN_CALL))
      : compileDynamicCheck(runtime, question, reader.params(request), state?.evaluation),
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
  const [problem] = findOptionProblems(question, runtime.workspace);
  if (problem !== undefined) {
    return invalidQuestion(describeProblem(problem));
  }
  const check = compileCheck(question, runtime);
  const saysWhere =
    question.workspace !== undefined ||
    question.workspaceField !== undefined ||
    runtime.workspace.resolve !== undefined;
  const unread = saysWhere ? undefined : findUnreadTenant(params, check, earlier);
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
 * A parameter that looks like a tenant's, and that neither this guard nor one before it reads.
 */
function findUnreadTenant(
  params: unknown,
  { field }: AccessCheck,
  earlier: Evaluation | undefined,
): string | undefined {
  const fields = [field, ...listFields(earlier)];
  if (earlier?.check.field === false) {
    return undefined;
  }
  return Object.keys(params ?? {}).find((name) => !fields.includes(name) && looksLikeTenant(name));
}
