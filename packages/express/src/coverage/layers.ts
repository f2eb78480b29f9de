type Handler = (...parameters: never[]) => unknown;

/** An entry in the stack of an Express 4 or 5 router. */
export interface Layer {
  readonly handle: Handler;
  readonly route?: {
    readonly path: unknown;
    readonly stack: readonly { method?: string; handle: Handler }[];
  };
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
    return (value as { _router?: Router })._router ?? { stack: [] };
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

/**
 * The paths that a layer was mounted at, or `undefined` if this version of Express keeps no trace
 * of them.
 */
export function readMountPaths(layer: Layer): (string | RegExp)[] | undefined {
  if (isPathless(layer)) {
    return [""];
  }
  if (layer.regexp === undefined) {
    return layer.rawPath === undefined ? undefined : toPathList(layer.rawPath);
  }
  return recoverPaths(
    layer.regexp,
    (layer.keys ?? []).map(({ name }) => name),
  );
}

/** A route's or mount's path, or its list of paths, as a list. */
export function toPathList(paths: unknown): (string | RegExp)[] {
  return [paths].flat(Infinity).map((path) => (path instanceof RegExp ? path : String(path)));
}

/**
 * Express 4 keeps only the regular expression that it made of a mount path. Plain segments and
 * parameters read back.
 */
function recoverPaths(regexp: RegExp, names: (string | number)[]): (string | RegExp)[] {
  const paths = regexp.source.split("|^").map((source) =>
    source
      .replace(/^\^|\\\/\?\(\?=\\\/\|\$\)$/g, "")
      .replace(
        /\(\?:\\\/\(\[\^\\?\/\]\+\?\)\)|\\\/\(\?:\(\[\^\\?\/\]\+\?\)\)/g,
        () => `/:${names.shift()}`,
      )
      .replace(/\\([/.-])/g, "$1"),
  );
  const isPlain =
    regexp.source.endsWith("(?=\\/|$)") && paths.every((path) => !/[()[\]{}\\*+?|^$]/.test(path));
  return isPlain ? paths : [regexp];
}
