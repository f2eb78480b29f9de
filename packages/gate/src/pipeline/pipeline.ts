import { ClaimgateError } from "@claimgate/core";
import { andThen, attempt, type MaybePromise, type TokenCaller } from "@claimgate/identity";
import type { GuardInfo } from "../request/guard-info.ts";
import { invalidWorkspace, noCredential, type Refusal } from "../request/refusal.ts";
import { getNativeRequest, type RequestReader } from "../request/request-reader.ts";
import type { WorkspaceValue } from "../request/workspace-field.ts";
import { type GateRuntime, getRuntime } from "../runtime.ts";
import { type Access, GrantedAccess } from "./access.ts";
import { runAppResolver } from "./app-resolver.ts";
import { authenticateRequest, completeWithStore, findCachedCaller } from "./authenticate.ts";
import { resolveCheck } from "./dynamic-check.ts";
import { evaluateRequest } from "./evaluate.ts";
import { EvaluationCache } from "./evaluation-cache.ts";
import { admit, finishGuard } from "./finish.ts";
import { checkBeforeRead, type LateValueHandler, refuseLateValues } from "./late-values.ts";
import { loadResource } from "./load-resource.ts";
import { type RefusalSubject, recordRefusal, toRefusal } from "./refusals.ts";
import { type RequestState, RequestStates } from "./request-state.ts";
import {
  type AccessCheck,
  type CompiledRequirement,
  compileRequirement,
  type DynamicCheck,
  type GuardRequirement,
} from "./requirement.ts";
import { resolveWorkspace } from "./resolve-workspace.ts";

/** A refusal, or `undefined` to go on. It never rejects. */
export type Outcome = MaybePromise<Refusal | undefined>;

/**
 * Takes a request from its headers to its handler, the same way for every framework. The stages are
 * requirement, authenticate, resolve workspace, evaluate, post-checks and access, each in a file of
 * that name. An adapter calls `compile` once for a guard, `run` for each request, and `checkLast`
 * before each later function of the route.
 *
 * A function that holds a closure allocates at every call. So what has to wait stands in methods of
 * its own, which a request with a cached token never enters.
 */
export class Pipeline<Request extends object> {
  readonly runtime: GateRuntime;
  readonly reader: RequestReader<Request>;
  readonly states: RequestStates<Request>;
  /** Set by an adapter that calls `load` itself, after the framework has validated the request. */
  readonly #defersLoad: boolean;
  readonly #cache: EvaluationCache;

  constructor(gate: object, reader: RequestReader<Request>, { defersLoad = false } = {}) {
    this.runtime = getRuntime(gate);
    this.reader = reader;
    this.states = new RequestStates(this.runtime, reader);
    this.#defersLoad = defersLoad;
    this.#cache = new EvaluationCache(this.runtime);
  }

  /** Stage 1, once for each guard: validates its requirement. Throws a `ConfigError`. */
  compile(requirement: unknown, snapshot = this.runtime.snapshot): GuardRequirement<Request> {
    return compileRequirement(this.runtime, requirement, snapshot, this.reader);
  }

  /** Stages 2 to 5, for each request. */
  run(requirement: CompiledRequirement<Request>, request: Request): Outcome {
    const outcome = this.authenticate(requirement, request);
    return outcome === undefined
      ? this.authorize(requirement, request)
      : this.#authorizeAfter(outcome, requirement, request);
  }

