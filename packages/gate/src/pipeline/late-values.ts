import { type Refusal, RefusalError } from "../request/refusal.ts";

import { overwriteBody } from "../request/workspace-field.ts";

import { listFields } from "./evaluate.ts";
import { isInsideHandler } from "./handler-scope.ts";
import { checkLateValues } from "./last-check.ts";
import { recordRefusal } from "./refusals.ts";
import type { PipelineParts, RequestState } from "./request-state.ts";

/**
 * Told of a late value where nothing may throw. `refuse` records it, and gives the refusal. If it
 * returns `true`, the handler cannot be stopped, and the body gets the target in place of that
 * value.
 */
export type LateValueHandler<Request> = (request: Request, refuse: () => Refusal) => boolean;

/**
 * Runs the last check, and records its refusal once. The access stays, since a listener that was
 * added after the guard may still read it.
 */
export function refuseLateValues<Request extends object>(
  { runtime, reader, states }: PipelineParts<Request>,
  request: Request,
  state: RequestState,
): Refusal | undefined {
  if (state.lateRefusal === undefined) {
    const refusal = checkLateValues(runtime, reader, request, state, reader.body(request));
    state.lateRefusal =
      refusal && recordRefusal(runtime, states, request, refusal, state.evaluation);
  }
  return state.lateRefusal;
}

/**
 * The last check for a read of `access`. It throws the refusal of a value that appeared while the
 * handler ran. Where a throw would end the process, it tells `onLateValue` instead.
 */
export function checkBeforeRead<Request extends object>(
  parts: PipelineParts<Request>,
  request: Request,
  state: RequestState,
  onLateValue: LateValueHandler<Request> | undefined,
): void {
  const { runtime, reader } = parts;
  const { evaluation } = state;
  // A handler may read `access` for each element of a list, which is therefore walked once.
  const body = reader.body(request);
  const unchecked = body === state.checkedBody ? undefined : body;
  if (checkLateValues(runtime, reader, request, state, unchecked) === undefined) {
    const mayHoldList =
      body !== undefined && (Array.isArray(body) || String(evaluation?.check.field).includes("."));
    state.checkedBody = mayHoldList ? body : undefined;
  } else {
    refuseRead(parts, request, state, onLateValue);
  }
}

function refuseRead<Request extends object>(
  parts: PipelineParts<Request>,
  request: Request,
  state: RequestState,
  onLateValue: LateValueHandler<Request> | undefined,
): void {
  const { evaluation } = state;
  const body = parts.reader.body(request);
  const refuse = () => refuseLateValues(parts, request, state) as Refusal;
  if (state.lateRefusal === undefined && isInsideHandler()) {
    throw new RefusalError(refuse());
  }
  if (onLateValue?.(request, refuse)) {
    for (const field of listFields(evaluation)) {
      overwriteBody(body, field, evaluation?.target);
    }
  }
}
