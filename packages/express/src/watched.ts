import { createPrivateField, type Pipeline, type Refusal, type Unwatch } from "@claimgate/gate";
import type { Request, Response } from "express";
import type { Next } from "./layer-methods.ts";

/** A gate that has admitted a request, and how its guard answers a refusal. */
export interface Enforcer {
  readonly pipeline: Pipeline<Request>;
  refuse(refusal: Refusal, req: Request, res: Response, next: Next): void;
}

/** A request that a guard has admitted. */
export class Watched {
  readonly request: Request;
  readonly enforcers: Enforcer[];
  /** Whether the function that was entered last is the handler, with no check left to come. */
  isInHandler = false;
  unwatch: Unwatch | undefined;
  /** Set for a wrapper that was admitted with other headers than it has now. */
  hasOtherHeaders = false;

  constructor(request: Request, enforcers: Enforcer[]) {
    this.request = request;
    this.enforcers = enforcers;
  }
}

/** On each admitted request. The first is also on the response, which its wrappers share. */
const watched = createPrivateField<Watched>();

/** Notes that a gate has admitted a request. */
export function addEnforcer(req: Request, enforcer: Enforcer): Watched {
  const known = watched.get(req);
  if (known !== undefined) {
    const { enforcers } = known;
    const { runtime } = enforcer.pipeline;
    const index = enforcers.findIndex(({ pipeline }) => pipeline.runtime === runtime);
    enforcers[index === -1 ? enforcers.length : index] = enforcer;
    return known;
  }
  const state = new Watched(req, [enforcer]);
  watched.set(req, state);
  if (req.res !== undefined && watched.get(req.res) === undefined) {
    watched.set(req.res, state);
  }
  return state;
}

/** What is known of a request, if a guard has admitted it or an object that it stands for. */
export function findWatched(req: Request): Watched | undefined {
  return watched.get(req) ?? followWrapper(req);
}

/**
 * A proxy of a request, a copy or an object that inherits from it starts where that request stands.
 * It gets a state of its own, since the parts of a batch may go on side by side.
 */
function followWrapper(req: Request): Watched | undefined {
  const origin = req.res && watched.get(req.res);
  if (origin === undefined) {
    return undefined;
  }
  const state = new Watched(req, [...origin.enforcers]);
  state.isInHandler = origin.isInHandler;
  state.unwatch = origin.unwatch;
  state.hasOtherHeaders = origin.request.headers !== req.headers;
  for (const { pipeline } of state.enforcers) {
    pipeline.states.copy(origin.request, req);
  }
  watched.set(req, state);
  return state;
}

/** Has a guard authenticate a wrapper anew if its headers, and so its caller, may be others. */
export function restartIfOtherHeaders(req: Request): void {
  const state = watched.get(req);
  if (state?.hasOtherHeaders) {
    state.hasOtherHeaders = false;
    for (const { pipeline } of state.enforcers.splice(0)) {
      pipeline.runtime.states.set(req, undefined);
    }
  }
}
