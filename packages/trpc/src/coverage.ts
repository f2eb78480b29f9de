import { ConfigError, isRecord, ownProperty } from "@claimgate/core";
import {
  type CoverageOptions,
  CoverageReport,
  type CoveredRoute,
  type GateRuntime,
} from "@claimgate/gate";
import { insertLastChecks } from "./last-check.ts";

const NO_GUARD = 'has no guard. Add `.use(guard(...))`, or `.use(guard("public"))` if it is open';
const NOT_LOADED =
  "is a lazy router, which cannot be inspected before it loads. Check it with `assertCovered` in its own file, and list its path in `checkedSeparately`";

const guards = new WeakMap<object, { runtime: GateRuntime; requirement: unknown }>();
const coveredGuards = new WeakSet<object>();

/** Lets `assertRouterCovered` know a middleware as a guard of this gate. */
export function registerGuard(
  middleware: object,
  runtime: GateRuntime,
  requirement: unknown,
): void {
  guards.set(middleware, { runtime, requirement });
}

/** Whether `assertRouterCovered` has met a guard on some procedure. */
export function isCovered(guard: object): boolean {
  return coveredGuards.has(guard);
}

/**
 * Lists a router's procedures, or throws a `CoverageError` with those that have no guard. It also
 * gives each guarded one its last check.
 */
export function assertRouterCovered(
  runtime: GateRuntime,
  router: object,
  { checkedSeparately = [] }: CoverageOptions = {},
): CoveredRoute[] {
  const definition = ownProperty(router, "_def");
  const procedures = ownProperty(definition, "procedures");
  if (!isRecord(procedures)) {
    const hint = "Pass the result of `t.router({ ... })`.";
    throw new ConfigError("invalid_options", [
      { path: ["router"], message: "is not a tRPC router", hint },
    ]);
  }
  const report = new CoverageReport(runtime);
  for (const [path, procedure] of Object.entries(procedures)) {
    const { type, middlewares = [] } = (procedure as Procedure)._def;
    insertLastChecks(middlewares, (middleware) => guards.has(middleware));
    const requirements: unknown[] = [];
    for (const middleware of middlewares) {
      const guard = guards.get(middleware);
      if (guard?.runtime === runtime) {
        coveredGuards.add(middleware);
        requirements.push(guard.requirement ?? { method: path });
      }
    }
    const problems = requirements.length > 0 ? [] : [{ kind: "error" as const, message: NO_GUARD }];
    report.add([type], path, { requirements, problems });
  }
  for (const path of Object.keys(ownProperty(definition, "lazy") ?? {})) {
    if (!checkedSeparately.includes(path)) {
      report.addProblems(["router"], path, [{ kind: "error", message: NOT_LOADED }]);
    }
  }
  return report.finish();
}

interface Procedure {
  readonly _def: { readonly type: string; readonly middlewares?: object[] };
}