  #authorizeAfter(
    outcome: Outcome,
    requirement: CompiledRequirement<Request>,
    request: Request,
  ): Outcome {
    return andThen(outcome, (refusal) => refusal ?? this.authorize(requirement, request));
  }

  /** Stage 2, which needs only the headers. It runs once, however many guards a request passes. */
  authenticate({ credential }: CompiledRequirement<Request>, request: Request): Outcome {
    if (credential === "ignored" || this.states.get(request) !== undefined) {
      return undefined;
    }
    const { runtime, reader } = this;
    const cached = findCachedCaller(runtime, reader.headers(request));
    if (cached !== undefined && runtime.store === undefined) {
      this.states.setIdentity(request, cached.identity).cachedCaller = cached;
      return undefined;
    }
    return this.#authenticateAnew(credential, request, cached);
  }

  #authenticateAnew(
    credential: "optional" | "required",
    request: Request,
    cached: TokenCaller | undefined,
  ): Outcome {
    const { runtime, reader } = this;
    const authenticating =
      cached === undefined
        ? authenticateRequest(runtime, reader.headers(request), request, reader)
        : completeWithStore(runtime, cached.identity);
    return andThen(authenticating, (result) => {
      switch (result.kind) {
        case "authenticated":
          this.states.setIdentity(request, result.identity).cachedCaller = cached;
          return undefined;
        case "anonymous":
          return credential === "optional" ? undefined : this.refuse(request, noCredential());
        case "refused":
          return this.refuse(request, result.refusal);
      }
    });
  }

  /** Stages 3 to 5, which need the parsed body. */
  authorize({ credential, check, info }: CompiledRequirement<Request>, request: Request): Outcome {
    if (credential === "ignored" || check === undefined) {
      return undefined;
    }
    const state = this.states.get(request);
    if (credential === "required" && state === undefined) {
      return this.refuse(request, noCredential());
    }
    if (check.kind !== "fixed" || this.runtime.workspace.resolve !== undefined) {
      return this.#askAppAndDecide(request, state, check, info);
    }
    try {
      const outcome = this.#decide(request, state, check, undefined, info);
      return outcome && this.#catchRejection(request, outcome);
    } catch (error) {
      return this.#refuseFailure(request, error);
    }
  }

  #askAppAndDecide(
    request: Request,
    state: RequestState | undefined,
    check: AccessCheck | DynamicCheck<Request>,
    info: GuardInfo | undefined,
  ): Outcome {
    const { runtime, reader } = this;
    return this.#failClosed(request, () =>
      andThen(resolveCheck(runtime, reader, request, check, state), (resolved) => {
        if (resolved.kind === "refused") {
          return this.refuse(request, resolved.refusal);
        }
        const asksApp =
          state && resolved.field !== false && state.evaluation?.selected === undefined;
        return andThen(
          asksApp ? runAppResolver(runtime, reader, request, state) : undefined,
          (workspace) => this.#decide(request, state, resolved, workspace, info),
        );
      }),
    );
  }

  #decide(
    request: Request,
    state: RequestState | undefined,
    check: AccessCheck,
    resolved: WorkspaceValue,
    guard: GuardInfo | undefined,
  ): Outcome {
    const { runtime, reader } = this;
    const earlier = state?.evaluation;

    const inherited = earlier?.selected;
    const requested = resolveWorkspace(runtime, reader, request, check, inherited, resolved);
    if (requested.kind === "invalid") {
      return this.refuse(request, invalidWorkspace(requested.problem));
    }
    if (state === undefined) {
      return undefined;
    }

    const { identity, cachedCaller } = state;
    const evaluation =
      cachedCaller !== undefined && earlier === undefined && check.isFixed
        ? this.#cache.evaluate(cachedCaller, identity, check, requested)
        : evaluateRequest(runtime, identity, check, requested, earlier);

    if (check.load === undefined || !runtime.postChecks.shouldAllow(evaluation.decision)) {
      return finishGuard(this, request, state, evaluation, guard);
    }
    admit(state, evaluation, reader.body(request));
    return this.#defersLoad ? undefined : this.load(request, guard);
  }

  /** Runs the `load` of the latest guard, if it has one, and decides with the row. */
  load(request: Request, guard: GuardInfo | undefined): Outcome {
    const state = this.states.get(request);
    const admitted = state?.evaluation;
    if (
      state === undefined ||
      admitted?.check.load === undefined ||
      admitted.resource !== undefined
    ) {
      return undefined;
    }
    return this.#failClosed(request, () =>
      andThen(
        loadResource(this.runtime, admitted, getNativeRequest(this.reader, request)),
        (result) =>
          result.kind === "refused"
            ? this.refuse(request, result.refusal, admitted)
            : finishGuard(this, request, state, result.evaluation, guard),
      ),
    );
  }

  /**
   * The last check, before a function that follows a guard: what has appeared since must agree with
   * the target. With `isGuardAhead` it may name a workspace in which the guards so far allow too.
   */
  checkLast(request: Request, isGuardAhead = false): Outcome {
    const state = this.states.get(request);
    if (state?.evaluation === undefined) {
      return undefined;
    }
    state.isGuardAhead = isGuardAhead;
    return this.runtime.workspace.resolve === undefined
      ? refuseLateValues(this, request, state)
      : this.#askAppAndCheck(request, state);
  }

  #askAppAndCheck(request: Request, state: RequestState): Outcome {
    return this.#failClosed(request, () =>
      andThen(runAppResolver(this.runtime, this.reader, request, state), () =>
        refuseLateValues(this, request, state),
      ),
    );
  }

  /** Stage 6. As `optionalAccess`, but it throws if no guard admitted a caller. */
  access(request: Request, onLateValue?: LateValueHandler<Request>): Access {
    const access = this.optionalAccess(request, onLateValue);
    if (access !== undefined) {
      return access;
    }
    throw new ClaimgateError(
      "no_access",
      'No guard has admitted a caller to this request. Guard the route, or read `optionalAccess` if it is "public" or "optional".',
    );
  }

  /** The admitted caller's access, or `undefined`. It throws for a value that came too late. */
  optionalAccess(request: Request, onLateValue?: LateValueHandler<Request>): Access | undefined {
    const state = this.states.get(request);
    if (state?.evaluation === undefined) {
      return undefined;
    }
    checkBeforeRead(this, request, state, onLateValue);
    state.access ??= new GrantedAccess(this.runtime, state.evaluation, this, request);
    return state.access as Access;
  }

  /** Logs and records a refusal, and withdraws the access that an earlier guard gave. */
  refuse(request: Request, refusal: Refusal, about?: RefusalSubject): Refusal {
    const state = this.states.get(request);
    const target = state?.evaluation?.target;
    if (state !== undefined) {
      state.evaluation = undefined;
    }
    return recordRefusal(this.runtime, this.states, request, refusal, about ?? { target });
  }

  #failClosed(request: Request, work: () => Outcome): Outcome {
    return attempt(work, (error) => this.#refuseFailure(request, error));
  }

  #catchRejection(request: Request, outcome: Outcome): Outcome {
    return this.#failClosed(request, () => outcome);
  }

  #refuseFailure(request: Request, error: unknown): Refusal {
    return this.refuse(request, toRefusal(this.runtime, this.reader, request, error));
  }
}
