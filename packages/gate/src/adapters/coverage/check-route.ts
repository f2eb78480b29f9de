import { isRecord } from "@claimgate/core";
import { type GuardInfo, getGuardInfo } from "../../request/guard-info.ts";
import type { WorkspaceSettings } from "../../runtime.ts";
import { findEarlyCallback } from "./param-callbacks.ts";
import type { GuardVisibility, RouteDescription, RouteResult } from "./route.ts";
import { findUnreadParameters } from "./unread-parameters.ts";

/** Finds a route's requirements, and its problems. */
export function checkRoute(route: RouteDescription, settings: WorkspaceSettings): RouteResult {
  const { own } = route;
  const guards = own.map(getGuardInfo).filter((guard) => guard !== undefined);
  if (getGuardInfo(own.at(-1))?.isHandler === false && guards.length < own.length) {
    return failRoute("its guard comes after the handler. Put the guard first");
  }
  return checkGuards(route, guards, settings);
}

/** As `checkRoute`, for a framework whose routes hold requirements and no guard functions. */
export function checkGuards(
  route: Omit<RouteDescription, "own">,
  ownGuards: readonly GuardInfo[],
  settings: WorkspaceSettings,
): RouteResult {
  const { parameters, above = [], isVisible } = route;
  // Of two parameters with one name, the later hides the earlier.
  const names = parameters.map((name, index) =>
    parameters.lastIndexOf(name) === index && isVisible?.(index) !== false ? name : undefined,
  );
  const passed = [...above, ...ownGuards.map((guard) => ({ guard, names, isAbove: false }))];
  if (passed.length === 0) {
    return failRoute(
      'has no guard. Add one before the handler, with "public" if the route is open',
    );
  }
  const problems = findUnreadParameters(route, passed, settings);
  const earlyCallback = findEarlyCallback(route, passed);
  if (earlyCallback !== undefined) {
    problems.push(earlyCallback);
  }
  if (passed.every(isOpenFromAbove)) {
    const word = JSON.stringify(above.at(-1)?.guard.requirement);
    problems.push({
      kind: "doubt",
      message: `is covered only by ${word} above it, so anyone can reach it. Give the route its own requirement, ${word} if that is meant`,
    });
  }
  return { requirements: passed.map(({ guard }) => describeRequirement(guard)), problems };
}

/** The result for a route that is not guarded, or cannot be shown to be. */
export function failRoute(message: string): RouteResult {
  return { requirements: [], problems: [{ kind: "error", message }] };
}

/** Whether a guard lets in a caller without a credential. */
export function admitsAnyone({ requirement }: GuardInfo): boolean {
  return requirement === "public" || requirement === "optional";
}

function isOpenFromAbove({ guard, isAbove }: GuardVisibility): boolean {
  return isAbove && admitsAnyone(guard);
}

/** `load` and `list` say how rows are checked, and add nothing to what the caller must hold. */
function describeRequirement({ requirement }: GuardInfo): unknown {
  if (!isRecord(requirement) || (requirement.load ?? requirement.list) === undefined) {
    return requirement;
  }
  const { load: _load, list: _list, ...rest } = requirement;
  return Object.keys(rest).length === 1 && typeof rest.capability === "string"
    ? rest.capability
    : rest;
}
