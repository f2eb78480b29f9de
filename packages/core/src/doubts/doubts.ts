import type { Snapshot } from "../policy/snapshot.ts";
import type { Doubt } from "./doubt.ts";
import { findGrantDoubts } from "./grants.ts";
import { findMisspeltEntityKinds, findWildcardNames } from "./names.ts";
import { findUnanchoredRoles } from "./roles.ts";

/** What a gate warns of when it loads a policy, and refuses under `strict`. */
export function findPolicyDoubts(snapshot: Snapshot): Doubt[] {
  const finders = [
    findUnanchoredRoles,
    findWildcardNames,
    findMisspeltEntityKinds,
    findGrantDoubts,
  ];
  return finders.flatMap((find) => [...find(snapshot)]);
}
