import { ClaimgateError } from "@claimgate/core";
import { type GuardInfo, getGuardInfo } from "@claimgate/gate";
import type { Context, Next } from "hono";

/** A middleware or a handler. */
export type HonoFunction = (c: Context, next: Next) => unknown;

/** What Hono keeps of each function that was given to `get`, `use` and the like. */
export interface HonoRoute {
  readonly method: string;
  readonly path: string;
  readonly handler: HonoFunction;
}

/** A function that the router has matched. Hono reads it from here just before it calls it. */
export type Matched = readonly [entry: [run: HonoFunction, route: HonoRoute], params: unknown];

/** Hono keeps a request's matches under a symbol that it does not export. */
const matchKeys = new WeakMap<object, symbol | undefined>();

/** The functions that the router has matched for a request, in order. */
export function listMatched({ req }: Context): readonly Matched[] {
  const prototype: object = Object.getPrototypeOf(req);
  const read = (key: symbol): unknown => Reflect.get(req, key)?.[0];
  let key = matchKeys.get(prototype);
  if (key === undefined) {
    key = Object.getOwnPropertySymbols(prototype).find((each) => Array.isArray(read(each)));
    if (key === undefined) {
      throw new ClaimgateError(
        "invalid_options",
        "claimgate/hono cannot see the routes of this version of Hono. Use 4.8 or later, or 5.",
      );
    }
    matchKeys.set(prototype, key);
  }
  return read(key) as Matched[];
}

/** A function as it was written. `app.route` wraps those of an app that has its own `onError`. */
export function unwrap(handler: HonoFunction): HonoFunction {
  const inner: HonoFunction | undefined = Reflect.get(handler, "__COMPOSED_HANDLER");
  return inner === undefined ? handler : unwrap(inner);
}

/** Describes a route's function, if it is a guard. */
export function findGuardInfo({ handler }: HonoRoute): GuardInfo | undefined {
  return getGuardInfo(unwrap(handler));
}

/** Whether a function is certain to answer: an endpoint, or one that takes no `next`. */
export function isHandler(route: HonoRoute): boolean {
  return findGuardInfo(route)?.isHandler ?? unwrap(route.handler).length < 2;
}
