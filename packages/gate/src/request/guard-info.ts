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

const guards = new WeakMap<object, GuardInfo>();

/** Records that a middleware is a guard, for `getGuardInfo`. */
export function markAsGuard<Middleware extends object>(
  middleware: Middleware,
  info: GuardInfo,
): Middleware {
  guards.set(middleware, info);
  return middleware;
}

/** Describes a middleware made by `guard(...)`. Anything else gives `undefined`. */
export function getGuardInfo(middleware: unknown): GuardInfo | undefined {
  return typeof middleware === "function" ? guards.get(middleware) : undefined;
}
