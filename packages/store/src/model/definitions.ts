import { parseStoredDefinition } from "@claimgate/gate";
import type { DefinitionRow, Session } from "../database/tables.ts";
import { pause } from "../time-slice.ts";

/** Reads the platform-wide definitions, in an order that every instance shares. */
export function loadDefinitions({ db, tables }: Session): Promise<DefinitionRow[]> {
  return db
    .selectFrom(tables.definitions)
    .selectAll()
    .orderBy("type")
    .orderBy("kind")
    .orderBy("name")
    .execute();
}

/** Parses rows with pauses, since laying them over the policy is one step. */
export async function parseDefinitions(rows: readonly DefinitionRow[]): Promise<void> {
  for (const row of rows) {
    await pause();
    parseStoredDefinition(row);
  }
  await pause();
}
