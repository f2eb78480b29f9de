import { ConfigError, isRecord } from "@claimgate/core";
import {
  CoverageReport,
  type CoveredRoute,
  checkRoute,
  type GateRuntime,
  getGuardInfo,
  isDecidingGuard,
  listGroupNames,
} from "@claimgate/gate";

/** What @koa/router keeps for a route, or for middleware from `use`, which has no methods. */
interface Layer {
  readonly methods: readonly string[];
  readonly path: string | RegExp;
  readonly regexp: RegExp;
  readonly paramNames: readonly { readonly name: string | number }[];
  readonly stack: readonly unknown[];
}

const REGEXP_HINT =
  "Write the path as a string: @koa/router 14 and later put no group of a RegExp in ctx.params";
const SKIPPABLE =
  "a request in another letter case can skip this guard and still reach a route. Put the guard on each route, or make the router `sensitive: true`";

/**
 * Checks every route of a router. Nested routers are copied into their parent, so one list holds
 * them all. Guards from `router.use` do not count: the router can match a route and still skip
 * them.
 */
export function assertKoaCovered(router: object, runtime: GateRuntime): CoveredRoute[] {
  if (!isRecord(router) || !Array.isArray(router.stack)) {
    const hint = "Pass the @koa/router instance, not the app or `router.routes()`.";
    throw new ConfigError("invalid_options", [
      { path: ["router"], message: "is not a router", hint },
    ]);
  }
  const layers: Layer[] = router.stack;
  const routes = layers.filter(({ methods }) => methods.length > 0);
  const report = new CoverageReport(runtime);
  for (const layer of layers) {
    const path = String(layer.path);
    if (layer.methods.length > 0) {
      const withCallback = listCallbackParameters(layer);
      const route = { path, own: layer.stack, withCallback, ...describeParameters(layer) };
      report.add(layer.methods, path, checkRoute(route, runtime.workspace));
    } else if (layer.stack.some((each) => isDecidingGuard(each) && maySkip(layer, each, routes))) {
      report.addDoubt(`router.use at ${readPrefix(path)}: ${SKIPPABLE}`);
    }
  }
  return report.finish();
}

function describeParameters({ path, paramNames }: Layer) {
  const given = paramNames.map(({ name }) => String(name));
  if (typeof path === "string") {
    return { parameters: given };
  }
  const hidden = listGroupNames(path).filter((name) => !given.includes(name));
  return {
    parameters: [...given, ...hidden],
    isVisible: (index: number) => index < given.length,
    visibilityHint: REGEXP_HINT,
  };
}

/** `router.param` puts a function with the parameter's name in front of a route's own. */
function listCallbackParameters({ stack }: Layer): string[] {
  return stack
    .map((each) => (each as { param?: unknown }).param)
    .filter((name) => typeof name === "string");
}

/** A guard from `use` is safe if each route below it repeats it, or takes one letter case only. */
function maySkip(use: Layer, guard: unknown, routes: readonly Layer[]): boolean {
  const requirement = getGuardInfo(guard)?.requirement;
  const below = routes.filter(
    ({ path }) => typeof path !== "string" || use.regexp.test(path.replace(/[{}]/g, "")),
  );
  const isSafe = ({ regexp, stack }: Layer) =>
    !regexp.ignoreCase || stack.some((each) => getGuardInfo(each)?.requirement === requirement);
  return !(below.length > 0 ? below : routes).every(isSafe);
}

/** Without the pattern that the router appends to the path of `use`. */
function readPrefix(path: string): string {
  return path.replace(/[({].*$/, "") || "/";
}
