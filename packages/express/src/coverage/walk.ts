import { ConfigError } from "@claimgate/core";
import {
  type CoverageOptions,
  CoverageReport,
  type CoveredRoute,
  checkGuards,
  checkRoute,
  failRoute,
  type GateRuntime,
  type GuardInfo,
  getGuardInfo,
  unwrapMiddleware,
} from "@claimgate/gate";
import {
  findRouter,
  groupByMethod,
  isSubApp,
  type Layer,
  type Path,
  type Route,
  type Router,
  toPathList,
} from "./layers.ts";
import { readMountPaths } from "./mount-paths.ts";
import { describeSkipped, type Mount, type MountedGuard, sortGuards } from "./mounted-guards.ts";
import { listParameters } from "./samples.ts";

const ROUTE_HINT =
  "Put a guard on the route itself, in a router that gets the parameter (with mergeParams)";
const SUB_APP_HINT = "The workspace in its mount path needs a guard mounted on the same path";
const CHECK_SEPARATELY = "Check it on its own, and list it in checkedSeparately";
const OLD_ROUTER = "its mount path cannot be read before version 2.3 of the router package";

/** Checks every route of an Express app or router. */
export function assertExpressCovered(
  app: object,
  runtime: GateRuntime,
  options: CoverageOptions = {},
): CoveredRoute[] {
  const root = findRouter(app);
  if (root === undefined) {
    throw new ConfigError("invalid_options", [
      { path: ["app"], message: "is not an Express app or router" },
    ]);
  }
  const walker = new RouterWalker(runtime, options);
  walker.walk({ router: root, steps: [], parameters: [], visibleFrom: 0, withCallback: [] }, []);
  return walker.report.finish();
}

class RouterWalker {
  readonly report: CoverageReport;
  readonly #settings: GateRuntime["workspace"];
  /** Each entry stands for one mount, and is taken out when it is found. */
  readonly #checkedSeparately: (object | string)[];

  constructor(runtime: GateRuntime, { checkedSeparately = [] }: CoverageOptions) {
    this.report = new CoverageReport(runtime);
    this.#settings = runtime.workspace;
    this.#checkedSeparately = [...checkedSeparately];
  }

  walk(mount: Mount, inherited: readonly MountedGuard[]): void {
    const guards = [...inherited];
    for (const layer of mount.router.stack) {
      const guard = getGuardInfo(layer.handle);
      const inner = findRouter(unwrapMiddleware(layer.handle));
      if (layer.route !== undefined) {
        this.#addRoute(layer, layer.route, mount, guards);
      } else if (guard?.isHandler === false) {
        guards.push({ guard, layer, mount });
      } else if (guard !== undefined) {
        this.#addEndpoint(layer, guard, mount, guards);
      } else if (inner !== undefined) {
        this.#enter(layer, inner, mount, guards);
      } else if (isSubApp(layer)) {
        this.#addSubApp(layer, mount, guards);
      }
    }
  }

  #addRoute(layer: Layer, route: Route, mount: Mount, guards: readonly MountedGuard[]): void {
    for (const ownPath of toPathList(route.path)) {
      const inner = descend(mount, layer, ownPath);
      const { above, skipped } = sortGuards(guards, inner);
      const description = { ...describe(inner), above };
      for (const { methods, own } of groupByMethod(route)) {
        const result = checkRoute({ ...description, own }, this.#settings);
        const problems = [
          ...result.problems,
          ...describeSkipped(skipped, above, own, description.path),
        ];
        this.report.add(methods, description.path, { ...result, problems });
      }
    }
  }

