import { type EntityDefinition, entitySchema, type Snapshot, strictObject } from "@claimgate/core";
import type { DefinitionRow } from "../database/tables.ts";
import {
  deleteDefinition,
  describeLayers,
  readDefinitions,
  saveDefinition,
} from "./definitions.ts";
import { defineOperation, field } from "./operation.ts";
import { pageFields, paginate } from "./paging.ts";
import type { ListedEntity } from "./types.ts";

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
    const all = listEntities(context.file, snapshot, rows);
    return paginate(
      all.filter(({ kind }) => input.kind === undefined || kind === input.kind),
      input,
    );
  },
});

/** The operations on entities. */
export const entityOperations = {
  "entities.set": set,
  "entities.delete": remove,
  "entities.list": list,
};

/** The entities of a policy, of which `rows` are stored. */
export function listEntities(
  file: Snapshot,
  snapshot: Snapshot,
  rows: readonly DefinitionRow[],
): ListedEntity[] {
  const stored = new Map(rows.map((row) => [`${row.type}\0${row.kind}\0${row.name}`, row]));
  return [...(snapshot.document.entities ?? [])].flatMap(([kind, entities]) =>
    [...entities.keys()].map((id) =>
      describeEntity(file, snapshot, kind, id, stored.get(`entity\0${kind}\0${id}`)),
    ),
  );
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
