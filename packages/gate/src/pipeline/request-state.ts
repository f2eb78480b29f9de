import type { Identity } from "@claimgate/core";
import { type DecisionSource, RequestContext } from "../request/context.ts";
import type { RequestReader } from "../request/request-reader.ts";
import type { GateRuntime } from "../runtime.ts";
import type { Access } from "./access.ts";
import type { Evaluation } from "./evaluate.ts";

/** What a gate knows of a request whose caller it has authenticated. */
export interface RequestState {
  readonly identity: Identity;
  /** The evaluation by the latest guard, for as long as every guard has allowed. */
  evaluation: Evaluation | undefined;
  /** The body as last checked. */
  checkedBody: unknown;
  access: Access | undefined;
  context: RequestContext | undefined;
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
  setIdentity(request: Request, identity: Identity, context?: RequestContext): void {
    const state = {
      identity,
      evaluation: undefined,
      checkedBody: undefined,
      access: undefined,
      context,
    };
    if (this.#reader.hasOwnShape) {
      this.#runtime.states.set(request, state);
    } else {
      (request as Stateful)[this.#runtime.stateKey] = state;
    }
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
      body: reader.body(request),
      unparsedBody,
      isGuard: true,
    };
  }
}
