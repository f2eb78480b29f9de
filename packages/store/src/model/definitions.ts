import type { DefinitionRow, Session } from "../database/tables.ts";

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
