import { didYouMean, isRecord } from "@claimgate/core";
import type { GuardInfo } from "../../request/guard-info.ts";
import {
  findParametersAfterTenant,
  isListedAsNotTenant,
  looksLikeSlug,
  looksLikeTenant,
  mayNameTenant,
} from "../../request/tenant-names.ts";
import type { WorkspaceSettings } from "../../runtime.ts";
import type { GuardVisibility, RouteDescription, RouteProblem } from "./route.ts";

type Route = Omit<RouteDescription, "own">;

const DEFAULT_HINT = "Put a guard on the route itself";

/** A problem for each parameter that may hold a tenant, and that no guard reads. */
export function findUnreadParameters(
  route: Route,
  passed: readonly GuardVisibility[],
  settings: WorkspaceSettings,
): RouteProblem[] {
  const checking = passed.filter(({ guard }) => guard.requirement !== "public");
  const last = passed.at(-1);
  if (checking.length === 0 || (last?.guard.workspaceField === false && !isBlanket(last))) {
    return [];
  }
  const afterTenant = findParametersAfterTenant(route.path, settings.field);
  // A group without a name is in the pattern only.
  const unnamed = afterTenant.filter((name) => !route.parameters.includes(name));
  const problems: RouteProblem[] = [];
  for (const [index, name] of [...route.parameters, ...unnamed].entries()) {
    if (checking.some(({ guard, names }) => names[index] === guard.workspaceField)) {
      continue;
    }
    const isField =
      name === settings.field || checking.some(({ guard }) => guard.workspaceField === name);
    const isSuspect = isField || afterTenant.includes(name) || mayNameTenant(name, settings.field);
    if (isField && last?.guard.workspaceField !== false) {
      const hint = route.visibilityHint ?? DEFAULT_HINT;
      problems.push({ kind: "error", message: `no guard can see its parameter :${name}. ${hint}` });
    } else if (isSuspect && !checking.some((each) => settles(each, route, index, name, settings))) {
      problems.push(describeUnread(route, checking, index, name, settings));
    }
  }
  return problems;
}

/** A guard above many routes that only asks for a caller says nothing about their parameters. */
function isBlanket({ guard: { requirement }, isAbove }: GuardVisibility): boolean {
  return (
    isAbove &&
    isRecord(requirement) &&
    Object.keys(requirement).every((key) => key === "authenticated" || key === "workspaceField")
  );
}

/** Whether a guard that does not read a parameter still accounts for it. */
function settles(
  { guard, names, isAbove }: GuardVisibility,
  route: Route,
  index: number,
  name: string,
  settings: WorkspaceSettings,
): boolean {
  const isVisible = names[index] === name;
  if (isListedAsNotTenant(guard.requirement, name)) {
    return true;
  }
  if (isVisible && settings.resolve !== undefined && looksLikeSlug(name)) {
    return true;
  }
  // A function's question is checked on each request. Above the route, only names are known there.
  if (typeof guard.requirement === "function") {
    return isVisible && (!isAbove || mayNameTenant(name, settings.field));
  }
  return namesAnotherField(guard, route, name) && (!isAbove || readsParameter(guard, names));
}

function namesAnotherField(guard: GuardInfo, { parameters }: Route, name: string): boolean {
  const field = guard.workspaceField;
  if (!guard.explicitField || field === false) {
    return false;
  }
  const isMisspelling = !parameters.includes(field) && didYouMean(field, [name]) !== undefined;
  return !isMisspelling;
}

function readsParameter(guard: GuardInfo, names: GuardVisibility["names"]): boolean {
  return names.some((name) => name === guard.workspaceField);
}

function describeUnread(
  route: Route,
  checking: readonly GuardVisibility[],
  index: number,
  name: string,
  settings: WorkspaceSettings,
): RouteProblem {
  // Each of these may find the workspace in a way that cannot be seen from here.
  const mayBeRead =
    settings.resolve !== undefined ||
    checking.at(-1)?.guard.workspaceField === false ||
    checking.some(({ guard, isAbove }) =>
      typeof guard.requirement === "function" ? !isAbove : namesAnotherField(guard, route, name),
    );
  const isCertain = looksLikeTenant(name) && !mayBeRead;
  const isVisible = checking.some(({ names }) => names[index] === name);
  const fixes = [
    ...(isVisible ? [] : [route.visibilityHint ?? DEFAULT_HINT]),
    `Set workspaceField to "${name}", or to false if the route acts in no workspace`,
    `If it holds no workspace's id, add notTenant: "${name}" to the requirement`,
  ];
  const suspicion = isCertain ? "looks like a tenant's" : "probably holds a tenant";
  return {
    kind: isCertain ? "error" : "doubt",
    message: `its parameter :${name} ${suspicion}, and no guard reads it. ${fixes.join(". ")}`,
  };
}
