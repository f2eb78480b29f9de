import { deny, lastingDeny, type Verdict } from "../decision.ts";
import type { Model } from "../policy/model.ts";
import type { Asking } from "../question/asking.ts";
import { countsFromHome, membershipIn, namesIn } from "../roles/active.ts";
import { holdingsOfOwnRole } from "../roles/own.ts";
import { type Holders, type Holding, holdersOf, holdersOfOwn } from "./holders.ts";

/** The first holding that applies to the caller in the target and that `accepts` takes. Every answer comes from here. */
export function findHolding(
  model: Model,
  holders: Holders,
  asking: Asking,
  accepts: (holding: Holding, asking: Asking) => boolean,
): Holding | undefined {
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
      for (const holding of holdingsOfOwnRole(model.roles, role, holders)) {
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
  if (workspace !== home && membershipIn(identity, workspace) === undefined) {
    return undefined;
  }
  const isAccepted = (holding: Holding) => accepts(holding, asking);
  return (
    holders.users?.get(identity.subject)?.find(isAccepted) ?? holders.everyone?.find(isAccepted)
  );
}

/** Whether a holding's condition, if it has one, is met. */
export function passes({ grant }: Holding, asking: Asking): boolean {
  return grant.holds === undefined || grant.holds(asking);
}

/** Who holds a capability of the policy or, failing that, of the target workspace. */
export function holdersIn(model: Model, { own }: Asking, name: string): Holders | undefined {
  const capability = model.capabilities.get(name);
  if (capability !== undefined) {
    return holdersOf(capability);
  }
  return own?.capabilities.has(name) ? holdersOfOwn(name) : undefined;
}

const always = () => true;

/** The `capability` part. */
export function decideCapability(model: Model, asking: Asking, name: string): Verdict {
  const holders = holdersIn(model, asking, name);
  if (holders === undefined) {
    return deny({ kind: "unknown_capability", capability: name });
  }
  const passed = findHolding(model, holders, asking, passes);
  if (passed !== undefined) {
    return passed.granted;
  }

  const failed = findHolding(model, holders, asking, always);
  if (failed?.granted.reason.kind === "granted") {
    failed.unmet ??= lastingDeny({ ...failed.granted.reason, kind: "condition_failed" });
    return failed.unmet;
  }
  const held = namesIn(asking.identity.roles);
  const isHeldElsewhere =
    held !== asking.granting &&
    held.some((role) => holders.roles.has(role) && countsFromHome(model.roles, role, asking.home));
  return isHeldElsewhere ? wrongWorkspace(asking.workspace) : holders.missing;
}

/** The verdict for a caller who has no business in a workspace. */
export function wrongWorkspace(workspace: string | undefined): Verdict {
  return deny(
    workspace === undefined ? { kind: "wrong_workspace" } : { kind: "wrong_workspace", workspace },
  );
}
