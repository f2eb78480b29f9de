import { describeProblem, isRecord } from "@claimgate/core";
import { andThen, type MaybePromise, toMaybePromise } from "@claimgate/identity";
import { denied, type Refused, refused } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";
import type { RequestState } from "./request-state.ts";
import { type AccessCheck, compileCheck, type DynamicCheck } from "./requirement.ts";
import { findOptionProblems, LOAD_IN_CALL } from "./requirement-problems.ts";
import { checkUnreadTenant, type MatchedRoute } from "./unread-tenant.ts";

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
      : compileDynamicCheck(runtime, question, {
          params: reader.params(request),
          pattern: reader.pattern?.(request)?.path,
          earlier: state?.evaluation,
        }),
  );
}

/** Validates what a requirement function gave, as a fixed requirement is validated at start-up. */
export function compileDynamicCheck(
  runtime: GateRuntime,
  question: unknown,
  route: MatchedRoute = {},
): AccessCheck | Refused {
  if (!isRecord(question)) {
    return invalidQuestion("a requirement function must return a question object");
  }
  const [problem] = findOptionProblems(question, runtime.workspace);
  if (problem !== undefined) {
    return invalidQuestion(describeProblem(problem));
  }
  const check = compileCheck(question, runtime);
  const saysWhere = question.workspace !== undefined || question.workspaceField !== undefined;
  const unread = saysWhere ? undefined : checkUnreadTenant(runtime, question, check, route);
  return unread === undefined ? check : invalidQuestion(unread);
}

function invalidQuestion(problem: string): Refused {
  return refused(denied({ kind: "invalid_question", problem }));
}
