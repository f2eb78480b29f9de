import { ConfigError, isRecord } from "@claimgate/core";
import { CoverageReport, type CoveredRoute, checkRoute } from "@claimgate/gate";

/** What @koa/router keeps for a route, or for middleware from `use`, which has no methods. */
interface Layer {
  readonly methods: readonly string[];
  readonly path: string | RegExp;
  readonly paramNames: readonly { readonly name: string | number }[];
  readonly stack: readonly unknown[];
}

/**
 * Checks every route of a router. Nested routers are copied into their parent, so one list holds
 * them all. Guards from `router.use` do not count: the router can match a route and still skip
 * them.
 */
export function assertKoaCovered(router: object, workspaceField: string): CoveredRoute[] {
  if (!isRecord(router) || !Array.isArray(router.stack)) {
    const hint = "Pass the @koa/router instance, not the app or `router.routes()`.";
    throw new ConfigError("invalid_options", [
      { path: ["router"], message: "is not a router", hint },
    ]);
  }
  const report = new CoverageReport();
  for (const { methods, path, paramNames, stack } of router.stack as Layer[]) {
    const parameters = paramNames.map(({ name }) => String(name));
    report.add(
      methods,
      String(path),
      checkRoute({ parameters, above: [], own: stack }, workspaceField),
    );
  }
  return report.finish();
}
