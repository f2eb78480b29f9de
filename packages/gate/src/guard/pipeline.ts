import { ClaimgateError, type Decision, type Identity, isRecord } from "@claimgate/core";
import { withoutSecrets } from "../audit/redact.ts";
import { withResourceMetadata } from "../endpoints/protected-resource.ts";
import { type Occasion, Visit } from "../oversight/case.ts";
import { type GateRuntime, runtimeOf } from "../runtime.ts";
import { type Access, GrantedAccess } from "./access.ts";
import { type Admission, recheck, ruleOn } from "./admission.ts";
import { computedDemand } from "./computed.ts";
import { isProven, type Proof, proveCaller } from "./credential.ts";
import type { GuardInfo } from "./guard-info.ts";
import { noCredential, type Refusal, RefusalError, refusalOf, unavailable } from "./refusal.ts";
import type { RequestReader } from "./request-reader.ts";
import { type Demand, type Plan, planFor } from "./requirement.ts";
import { unparsedBodyOf } from "./unparsed-body.ts";
import { fillBody, readWorkspace } from "./workspace.ts";

/** A refusal, or `undefined` to go on. It is a promise only if something had to be waited for, and never rejects. */
export type Outcome = Refusal | undefined | Promise<Refusal | undefined>;

/** What a gate knows of a request whose caller it has authenticated. */
interface RequestState {
  readonly identity: Identity;
  admission: Admission | undefined;
  visit: Visit | undefined;
}

type Stateful = Record<symbol, RequestState | undefined>;
type Terms<Request> = Omit<Plan<Request>, "info"> & { readonly info?: GuardInfo };

/** Takes a request from its headers to a refusal or an `Access`, the same way for every framework. */
export class Pipeline<Request extends object> {
  readonly runtime: GateRuntime;
  readonly reader: RequestReader<Request>;

  constructor(gate: object, reader: RequestReader<Request>) {
    this.runtime = runtimeOf(gate);
    this.reader = reader;
  }

  /** Validates a requirement, once, for `run`. */
  plan(requirement: unknown, snapshot = this.runtime.snapshot): Plan<Request> {
    return planFor(this.runtime, requirement, snapshot);
  }

  /** `authenticate`, then `decide`. */
  run(plan: Terms<Request>, request: Request): Outcome {
    const outcome = this.authenticate(plan, request);
    if (outcome instanceof Promise) {
      return outcome.then((refusal) => refusal ?? this.decide(plan, request));
    }
    return outcome ?? this.decide(plan, request);
  }

  /** The half that needs only the headers. A request is authenticated once, however many guards it passes. */
  authenticate(plan: Terms<Request>, request: Request): Outcome {
    if (plan.credential === "ignored" || this.#stateOf(request) !== undefined) {
      return undefined;
    }
    const proof = proveCaller(this.runtime, this.reader.headers(request), request);
    if (proof instanceof Promise) {
      return proof.then((settled) => this.#accept(plan, request, settled));
    }
    return this.#accept(plan, request, proof);
  }

  /** Takes a caller who was authenticated elsewhere, in place of `authenticate`. */
  adopt(request: Request, identity: Identity, visit?: Visit): void {
    const state = { identity, admission: undefined, visit };
    if (this.reader.hasOwnShape) {
      this.runtime.states.set(request, state);
    } else {
      (request as Stateful)[this.runtime.stateKey] = state;
    }
  }

  /** The half that needs the parsed body. */
  decide({ credential, demand, info }: Terms<Request>, request: Request): Outcome {
    if (credential === "ignored" || demand === undefined) {
      return undefined;
    }
    if (credential === "required" && this.#stateOf(request) === undefined) {
      return this.refuse(request, noCredential());
    }
    try {
      if (typeof demand !== "function") {
        return this.#enforce(demand, request, info);
      }
      const question = demand(request);
      if (!isRecord(question) || typeof question.then !== "function") {
        return this.#enforceComputed(question, request, info);
      }
      return Promise.resolve(question)
        .then((settled) => this.#enforceComputed(settled, request, info))
        .catch((error) => this.#fail(request, error));
    } catch (error) {
      return this.#fail(request, error);
    }
  }

  /** The caller whom `authenticate` found. */
  identityOf(request: Request): Identity | undefined {
    return this.#stateOf(request)?.identity;
  }

  /** What the decisions of an authenticated request share, unless the gate has no use for it. */
  visitOf(request: Request): Visit | undefined {
    const state = this.#stateOf(request);
    if (state === undefined || this.runtime.overseer.isIdle(this.runtime.snapshot)) {
      return undefined;
    }
    if (state.visit === undefined) {
      const message = this.reader.headers(request);
      state.visit = new Visit(message.headers.traceparent);
      const isGoverned = this.runtime.snapshot.model.governance.length > 0;
      if (isGoverned && this.reader.method === undefined) {
        this.runtime.overseer.routeVisits.leave(message, state.visit);
      }
    }
    return state.visit;
  }

  /** The caller's access. Throws if no guard admitted a caller, or with the refusal of a body that was parsed late. */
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
    const admission = this.#stateOf(request)?.admission;
    if (admission === undefined) {
      return undefined;
    }
    const refusal = recheck(this.reader, request, admission);
    if (refusal !== undefined) {
      throw new RefusalError(this.#report(request, refusal));
    }
    admission.access ??= new GrantedAccess(this.runtime, admission, this.visitOf(request));
    return admission.access;
  }

  /** Logs and records a refusal, and withdraws the access that an earlier guard gave. */
  refuse(request: Request, refusal: Refusal): Refusal {
    const state = this.#stateOf(request);
    if (state !== undefined) {
      state.admission = undefined;
    }
    return this.#report(request, refusal);
  }

  #stateOf(request: Request): RequestState | undefined {
    if (this.reader.hasOwnShape) {
      return this.runtime.states.get(request) as RequestState | undefined;
    }
    return (request as Stateful)[this.runtime.stateKey];
  }

  #occasionOf(request: Request, unparsedBody?: Occasion["unparsedBody"]): Occasion {
    const { reader } = this;
    const visit = this.visitOf(request) ?? new Visit(reader.headers(request).headers.traceparent);
    return {
      visit,
      method: reader.method?.(request),
      body: reader.body(request),
      unparsedBody,
      isGuard: true,
    };
  }

  #accept(plan: Terms<Request>, request: Request, proof: Proof): Refusal | undefined {
    if (proof === undefined) {
      return plan.credential === "optional" ? undefined : this.refuse(request, noCredential());
    }
    if (!isProven(proof)) {
      return this.refuse(request, proof);
    }
    this.adopt(request, proof);
    return undefined;
  }

