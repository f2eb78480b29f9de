import type { FetchPipeline } from "@claimgate/fetch";
import { isDecidingGuard, type Outcome, type Refusal, RefusalError } from "@claimgate/gate";
import { andThen, attempt, toMaybePromise } from "@claimgate/identity";
import type { Context, Next } from "hono";
import { findGuardInfo, type HonoFunction, isHandler, listMatched, unwrap } from "./matched.ts";
import { HonoRequest } from "./request.ts";

/** A gate that has admitted a request, and how its guard answers a refusal. */
export interface Enforcer {
  readonly pipeline: FetchPipeline;
  refuse(refusal: Refusal, c: Context): Promise<Response>;
}

/** A class, for the same reason as `RequestState`. */
class Watched {
  readonly request: HonoRequest;
  readonly enforcers: Enforcer[] = [];

  constructor(request: HonoRequest) {
    this.request = request;
  }
}

/** A property of the context. A `WeakMap` would keep each request alive into the old generation. */
const WATCHED = Symbol("claimgate");
type WatchedContext = Context & { [WATCHED]?: Watched };

const wrappers = new WeakSet<HonoFunction>();

/** The request that the guards of a context share, if one has run. */
export function findRequest(c: WatchedContext): HonoRequest | undefined {
  return c[WATCHED]?.request;
}

/** The same for a guard that is about to run, as the request is now. */
export function takeRequest(c: WatchedContext): HonoRequest {
  let request = findRequest(c);
  if (request === undefined) {
    request = new HonoRequest(c);
    c[WATCHED] = new Watched(request);
  } else {
    request.refresh(true);
  }
  return request;
}

/**
 * Runs the last check before each later function of a request that a guard has admitted. The
 * router's entries are wrapped once. `app.routes` stays as it is, and other requests pass through.
 */
export function watchRequest(c: WatchedContext, enforcer: Enforcer): void {
  const state = c[WATCHED];
  const enforcers = state?.enforcers ?? [];
  if (state?.enforcers.length === 0) {
    watchValidators(c, state);
  }
  const index = enforcers.findIndex(
    ({ pipeline }) => pipeline.runtime === enforcer.pipeline.runtime,
  );
  enforcers[index === -1 ? enforcers.length : index] = enforcer;
  for (const [entry] of listMatched(c)) {
    const [run, route] = entry;
    if (!wrappers.has(run) && findGuardInfo(route)?.isHandler !== false) {
      entry[0] = wrap(run);
    }
  }
}

/** Inside `every`, a validator and the handler are one function, so a result is checked at once. */
function watchValidators(c: Context, { request, enforcers }: Watched): void {
  const add = c.req.addValidatedData;
  // Declared, since V8 puts a function that is written into an assignment in the old generation,
  // where it would keep the whole request alive.
  function addAndCheck(...given: Parameters<typeof add>): void {
    add.apply(c.req, given);
    for (const { pipeline } of enforcers) {
      request.validated = request.listValid();
      const outcome = pipeline.checkLast(request, isGuardAhead(c));
      request.validated = [];
      if (outcome !== undefined && !(outcome instanceof Promise)) {
        throw toHonoError(outcome, () => Response.json(outcome.body, outcome));
      }
    }
  }
  c.req.addValidatedData = addAndCheck;
}

/** A `RefusalError` that Hono's own error handler sends, through `getResponse`. */
export function toHonoError(refusal: Refusal, respond: () => Response): RefusalError {
  return Object.defineProperty(new RefusalError(refusal), "getResponse", { value: respond });
}

function wrap(run: HonoFunction): HonoFunction {
  function checkFrom(index: number, state: Watched, c: Context, next: Next): unknown {
    const enforcer = state.enforcers[index];
    if (enforcer !== undefined) {
      return andThen(checkLast(enforcer.pipeline, state.request), (refusal) =>
        refusal === undefined ? checkFrom(index + 1, state, c, next) : enforcer.refuse(refusal, c),
      );
    }
    // Hono would answer 500 to the refusal that `access.assert` throws.
    return attempt(
      () => toMaybePromise(run(c, next)),
      (error) => {
        const latest = state.enforcers.at(-1);
        if (error instanceof RefusalError && latest !== undefined) {
          return latest.refuse(error, c);
        }
        throw error;
      },
    );
  }
  const wrapper: HonoFunction = (c: WatchedContext, next) => {
    const state = c[WATCHED];
    return state === undefined ? run(c, next) : checkFrom(0, state, c, next);
  };
  wrappers.add(wrapper);
  return wrapper;
}

function checkLast(pipeline: FetchPipeline, request: HonoRequest): Outcome {
  request.refresh(pipeline.runtime.workspace.header !== undefined);
  const isBodyNew = request.body === undefined && request.hasBody();
  const reading = isBodyNew && readsWorkspace(pipeline, request);
  return andThen(reading ? pipeline.readBody(request, true) : undefined, (unread) => {
    if (unread !== undefined) {
      return unread;
    }
    return andThen(request.listParsed(), (validated) => {
      request.validated = validated;
      return andThen(pipeline.checkLast(request, isGuardAhead(request.native)), (refusal) => {
        request.validated = [];
        return refusal;
      });
    });
  });
}

/** Whether any guard that the request has passed reads a workspace from it. */
function readsWorkspace(pipeline: FetchPipeline, request: HonoRequest): boolean {
  let each = pipeline.states.get(request)?.evaluation;
  while (each?.check.field === false) {
    each = each.earlier;
  }
  return each !== undefined;
}

/** Whether a guard is matched from the function that is next up to the handler. */
function isGuardAhead(c: Context): boolean {
  for (const [[, route]] of listMatched(c).slice(c.req.routeIndex)) {
    if (isDecidingGuard(unwrap(route.handler))) {
      return true;
    }
    if (isHandler(route)) {
      break;
    }
  }
  return false;
}
