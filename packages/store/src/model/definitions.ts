import type { Snapshot } from "@claimgate/core";
import { applyDefinitionsInSteps, type Overlay } from "@claimgate/gate";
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

/** Lays the rows over the file's policy, and lets other work run in between. */
export async function buildOverlay(
  file: Snapshot,
  rows: readonly DefinitionRow[],
): Promise<Overlay> {
  const steps = applyDefinitionsInSteps(file, rows);
  for (;;) {
    await pause();
    const step = steps.next();
    if (step.done) {
      return step.value;
    }
  }
}
