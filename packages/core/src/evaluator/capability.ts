import {
  type GrantIndex,
  indexGrants,
  indexTenantGrants,
  type ResolvedGrant,
} from "../capabilities/grant-index.ts";
import { resolveTenantRoleGrants } from "../capabilities/tenant-grants.ts";
import { cachedDeny, deny, type PartResult } from "../decision.ts";
import type { Model } from "../model/model.ts";
import { countsFromHome, getMembership, readNames } from "../roles/active.ts";
import type { EvaluationContext } from "./context.ts";

/**
 * The first grant that applies to the caller in the target and that `accepts` takes. Every answer
 * comes from here.
 */
export function findGrant(
  model: Model,
  grantIndex: GrantIndex,
  context: EvaluationContext,
  accepts: (resolved: ResolvedGrant, context: EvaluationContext) => boolean,
): ResolvedGrant | undefined {
  for (const role of context.granting) {
    const resolvedGrants = grantIndex.roles.get(role);
    if (resolvedGrants !== undefined) {
      for (const resolved of resolvedGrants) {
        if (accepts(resolved, context)) {
          return resolved;
        }
      }
    }
  }
  if (context.own !== undefined) {
    for (const role of context.own.roles) {
      for (const resolved of resolveTenantRoleGrants(model.roles, role, grantIndex)) {
        if (accepts(resolved, context)) {
          return resolved;
        }
      }
    }
  }
  if (grantIndex.users === undefined && grantIndex.everyone === undefined) {
    return undefined;
  }
  const { identity, home, workspace } = context;
  if (workspace !== home && getMembership(identity, workspace) === undefined) {
    return undefined;
  }
  const isAccepted = (resolved: ResolvedGrant) => accepts(resolved, context);
  return (
    grantIndex.users?.get(identity.subject)?.find(isAccepted) ??
    grantIndex.everyone?.find(isAccepted)
  );
}

/** Whether a grant's condition, if it has one, is met. */
export function passes({ grant }: ResolvedGrant, context: EvaluationContext): boolean {
  return grant.holds === undefined || grant.holds(context);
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
  context: EvaluationContext,
  name: string,
): PartResult {
  const grantIndex = findGrantIndex(model, context, name);
  if (grantIndex === undefined) {
    return deny({ kind: "unknown_capability", capability: name });
  }
  const passed = findGrant(model, grantIndex, context, passes);
  if (passed !== undefined) {
    return passed.granted;
  }

  const failed = findGrant(model, grantIndex, context, always);
  if (failed?.granted.reason.kind === "granted") {
    failed.unmet ??= cachedDeny({ ...failed.granted.reason, kind: "condition_failed" });
    return failed.unmet;
  }
  const held = readNames(context.identity.roles);
  const isHeldElsewhere =
    held !== context.granting &&
    held.some(
      (role) => grantIndex.roles.has(role) && countsFromHome(model.roles, role, context.home),
    );
  return isHeldElsewhere ? denyWrongWorkspace(context.workspace) : grantIndex.missing;
}

/** The result for a caller who has no business in a workspace. */
export function denyWrongWorkspace(workspace: string | undefined): PartResult {
  return deny(
    workspace === undefined ? { kind: "wrong_workspace" } : { kind: "wrong_workspace", workspace },
  );
}
