import { getOrInsert, type Identity } from "@claimgate/core";
import { andThen, type MaybePromise } from "@claimgate/identity";
import type { Access } from "../../pipeline/access.ts";
import { runAppResolver } from "../../pipeline/app-resolver.ts";

import { evaluateRequest } from "../../pipeline/evaluate.ts";
import { Pipeline } from "../../pipeline/pipeline.ts";
import { findRefusal } from "../../pipeline/post-checks.ts";
import type { RefusalSubject } from "../../pipeline/refusals.ts";
import type { AccessCheck, CompiledRequirement } from "../../pipeline/requirement.ts";
import { resolveWorkspace } from "../../pipeline/resolve-workspace.ts";
import type { RequestContext } from "../../request/context.ts";
import {
  invalidWorkspace,
  noCredential,
  type Refusal,
  type Refused,
  refused,
} from "../../request/refusal.ts";
import type { RequestHeaders, RequestReader } from "../../request/request-reader.ts";
import { bindRouteWorkspace } from "./route-workspace.ts";

/**
 * Who makes a call, and the request or connection that carries it. A workspace named there binds
 * it.
 */
export interface CallContext {
  readonly identity: Identity | undefined;
  readonly raw?: RequestHeaders | undefined;
  /** What `workspace.resolve` gets where no guard saw the request, if that is not `raw`. */
  readonly request?: object | undefined;
  /** The route's parameters. */
  readonly params?: unknown;
  readonly query?: unknown;
  /** Given, the call shares its rate limit's charge with the guards that came before. */
  readonly requestContext?: RequestContext | undefined;
  /** Shared by the calls of an anonymous batch, so that each kind of refusal is recorded once. */
  readonly refusals?: Map<string, Refusal> | undefined;
}

/** One call of a method. Its `body` is treated as a request's is. */
export interface Call {
  readonly context: CallContext;
  readonly method: string | undefined;
  readonly body: unknown;
  /** What the method gets, if `body` is only a view of it. */
  readonly input?: unknown;
}

/** Whether a call may run. An anonymous caller, where the requirement allows one, has no access. */
export type CallOutcome =
  { readonly kind: "allowed"; readonly access: Access | undefined } | Refused;

/** What `preview` finds. */
export interface CallPreview {
  readonly refusal: Refusal | undefined;
  readonly workspace: string | undefined;
}

const NO_HEADERS: RequestHeaders = { headers: {}, rawHeaders: [] };

const reader: RequestReader<Call> = {
  headers: ({ context }) => context.raw ?? NO_HEADERS,
  params: ({ context }) => context.params,
  query: ({ context }) => context.query,
  body: (call) => call.body,
  hasBody: (call) => call.body !== undefined,
  bodyWasRead: () => true,
  method: (call) => call.method,
  native: ({ context }) => context.request ?? context.raw,
};

/** Decides RPC and MCP calls with the pipeline that decides routes. */
export class CallPipeline extends Pipeline<Call> {
  constructor(gate: object) {
    super(gate, reader);
    this.runtime.hasCalls = true;
  }

  /** Decides one call, whose caller has been authenticated. It never rejects. */
  authorizeCall(requirement: CompiledRequirement<Call>, call: Call): MaybePromise<CallOutcome> {
    this.#setCaller(call);
    const bound = bindRouteWorkspace(this.runtime, requirement, call.context.params);
    // The app may change the parameters while a hook is deciding, so they are checked once more.
    const outcome = andThen(
      this.authorize(bound, call),
      (refusal) => refusal ?? this.checkLast(call),
    );
    return andThen(outcome, (refusal) =>
      refusal === undefined
        ? { kind: "allowed", access: this.optionalAccess(call) }
        : refused(refusal),
    );
  }

  /**
   * Whether the policy would admit a call, and in which workspace. Nothing is charged, asked of a
   * hook or recorded. It rejects if `workspace.resolve` does.
   */
  async preview(check: AccessCheck, given: Call): Promise<CallPreview> {
    const { runtime } = this;
    const call = { ...given };
    this.#setCaller(call);
    const state = this.states.get(call);
    if (state === undefined) {
      return { refusal: noCredential(), workspace: undefined };
    }
    const earlier = state.evaluation;
    const bound = bindRouteWorkspace(
      runtime,
      { credential: "required", check },
      call.context.params,
    ).check as AccessCheck;
    const resolved =
      earlier?.selected === undefined
        ? await runAppResolver(runtime, reader, call, state)
        : undefined;
    const requested = resolveWorkspace(runtime, reader, call, bound, earlier?.selected, resolved);
    if (requested.kind === "invalid") {
      return { refusal: invalidWorkspace(requested.problem), workspace: undefined };
    }
    const evaluation = evaluateRequest(runtime, state.identity, bound, requested, earlier);
    return { refusal: findRefusal(runtime, evaluation), workspace: evaluation.target };
  }

  /** Logs and records the refusal of a call that is not put to the policy. */
  reject(call: Call, refusal: Refusal): Refusal {
    this.#setCaller(call);
    return this.refuse(call, refusal);
  }

  override refuse(call: Call, refusal: Refusal, about?: RefusalSubject): Refusal {
    const { refusals } = call.context;
    if (refusals === undefined) {
      return super.refuse(call, refusal, about);
    }
    return getOrInsert(refusals, refusal.reason.kind, () => super.refuse(call, refusal));
  }

  #setCaller(call: Call): void {
    const { identity, requestContext, raw } = call.context;
    // A call that meets a second guard keeps what the first one found.
    if (identity === undefined || this.states.get(call) !== undefined) {
      return;
    }
    const state = this.states.setIdentity(call, identity, requestContext);
    const route = raw && this.states.findCarryingRoute(raw.rawHeaders);
    if (route?.state.identity.subject === identity.subject) {
      // The guards of the route count as the call's earlier guards, so that it keeps their target.
      state.evaluation = route.state.evaluation;
      state.route = route;
    }
  }
}
