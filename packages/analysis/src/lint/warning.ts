import type { Doubt, Problem } from "@claimgate/core";

/** Something that is legal but likely wrong. */
export interface Warning extends Problem {
  readonly code:
    | "ungranted_capability"
    | "hidden_allow"
    | "persona_tie"
    | "open_connections"
    | "default_persona"
    | "catch_all_method"
    | Doubt["code"]
    | "misspelt_role"
    | "spaced_pattern"
    | "profile_without_allow";
}
