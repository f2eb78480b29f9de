import { denied, invalidWorkspace, type Refusal } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import {
  agree,
  INVALID,
  readBodyWorkspace,
  readWorkspaceField,
  type WorkspaceValue,
} from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import { type Evaluation, evaluateElsewhere } from "./evaluate.ts";
import type { RequestState } from "./request-state.ts";
import { DISAGREEMENT, readHeader } from "./resolve-workspace.ts";

/**
 * Reads the request again, under the field of every guard that it has passed. A router, a parser or
 * a hook may have added values since. `body` is the request's, or `undefined` to leave it out.
 */
export function checkLateValues<Request>(
  runtime: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
  state: RequestState,
  body: unknown,
): Refusal | undefined {
  const latest = state.evaluation;
  if (latest === undefined) {
    return undefined;
  }
  const params = reader.params(request);
  const query = reader.query(request);
  const inHeader = readHeader(runtime, reader, request);
  for (let each: Evaluation | undefined = latest; each !== undefined; each = each.earlier) {
    const { field } = each.check;
    if (field === false) {
      continue;
    }
    // `workspace.resolve` stands in for a route parameter, up to the first guard that selects.
    const resolved = each.earlier?.selected === undefined ? state.resolved?.value : undefined;
    const inParams = agree(readWorkspaceField(params, field), resolved);
    const elsewhere = agree(readBodyWorkspace(body, field), readWorkspaceField(query, field));
    const named = agree(agree(inParams, elsewhere), inHeader);
    if (named === INVALID) {
      return invalidWorkspace(DISAGREEMENT);
    }
    if (named !== undefined && !isAllowedIn(runtime, state, latest, each, named, inParams)) {
      const wasNamed = latest.selected !== undefined || each.requested.kind !== "none";
      return wasNamed
        ? invalidWorkspace(DISAGREEMENT)
        : denied({ kind: "wrong_workspace", workspace: named });
    }
  }
  return undefined;
}

/** Whether one guard's decision holds for the workspace that its field now names. */
function isAllowedIn(
  runtime: GateRuntime,
  { isGuardAhead }: RequestState,
  latest: Evaluation,
  guard: Evaluation,
  named: string,
  inParams: WorkspaceValue,
): boolean {
  if (guard.requested.kind === "selected") {
    return named === guard.target;
  }
  if (named === latest.target || isSelectedLater(latest, guard, named)) {
    return true;
  }
  // A guard further on may yet select this workspace, and `workspaceField: false` says that a
  // parameter is no target. Either way the caller must pass this guard there too.
  const maySelect = isGuardAhead && (inParams !== undefined || latest.selected === undefined);
  const isNoTarget = latest.check.field === false && inParams !== undefined;
  return (maySelect || isNoTarget) && evaluateElsewhere(runtime, guard, named).decision.allowed;
}

/**
 * Whether a later guard selected the workspace by the same field, and so asked this guard there.
 */
function isSelectedLater(latest: Evaluation, guard: Evaluation, named: string): boolean {
  for (let each = latest; each !== guard && each.earlier !== undefined; each = each.earlier) {
    if (each.check.field === guard.check.field && each.selected === named) {
      return true;
    }
  }
  return false;
}
