import type { Identity } from "@claimgate/core";
import type { MaybePromise } from "@claimgate/identity";
import { type DecisionSource, RequestContext } from "../request/context.ts";
import type { Refusal } from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import type { WorkspaceValue } from "../request/workspace-field.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Evaluation } from "./evaluate.ts";

/** What a gate knows of a request whose caller it has authenticated. */
export interface RequestState {
  readonly identity: Identity;
  /** The evaluation by the latest guard, for as long as every guard has allowed. */
  evaluation: Evaluation | undefined;
  /** Whether a guard may still come before the function that is running. */
  isGuardAhead: boolean;
  /** A list that reading `access` has checked, and need not walk again. */
  checkedBody: unknown;
  /** The refusal of a value that came late. It stands for the rest of the request. */
  lateRefusal: Refusal | undefined;
  /** The last answer of `workspace.resolve`, and what it could see. */
  resolved:
    | { readonly params: string; readonly body: unknown; readonly value: WorkspaceValue }
    | undefined;
  /** For a call: asks `workspace.resolve` about the request that carries it. */
  resolveOnRoute: (() => MaybePromise<WorkspaceValue>) | undefined;
  /** The `Access` of the latest evaluation, once it has been read. */
  access: object | undefined;
  context: RequestContext | undefined;
}

/** The route's side of a request that carries calls. */
export interface CarryingRoute<Request = unknown> {
  readonly reader: RequestReader<Request>;
  readonly request: Request;
  readonly state: RequestState;
}

type Stateful = Record<symbol, RequestState | undefined>;

/** Keeps the state of each request, so that all the guards of one gate share it. */
export class RequestStates<Request extends object> {
  readonly #runtime: GateRuntime;
  readonly #reader: RequestReader<Request>;

  constructor(runtime: GateRuntime, reader: RequestReader<Request>) {
    this.#runtime = runtime;
    this.#reader = reader;
  }

  get(request: Request): RequestState | undefined {
    if (this.#reader.hasOwnShape) {
      return this.#runtime.states.get(request) as RequestState | undefined;
    }
    return (request as Stateful)[this.#runtime.stateKey];
  }

  /** Starts the state of a request whose caller is now known. */
  setIdentity(request: Request, identity: Identity, context?: RequestContext): RequestState {
    const state: RequestState = {
      identity,
      evaluation: undefined,
      isGuardAhead: false,
      checkedBody: undefined,
      lateRefusal: undefined,
      resolved: undefined,
      resolveOnRoute: undefined,
      access: undefined,
      context,
    };
    if (this.#reader.hasOwnShape) {
      this.#runtime.states.set(request, state);
    } else {
      (request as Stateful)[this.#runtime.stateKey] = state;
    }
    const { routesOfCalls } = this.#runtime;
    if (routesOfCalls !== undefined && this.#reader.method === undefined) {
      const route: CarryingRoute<Request> = { reader: this.#reader, request, state };
      routesOfCalls.set(this.#reader.headers(request).rawHeaders, route);
    }
    return state;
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