  #enforce(demand: Demand, request: Request, guard: GuardInfo | undefined): Outcome {
    const { runtime, reader } = this;
    const state = this.#stateOf(request);
    if (state === undefined) {
      const naming = readWorkspace(reader, request, demand, runtime.workspace.header);
      return "status" in naming ? this.refuse(request, naming) : undefined;
    }
    const ruling = ruleOn(runtime, reader, request, demand, state.identity, state.admission);
    if ("status" in ruling) {
      return this.refuse(request, ruling);
    }
    const { snapshot, overseer } = runtime;
    if (overseer.isIdle(snapshot)) {
      return this.#conclude(state, ruling, ruling.decision);
    }
    const unparsed =
      snapshot.model.governance.length > 0 ? unparsedBodyOf(reader, request, guard) : undefined;
    const occasion = this.#occasionOf(request, unparsed);
    const final = overseer.review(
      snapshot,
      state.identity,
      ruling.question,
      ruling.decision,
      occasion,
    );
    if (!(final instanceof Promise)) {
      return this.#conclude(state, ruling, final);
    }
    return final
      .then((decision) => this.#conclude(state, ruling, decision))
      .catch((error) => this.#fail(request, error));
  }

  #conclude(state: RequestState, ruling: Admission, decision: Decision): Refusal | undefined {
    if (!decision.allowed && !this.runtime.overseer.admits(decision)) {
      state.admission = undefined;
      return this.#log(
        refusalOf(
          decision.reason,
          this.runtime.snapshot.missingScopes(state.identity, ruling.question),
        ),
      );
    }
    const { demand, target, body } = ruling;
    if (demand.field !== false && target !== undefined && demand.from.includes("body")) {
      fillBody(body, demand.field, target);
    }
    ruling.decision = decision;
    state.admission = ruling;
    return undefined;
  }

  #enforceComputed(question: unknown, request: Request, guard: GuardInfo | undefined): Outcome {
    const demand = computedDemand(
      this.runtime,
      question,
      this.reader.params(request),
      this.#stateOf(request)?.admission,
    );
    return "status" in demand
      ? this.refuse(request, demand)
      : this.#enforce(demand, request, guard);
  }

  #fail(request: Request, error: unknown): Refusal {
    this.runtime.logger.error({ err: error }, "the requirement of a route could not be evaluated");
    return this.refuse(request, unavailable("requirement_failed"));
  }

  #report(request: Request, refusal: Refusal): Refusal {
    const { overseer, snapshot } = this.runtime;
    if (overseer.trail.isOn) {
      overseer.refused(
        snapshot,
        this.identityOf(request),
        refusal.reason,
        this.#occasionOf(request),
      );
    }
    return this.#log(refusal);
  }

  #log(refusal: Refusal): Refusal {
    this.runtime.logger.info(
      { status: refusal.status, reason: withoutSecrets(refusal.reason) },
      "request refused",
    );
    return withResourceMetadata(refusal, this.runtime.protectedResource);
  }
}
