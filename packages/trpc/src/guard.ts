import { getOrInsert, type PolicyNames } from "@claimgate/core";
import {
  type Access,
  authenticateRequest,
  type Call,
  CallPipeline,
  type CallRequirement,
  type CompiledRequirement,
  type CoverageOptions,
  type CoveredRoute,
  compileMethodRequirement,
  type Gate,
  GrantedAccess,
  type Refusal,
  RefusalError,
} from "@claimgate/gate";
import { TRPCError, type TRPCMiddlewareFunction } from "@trpc/server";
import { assertRouterCovered, isCovered, registerGuard } from "./coverage.ts";
import { copyWorkspaceToForm, toBody } from "./form.ts";
import { addLastCheck } from "./last-check.ts";
import { createRecheck } from "./recheck.ts";
import { type RequestContext, readHeaders } from "./request.ts";
import { guardSubscription } from "./subscription.ts";

type Middleware<Added> = TRPCMiddlewareFunction<RequestContext, unknown, object, Added, unknown>;

/**
 * Makes tRPC middleware. The policy's `methods` entry for the procedure's path, if there is one,
 * must pass too.
 */
export interface TrpcGuard<Names extends PolicyNames = PolicyNames> {
  /** With no requirement, the policy's entry alone decides, and may be an open one. */
  (requirement?: "public" | "optional"): Middleware<{ access: Access<Names> | undefined }>;
  (requirement: CallRequirement<Names, unknown>): Middleware<{ access: Access<Names> }>;
  /**
   * Lists a router's procedures. Throws a `CoverageError` if one of them has no guard. From then
   * on, the workspace in each parsed input is checked before the resolver runs.
   */
  assertCovered(router: object, options?: CoverageOptions): CoveredRoute[];
}

const CODES = new Map<number, TRPCError["code"]>([
  [400, "BAD_REQUEST"],
  [401, "UNAUTHORIZED"],
  [429, "TOO_MANY_REQUESTS"],
  [503, "SERVICE_UNAVAILABLE"],
]);

const UNCHECKED_SCHEMA =
  "A tRPC schema runs after its guard, and could add a workspace that nothing checks. Call `guard.assertCovered(router)` at start-up.";

/**
 * The call behind each access, so that the guards of one procedure decide together, as those of one
 * route do.
 */
const callsByAccess = new WeakMap<object, Call>();

/**
 * Puts a gate in front of tRPC 11 procedures. The context must have the request as `req`. A
 * procedure's raw input is treated as a body is.
 *
 * @example
 * const guard = trpcGuard(gate);
 * const list = t.procedure.use(guard("documents:read")).query(({ ctx }) => listDocuments(ctx.access.workspace));
 */
export function trpcGuard<Names extends PolicyNames>(gate: Gate<Names>): TrpcGuard<Names> {
  const pipeline = new CallPipeline(gate);

  const { runtime } = pipeline;

  function guard(requirement?: CallRequirement): Middleware<{ access: Access | undefined }> {
    if (requirement !== undefined) {
      pipeline.compile(requirement);
    }
    const byPath = new Map<string, () => CompiledRequirement<Call>>();
    const middleware: ReturnType<typeof guard> = async ({
      ctx,
      path,
      type,
      signal,
      input: parsedInput,
      getRawInput,
      next,
    }) => {
      const getRequirement = getOrInsert(byPath, path, () =>
        compileMethodRequirement(runtime, path, requirement),
      );
      const input = await getRawInput();
      const { call, access } = await authorize(pipeline, getRequirement(), ctx, path, input);
      const run = (later: unknown) => checkParsedInput(pipeline, call, later);
      await run(parsedInput);
      const downstream = {
        ctx: { access, ...addLastCheck(ctx, { path, rawInput: input, run }) },
        // When a subscription resumes, tRPC copies the input at each read, without the workspace.
        async getRawInput() {
          if (access?.decision.workspace !== undefined && !isCovered(middleware)) {
            runtime.doubts.warnOnce({}, UNCHECKED_SCHEMA);
          }
          return input;
        },
      };
      const result = await next(downstream);
      if (type !== "subscription" || !result.ok) {
        return result;
      }
      const authenticate = () => authenticateRequest(runtime, readHeaders(ctx.req), ctx.req);
      const data = guardSubscription(result.data, {
        recheck: createRecheck(runtime, { call, access, getRequirement, authenticate }),
        reject: (refusal) => toTrpcError(pipeline.reject(call, refusal)),
        closed: runtime.lifetime.signal,
        signal,
      });
      return { ...result, data };
    };
    registerGuard(middleware, runtime, requirement);
    return middleware;
  }

  const assertCovered: TrpcGuard["assertCovered"] = (router, options) =>
    assertRouterCovered(runtime, router, options);
  return Object.assign(guard, { assertCovered }) as TrpcGuard<Names>;
}

/** Decides one call of a procedure. Throws a `TRPCError` if it is refused. */
async function authorize(
  pipeline: CallPipeline,
  requirement: CompiledRequirement<Call>,
  ctx: RequestContext,
  method: string,
  input: unknown,
): Promise<{ call: Call; access: Access | undefined }> {
  const call =
    findEarlierCall(pipeline, ctx, method, input) ??
    (await createCall(pipeline, requirement, ctx?.req, method, input));
  const outcome = await pipeline.authorizeCall(requirement, call);
  if (outcome.kind === "refused") {
    throw toTrpcError(outcome.refusal);
  }
  const { access } = outcome;
  if (access !== undefined) {
    callsByAccess.set(access, call);
    copyWorkspaceToForm(call.body, input);
  }
  return { call, access };
}

/**
 * Throws a `TRPCError` if what a schema or a middleware made of the input names another workspace.
 */
async function checkParsedInput(pipeline: CallPipeline, call: Call, input: unknown): Promise<void> {
  if (input === undefined) {
    return;
  }
  // The copy shares the call's state. The call keeps its raw input, which later guards read.
  const refusal = await pipeline.checkLast({ ...call, body: toBody(input) });
  if (refusal !== undefined) {
    throw toTrpcError(refusal);
  }
}

function findEarlierCall(
  { runtime }: CallPipeline,
  ctx: RequestContext & { access?: object },
  method: string,
  input: unknown,
): Call | undefined {
  const access = ctx?.access;
  if (access === undefined || GrantedAccess.getOrigin(access)?.runtime !== runtime) {
    return undefined;
  }
  const call = callsByAccess.get(access);
  const isSame =
    call?.context.request === ctx.req && call.method === method && call.input === input;
  return isSame ? call : undefined;
}

async function createCall(
  pipeline: CallPipeline,
  { credential }: CompiledRequirement<Call>,
  request: object,
  method: string,
  input: unknown,
): Promise<Call> {
  const { runtime } = pipeline;
  const raw = readHeaders(request);
  const result =
    credential === "ignored" ? undefined : await authenticateRequest(runtime, raw, request);
  const identity = result?.kind === "authenticated" ? result.identity : undefined;
  const isGoverned = identity !== undefined && runtime.snapshot.model.governance.length > 0;
  const requestContext = isGoverned ? runtime.postChecks.contexts.take(raw) : undefined;
  const { params } = request as { params?: unknown };
  const context = { identity, raw, request, params, requestContext };
  const call = { context, method, body: toBody(input), input };
  if (result?.kind === "refused") {
    throw toTrpcError(pipeline.reject(call, result.refusal));
  }
  return call;
}

function toTrpcError(refusal: Refusal): TRPCError {
  const code = CODES.get(refusal.status) ?? "FORBIDDEN";
  return new TRPCError({ code, message: refusal.body.error, cause: new RefusalError(refusal) });
}
