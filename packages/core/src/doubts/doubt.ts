import type { Problem } from "../errors.ts";

/** A line of a policy that loads, but is unsafe or silently does something else than it says. */
export interface Doubt extends Problem {
  readonly code:
    | "unanchored_role"
    | "wildcard_name"
    | "bare_subject"
    | "misspelt_entity_kind"
    | "bare_word";
}
