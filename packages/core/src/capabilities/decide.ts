import { cachedDeny, deny, type PartResult } from "../decision.ts";
import type { Model } from "../policy/model.ts";
import type { EvaluationContext } from "../question/asking.ts";
import { countsFromHome, getMembership, namesIn } from "../roles/active.ts";
import { resolveTenantRoleGrants } from "../roles/own.ts";
import { type GrantIndex, indexGrants, indexTenantGrants, type ResolvedGrant } from "./holders.ts";

/**
 * The first holding that applies to the caller in the target and that `accepts` takes. Every answer
 * comes from here.
 */
export function findGrant(
  model: Model,
  holders: GrantIndex,
  asking: EvaluationContext,
  accepts: (holding: ResolvedGrant, asking: EvaluationContext) => boolean,
): ResolvedGrant | undefined {
  for (const role of asking.granting) {
    const holdings = holders.roles.get(role);
    if (holdings !== undefined) {
      for (const holding of holdings) {
        if (accepts(holding, asking)) {
          return holding;
        }
      }
    }
  }
  if (asking.own !== undefined) {
    for (const role of asking.own.roles) {
      for (const holding of resolveTenantRoleGrants(model.roles, role, holders)) {
        if (accepts(holding, asking)) {
          return holding;
        }
      }
    }
  }
  if (holders.users === undefined && holders.everyone === undefined) {
    return undefined;
  }
  const { identity, home, workspace } = asking;
  if (workspace !== home && getMembership(identity, workspace) === undefined) {
    return undefined;
  }
  const isAccepted = (holding: ResolvedGrant) => accepts(holding, asking);
  return (
    holders.users?.get(identity.subject)?.find(isAccepted) ?? holders.everyone?.find(isAccepted)
  );
}

/** Whether a holding's condition, if it has one, is met. */
export function passes({ grant }: ResolvedGrant, asking: EvaluationContext): boolean {
  return grant.holds === undefined || grant.holds(asking);
}

/** Who holds a capability of the policy or, failing that, of the target workspace. */
export function findGrantIndex(
  model: Model,
  { own }: EvaluationContext,
  name: string,
): GrantIndex | undefined {
  const capability = model.capabilities.get(name);
  if (capability !== undefined) {
    return indexGrants(capability);
  }
  return own?.capabilities.has(name) ? indexTenantGrants(name) : undefined;
}

const always = () => true;

/** The `capability` part. */
export function decideCapability(
  model: Model,
  asking: EvaluationContext,
  name: string,
): PartResult {
  const holders = findGrantIndex(model, asking, name);
  if (holders === undefined) {
    return deny({ kind: "unknown_capability", capability: name });
  }
  const passed = findGrant(model, holders, asking, passes);
  if (passed !== undefined) {
    return passed.granted;
  }

  const failed = findGrant(model, holders, asking, always);
  if (failed?.granted.reason.kind === "granted") {
    failed.unmet ??= cachedDeny({ ...failed.granted.reason, kind: "condition_failed" });
    return failed.unmet;
  }
  const held = namesIn(asking.identity.roles);
  const isHeldElsewhere =
    held !== asking.granting &&
    held.some((role) => holders.roles.has(role) && countsFromHome(model.roles, role, asking.home));
  return isHeldElsewhere ? wrongWorkspace(asking.workspace) : holders.missing;
}

/** The verdict for a caller who has no business in a workspace. */
export function wrongWorkspace(workspace: string | undefined): PartResult {
  return deny(
    workspace === undefined ? { kind: "wrong_workspace" } : { kind: "wrong_workspace", workspace },
  );
}
