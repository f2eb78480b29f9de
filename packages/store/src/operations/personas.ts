import {
  type PersonaDefinition,
  personaSchema,
  type Snapshot,
  strictObject,
} from "@claimgate/core";
import type { DefinitionRow } from "../database/tables.ts";
import { pause } from "../time-slice.ts";
import {
  type DefinitionKey,
  deleteDefinition,
  describeLayers,
  findDefinition,
  readDefinitions,
  saveDefinition,
} from "./definitions.ts";
import { defineOperation, field, notFound } from "./operation.ts";
import { type Paging, pageFields, paginate } from "./paging.ts";
import type { ListedPersona, Page } from "./types.ts";

const toKey = (name: string): DefinitionKey => ({ type: "persona", kind: "", name });

const set = defineOperation({
  summary: "Stores a persona, over the file's of that name if there is one.",
  mode: "write",
  permission: "editPlatform",
  input: strictObject({ name: field.name, definition: personaSchema, version: field.version }),
  async run(context, { name, definition, version }) {
    const { row, snapshot } = await saveDefinition(context, toKey(name), definition, version);
    return describePersona(context.file, snapshot, name, row);
  },
});

const remove = defineOperation({
  summary: "Removes a stored persona, which brings the file's back.",
  mode: "write",
  permission: "editPlatform",
  input: strictObject({ name: field.name, version: field.version }),
  run: (context, { name, version }) => deleteDefinition(context, toKey(name), name, version),
});

const list = defineOperation({
  summary: "Lists the personas by falling priority, each with its source.",
  mode: "read",
  input: strictObject(pageFields),
  async run(context, paging) {
    const { rows, snapshot } = await readDefinitions(context);
    return listPersonas(context.file, snapshot, rows, paging);
  },
});

const get = defineOperation({
  summary: "Gives one persona, with its source.",
  mode: "read",
  input: strictObject({ name: field.name }),
  async run(context, { name }) {
    const { rows, snapshot } = await readDefinitions(context);
    if (!snapshot.model.personas.declared.has(name)) {
      throw notFound("persona", name);
    }
    return describePersona(context.file, snapshot, name, findDefinition(rows, toKey(name)));
  },
});

/** The operations on personas. */
export const personaOperations = {
  "personas.set": set,
  "personas.delete": remove,
  "personas.list": list,
  "personas.get": get,
};

/** A page of the personas of a policy, of which `rows` are stored. */
export async function listPersonas(
  file: Snapshot,
  snapshot: Snapshot,
  rows: readonly DefinitionRow[],
  paging: Paging,
): Promise<Page<ListedPersona>> {
  const page = paginate(snapshot.personas(), paging);
  const items: ListedPersona[] = [];
  for (const { name } of page.items) {
    await pause();
    items.push(describePersona(file, snapshot, name, findDefinition(rows, toKey(name))));
  }
  return { ...page, items };
}

function describePersona(
  file: Snapshot,
  snapshot: Snapshot,
  name: string,
  row: DefinitionRow | undefined,
): ListedPersona {
  const inForce = snapshot.document.personas?.get(name);
  return {
    name,
    ...describeLayers<PersonaDefinition>(inForce, file.model.personas.declared.has(name), row),
  };
}
