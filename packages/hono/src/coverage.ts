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

const MOUNTED_APP =
  'is a mounted app, so no guard here can see its parameters. Add a Hono app with `app.route`. For any other, put the workspace in the mount path, or guard its own routes and give the mount "public" or `workspaceField: false`';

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

  function listGuardsAbove(route: HonoRoute, form: readonly string[]): GuardVisibility[] {
    const positions = [...form.keys()].filter((index) => getParameterName(form[index]));
    const above: GuardVisibility[] = [];
    for (const { route: other, guard, forms } of guards) {
      const outer = forms.find((each) => includesPaths(each, form));
      if (outer !== undefined && (other.method === "ALL" || other.method === route.method)) {
        const names = positions.map((index) => getParameterName(outer[index]));
        above.push({ guard, names, isAbove: !isSameRoute(route, other) });
      }
    }
    return above;
  }

  function check(route: HonoRoute, form: readonly string[], own: GuardInfo[]): RouteResult {
    const above = listGuardsAbove(route, form);
    const parameters = form.flatMap((segment) => getParameterName(segment) ?? []);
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
      const forms = isMount(route) ? listForms(route.path) : [];
      if (forms.some((form) => mayMissWorkspace(listGuardsAbove(route, form)))) {
        report.addDoubt(`${route.method} ${route.path}: ${MOUNTED_APP}`);
      }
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

/** Whether the last guard reads a workspace, and no guard finds one in its own pattern. */
function mayMissWorkspace(above: readonly GuardVisibility[]): boolean {
  const last = above.at(-1)?.guard;
  if (last === undefined || last.requirement === "public" || last.workspaceField === false) {
    return false;
  }
  return !above.some(({ guard, names }) =>
    names.some((name) => name && name === guard.workspaceField),
  );
}

/**
 * Hono adds a mounted app as a function that looks like middleware. That of Hono 4's `app.mount`
 * has a name, and that of the `mount` middleware is known only by what it calls.
 */
function isMount({ path, handler }: HonoRoute): boolean {
  const run = unwrap(handler);
  return (
    path.endsWith("*") &&
    run.length === 2 &&
    (run.name === "handler" || String(run).includes("applicationHandler("))
  );
}
