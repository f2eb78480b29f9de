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
import { type Layer, matchOf, mountPathsOf, pathsIn, type Router, routerOf } from "./layers.ts";
import { parametersOf, probeOf, type Step, samplesOf } from "./samples.ts";

/** A guard from `use`, and where it stands. */
interface MountedGuard {
  readonly guard: GuardInfo;
  readonly layer: Layer;
  readonly place: Place;
}

/** The way from the app down to one router. */
interface Place {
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
  const root = routerOf(app);
  if (root === undefined) {
    throw new ConfigError("invalid_options", [
      { path: ["app"], message: "is not an Express app or router" },
    ]);
  }
  const tally = new CoverageReport();
  const checked = [...(options.checkedSeparately ?? [])];

  function walk(router: Router, place: Place, inherited: readonly MountedGuard[]): void {
    const guards = [...inherited];
    for (const layer of router.stack) {
      const guard = getGuardInfo(layer.handle);
      const inner = routerOf(layer.handle);
      if (layer.route !== undefined) {
        addRoute(layer, layer.route, place, guards);
      } else if (guard?.isHandler === false) {
        guards.push({ guard, layer, place });
      } else if (guard !== undefined) {
        tally.add(["all"], pathOf(place, String(mountPathsOf(layer) ?? "")), [guard.requirement]);
      } else if (inner !== undefined) {
        enter(layer, inner, place, guards);
      } else if (layer.handle.name === "mounted_app") {
        addHidden(layer, place, guards, "is a sub-app, which cannot be inspected from here");
      }
    }
  }

  function enter(
    layer: Layer,
    router: Router,
    place: Place,
    guards: readonly MountedGuard[],
  ): void {
    const paths = mountPathsOf(layer);
    if (paths === undefined) {
      addHidden(
        layer,
        place,
        guards,
        "is a router whose mount path cannot be read before version 2.3 of the router package",
      );
    }
    for (const path of place.steps.some((step) => step.layer === layer) ? [] : (paths ?? [])) {
      const next = below(place, layer, path);
      walk(
        router,
        { ...next, visibleFrom: router.mergeParams ? place.visibleFrom : next.parameters.length },
        guards,
      );
    }
  }

  function addHidden(
    layer: Layer,
    place: Place,
    guards: readonly MountedGuard[],
    problem: string,
  ): void {
    const path = pathOf(place, String(mountPathsOf(layer) ?? "/..."));
    const index = checked.findIndex((entry) => entry === path || isMountedBy(entry, layer));
    if (index >= 0) {
      checked.splice(index, 1);
    } else {
      tally.add(["all"], path, `${problem}. Check it on its own, and list it in checkedSeparately`);
    }
    // A sub-app never gets the parameters of its mount, so checking it on its own says nothing
    // about them.
    for (const mountPath of mountPathsOf(layer) ?? []) {
      const { steps, parameters } = below(place, layer, mountPath);
      if (!parameters.some((name) => name === workspaceField || looksLikeTenant(name))) {
        continue;
      }
      const above = guards.flatMap((guard) => sightingOf(guard, steps, parameters) ?? []);
      if (typeof checkRoute({ parameters, above, own: [] }, workspaceField) !== "string") {
        continue;
      }
      tally.add(
        ["all"],
        path,
        "no guard can see the workspace in its mount path. Mount a guard on the same path",
      );
    }
  }

  function addRoute(
    layer: Layer,
    route: NonNullable<Layer["route"]>,
    place: Place,
    guards: readonly MountedGuard[],
  ): void {
    for (const path of pathsIn(route.path)) {
      const { steps, parameters } = below(place, layer, path);
      const above = guards.flatMap((guard) => sightingOf(guard, steps, parameters) ?? []);
      for (const { methods, own } of chainsOf(route)) {
        const chain = {
          parameters,
          above,
          own,
          isVisible: (index: number) => index >= place.visibleFrom,
        };
        tally.add(methods, pathOf(place, String(path)), checkRoute(chain, workspaceField));
      }
    }
  }

  walk(root, { steps: [], parameters: [], visibleFrom: 0 }, []);
  return tally.finish();
}

function below(
  { steps, parameters }: Place,
  layer: Layer,
  path: string | RegExp,
): Omit<Place, "visibleFrom"> {
  const step = { layer, path, offset: parameters.length };
  return { steps: [...steps, step], parameters: [...parameters, ...parametersOf(step)] };
}

function pathOf({ steps }: Place, last: string): string {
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
    String(pathsIn(paths).map((path) => String(path).replace(/\/$/, "")));
  const paths = mountPathsOf(layer);
  return paths === undefined || bare(paths) === bare(entry.mountpath);
}

/**
 * The middleware that each method of a route passes, error handlers aside. Methods that pass the
 * same go together.
 */
function chainsOf({ stack }: NonNullable<Layer["route"]>): { methods: string[]; own: unknown[] }[] {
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
function sightingOf(
  { guard, layer, place }: MountedGuard,
  steps: readonly Step[],
  parameters: readonly string[],
) {
  if (mountPathsOf(layer)?.some((path) => typeof path !== "string")) {
    return undefined;
  }
  const samples = samplesOf(steps.slice(place.steps.length));
  const matches = samples.map((sample) => matchOf(layer, sample || "/"));
  if (matches.includes(undefined)) {
    return undefined;
  }
  const field = guard.workspaceField || "";
  const fromAbove = place.parameters.lastIndexOf(field);
  const isSeen = (index: number) =>
    matches.every((match) =>
      match?.params[field] === undefined
        ? index === fromAbove && index >= place.visibleFrom
        : match.params[field] === probeOf(index),
    );
  return { guard, sees: [...parameters.keys()].filter(isSeen) } satisfies GuardVisibility;
}
