import type { GuardVisibility, RouteDescription, RouteProblem } from "./route.ts";

/** A `router.param` callback that gets a workspace before any guard has decided in it. */
export function findEarlyCallback(
  { withCallback = [], parameters }: Omit<RouteDescription, "own">,
  passed: readonly GuardVisibility[],
): RouteProblem | undefined {
  const first = passed.find(
    ({ guard, names }) =>
      guard.requirement !== "public" && names.some((name) => name === guard.workspaceField),
  );
  if (first === undefined) {
    return undefined;
  }
  const workspaceAt = first.names.indexOf(first.guard.workspaceField as string);
  // A guard that is mounted above runs after the callbacks of its own path, and before the others.
  const early = withCallback.find((name) => {
    const at = parameters.indexOf(name);
    return (
      !first.isAbove || at === workspaceAt || (at > workspaceAt && first.names[at] !== undefined)
    );
  });
  return early === undefined
    ? undefined
    : {
        kind: "doubt",
        message: `its param callback for :${early} runs before a guard has checked :${parameters[workspaceAt]}. Move that code to middleware after the guard, or to \`load\` or \`workspace.resolve\``,
      };
}
