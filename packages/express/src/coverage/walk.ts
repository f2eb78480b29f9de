import { ConfigError } from "@claimgate/core";
import {
  type CoverageOptions,
  CoverageReport,
  type CoveredRoute,
  checkRoute,
  type GuardInfo,
  type GuardVisibility,
  getGuardInfo,
  looksLikeTenant,
} from "@claimgate/gate";
import {
  findRouter,
  type Layer,
  matchLayer,
  type Router,
  readMountPaths,
  toPathList,
} from "./layers.ts";
import { createProbe, createSamples, listParameters, type Step } from "./samples.ts";

/** A guard from `use`, and where it stands. */
interface MountedGuard {
  readonly guard: GuardInfo;
  readonly layer: Layer;
  readonly mount: Mount;
}

/** The way from the app down to one router. */
interface Mount {
  readonly steps: readonly Step[];
  readonly parameters: readonly string[];
  /**
   * The index of the first parameter that the router still gets, as one without `mergeParams` drops
   * those above.
   */
  readonly visibleFrom: number;
}

/** Checks every route of an Express app or router. */
export function assertExpressCovered(
  app: object,
  workspaceField: string,
  options: CoverageOptions = {},
): CoveredRoute[] {
  const root = findRouter(app);
  if (root === undefined) {
    throw new ConfigError("invalid_options", [
      { path: ["app"], message: "is not an Express app or router" },
    ]);
  }
  const report = new CoverageReport();
  const checked = [...(options.checkedSeparately ?? [])];

  function walk(router: Router, mount: Mount, inherited: readonly MountedGuard[]): void {
    const guards = [...inherited];
    for (const layer of router.stack) {
      const guard = getGuardInfo(layer.handle);
      const inner = findRouter(layer.handle);
      if (layer.route !== undefined) {
        addRoute(layer, layer.route, mount, guards);
      } else if (guard?.isHandler === false) {
        guards.push({ guard, layer, mount });
      } else if (guard !== undefined) {
        report.add(["all"], joinPath(mount, String(readMountPaths(layer) ?? "")), [
          guard.requirement,
        ]);
      } else if (inner !== undefined) {
        enter(layer, inner, mount, guards);
      } else if (layer.handle.name === "mounted_app") {
        addUninspectable(layer, mount, guards, "is a sub-app, which cannot be inspected from here");
      }
    }
  }

  function enter(
    layer: Layer,
    router: Router,
    mount: Mount,
    guards: readonly MountedGuard[],
  ): void {
    const paths = readMountPaths(layer);
    if (paths === undefined) {
      addUninspectable(
        layer,
        mount,
        guards,
        "is a router whose mount path cannot be read before version 2.3 of the router package",
      );
    }
    for (const path of mount.steps.some((step) => step.layer === layer) ? [] : (paths ?? [])) {
      const next = descend(mount, layer, path);
      walk(
        router,
        { ...next, visibleFrom: router.mergeParams ? mount.visibleFrom : next.parameters.length },
        guards,
      );
    }
  }

  function addUninspectable(
    layer: Layer,
    mount: Mount,
    guards: readonly MountedGuard[],
    problem: string,
  ): void {
    const path = joinPath(mount, String(readMountPaths(layer) ?? "/..."));
    const index = checked.findIndex((entry) => entry === path || isMountedBy(entry, layer));
    if (index >= 0) {
      checked.splice(index, 1);
    } else {
      report.add(
        ["all"],
        path,
        `${problem}. Check it on its own, and list it in checkedSeparately`,
      );
    }
    // A sub-app never gets the parameters of its mount, so checking it on its own says nothing
    // about them.
    for (const mountPath of readMountPaths(layer) ?? []) {
      const { steps, parameters } = descend(mount, layer, mountPath);
      if (!parameters.some((name) => name === workspaceField || looksLikeTenant(name))) {
        continue;
      }
      const above = guards
        .map((guard) => findVisibility(guard, steps, parameters))
        .filter((each) => each !== undefined);
      if (typeof checkRoute({ parameters, above, own: [] }, workspaceField) !== "string") {
        continue;
      }
      report.add(
        ["all"],
        path,
        "no guard can see the workspace in its mount path. Mount a guard on the same path",
      );
    }
  }

  function addRoute(
    layer: Layer,
    route: NonNullable<Layer["route"]>,
    mount: Mount,
    guards: readonly MountedGuard[],
  ): void {
    for (const path of toPathList(route.path)) {
      const { steps, parameters } = descend(mount, layer, path);
      const above = guards
        .map((guard) => findVisibility(guard, steps, parameters))
        .filter((each) => each !== undefined);
      for (const { methods, own } of groupByMethod(route)) {
        const chain = {
          parameters,
          above,
          own,
          isVisible: (index: number) => index >= mount.visibleFrom,
        };
        report.add(methods, joinPath(mount, String(path)), checkRoute(chain, workspaceField));
      }
    }
  }

  walk(root, { steps: [], parameters: [], visibleFrom: 0 }, []);
  return report.finish();
}

