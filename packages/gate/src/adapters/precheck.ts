import { evaluateRequest } from "../pipeline/evaluate.ts";
import type { Pipeline } from "../pipeline/pipeline.ts";
import { findRefusal } from "../pipeline/post-checks.ts";
import type { CompiledRequirement } from "../pipeline/requirement.ts";
import type { Refusal } from "../request/refusal.ts";
import { readWorkspaceField } from "../request/workspace-field.ts";

/**
 * For a framework that runs the app's hooks before the body is parsed: refuses at once a caller
 * whom the policy denies in the workspace that the route's parameter selects.
 */
export function precheck<Request extends object>(
  pipeline: Pipeline<Request>,
  { check }: CompiledRequirement<Request>,
  request: Request,
): Refusal | undefined {
  const { runtime, reader, states } = pipeline;
  const identity = states.get(request)?.identity;
  if (identity === undefined || check?.kind !== "fixed" || check.field === false) {
    return undefined;
  }
  const workspace = readWorkspaceField(reader.params(request), check.field);
  if (typeof workspace !== "string") {
    return undefined;
  }
  const requested = { kind: "selected", workspace } as const;
  const evaluation = evaluateRequest(runtime, identity, check, requested, undefined);
  const refusal = findRefusal(runtime, evaluation);
  return refusal && pipeline.refuse(request, refusal, evaluation);
}
