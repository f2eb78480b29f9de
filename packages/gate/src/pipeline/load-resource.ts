import { isInWorkspace, isRecord } from "@claimgate/core";
import { andThen, type MaybePromise, toMaybePromise } from "@claimgate/identity";
import { notFound, type Refused, refused } from "../request/refusal.ts";
import type { GateRuntime } from "../runtime.ts";
import { type Evaluation, evaluateRequest, listOwnFields } from "./evaluate.ts";

/** Runs a check's `load` for a caller who could hold the capability, and asks about the row. */
export function loadResource(
  runtime: GateRuntime,
  { identity, check, requested, earlier, target }: Evaluation,
  request: unknown,
): MaybePromise<{ readonly kind: "loaded"; readonly evaluation: Evaluation } | Refused> {
  const loading = check.load?.(request, { identity, workspace: target });
  return andThen(toMaybePromise(loading), (row) => {
    if (row === undefined || row === null || row === false) {
      return refused(notFound());
    }
    if (!isRecord(row)) {
      // A list has no workspace field, so each of its rows would pass unread.
      throw new TypeError("`load` must give one row or nothing, not a list or a plain value");
    }
    const fields = listOwnFields(runtime, { check, earlier });
    if (!isInWorkspace(runtime.snapshot.model, row, target, fields)) {
      return refused(notFound({ kind: "wrong_workspace", workspace: target }));
    }
    return {
      kind: "loaded",
      evaluation: evaluateRequest(runtime, identity, check, requested, earlier, row),
    };
  });
}
