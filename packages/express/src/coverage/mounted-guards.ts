import {
  admitsAnyone,
  type GuardInfo,
  type GuardVisibility,
  getGuardInfo,
  type RouteProblem,
} from "@claimgate/gate";
import { type Layer, matchLayer, type Router } from "./layers.ts";
import { readMountPaths } from "./mount-paths.ts";
import { createOddSamples, createProbe, createSamples, type Step } from "./samples.ts";

/** The way from the app down to one router or route. */
export interface Mount {
  readonly steps: readonly Step[];
  readonly parameters: readonly string[];
  /** The first parameter that it still gets: a router without `mergeParams` drops those above. */
  readonly visibleFrom: number;
  /** The router at its end. */
  readonly router: Router;
  /** Those of its parameters that have a `router.param` callback. */
  readonly withCallback: readonly string[];
}

/** A guard from `use`, and the router that it stands in. */
export interface MountedGuard {
  readonly guard: GuardInfo;
  readonly layer: Layer;
  readonly mount: Mount;
}

/** A guard that the usual requests to a route pass, and an odd spelling of the path does not. */
export interface SkippedGuard {
  readonly guard: GuardInfo;
  readonly path: string;
}

/** Finds the guards that every request to a route passes, and those that a spelling can skip. */
export function sortGuards(guards: readonly MountedGuard[], route: Mount) {
  const above: GuardVisibility[] = [];
  const skipped: SkippedGuard[] = [];
  for (const mounted of guards) {
    const { guard, layer, mount } = mounted;
    const steps = route.steps.slice(mount.steps.length);
    const matches = (sample: string) => matchLayer(layer, sample || "/") !== undefined;
    const paths = readMountPaths(layer);
    if (paths?.some((path) => typeof path !== "string") || !createSamples(steps).every(matches)) {
      continue;
    }
    if (createOddSamples(steps).every(matches)) {
      above.push({ guard, names: listVisibleNames(mounted, route, steps), isAbove: true });
    } else if (!admitsAnyone(guard)) {
      skipped.push({ guard, path: String(paths ?? "/...") });
    }
  }
  return { above, skipped };
}

/** The problem of each skipped guard that the route does not repeat. */
export function describeSkipped(
  skipped: readonly SkippedGuard[],
  above: readonly GuardVisibility[],
  own: readonly unknown[],
  path: string,
): RouteProblem[] {
  const ownGuards = own.map(getGuardInfo).filter((guard) => guard !== undefined);
  const passed = [...above.map(({ guard }) => guard), ...ownGuards];
  if (ownGuards.some(admitsAnyone)) {
    return [];
  }
  // A wildcard route with a guard of its own may be meant to take more than the mounted guard does.
  const kind = path.includes("*") && ownGuards.length > 0 ? "doubt" : "error";
  return skipped
    .filter(({ guard }) => !passed.some(({ requirement }) => requirement === guard.requirement))
    .map((each) => ({
      kind,
      message: `a request with a doubled slash or in another letter case reaches it without the guard mounted at ${each.path}. Put that guard on the route itself`,
    }));
}

/** For each parameter of the route, the name under which a mounted guard always gets it. */
function listVisibleNames({ layer, mount }: MountedGuard, route: Mount, steps: readonly Step[]) {
  const samples = [...createSamples(steps), ...createOddSamples(steps)];
  const allParams = samples.map((sample) => matchLayer(layer, sample || "/")?.params ?? {});
  const ownNames = Object.keys(allParams[0] ?? {});
  return route.parameters.map((name, index) => {
    if (index >= mount.parameters.length) {
      return ownNames.find((own) => allParams.every((all) => all[own] === createProbe(index)));
    }
    const isInherited = index >= mount.visibleFrom && index === mount.parameters.lastIndexOf(name);
    return isInherited && allParams.every((all) => all[name] === undefined) ? name : undefined;
  });
}
