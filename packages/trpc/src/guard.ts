import { getOrInsert, type PolicyNames } from "@claimgate/core";
import {
  type Access,
  authenticateRequest,
  type Call,
  type CallOutcome,
  CallPipeline,
  type CallRequirement,
  type CompiledRequirement,
  compileMethodRequirement,
  type Gate,
  GrantedAccess,
  RefusalError,
  refused,
} from "@claimgate/gate";
import { TRPCError, type TRPCMiddlewareFunction } from "@trpc/server";
import { copyWorkspaceToForm, toBody } from "./form.ts";
import { type RequestContext, readHeaders } from "./request.ts";

type Middleware<Added> = TRPCMiddlewareFunction<RequestContext, unknown, object, Added, unknown>;

/**
 * Makes tRPC middleware. The policy's `methods` entry for the procedure's path, if there is one,
 * must pass too.
 */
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

/**
 * The call behind each access, so that the guards of one procedure decide together, as those of one
 * route do.
 */
const callsByAccess = new WeakMap<object, { readonly req: object; readonly call: Call }>();

/**
 * Puts a gate in front of tRPC 11 procedures. The context must have the request as `req`. A
 * procedure's raw input is treated as a body is.
 *
 * @example
 * const guard = trpcGuard(gate);
 * const list = t.procedure.use(guard("documents:read")).query(({ ctx }) => documentsOf(ctx.access.workspace));
 */
export function trpcGuard<Names extends PolicyNames>(gate: Gate<Names>): TrpcGuard<Names> {
  const pipeline = new CallPipeline(gate);

  async function authorize(
    compiled: CompiledRequirement<Call>,
    ctx: RequestContext,
    method: string,
    input: unknown,
  ): Promise<CallOutcome> {
    const req = ctx?.req;
    const raw = readHeaders(req);
    const { access } = ctx as { access?: object };
    const earlier =
      access &&
      GrantedAccess.getOrigin(access)?.runtime === pipeline.runtime &&
      callsByAccess.get(access);
    let call: Call;
    if (
      earlier &&
      earlier.req === req &&
      earlier.call.method === method &&
      earlier.call.input === input
    ) {
      call = earlier.call;
    } else {
      const result =
        compiled.credential === "ignored"
          ? undefined
          : await authenticateRequest(pipeline.runtime, raw, req);
      const identity = result?.kind === "authenticated" ? result.identity : undefined;
      const { snapshot, postChecks } = pipeline.runtime;
      const requestContext =
        identity && snapshot.model.governance.length > 0
          ? postChecks.contexts.take(raw)
          : undefined;
      const context = {
        identity,
        raw,
        params: (req as { params?: unknown }).params,
        requestContext,
      };
      call = { context, method, body: toBody(input), input };
      if (result?.kind === "refused") {
        return refused(pipeline.reject(call, result.refusal));
      }
    }
    const outcome = await pipeline.authorizeCall(compiled, call);
    if (outcome.kind === "refused" || outcome.access === undefined) {
      return outcome;
    }
    callsByAccess.set(outcome.access, { req, call });
    copyWorkspaceToForm(call.body, input);
    return outcome;
  }

  function guard(requirement?: CallRequirement): Middleware<{ access: Access | undefined }> {
    if (requirement !== undefined) {
      pipeline.compile(requirement);
    }
    const byPath = new Map<string, () => CompiledRequirement<Call>>();
    return async ({ ctx, path, getRawInput, next }) => {
      const compiled = getOrInsert(byPath, path, () =>
        compileMethodRequirement(pipeline.runtime, path, requirement),
      );
      const outcome = await authorize(compiled(), ctx, path, await getRawInput());
      if (outcome.kind === "allowed") {
        return next({ ctx: { access: outcome.access } });
      }
      const { refusal } = outcome;
      const code = CODES.get(refusal.status) ?? "FORBIDDEN";
      throw new TRPCError({ code, message: refusal.body.error, cause: new RefusalError(refusal) });
    };
  }
  return guard as TrpcGuard<Names>;
}
