import type { Snapshot } from "@claimgate/core";
import type { DefinitionRow } from "../database/tables.ts";
import { invalidInput, refuseProblems } from "../errors.ts";
import { buildOverlay, loadDefinitions } from "../model/definitions.ts";
import { assertVersion, type Context, notFound } from "./operation.ts";

const MAX_DEFINITION_LENGTH = 256 * 1024;

/** What tells one stored definition from the others. */
export type DefinitionKey = Pick<DefinitionRow, "type" | "kind" | "name">;

/** The row under a key. */
export function findDefinition(
  rows: readonly DefinitionRow[],
  { type, kind, name }: DefinitionKey,
): DefinitionRow | undefined {
  return rows.find((row) => row.type === type && row.kind === kind && row.name === name);
}

/**
 * Stores a platform-wide definition that fits the policy. Gives its row, and the policy as it will
 * then be.
 */
export async function saveDefinition(
  context: Context,
  key: DefinitionKey,
  value: unknown,
  version?: number,
) {
  const { db, tables, actor, file, changes } = context;
  actor.assertPermission("editPlatform");
  const rows = await loadDefinitions(context);
  const earlier = findDefinition(rows, key);
  assertVersion(version, earlier?.version ?? 0);
  const row = { ...key, definition: JSON.stringify(value), version: (earlier?.version ?? 0) + 1 };
  if (row.definition.length > MAX_DEFINITION_LENGTH) {
    throw invalidInput({ path: ["definition"], message: "is larger than 256 KB" });
  }
  const changed = [...rows.filter((other) => other !== earlier), row];
  const { snapshot, orphans } = await buildOverlay(file, changed);
  const depth = key.type === "entity" ? 3 : 2;
  const field = key.type === "rule" ? "rule" : "definition";
  refuseProblems(
    (orphans.get(row) ?? []).map((problem) => ({
      ...problem,
      path: [field, ...problem.path.slice(depth)],
    })),
  );
  await db
    .insertInto(tables.definitions)
    .values(row)
    .onConflict((conflict) => conflict.columns(["type", "kind", "name"]).doUpdateSet(row))
    .execute();
  changes.push({ kind: "platform", name: "" });
  return { row, snapshot };
}

/** Removes a stored definition, which leaves the file's in force. */
export async function deleteDefinition(
  { db, tables, actor, changes }: Context,
  key: DefinitionKey,
  shown: string,
  version?: number,
) {
  actor.assertPermission("editPlatform");
  const row = await db
    .deleteFrom(tables.definitions)
    .where((is) => is.and(key))
    .returning("version")
    .executeTakeFirst();
  if (row === undefined) {
    throw notFound(`stored ${key.type}`, shown);
  }
  assertVersion(version, row.version);
  changes.push({ kind: "platform", name: "" });
}

/** The stored definitions, and the policy that goes with them. */
export async function readDefinitions(
  context: Context,
): Promise<{ rows: DefinitionRow[]; snapshot: Snapshot }> {
  context.actor.assertPermission("viewPlatform");
  const rows = await loadDefinitions(context);
  return {
    rows,
    snapshot: context.cache.isAt(rows)
      ? context.snapshot
      : (await buildOverlay(context.file, rows)).snapshot,
  };
}

/** Where a definition comes from, and what is stored of it. */
export function describeLayers<Definition>(
  inForce: unknown,
  isInFile: boolean,
  row: DefinitionRow | undefined,
) {
  return {
    source: row === undefined ? "file" : isInFile ? "both" : "database",
    definition: JSON.parse(JSON.stringify(inForce ?? {})) as Definition,
    stored: row && (JSON.parse(row.definition) as Definition),
    version: row?.version ?? 0,
  } as const;
}
