import { andThen, type MaybePromise } from "@claimgate/identity";
import type { GuardInfo } from "../request/guard-info.ts";
import type { Refusal } from "../request/refusal.ts";
import { fillBody } from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Evaluation } from "./evaluate.ts";
import { findRefusal, runPostChecks } from "./post-checks.ts";
import { logRefusal } from "./refusals.ts";
import type { PipelineParts, RequestState } from "./request-state.ts";
import { detectUnparsedBody } from "./unparsed-body.ts";

/** Ends a guard: takes its evaluation through the post-checks, and admits or refuses the request. */
export function finishGuard<Request extends object>(
  parts: PipelineParts<Request>,
  request: Request,
  state: RequestState,
  evaluation: Evaluation,
  guard: GuardInfo | undefined,
): MaybePromise<Refusal | undefined> {
  const { runtime, reader } = parts;
  return runtime.postChecks.isDisabled(runtime.snapshot)
    ? admitOrRefuse(runtime, state, evaluation, reader.body(request))
    : finishWithPostChecks(parts, request, state, evaluation, guard);
}

function finishWithPostChecks<Request extends object>(
  { runtime, reader, states }: PipelineParts<Request>,
  request: Request,
  state: RequestState,
  evaluation: Evaluation,
  guard: GuardInfo | undefined,
): MaybePromise<Refusal | undefined> {
  const source = states.describe(request, detectUnparsedBody(runtime, reader, request, guard));
  return andThen(runPostChecks(runtime, evaluation, source), (decision) => {
    const final = decision === evaluation.decision ? evaluation : { ...evaluation, decision };
    return admitOrRefuse(runtime, state, final, source.body);
  });
}

function admitOrRefuse(
  runtime: GateRuntime,
  state: RequestState,
  evaluation: Evaluation,
  body: unknown,
): Refusal | undefined {
  const refusal = findRefusal(runtime, evaluation);
  if (refusal === undefined) {
    admit(state, evaluation, body);
    return undefined;
  }
  state.evaluation = undefined;
  return logRefusal(runtime, refusal);
}

/** Makes an evaluation the request's own, and writes its target into a body that may select it. */
export function admit(state: RequestState, evaluation: Evaluation, body: unknown): void {
  const { check, target } = evaluation;
  if (check.field !== false && target !== undefined && check.from.includes("body")) {
    fillBody(body, check.field, target);
  }
  state.evaluation = evaluation;
  state.checkedBody = undefined;
  state.access = undefined;
}
