import { ConfigError, isRecord } from "@claimgate/core";
import {
  CoverageReport,
  type CoveredRoute,
  checkGuards,
  failRoute,
  type GateRuntime,
  type GuardInfo,
  type GuardVisibility,
  type RouteResult,
} from "@claimgate/gate";
import { findGuardInfo, type HonoRoute, isHandler, unwrap } from "./matched.ts";
import { getParameterName, includesPaths, listForms } from "./patterns.ts";

/**
 * Checks every route of an app. Hono copies the routes of an app that it mounts, and runs all the
 * functions that match in the order in which they were added. So one list holds them all, and a
 * guard counts for the handlers after it whose paths it includes.
 */
export function assertHonoCovered(app: object, runtime: GateRuntime): CoveredRoute[] {
  if (!isRecord(app) || !Array.isArray(app.routes)) {
    throw new ConfigError("invalid_options", [
      { path: ["app"], message: "is not a Hono app", hint: "Pass the result of `new Hono()`." },
    ]);
  }
  const routes: readonly HonoRoute[] = app.routes;
  const report = new CoverageReport(runtime);
  const guards: { route: HonoRoute; guard: GuardInfo; forms: string[][] }[] = [];

  function check(route: HonoRoute, form: readonly string[], own: GuardInfo[]): RouteResult {
    const positions = [...form.keys()].filter((index) => getParameterName(form[index]));
    const above: GuardVisibility[] = [];
    for (const { route: other, guard, forms } of guards) {
      const outer = forms.find((each) => includesPaths(each, form));
      if (outer !== undefined && (other.method === "ALL" || other.method === route.method)) {
        const names = positions.map((index) => getParameterName(outer[index]));
        above.push({ guard, names, isAbove: !isSameRoute(route, other) });
      }
    }
    const parameters = positions.map((index) => getParameterName(form[index]) ?? "");
    return checkGuards({ path: route.path, parameters, above }, own, runtime.workspace);
  }

  for (const [index, route] of routes.entries()) {
    const guard = findGuardInfo(route);
    const next = routes[index + 1];
    const isLast = next === undefined || !isSameRoute(route, next);
    if (guard?.isHandler === false) {
      guards.push({ route, guard, forms: listForms(route.path) });
      const before = routes[index - 1];
      if (isLast && before && isSameRoute(route, before) && isHandler(before)) {
        const { problems } = failRoute("its guard comes after the handler. Put the guard first");
        report.addProblems([route.method], route.path, problems);
      }
    } else if (isHandler(route) || (isLast && route.method !== "ALL") || isMount(route)) {
      const results = listForms(route.path).map((form) => check(route, form, guard ? [guard] : []));
      report.add([route.method], route.path, {
        requirements: results.at(-1)?.requirements ?? [],
        problems: results.flatMap(({ problems }) => problems),
      });
    } else if (!leadsToHandler(route, routes.slice(index + 1))) {
      const problems = listForms(route.path).flatMap((form) => check(route, form, []).problems);
      for (const { message } of problems) {
        report.addDoubt(
          `ALL ${route.path}: is middleware before no route, so it may answer, and ${message}`,
        );
      }
    }
  }
  return report.finish();
}

function isSameRoute(one: HonoRoute, other: HonoRoute): boolean {
  return one.method === other.method && one.path === other.path;
}

/** Middleware that no route follows, such as `serveStatic`, is probably a handler itself. */
function leadsToHandler(route: HonoRoute, later: readonly HonoRoute[]): boolean {
  const forms = listForms(route.path);
  const overlaps = (inner: string[]) =>
    forms.some((form) => includesPaths(form, inner) || includesPaths(inner, form));
  return later.some(
    (other) =>
      (other.method !== "ALL" || isHandler(other) || isMount(other)) &&
      listForms(other.path).some(overlaps),
  );
}

/** Hono 4's `app.mount` adds another framework's app as a function that looks like middleware. */
function isMount({ path, handler }: HonoRoute): boolean {
  return path.endsWith("*") && unwrap(handler).name === "handler";
}
