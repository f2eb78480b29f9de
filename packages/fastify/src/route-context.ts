import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from "fastify";

/** A hook as Fastify calls it: with `done`, or for its promise. */
export type Hook = (
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
) => unknown;

/**
 * What Fastify has built for one route. Only here are all of its hooks in their final order, those
 * of other plugins and scopes too, also for a route that was added before the gate.
 */
export interface RouteContext {
  handler(request: FastifyRequest, reply: FastifyReply): unknown;
  readonly config: { readonly url: string; readonly method: string | readonly string[] };
  readonly schema: unknown;
  readonly onRequest: Hook[] | null;
  readonly preParsing: unknown[] | null;
  preValidation: Hook[] | null;
  preHandler: Hook[] | null;
}

let contextKey: symbol | undefined;

/** The context of the route that a request matched. Throws, and so refuses, if Fastify has none. */
export function getRouteContext(request: FastifyRequest): RouteContext {
  const context =
    contextKey && (request as unknown as Record<symbol, RouteContext | undefined>)[contextKey];
  if (context !== undefined) {
    return context;
  }
  // Each copy of Fastify has a symbol of its own.
  contextKey = Object.getOwnPropertySymbols(request).find(
    ({ description }) => description === "fastify.context",
  );
  if (contextKey === undefined) {
    throw new Error("claimgate cannot check the routes of this version of Fastify.");
  }
  return Reflect.get(request, contextKey);
}

/** Where one of our hooks stands in a list. Fastify binds each hook, which leaves only its name. */
export function findHook(hooks: readonly Hook[] | null, hook: Hook): number {
  return hooks?.findIndex(({ name }) => name.endsWith(hook.name)) ?? -1;
}
