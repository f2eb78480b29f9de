import type { Snapshot } from "@claimgate/core";
import { findAssignmentWidenings } from "./assignments.ts";
import { findCapabilityWidenings } from "./capabilities.ts";
import { findLiftedRestrictions } from "./content.ts";
import { findDefaultScopeWidenings } from "./default-scopes.ts";
import { findEntityWidenings } from "./entities.ts";
import { findGovernanceWidenings } from "./governance.ts";
import { findMethodWidenings } from "./methods.ts";
import { findPersonaWidenings } from "./personas.ts";
import { findNameWidenings, findWorkspaceWidenings } from "./roles.ts";
import { findToolLayerWidenings } from "./tools.ts";
import type { Widening } from "./widening.ts";

/** One difference in access between two policies. */
export interface Change extends Omit<Widening, "isCertain"> {
  readonly effect: "gains" | "may_widen" | "loses" | "may_narrow";
}

const FINDERS = [
  findCapabilityWidenings,
  findNameWidenings,
  findDefaultScopeWidenings,
  findAssignmentWidenings,
  findWorkspaceWidenings,
  findMethodWidenings,
  findPersonaWidenings,
  findLiftedRestrictions,
  findToolLayerWidenings,
  findEntityWidenings,
  findGovernanceWidenings,
];

/**
 * Who gains and who loses what. Every question that only `after` allows falls under a `gains` or a
 * `may_widen`. One thing is left out: a governance step that stops objecting because another
 * alternative of an `anyOf` now allows.
 */
export function diffPolicies(before: Snapshot, after: Snapshot): Change[] {
  const changes = (
    from: Snapshot,
    to: Snapshot,
    certain: Change["effect"],
    possible: Change["effect"],
  ) =>
    FINDERS.flatMap((find) => [...find(from, to)]).map(({ isCertain, ...widening }) => ({
      effect: isCertain ? certain : possible,
      ...widening,
    }));
  // What is lost is what going back would gain.
  return [
    ...changes(before, after, "gains", "may_widen"),
    ...changes(after, before, "loses", "may_narrow"),
  ];
}

/** Whether a change gives access, or may. */
export function isWidening({ effect }: Change): boolean {
  return effect === "gains" || effect === "may_widen";
}
