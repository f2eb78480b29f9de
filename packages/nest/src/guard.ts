import { isRecord } from "@claimgate/core";
import {
  denied,
  type GuardRequirement,
  type Outcome,
  type Pipeline,
  type Refusal,
  RefusalError,
} from "@claimgate/gate";
import { andThen, type MaybePromise } from "@claimgate/identity";
import { type CanActivate, type ExecutionContext, HttpException } from "@nestjs/common";
import type { HttpAdapterHost } from "@nestjs/core";
import { admissions, getCallKey } from "./admissions.ts";
import { NAME_METADATA } from "./handlers.ts";
import type { NestRequest } from "./reader.ts";

/** The requirements of each handler that start-up has checked, by prototype and name. */
export type HandlerRequirements = Map<object, Map<string, readonly Compiled[]>>;

type Compiled = GuardRequirement<NestRequest>;

const UNKNOWN_HANDLER = denied({
  kind: "unguarded_route",
  problem: "start-up did not see this handler; it may have been bound or replaced on the instance",
});

/** The one guard of a Nest app. It denies a handler that it does not know. */
export class GlobalGuard implements CanActivate {
  requirements: HandlerRequirements = new Map();
  readonly #pipeline: Pipeline<NestRequest>;
  readonly #host: HttpAdapterHost;
  /** The fields of one GraphQL request run side by side, and a DPoP proof is good only once. */
  readonly #authentications = new WeakMap<object, Outcome>();

  constructor(pipeline: Pipeline<NestRequest>, host: HttpAdapterHost) {
    this.#pipeline = pipeline;
    this.#host = host;
  }

  canActivate(context: ExecutionContext): MaybePromise<boolean> {
    const name: string = Reflect.getMetadata(NAME_METADATA, context.getHandler());
    const requirements = this.requirements.get(context.getClass().prototype)?.get(name);
    const type = context.getType<string>();
    if (type === "http") {
      const [request, response] = context.getArgs<[NestRequest, unknown]>();
      const outcome = requirements
        ? this.#runFrom(0, requirements, request)
        : this.#pipeline.refuse(request, UNKNOWN_HANDLER);
      return this.#finish(context, outcome, request, response);
    }
    // Start-up leaves only a field resolver without a requirement, and the one above it has
    // decided.
    if (requirements?.every(({ info }) => info.requirement === "public")) {
      return true;
    }
    return (
      type === "graphql" && requirements !== undefined && this.#checkField(context, requirements)
    );
  }

  /** Each field is decided on its own, with its arguments as the body. */
  #checkField(context: ExecutionContext, requirements: readonly Compiled[]): MaybePromise<boolean> {
    const pipeline = this.#pipeline;
    const [, args, shared] = context.getArgs<unknown[]>();
    const req = isRecord(shared) ? shared.req : undefined;
    if (!isRecord(req) || !isRecord(req.headers)) {
      pipeline.runtime.logger.error({}, "the GraphQL context needs the request as `req`");
      return false;
    }
    const request = req as unknown as NestRequest;
    if (!this.#authentications.has(request)) {
      const optional = { credential: "optional", check: undefined } as const;
      this.#authentications.set(request, pipeline.authenticate(optional, request));
    }
    const field: NestRequest = Object.create(request, {
      body: { value: args },
      readableDidRead: { value: true },
    });
    const outcome = andThen(this.#authentications.get(request), (refusal) => {
      const outer = pipeline.states.get(request);
      if (outer !== undefined) {
        pipeline.states.setIdentity(field, outer.identity).evaluation = outer.evaluation;
      }
      return refusal ?? this.#runFrom(0, requirements, field);
    });
    return this.#finish(context, outcome, field, undefined);
  }

  #runFrom(index: number, requirements: readonly Compiled[], request: NestRequest): Outcome {
    const requirement = requirements[index];
    return (
      requirement &&
      andThen(
        this.#pipeline.run(requirement, request),
        (refusal) => refusal ?? this.#runFrom(index + 1, requirements, request),
      )
    );
  }

  #finish(
    context: ExecutionContext,
    outcome: Outcome,
    request: NestRequest,
    response: unknown,
  ): MaybePromise<boolean> {
    const toException = (refusal: Refusal) => this.#toException(refusal, response);
    return andThen(outcome, (refusal) => {
      if (refusal !== undefined) {
        throw toException(refusal);
      }
      admissions.set(getCallKey(context), { pipeline: this.#pipeline, request, toException });
      return true;
    });
  }

  #toException(refusal: Refusal, response: unknown): HttpException {
    const { httpAdapter } = this.#host;
    if (response !== undefined && !httpAdapter.isHeadersSent(response)) {
      for (const [name, value] of Object.entries(refusal.headers)) {
        httpAdapter.setHeader(response, name, value);
      }
    }
    const { body, status } = refusal;
    const exception = new HttpException({ ...body }, status, { cause: new RefusalError(refusal) });
    exception.message = body.error;
    return exception;
  }
}
