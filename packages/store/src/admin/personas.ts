import {
  type PersonaDefinition,
  personaSchema,
  type Snapshot,
  strictObject,
} from "@claimgate/core";
import type { DefinitionRow } from "../database/tables.ts";
import {
  type DefinitionKey,
  deleteDefinition,
  layersOf,
  readDefinitions,
  rowAt,
  saveDefinition,
} from "./definitions.ts";
import { field, operation } from "./operation.ts";
import { pageFields, paginate } from "./paging.ts";
import type { ListedPersona } from "./types.ts";

const keyOf = (name: string): DefinitionKey => ({ type: "persona", kind: "", name });

const set = operation({
  summary: "Stores a persona, over the file's of that name if there is one.",
  mode: "write",
  input: strictObject({ name: field.name, definition: personaSchema, version: field.version }),
  async run(context, { name, definition, version }) {
    const { row, snapshot } = await saveDefinition(context, keyOf(name), definition, version);
    return listPersonas(context.file, snapshot, [row]).find((persona) => persona.name === name);
  },
});

const remove = operation({
  summary: "Removes a stored persona, which brings the file's back.",
  mode: "write",
  input: strictObject({ name: field.name, version: field.version }),
  run: (context, { name, version }) => deleteDefinition(context, keyOf(name), name, version),
});

const list = operation({
  summary: "Lists the personas by falling priority, each with its source.",
  mode: "read",
  input: strictObject(pageFields),
  async run(context, paging) {
    const { rows, snapshot } = await readDefinitions(context);
    return paginate(listPersonas(context.file, snapshot, rows), paging);
  },
});

/** The operations on personas. */
export const personaOperations = {
  "personas.set": set,
  "personas.delete": remove,
  "personas.list": list,
};

/** The personas of a policy, of which `rows` are stored. */
export function listPersonas(
  file: Snapshot,
  snapshot: Snapshot,
  rows: readonly DefinitionRow[],
): ListedPersona[] {
  return snapshot.personas().map(({ name }) => ({
    name,
    ...layersOf<PersonaDefinition>(
      snapshot.document.personas?.get(name),
      file.model.personas.declared.has(name),
      rowAt(rows, keyOf(name)),
    ),
  }));
}
