import {
  type GuardRequirement,
  hasNodeBody,
  type Outcome,
  type Pipeline,
  type Refusal,
  runHandler,
  watchReads,
} from "@claimgate/gate";
import { andThen } from "@claimgate/identity";
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from "fastify";
import type { Hook, RouteContext } from "./route-context.ts";

/** A gate, and how the plugin answers its refusals. */
export interface Enforcer {
  readonly pipeline: Pipeline<FastifyRequest>;
  refuse(
    refusal: Refusal,
    request: FastifyRequest,
    reply: FastifyReply,
    fail: (error: Error) => void,
  ): void;
}

/** Ends a hook with the pipeline's outcome. */
export function finishHook(
  enforcer: Enforcer,
  outcome: Outcome,
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
): void {
  if (outcome === undefined) {
    done();
  } else {
    finishLater(enforcer, outcome, request, reply, done);
  }
}

/** Apart, since a function that holds a closure allocates at every call. */
function finishLater(
  ...[enforcer, outcome, request, reply, done]: Parameters<typeof finishHook>
): void {
  andThen(outcome, (refusal) =>
    refusal === undefined ? done() : enforcer.refuse(refusal, request, reply, done),
  );
}

/**
 * Puts the last check before each hook that follows the decision, and before the handler. A
 * requirement's `load` goes first among the `preHandler` hooks, so that it gets validated values.
 */
export function addLastChecks(
  context: RouteContext,
  enforcer: Enforcer,
  { check, info }: GuardRequirement<FastifyRequest>,
  decidedAt: number,
): void {
  const { pipeline } = enforcer;
  const checkLast: Hook = (request, reply, done) =>
    finishHook(enforcer, pipeline.checkLast(request), request, reply, done);
  const load: Hook = (request, reply, done) =>
    finishHook(enforcer, pipeline.load(request, info), request, reply, done);
  const mayLoad = check?.kind === "dynamic" || check?.load !== undefined;
  const withCheck = (hook: Hook) => [checkLast, hook];

  const preValidation = context.preValidation ?? [];
  const preHandler = [...(mayLoad ? [load] : []), ...(context.preHandler ?? [])];
  context.preValidation = orNull([
    ...preValidation.slice(0, decidedAt + 1),
    ...preValidation.slice(decidedAt + 1).flatMap(withCheck),
  ]);
  context.preHandler = orNull(preHandler.flatMap(withCheck));

  // `workspace.resolve` may be async, and a hook can wait where a handler's wrapper cannot.
  const isCheckedByHook = pipeline.runtime.workspace.resolve !== undefined;
  if (isCheckedByHook) {
    context.preHandler = [...(context.preHandler ?? []), checkLast];
  }
  const followsDecision =
    preValidation.length === decidedAt + 1 &&
    context.preHandler === null &&
    context.schema === undefined;
  const { handler } = context;
  context.handler = (request, reply) => {
    const hasBody = request.body !== undefined;
    const isChecked = isCheckedByHook || (followsDecision && !hasBody);
    const refusal = isChecked ? undefined : (pipeline.checkLast(request) as Refusal | undefined);
    if (refusal === undefined) {
      const isUnread = !hasBody && hasNodeBody(request.raw);
      if (isUnread) {
        // The handler may read a multipart stream, and keep its fields as the body.
        watchReads(request, "body", () => pipeline.optionalAccess(request));
      }
      return runHandler(() => handler(request, reply), hasBody || isUnread);
    }
    enforcer.refuse(refusal, request, reply, (error) => void reply.send(error));
    return undefined;
  };
}

/** Fastify skips a stage only for `null`. */
export function orNull(hooks: Hook[]): Hook[] | null {
  return hooks.length > 0 ? hooks : null;
}
