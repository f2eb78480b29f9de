import type { TenantRoleDefinition } from "@claimgate/gate";
import type { RoleRow } from "../database/tables.ts";

/** How much a role comes to once its patterns are resolved. */
export interface RoleSize {
  /** Pairs of a grant and a capability that it gives. */
  readonly entries: number;
  /** As it is stored, plus each grant's text for each capability, as a listing shows it. */
  readonly characters: number;
  /** Of the grants as written. */
  readonly text: number;
}

/** The definition in a row. */
export function parseDefinition(row: Pick<RoleRow, "definition">): TenantRoleDefinition {
  return JSON.parse(row.definition);
}

/** Measures a role as it is stored. */
export function measureRole(row: Pick<RoleRow, "definition">): RoleSize {
  const size = { entries: 0, characters: row.definition.length, text: 0 };
  for (const { text, declared, own } of parseDefinition(row).grants) {
    size.entries += declared.length + own.length;
    size.characters += (declared.length + own.length) * text.length;
    size.text += text.length;
  }
  return size;
}
