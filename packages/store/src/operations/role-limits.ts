import { getOrInsert } from "@claimgate/core";
import type { RoleRow } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import { measureRole, type RoleSize } from "../model/roles.ts";
import { pause } from "../time-slice.ts";

/** The most roles that one workspace may have. */
export const MAX_ROLES = 1000;
/** The most grants that one role may have. */
export const MAX_GRANTS = 500;
/** How large one role may be. */
export const MAX_ROLE_SIZE: RoleSize = { entries: 2500, characters: 500_000, text: 32_768 };
const MAX_WORKSPACE_SIZE: RoleSize = { entries: 50_000, characters: 4_000_000, text: 1_000_000 };

const UNITS: Record<keyof RoleSize, string> = {
  entries: "capabilities, counted for each grant",
  characters: "characters once resolved",
  text: "characters as written",
};

const sizes = new WeakMap<object, RoleSize>();

/** The error for a role that is too large in one respect. */
export function roleTooLarge(measure: keyof RoleSize): StoreError {
  return new StoreError(
    "limit_reached",
    `The grants of a role may come to ${MAX_ROLE_SIZE[measure]} ${UNITS[measure]}.`,
  );
}

/**
 * Throws if a new role, or a new version of `earlier`, is too large by itself or with the others.
 * What is over a limit already may still shrink.
 */
export async function assertWithinLimits(
  rows: readonly RoleRow[],
  role: Pick<RoleRow, "definition">,
  earlier: RoleRow | undefined,
): Promise<void> {
  const getSize = (row: RoleRow) => getOrInsert(sizes, row, () => measureRole(row));
  const size = measureRole(role);
  const grown = (["entries", "characters", "text"] as const).filter(
    (measure) => size[measure] > (earlier === undefined ? 0 : getSize(earlier)[measure]),
  );
  const tooLarge = grown.find((measure) => size[measure] > MAX_ROLE_SIZE[measure]);
  if (tooLarge !== undefined) {
    throw roleTooLarge(tooLarge);
  }
  const total = { ...size };
  for (const row of rows.filter((other) => other !== earlier)) {
    const isMeasured = sizes.has(row);
    for (const measure of grown) {
      total[measure] += getSize(row)[measure];
    }
    if (!isMeasured) {
      await pause();
    }
  }
  const full = grown.find((measure) => total[measure] > MAX_WORKSPACE_SIZE[measure]);
  if (full !== undefined) {
    throw new StoreError(
      "limit_reached",
      `The grants of a workspace's roles may come to ${MAX_WORKSPACE_SIZE[full]} ${UNITS[full]}.`,
    );
  }
}