  #addEndpoint(layer: Layer, guard: GuardInfo, mount: Mount, guards: readonly MountedGuard[]) {
    for (const ownPath of readMountPaths(layer) ?? ["/..."]) {
      const inner = descend(mount, layer, ownPath);
      const description = { ...describe(inner), above: sortGuards(guards, inner).above };
      this.report.add(["all"], description.path, checkGuards(description, [guard], this.#settings));
    }
  }

  #enter(layer: Layer, router: Router, mount: Mount, guards: readonly MountedGuard[]): void {
    const paths = readMountPaths(layer);
    if (paths === undefined) {
      const path = joinPath(descend(mount, layer, "/..."));
      if (this.#takeChecked(layer, path)) {
        this.report.addDoubt(`ALL ${path}: ${OLD_ROUTER}, and may hold a tenant. Update router`);
      } else {
        this.report.add(["all"], path, failRoute(`${OLD_ROUTER}. Update router`));
      }
      return;
    }
    const isMountedInItself = mount.steps.some((step) => step.layer === layer);
    for (const path of isMountedInItself ? [] : paths) {
      const inner = descend(mount, layer, path);
      const visibleFrom = router.mergeParams ? mount.visibleFrom : inner.parameters.length;
      this.walk({ ...inner, router, visibleFrom }, guards);
    }
  }

  #addSubApp(layer: Layer, mount: Mount, guards: readonly MountedGuard[]): void {
    const paths = readMountPaths(layer);
    const path = joinPath(descend(mount, layer, String(paths ?? "/...")));
    if (!this.#takeChecked(layer, path)) {
      const problem = `is a sub-app, which cannot be inspected from here. ${CHECK_SEPARATELY}`;
      this.report.add(["all"], path, failRoute(problem));
    } else if (paths === undefined) {
      this.report.addDoubt(`ALL ${path}: ${OLD_ROUTER}, and may hold a tenant. Update router`);
    }
    // A sub-app never gets the parameters of its mount, so its own check says nothing about them.
    for (const ownPath of paths ?? []) {
      const inner = descend(mount, layer, ownPath);
      const { above } = sortGuards(guards, inner);
      const route = {
        ...describe({ ...inner, visibleFrom: Infinity }),
        above,
        visibilityHint: SUB_APP_HINT,
      };
      const last = above.at(-1)?.guard;
      const own = last?.workspaceField === false ? last : describePlainGuard(this.#settings.field);
      this.report.addProblems(["all"], path, checkGuards(route, [own], this.#settings).problems);
    }
  }

  #takeChecked(layer: Layer, path: string): boolean {
    const entries = this.#checkedSeparately;
    const index = entries.findIndex((entry) => entry === path || isMountedBy(entry, layer));
    if (index >= 0) {
      entries.splice(index, 1);
    }
    return index >= 0;
  }
}

/** Stands in for the guards inside a sub-app. */
function describePlainGuard(workspaceField: string): GuardInfo {
  return { requirement: "authenticated", workspaceField, explicitField: false, isHandler: false };
}

function descend(mount: Mount, layer: Layer, path: Path): Mount {
  const step = { layer, path, offset: mount.parameters.length };
  const own = listParameters(path);
  const called = own.filter((name) => Object.hasOwn(mount.router.params ?? {}, name));
  return {
    ...mount,
    steps: [...mount.steps, step],
    parameters: [...mount.parameters, ...own],
    withCallback: [...mount.withCallback, ...called],
  };
}

function describe(mount: Mount) {
  return {
    path: joinPath(mount),
    parameters: mount.parameters,
    withCallback: mount.withCallback,
    isVisible: (index: number) => index >= mount.visibleFrom,
    visibilityHint: ROUTE_HINT,
  };
}

function joinPath({ steps }: Mount): string {
  const parts = steps.map(({ path }, index) => {
    const keepsSlash = typeof path !== "string" || (index === steps.length - 1 && path !== "/");
    return keepsSlash ? String(path) : path.replace(/\/$/, "");
  });
  return parts.join("") || "/";
}

function isMountedBy(entry: object | string, layer: Layer): boolean {
  if (entry === unwrapMiddleware(layer.handle)) {
    return true;
  }
  if (typeof entry !== "function" || !("mountpath" in entry)) {
    return false;
  }
  const normalize = (paths: unknown) =>
    String(toPathList(paths).map((path) => String(path).replace(/\/$/, "")));
  const paths = readMountPaths(layer);
  return paths === undefined || normalize(paths) === normalize(entry.mountpath);
}
