import { type EntityDefinition, entitySchema, type Snapshot, strictObject } from "@claimgate/core";
import type { DefinitionRow } from "../database/tables.ts";
import { pause } from "../time-slice.ts";
import {
  deleteDefinition,
  describeLayers,
  readDefinitions,
  saveDefinition,
} from "./definitions.ts";
import { defineOperation, field } from "./operation.ts";
import { type Paging, pageFields, paginate } from "./paging.ts";
import type { ListedEntity, Page } from "./types.ts";

const named = { kind: field.name, id: field.name, version: field.version };

const set = defineOperation({
  summary: "Stores an entity. Its rules join those that the file has for it.",
  mode: "write",
  permission: "editPlatform",
  input: strictObject({ ...named, definition: entitySchema }),
  async run(context, { kind, id, definition, version }) {
    const { row, snapshot } = await saveDefinition(
      context,
      { type: "entity", kind, name: id },
      definition,
      version,
    );
    return describeEntity(context.file, snapshot, kind, id, row);
  },
});

const remove = defineOperation({
  summary: "Removes what is stored of an entity.",
  mode: "write",
  permission: "editPlatform",
  input: strictObject(named),
  run: (context, { kind, id, version }) =>
    deleteDefinition(context, { type: "entity", kind, name: id }, id, version),
});

const list = defineOperation({
  summary: "Lists the entities, each with its rules and source.",
  mode: "read",
  input: strictObject({ kind: field.name.optional(), ...pageFields }),
  async run(context, input) {
    const { rows, snapshot } = await readDefinitions(context);
    return listEntities(context.file, snapshot, rows, input);
  },
});

/** The operations on entities. */
export const entityOperations = {
  "entities.set": set,
  "entities.delete": remove,
  "entities.list": list,
};

/** A page of the entities of a policy, of which `rows` are stored. */
export async function listEntities(
  file: Snapshot,
  snapshot: Snapshot,
  rows: readonly DefinitionRow[],
  input: Paging & { readonly kind?: string | undefined },
): Promise<Page<ListedEntity>> {
  const stored = new Map(rows.map((row) => [`${row.type}\0${row.kind}\0${row.name}`, row]));
  const all = [...(snapshot.document.entities ?? [])]
    .filter(([kind]) => input.kind === undefined || kind === input.kind)
    .flatMap(([kind, entities]) => [...entities.keys()].map((id) => ({ kind, id })));
  const page = paginate(all, input);
  const items: ListedEntity[] = [];
  for (const { kind, id } of page.items) {
    await pause();
    items.push(describeEntity(file, snapshot, kind, id, stored.get(`entity\0${kind}\0${id}`)));
  }
  return { ...page, items };
}

function describeEntity(
  file: Snapshot,
  snapshot: Snapshot,
  kind: string,
  id: string,
  row: DefinitionRow | undefined,
): ListedEntity {
  const inForce = snapshot.document.entities?.get(kind)?.get(id);
  const isInFile = file.model.entities.get(kind)?.has(id) ?? false;
  return { kind, id, ...describeLayers<EntityDefinition>(inForce, isInFile, row) };
}
