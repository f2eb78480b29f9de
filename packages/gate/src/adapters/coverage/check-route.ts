import { didYouMean } from "@claimgate/core";
import { type GuardInfo, getGuardInfo } from "../../request/guard-info.ts";
import { looksLikeTenant } from "../../request/tenant-names.ts";

/** A guard, and the route's parameters that it can read. */
export interface GuardVisibility {
  readonly guard: GuardInfo;
  /** Of the route's parameters, the indexes of those that arrive in the guard's workspace field. */
  readonly sees: readonly number[];
}

/** What a request to one route passes through. */
export interface Chain {
  /** The names of the parameters in the whole path, mounts and prefixes included. */
  readonly parameters: readonly string[];
  /** The guards that are mounted above the route. */
  readonly above: readonly GuardVisibility[];
  /** The route's own middleware and handlers, in order. */
  readonly own: readonly unknown[];
  /** Whether the route's own middleware can read the parameter at an index. Default: all. */
  readonly isVisible?: (index: number) => boolean;
}

/** A route's requirements, or its problem. */
export function checkRoute(
  { parameters, above, own, isVisible }: Chain,
  gateField: string,
): readonly unknown[] | string {
  const guards = own.map(getGuardInfo).filter((guard) => guard !== undefined);
  if (getGuardInfo(own.at(-1))?.isHandler === false && guards.length < own.length) {
    return "its guard comes after the handler. Put the guard first";
  }
  const visibilities = [
    ...above,
    ...guards.map((guard) => findVisibility(guard, parameters, isVisible)),
  ];
  if (visibilities.length === 0) {
    return 'has no guard. Add one before the handler, with "public" if the route is open';
  }
  return (
    findUnreadParameter(parameters, visibilities, gateField) ??
    visibilities.map(({ guard }) => guard.requirement)
  );
}

/** What is wrong with a route's parameters, all of which its guards can read. */
export function findParameterProblem(
  parameters: readonly string[],
  guards: readonly GuardInfo[],
  gateField: string,
) {
  return findUnreadParameter(
    parameters,
    guards.map((guard) => findVisibility(guard, parameters)),
    gateField,
  );
}

/** Of two parameters with one name, the later hides the earlier. */
function findVisibility(
  guard: GuardInfo,
  parameters: readonly string[],
  isVisible?: Chain["isVisible"],
): GuardVisibility {
  const index = guard.workspaceField === false ? -1 : parameters.lastIndexOf(guard.workspaceField);
  return { guard, sees: index >= 0 && isVisible?.(index) !== false ? [index] : [] };
}

function findUnreadParameter(
  parameters: readonly string[],
  visibilities: readonly GuardVisibility[],
  gateField: string,
): string | undefined {
  const checking = visibilities.filter(({ guard }) => guard.requirement !== "public");
  const guards = checking.map(({ guard }) => guard);
  if (guards.length === 0 || visibilities.at(-1)?.guard.workspaceField === false) {
    return undefined;
  }
  // A function may give its own workspace or field. Only a request can show that, and is refused if
  // it does not.
  const isSettledBy = (guard: GuardInfo, name: string) =>
    typeof guard.requirement === "function" ||
    (guard.explicitField && !isMisspelling(guard.workspaceField, name));
  const isMisspelling = (field: string | false, name: string) =>
    field !== false && !parameters.includes(field) && didYouMean(field, [name]) !== undefined;
  for (const [index, name] of parameters.entries()) {
    if (checking.some(({ sees }) => sees.includes(index))) {
      continue;
    }
    if (name === gateField || guards.some((guard) => guard.workspaceField === name)) {
      return `no guard can see its parameter :${name}. Put a guard on the route itself, in a router that gets the parameter (on Express, with mergeParams)`;
    }
    if (looksLikeTenant(name) && !guards.some((guard) => isSettledBy(guard, name))) {
      return `its parameter :${name} looks like a tenant's, and no guard reads it. Set workspaceField to "${name}", or to false`;
    }
  }
  return undefined;
}
