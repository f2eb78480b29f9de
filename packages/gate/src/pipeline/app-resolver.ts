import { isRecord } from "@claimgate/core";
import { andThen, type MaybePromise, toMaybePromise, withDeadline } from "@claimgate/identity";
import { getNativeRequest, type RequestReader } from "../request/request-reader.ts";
import { toWorkspaceValue, type WorkspaceValue } from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import type { RequestState } from "./request-state.ts";

const RESOLVE_TIMEOUT_MS = 5000;

/**
 * What the app's `workspace.resolve` gives for a request. It is asked again if it found nothing, or
 * if the route's parameters or the body have changed.
 */
export function runAppResolver<Request>(
  runtime: GateRuntime,
  reader: RequestReader<Request>,
  request: Request,
  state: RequestState,
): MaybePromise<WorkspaceValue> {
  const { resolve } = runtime.workspace;
  if (resolve === undefined) {
    return undefined;
  }
  const { route } = state;
  if (route !== undefined) {
    return runAppResolver(runtime, route.reader, route.request, route.state);
  }
  const native = getNativeRequest(reader, request);
  if (native === undefined) {
    return undefined;
  }
  const params = describeParams(reader.params(request));
  const body = reader.body(request);
  const last = state.resolved;
  if (last?.params === params && last.body === body && last.value !== undefined) {
    return last.value;
  }
  const answer = toMaybePromise(resolve(native));
  return andThen(
    answer instanceof Promise ? withDeadline(answer, RESOLVE_TIMEOUT_MS) : answer,
    (given) => {
      state.resolved = { params, body, value: toWorkspaceValue(given) };
      return state.resolved.value;
    },
  );
}

/** As text, since a schema may turn `"7"` into `7` between two looks. */
function describeParams(params: unknown): string {
  const entries = isRecord(params) ? Object.entries(params) : [];
  return JSON.stringify(entries.map(([name, value]) => [name, String(value)]));
}
