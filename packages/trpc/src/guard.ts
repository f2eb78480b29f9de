import { entryOf, type PolicyNames } from "@claimgate/core";
import {
  type Access,
  type Call,
  type CallOutcome,
  CallPipeline,
  type CallRequirement,
  type CallTerms,
  followingPolicy,
  type Gate,
  GrantedAccess,
  isProven,
  isRefusal,
  proveCaller,
  RefusalError,
} from "@claimgate/gate";
import { TRPCError, type TRPCMiddlewareFunction } from "@trpc/server";
import { bodyOf, writeBack } from "./form.ts";
import { headersOf, type RequestContext } from "./request.ts";

type Middleware<Added> = TRPCMiddlewareFunction<RequestContext, unknown, object, Added, unknown>;

/** Makes tRPC middleware. The policy's `methods` entry for the procedure's path, if there is one, must pass too. */
export interface TrpcGuard<Names extends PolicyNames = PolicyNames> {
  /** With no requirement, the policy's entry alone decides, and may be an open one. */
  (requirement?: "public" | "optional"): Middleware<{ access: Access<Names> | undefined }>;
  (requirement: CallRequirement<Names, unknown>): Middleware<{ access: Access<Names> }>;
}

const CODES = new Map<number, TRPCError["code"]>([
  [400, "BAD_REQUEST"],
  [401, "UNAUTHORIZED"],
  [429, "TOO_MANY_REQUESTS"],
  [503, "SERVICE_UNAVAILABLE"],
]);

/** The call behind each access, so that the guards of one procedure decide together, as those of one route do. */
const admitted = new WeakMap<object, { readonly req: object; readonly call: Call }>();

/**
 * Puts a gate in front of tRPC 11 procedures. The context must have the request as `req`. A procedure's raw input is
 * treated as a body is.
 *
 * @example
 * const guard = trpcGuard(gate);
 * const list = t.procedure.use(guard("documents:read")).query(({ ctx }) => documentsOf(ctx.access.workspace));
 */
export function trpcGuard<Names extends PolicyNames>(gate: Gate<Names>): TrpcGuard<Names> {
  const pipeline = new CallPipeline(gate);

  async function admit(
    terms: CallTerms,
    ctx: RequestContext,
    method: string,
    input: unknown,
  ): Promise<CallOutcome> {
    const req = ctx?.req;
    const raw = headersOf(req);
    const { access } = ctx as { access?: object };
    const earlier =
      access &&
      GrantedAccess.originOf(access)?.runtime === pipeline.runtime &&
      admitted.get(access);
    let call: Call;
    if (
      earlier &&
      earlier.req === req &&
      earlier.call.method === method &&
      earlier.call.input === input
    ) {
      call = earlier.call;
    } else {
      const proof =
        terms.credential === "ignored" ? undefined : await proveCaller(pipeline.runtime, raw, req);
      const identity = proof && isProven(proof) ? proof : undefined;
      const { snapshot, overseer } = pipeline.runtime;
      const visit =
        identity && snapshot.model.governance.length > 0
          ? overseer.routeVisits.take(raw)
          : undefined;
      const carrier = { identity, raw, params: (req as { params?: unknown }).params, visit };
      call = { carrier, method, body: bodyOf(input), input };
      if (proof && !isProven(proof)) {
        return pipeline.turnAway(call, proof);
      }
    }
    const outcome = await pipeline.admit(terms, call);
    if (outcome === undefined || isRefusal(outcome)) {
      return outcome;
    }
    admitted.set(outcome, { req, call });
    writeBack(call.body, input);
    return outcome;
  }

  function guard(requirement?: CallRequirement): Middleware<{ access: Access | undefined }> {
    if (requirement !== undefined) {
      pipeline.plan(requirement);
    }
    const byPath = new Map<string, () => CallTerms>();
    return async ({ ctx, path, getRawInput, next }) => {
      const terms = entryOf(byPath, path, () =>
        followingPolicy(pipeline.runtime, path, requirement),
      );
      const outcome = await admit(terms(), ctx, path, await getRawInput());
      if (!isRefusal(outcome)) {
        return next({ ctx: { access: outcome } });
      }
      const code = CODES.get(outcome.status) ?? "FORBIDDEN";
      throw new TRPCError({ code, message: outcome.body.error, cause: new RefusalError(outcome) });
    };
  }
  return guard as TrpcGuard<Names>;
}
