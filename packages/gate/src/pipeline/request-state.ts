import type { Identity } from "@claimgate/core";
import type { TokenCaller } from "@claimgate/identity";
import { type DecisionSource, RequestContext } from "../request/context.ts";
import type { Refusal } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import type { WorkspaceValue } from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Evaluation } from "./evaluate.ts";

/**
 * What a gate knows of a request whose caller it has authenticated. It is a class, since V8 may
 * put an object literal straight into the old generation, where it keeps the whole request alive.
 */
export class RequestState {
  readonly identity: Identity;
  /** Set if the request brought a cached token. */
  cachedCaller: TokenCaller | undefined;
  /** The evaluation by the latest guard, for as long as every guard has allowed. */
  evaluation: Evaluation | undefined;
  /** Whether a guard may still come before the function that is running. */
  isGuardAhead = false;
  /** A list that reading `access` has checked, and need not walk again. */
  checkedBody: unknown;
  /** The refusal of a value that came late. It stands for the rest of the request. */
  lateRefusal: Refusal | undefined;
  /** The last answer of `workspace.resolve`, and what it could see. */
  resolved:
    | { readonly params: string; readonly body: unknown; readonly value: WorkspaceValue }
    | undefined;
  /** For a call: the route that carries it, about which `workspace.resolve` is asked. */
  route: CarryingRoute | undefined;
  /** The `Access` of the latest evaluation, once it has been read. */
  access: object | undefined;
  context: RequestContext | undefined;

  constructor(identity: Identity, context: RequestContext | undefined) {
    this.identity = identity;
    this.context = context;
  }
}

/**
 * The route's side of a request that carries calls. Its fields are private, so that whoever prints
 * the headers that hold it does not print the request.
 */
export class CarryingRoute<Request = unknown> {
  readonly #reader: RequestReader<Request>;
  readonly #request: Request;
  readonly #state: RequestState;

  constructor(reader: RequestReader<Request>, request: Request, state: RequestState) {
    this.#reader = reader;
    this.#request = request;
    this.#state = state;
  }

  get reader(): RequestReader<Request> {
    return this.#reader;
  }

  get request(): Request {
    return this.#request;
  }

  get state(): RequestState {
    return this.#state;
  }
}

type Stateful = Record<symbol, RequestState | undefined>;

/** `rawHeaders` is the one object that every wrapper of a request shares, so it holds the route. */
type WithRoute = Record<symbol, object | undefined>;

/** What the later stages need of the pipeline that a request is in. */
export interface PipelineParts<Request extends object> {
  readonly runtime: GateRuntime;
  readonly reader: RequestReader<Request>;
  readonly states: RequestStates<Request>;
}

/** Keeps the state of each request, so that all the guards of one gate share it. */
export class RequestStates<Request extends object> {
  readonly #runtime: GateRuntime;
  readonly #reader: RequestReader<Request>;

  constructor(runtime: GateRuntime, reader: RequestReader<Request>) {
    this.#runtime = runtime;
    this.#reader = reader;
  }

  get(request: Request): RequestState | undefined {
    if (this.#reader.hasPrivateState) {
      return this.#runtime.states.get(request) as RequestState | undefined;
    }
    return (request as Stateful)[this.#runtime.stateKey];
  }

  /** Starts the state of a request whose caller is now known. */
  setIdentity(request: Request, identity: Identity, context?: RequestContext): RequestState {
    const state = new RequestState(identity, context);
    if (this.#reader.hasPrivateState) {
      this.#runtime.states.set(request, state);
    } else {
      (request as Stateful)[this.#runtime.stateKey] = state;
    }
    if (this.#runtime.hasCalls && this.#reader.method === undefined) {
      const reader = this.#reader;
      const rawHeaders: object = reader.headers(request).rawHeaders;
      (rawHeaders as WithRoute)[this.#runtime.stateKey] = new CarryingRoute(reader, request, state);
    }
    return state;
  }

  /** Starts an object that stands for a request at the point which that request has reached. */
  copy(from: Request, to: Request): void {
    const known = this.get(from);
    if (known !== undefined && this.get(to) === undefined) {
      const state = this.setIdentity(to, known.identity, known.context);
      state.evaluation = known.evaluation;
      state.isGuardAhead = known.isGuardAhead;
      state.lateRefusal = known.lateRefusal;
      state.resolved = known.resolved;
    }
  }

  /** The route behind a request that carries calls, if a guard of this gate has run there. */
  findCarryingRoute(rawHeaders: object): CarryingRoute | undefined {
    return (rawHeaders as WithRoute)[this.#runtime.stateKey] as CarryingRoute | undefined;
  }

  /** What the decisions of an authenticated request share, unless the gate has no use for it. */
  getContext(request: Request): RequestContext | undefined {
    const { postChecks, snapshot } = this.#runtime;
    const state = this.get(request);
    if (state === undefined || postChecks.isDisabled(snapshot)) {
      return undefined;
    }
    if (state.context === undefined) {
      const message = this.#reader.headers(request);
      state.context = new RequestContext(message.headers.traceparent);
      if (snapshot.model.governance.length > 0 && this.#reader.method === undefined) {
        postChecks.contexts.set(message, state.context);
      }
    }
    return state.context;
  }

  /** Describes a request to governance, hooks and the audit trail. */
  describe(request: Request, unparsedBody?: DecisionSource["unparsedBody"]): DecisionSource {
    const reader = this.#reader;
    return {
      context:
        this.getContext(request) ?? new RequestContext(reader.headers(request).headers.traceparent),
      method: reader.method?.(request),
      route: reader.pattern?.(request),
      body: reader.body(request),
      unparsedBody,
      isGuard: true,
    };
  }
}
