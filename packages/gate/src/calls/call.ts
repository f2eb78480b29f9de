import { entryOf, type Identity } from "@claimgate/core";
import type { Access } from "../guard/access.ts";
import { Pipeline } from "../guard/pipeline.ts";
import type { Refusal } from "../guard/refusal.ts";
import type { RequestHeaders, RequestReader } from "../guard/request-reader.ts";
import type { Plan } from "../guard/requirement.ts";
import type { Visit } from "../oversight/case.ts";
import { boundToRoute } from "./binding.ts";

/** Who makes a call, and the request or connection that carries it. A workspace named there binds the call. */
export interface Carrier {
  readonly identity: Identity | undefined;
  readonly raw?: RequestHeaders | undefined;
  /** The route's parameters. */
  readonly params?: unknown;
  readonly query?: unknown;
  /** Given, the call shares its rate limit's charge with the guards that came before. */
  readonly visit?: Visit | undefined;
  /** Shared by the calls of an anonymous batch, so that each kind of refusal is logged and recorded once. */
  readonly refusals?: Map<string, Refusal> | undefined;
}

/** One call of a method. Its `body` is treated as a request's is. */
export interface Call {
  readonly carrier: Carrier;
  readonly method: string | undefined;
  readonly body: unknown;
  /** What the method gets, if `body` is only a view of it. */
  readonly input?: unknown;
}

/** What a call must meet. */
export type CallTerms = Omit<Plan<Call>, "info">;

/** An access, `undefined` for an anonymous caller whom the terms admit, or a refusal. */
export type CallOutcome = Access | undefined | Refusal;

const NO_HEADERS: RequestHeaders = { headers: {}, rawHeaders: [] };

const reader: RequestReader<Call> = {
  headers: ({ carrier }) => carrier.raw ?? NO_HEADERS,
  params: ({ carrier }) => carrier.params,
  query: ({ carrier }) => carrier.query,
  body: (call) => call.body,
  bodyWasRead: () => true,
  method: (call) => call.method,
};

/** Decides RPC and MCP calls with the pipeline that decides routes. */
export class CallPipeline extends Pipeline<Call> {
  constructor(gate: object) {
    super(gate, reader);
  }

  /** Decides one call. It is a promise only if something had to be waited for, and never rejects. */
  admit(terms: CallTerms, call: Call): CallOutcome | Promise<CallOutcome> {
    this.#adoptCarrier(call);
    const outcome = this.decide(boundToRoute(this.runtime, terms, call), call);
    if (outcome instanceof Promise) {
      return outcome.then((refusal) => refusal ?? this.#accessOf(call));
    }
    return outcome ?? this.#accessOf(call);
  }

  /** Logs and records the refusal of a call that is not put to the policy. */
  turnAway(call: Call, refusal: Refusal): Refusal {
    this.#adoptCarrier(call);
    return this.refuse(call, refusal);
  }

  override refuse(call: Call, refusal: Refusal): Refusal {
    const { refusals } = call.carrier;
    if (refusals === undefined) {
      return super.refuse(call, refusal);
    }
    return entryOf(refusals, refusal.reason.kind, () => super.refuse(call, refusal));
  }

  #adoptCarrier(call: Call): void {
    const { identity, visit } = call.carrier;
    // A call that meets a second guard keeps what the first one found.
    if (identity !== undefined && this.identityOf(call) === undefined) {
      this.adopt(call, identity, visit);
    }
  }

  #accessOf(call: Call): CallOutcome {
    try {
      return this.optionalAccess(call);
    } catch (refusal) {
      // The app changed the parameters while a hook was deciding.
      return refusal as Refusal;
    }
  }
}

/** Whether an outcome is a refusal. */
export function isRefusal(outcome: CallOutcome): outcome is Refusal {
  return outcome !== undefined && "status" in outcome;
}
