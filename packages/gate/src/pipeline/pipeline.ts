import { ClaimgateError } from "@claimgate/core";
import { andThen, attempt, type MaybePromise } from "@claimgate/identity";
import type { GuardInfo } from "../request/guard-info.ts";
import { invalidWorkspace, noCredential, type Refusal } from "../request/refusal.ts";
import { getNativeRequest, type RequestReader } from "../request/request-reader.ts";
import { fillBody, type WorkspaceValue } from "../request/workspace-field.ts";
import { type GateRuntime, getRuntime } from "../runtime.ts";
import { type Access, GrantedAccess } from "./access.ts";
import { runAppResolver } from "./app-resolver.ts";
import { authenticateRequest, completeWithStore, findCachedCaller } from "./authenticate.ts";
import { resolveCheck } from "./dynamic-check.ts";
import { type Evaluation, evaluateRequest } from "./evaluate.ts";
import { EvaluationCache } from "./evaluation-cache.ts";
import { checkBeforeRead, type LateValueHandler, refuseLateValues } from "./late-values.ts";
import { loadResource } from "./load-resource.ts";
import { findRefusal, runPostChecks } from "./post-checks.ts";
import { logRefusal, type RefusalSubject, recordRefusal, toRefusal } from "./refusals.ts";
import { type RequestState, RequestStates } from "./request-state.ts";
import {
  type AccessCheck,
  type CompiledRequirement,
  compileRequirement,
  type GuardRequirement,
} from "./requirement.ts";
import { resolveWorkspace } from "./resolve-workspace.ts";
import { detectUnparsedBody } from "./unparsed-body.ts";

/** A refusal, or `undefined` to go on. It never rejects. */
export type Outcome = MaybePromise<Refusal | undefined>;

/**
 * Takes a request from its headers to its handler, the same way for every framework. The stages are
 * requirement, authenticate, resolve workspace, evaluate, post-checks and access, each in a file of
 * that name. An adapter calls `compile` once for a guard, `run` for each request, and `checkLast`
 * before each later function of the route.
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
    return andThen(
      this.authenticate(requirement, request),
      (refusal) => refusal ?? this.authorize(requirement, request),
    );
  }

  /** Stage 2, which needs only the headers. It runs once, however many guards a request passes. */
  authenticate({ credential }: CompiledRequirement<Request>, request: Request): Outcome {
    if (credential === "ignored" || this.states.get(request) !== undefined) {
      return undefined;
    }
    const { runtime, reader } = this;
    const message = reader.headers(request);
    const cached = findCachedCaller(runtime, message);
    if (cached !== undefined && runtime.store === undefined) {
      this.states.setIdentity(request, cached.identity).cachedCaller = cached;
      return undefined;
    }
    const authenticating =
      cached === undefined
        ? authenticateRequest(runtime, message, request, reader)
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
    const { runtime, reader } = this;
    const state = this.states.get(request);
    if (credential === "required" && state === undefined) {
      return this.refuse(request, noCredential());
    }
    if (check.kind === "fixed" && runtime.workspace.resolve === undefined) {
      return this.#failClosed(request, () => this.#decide(request, state, check, undefined, info));
    }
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
      return this.#runPostChecks(request, state, evaluation, guard);
    }
    this.#admit(state, evaluation, reader.body(request));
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
            : this.#runPostChecks(request, state, result.evaluation, guard),
      ),
    );
  }

  #runPostChecks(
    request: Request,
    state: RequestState,
    evaluation: Evaluation,
    guard: GuardInfo | undefined,
  ): Outcome {
    const { runtime, reader } = this;
    if (runtime.postChecks.isDisabled(runtime.snapshot)) {
      return this.#finish(state, evaluation, reader.body(request));
    }
    const source = this.states.describe(
      request,
      detectUnparsedBody(runtime, reader, request, guard),
    );
    return andThen(runPostChecks(runtime, evaluation, source), (decision) =>
      this.#finish(
        state,
        decision === evaluation.decision ? evaluation : { ...evaluation, decision },
        source.body,
      ),
    );
  }

  #finish(state: RequestState, evaluation: Evaluation, body: unknown): Refusal | undefined {
    const refusal = findRefusal(this.runtime, evaluation);
    if (refusal === undefined) {
      this.#admit(state, evaluation, body);
      return undefined;
    }
    state.evaluation = undefined;
    return logRefusal(this.runtime, refusal);
  }

  #admit(state: RequestState, evaluation: Evaluation, body: unknown): void {
    const { check, target } = evaluation;
    if (check.field !== false && target !== undefined && check.from.includes("body")) {
      fillBody(body, check.field, target);
    }
    state.evaluation = evaluation;
    state.checkedBody = undefined;
    state.access = undefined;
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
    if (this.runtime.workspace.resolve === undefined) {
      return refuseLateValues(this, request, state);
    }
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
    return attempt(work, (error) =>
      this.refuse(request, toRefusal(this.runtime, this.reader, request, error)),
    );
  }
}