function descend(
  { steps, parameters }: Mount,
  layer: Layer,
  path: string | RegExp,
): Omit<Mount, "visibleFrom"> {
  const step = { layer, path, offset: parameters.length };
  return { steps: [...steps, step], parameters: [...parameters, ...listParameters(step)] };
}

function joinPath({ steps }: Mount, last: string): string {
  const prefix = steps
    .map(({ path }) => (typeof path === "string" ? path.replace(/\/$/, "") : String(path)))
    .join("");
  return prefix + (last === "/" ? "" : last) || "/";
}

function isMountedBy(entry: object | string, layer: Layer): boolean {
  if (entry === layer.handle) {
    return true;
  }
  if (typeof entry !== "function" || !("mountpath" in entry)) {
    return false;
  }
  const bare = (paths: unknown) =>
    String(toPathList(paths).map((path) => String(path).replace(/\/$/, "")));
  const paths = readMountPaths(layer);
  return paths === undefined || bare(paths) === bare(entry.mountpath);
}

/**
 * The middleware that each method of a route passes, error handlers aside. Methods that pass the
 * same go together.
 */
function groupByMethod({
  stack,
}: NonNullable<Layer["route"]>): { methods: string[]; own: unknown[] }[] {
  const chains: { methods: string[]; own: unknown[] }[] = [];
  for (const method of new Set(stack.map((entry) => entry.method))) {
    const entries = stack.filter(
      (entry) => (entry.method ?? method) === method && entry.handle.length <= 3,
    );
    const own = entries.map((entry) => entry.handle);
    const same = chains.find(
      (chain) => chain.own.length === own.length && chain.own.every((each, at) => each === own[at]),
    );
    if (same === undefined) {
      chains.push({ methods: [method ?? "all"], own });
    } else {
      same.methods.push(method ?? "all");
    }
  }
  return chains;
}

/**
 * What a mounted guard sees of a route, or `undefined` if some request could reach the route
 * without passing it.
 */
function findVisibility(
  { guard, layer, mount }: MountedGuard,
  steps: readonly Step[],
  parameters: readonly string[],
) {
  if (readMountPaths(layer)?.some((path) => typeof path !== "string")) {
    return undefined;
  }
  const samples = createSamples(steps.slice(mount.steps.length));
  const matches = samples.map((sample) => matchLayer(layer, sample || "/"));
  if (matches.includes(undefined)) {
    return undefined;
  }
  const field = guard.workspaceField || "";
  const fromAbove = mount.parameters.lastIndexOf(field);
  const isSeen = (index: number) =>
    matches.every((match) =>
      match?.params[field] === undefined
        ? index === fromAbove && index >= mount.visibleFrom
        : match.params[field] === createProbe(index),
    );
  return { guard, sees: [...parameters.keys()].filter(isSeen) } satisfies GuardVisibility;
}
