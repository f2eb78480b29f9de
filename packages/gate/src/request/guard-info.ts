/** What route coverage needs to know about one guard. */
export interface GuardInfo {
  /** The requirement as it was given. */
  readonly requirement: unknown;
  /** The field that the guard reads; the gate's if the requirement is a function. */
  readonly workspaceField: string | false;
  /** Whether the requirement itself sets `workspaceField`. */
  readonly explicitField: boolean;
  /** Whether it answers requests itself, as an endpoint does. */
  readonly isHandler: boolean;
  /**
   * Whether it is an endpoint that reads the body itself, and takes each call in it through
   * governance.
   */
  readonly scansBody?: boolean;
}

/** Enumerable and no symbol, since instrumentation copies only such keys to its wrappers. */
const GUARD_KEY = "claimgateGuard";

/** Records that a middleware is a guard, for `getGuardInfo`. */
export function markAsGuard<Middleware extends object>(
  middleware: Middleware,
  info: GuardInfo,
): Middleware {
  return Object.assign(middleware, { [GUARD_KEY]: info });
}

/**
 * Describes a middleware made by `guard(...)`, or a wrapper of one. Anything else gives
 * `undefined`.
 */
export function getGuardInfo(middleware: unknown): GuardInfo | undefined {
  return (unwrapMiddleware(middleware) as { [GUARD_KEY]?: GuardInfo } | undefined)?.[GUARD_KEY];
}

/** The function inside the wrappers of OpenTelemetry, Sentry and our own. */
export function unwrapMiddleware(middleware: unknown): CallableFunction | undefined {
  if (typeof middleware !== "function") {
    return undefined;
  }
  const { __original, __sentry_original__ } = middleware as unknown as Record<string, unknown>;
  return unwrapMiddleware(__original ?? __sentry_original__) ?? middleware;
}

/** Whether a middleware is a guard that will decide the request. */
export function isDecidingGuard(middleware: unknown): boolean {
  const info = getGuardInfo(middleware);
  return info !== undefined && info.requirement !== "public";
}
