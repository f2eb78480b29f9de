import { ConfigError, isRecord, type PolicyNames } from "@claimgate/core";
import { type Access, type CallRequirement, checkDirectCall } from "@claimgate/gate";
import { andThen } from "@claimgate/identity";

/** What serves a method. */
export type Handler = (
  this: unknown,
  params: unknown,
  access: Access | undefined,
  ...rest: unknown[]
) => unknown;

type AnyFunction = (...parameters: never[]) => unknown;

/** Fits a method under standard decorators, and under `experimentalDecorators`. */
interface MethodDecorator {
  <Method extends AnyFunction>(method: Method, context: { readonly kind: "method" }): Method;
  <Method>(
    prototype: object,
    key: string,
    descriptor: TypedPropertyDescriptor<Method>,
  ): TypedPropertyDescriptor<Method>;
}

const guarded = new WeakMap<
  object,
  { readonly requirement: CallRequirement; readonly handler: Handler }
>();

/** The requirement of a function that `requires` made, and the function inside. */
export function findGuardedHandler(value: unknown) {
  return typeof value === "function" ? guarded.get(value) : undefined;
}

/**
 * Gives a method its requirement, as a decorator or around a plain function. The method is checked
 * when the app calls it directly too, and then throws unless it is given an `access` that meets the
 * requirement.
 *
 * @example
 * class Chat {
 *   @requires({ role: "operator" }) send(params: SendParams, access: Access) {}
 * }
 * const ping = requires("public", () => "pong");
 */
export function requires<Params = never>(
  requirement: CallRequirement<PolicyNames, Params>,
): MethodDecorator;
export function requires<Params, Result>(
  requirement: "public" | "optional",
  handler: (params: Params, access: Access | undefined) => Result,
): (params: Params, access?: Access) => Result;
export function requires<Params, Result>(
  requirement: CallRequirement<PolicyNames, Params>,
  handler: (params: Params, access: Access) => Result,
): (params: Params, access: Access) => Result;
export function requires(requirement: CallRequirement, ...handlers: unknown[]): unknown {
  if (handlers.length > 0) {
    return wrap(requirement, handlers[0]);
  }
  return (target: unknown, context: unknown, descriptor?: PropertyDescriptor) => {
    if (isRecord(context)) {
      return wrap(requirement, context.kind === "method" ? target : undefined);
    }
    return { ...descriptor, value: wrap(requirement, descriptor?.value) };
  };
}

function wrap(requirement: CallRequirement, given: unknown): Handler {
  if (typeof given !== "function") {
    const hint = "Decorate a method, or write `requires(requirement, handler)`.";
    throw new ConfigError("invalid_requirement", [
      { path: ["requires"], message: "needs a function", hint },
    ]);
  }
  const handler = given as Handler;
  const isAsync = Object.prototype.toString.call(handler) === "[object AsyncFunction]";
  const checking: Handler = function (params, access, ...rest) {
    const run = () => handler.call(this, params, access, ...rest);
    const checkAndRun = () => andThen(checkDirectCall(requirement, params, access), run);
    // The caller of an async method expects a rejection, not a throw.
    return isAsync ? new Promise((resolve) => resolve(checkAndRun())) : checkAndRun();
  };
  guarded.set(Object.defineProperty(checking, "name", { value: handler.name }), {
    requirement,
    handler,
  });
  return checking;
}
