import type { PartResult } from "../decision.ts";

/** Stands where only the full evaluation can answer. */
export const SLOW_PATH = null;

/** A result that is known in advance, or `SLOW_PATH`. */
export type FastPathEntry = PartResult | typeof SLOW_PATH;

/**
 * The answers on one capability, asked at home, that follow from a role's name alone: role -> its
 * allow. They are read from the same holders that `decideCapability` reads. `SLOW_PATH` stands
 * where reach, a condition or a user's rule has a say. It is a Map, and does not hold one, since in
 * a large policy each further object is a further cache miss.
 */
export class FastPathTable extends Map<string, FastPathEntry> {
  /** The denial for a caller who has none of these roles. */
  otherwise: FastPathEntry = SLOW_PATH;
}
