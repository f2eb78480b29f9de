import { ClaimgateError } from "@claimgate/core";
import { andThen, attempt, type MaybePromise } from "@claimgate/identity";
import type { GuardInfo } from "../request/guard-info.ts";
import { withResourceMetadata } from "../request/protected-resource.ts";
import {
  invalidWorkspace,
  noCredential,
  type Refusal,
  RefusalError,
  unavailable,
} from "../request/refusal.ts";
import type { RequestReader } from "../request/request-reader.ts";
import { fillBody } from "../request/workspace-field.ts";
import { type GateRuntime, getRuntime } from "../runtime.ts";
import { redactSecrets } from "../secrets/redact.ts";
import { type Access, GrantedAccess } from "./access.ts";
import { authenticateRequest } from "./authenticate.ts";
import { resolveCheck } from "./dynamic-check.ts";
import { type Evaluation, evaluateRequest } from "./evaluate.ts";
import { checkLateValues } from "./last-check.ts";
import { findRefusal, runPostChecks } from "./post-checks.ts";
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
 * that name.
 */
export class Pipeline<Request extends object> {
  readonly runtime: GateRuntime;
  readonly reader: RequestReader<Request>;
  readonly states: RequestStates<Request>;

  constructor(gate: object, reader: RequestReader<Request>) {
    this.runtime = getRuntime(gate);
    this.reader = reader;
    this.states = new RequestStates(this.runtime, reader);
  }

  /** Stage 1, once for each guard: validates its requirement. Throws a `ConfigError`. */
  compile(requirement: unknown, snapshot = this.runtime.snapshot): GuardRequirement<Request> {
    return compileRequirement(this.runtime, requirement, snapshot);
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
    const authenticating = authenticateRequest(this.runtime, this.reader.headers(request), request);
    return andThen(authenticating, (result) => {
      switch (result.kind) {
        case "authenticated":
          this.states.setIdentity(request, result.identity);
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
    return attempt(
      () =>
        andThen(resolveCheck(this.runtime, this.reader, request, check, state), (resolved) =>
          resolved.kind === "refused"
            ? this.refuse(request, resolved.refusal)
            : this.#decide(resolved, request, state, info),
        ),
      (error) => this.#fail(request, error),
    );
  }

  #decide(check: AccessCheck, request: Request, state?: RequestState, guard?: GuardInfo): Outcome {
    const { runtime, reader } = this;

    const requested = resolveWorkspace(runtime, reader, request, check);
    if (requested.kind === "invalid") {
      return this.refuse(request, invalidWorkspace(requested.problem));
    }
    if (state === undefined) {
      return undefined;
    }

    const evaluation = evaluateRequest(runtime, state.identity, check, requested, state.evaluation);
    if (runtime.postChecks.isDisabled(runtime.snapshot)) {
      return this.#finish(reader.body(request), state, evaluation);
    }

    const source = this.states.describe(
      request,
      detectUnparsedBody(runtime, reader, request, guard),
    );
    return andThen(runPostChecks(runtime, evaluation, source), (decision) => {
      evaluation.decision = decision;
      return this.#finish(source.body, state, evaluation);
    });
  }

  #finish(body: unknown, state: RequestState, evaluation: Evaluation): Refusal | undefined {
    const refusal = findRefusal(this.runtime, evaluation);
    if (refusal !== undefined) {
      state.evaluation = undefined;
      return this.#log(refusal);
    }
    const { check, target } = evaluation;

    if (check.field !== false && target !== undefined && check.from.includes("body")) {
      fillBody(body, check.field, target);
    }
    state.evaluation = evaluation;
    state.checkedBody = undefined;
    state.access = undefined;
    return undefined;
  }

  /** Stage 6. Throws if no guard admitted a caller, or with the refusal of a body parsed late. */
  access(request: Request): Access {
    const access = this.optionalAccess(request);
    if (access !== undefined) {
      return access;
    }
    throw new ClaimgateError(
      "no_access",
      'No guard has admitted a caller to this request. Guard the route, or read `optionalAccess` if it is "public" or "optional".',
    );
  }

  /** As `access`, but `undefined` if no guard admitted a caller. */
  optionalAccess(request: Request): Access | undefined {
    const state = this.states.get(request);
    if (state?.evaluation === undefined) {
      return undefined;
    }
    const refusal = checkLateValues(this.reader, request, state.evaluation, state.checkedBody);
    if (refusal !== undefined) {
      throw new RefusalError(this.#report(request, refusal));
    }
    state.checkedBody = this.reader.body(request);
    state.access ??= new GrantedAccess(
      this.runtime,
      state.evaluation,
      this.states.getContext(request),
    );
    return state.access;
  }

  /** Logs and records a refusal, and withdraws the access that an earlier guard gave. */
  refuse(request: Request, refusal: Refusal): Refusal {
    const state = this.states.get(request);
    if (state !== undefined) {
      state.evaluation = undefined;
    }
    return this.#report(request, refusal);
  }

  #fail(request: Request, error: unknown): Refusal {
    this.runtime.logger.error({ err: error }, "the requirement of a route could not be evaluated");
    return this.refuse(request, unavailable("requirement_failed"));
  }

  #report(request: Request, refusal: Refusal): Refusal {
    const { postChecks, snapshot } = this.runtime;
    if (postChecks.trail.isOn) {
      const identity = this.states.get(request)?.identity;
      postChecks.recordRefusal(snapshot, identity, refusal.reason, this.states.describe(request));
    }
    return this.#log(refusal);
  }

  #log(refusal: Refusal): Refusal {
    const fields = { status: refusal.status, reason: redactSecrets(refusal.reason) };
    this.runtime.logger.info(fields, "request refused");
    return withResourceMetadata(refusal, this.runtime.protectedResource);
  }
}
