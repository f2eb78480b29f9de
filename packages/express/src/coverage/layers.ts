import { getGuardInfo } from "@claimgate/gate";

type Handler = (...parameters: never[]) => unknown;

/** The path of a route or a mount. */
export type Path = string | RegExp;

/** A route of an Express 4 or 5 router. */
export interface Route {
  readonly path: unknown;
  readonly stack: readonly { method?: string; handle: Handler }[];
}

/** An entry in the stack of an Express 4 or 5 router. */
export interface Layer {
  readonly name: string;
  readonly handle: Handler;
  readonly route?: Route;
  /** Express 4. */
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  readonly keys?: readonly { readonly name: string | number }[];
  /** Express 5. */
  readonly rawPath?: unknown;
  readonly slash?: boolean;
  readonly matchers?: readonly ((path: string) => Match | false)[];
}

/** The part of a path that a layer takes, and the parameters in it. */
export interface Match {
  readonly path: string;
  readonly params: Readonly<Record<string, unknown>>;
}

/** An Express 4 or 5 router. */
export interface Router {
  readonly stack: readonly Layer[];
  readonly mergeParams?: boolean;
  /** The callbacks of `router.param`, by parameter. */
  readonly params?: Readonly<Record<string, unknown>>;
}

/** The router of an app, or a router itself. Anything else gives `undefined`. */
export function findRouter(value: unknown): Router | undefined {
  if (typeof value !== "function") {
    return undefined;
  }
  if ("stack" in value && Array.isArray(value.stack)) {
    return value as Router;
  }
  // In Express 4 reading `router` throws, and `_router` is made with the first route.
  if ("lazyrouter" in value) {
    // A wrapper that copied the app's properties before then hides its routes.
    const { _router: router } = value as { _router?: Router };
    return router ?? (value.name === "app" ? { stack: [] } : undefined);
  }
  return "router" in value && "set" in value ? findRouter(value.router) : undefined;
}

/** Whether a layer was mounted without a path. */
export function isPathless(layer: Layer): boolean {
  return layer.slash === true || layer.regexp?.fast_slash === true;
}

/** Asks the layer's own matcher, and leaves the layer as it is. */
export function matchLayer(layer: Layer, path: string): Match | undefined {
  if (isPathless(layer)) {
    return { path: "", params: {} };
  }
  if (layer.matchers) {
    return layer.matchers.map((matches) => matches(path)).find((match) => match !== false);
  }
  const copy: Match & { match(path: string): boolean } = Object.create(layer);
  return copy.match(path) ? copy : undefined;
}

/** A route's or mount's path, or its list of paths, as a list. */
export function toPathList(paths: unknown): Path[] {
  return [paths].flat(Infinity).map((path) => (path instanceof RegExp ? path : String(path)));
}

/** Whether a layer holds an app. The layer keeps the name of a function that was wrapped since. */
export function isSubApp({ name, handle }: Layer): boolean {
  return name === "mounted_app" || "lazyrouter" in handle;
}

/**
 * The middleware that each method of a route passes, error handlers aside. Methods that pass the
 * same go together.
 */
export function groupByMethod({ stack }: Route): { methods: string[]; own: unknown[] }[] {
  const groups: { methods: string[]; own: unknown[] }[] = [];
  for (const method of new Set(stack.map((entry) => entry.method))) {
    const own = stack
      .filter((entry) => (entry.method ?? method) === method && entry.handle.length <= 3)
      .map((entry) => entry.handle);
    const same = groups.find(
      (group) =>
        group.own.length === own.length && group.own.every((each, at) => isSame(each, own[at])),
    );
    if (same === undefined) {
      groups.push({ methods: [method ?? "all"], own });
    } else {
      same.methods.push(method ?? "all");
    }
  }
  return groups;
}

/** Handlers are all alike here, since express-async-errors wraps one anew for each method. */
function isSame(first: unknown, second: unknown): boolean {
  return getGuardInfo(first) === getGuardInfo(second);
}
