import {
  type Cell,
  capabilityCell,
  listRoleNames,
  listToolNames,
  methodCell,
  toolCell,
} from "@claimgate/analysis";
import { formatPath, nameSchema, type Snapshot, strictObject } from "@claimgate/core";
import { type Actor, type Permission, pageFields, paginate, StoreError } from "@claimgate/store";
import * as z from "zod";
import { matchText, searchField } from "./listings.ts";
import { defineView, maySomewhere, requirePlatform } from "./view.ts";

const kindField = z.enum(["capability", "method", "tool"]);
type Kind = z.output<typeof kindField>;

/**
 * Whoever may list a workspace's roles sees the policy's there too. Personas are the platform's.
 */
function missingPermission(actor: Actor, { kind }: { kind: Kind }): Permission | undefined {
  return kind !== "tool" && maySomewhere(actor, "viewRoles") ? undefined : requirePlatform(actor);
}

export const matrixView = defineView({
  summary:
    "Holds the policy's roles against its capabilities or methods, or its personas against tools.",
  input: strictObject({
    kind: kindField,
    search: searchField,
    columnSearch: searchField,
    firstColumn: z.int().min(0).default(0),
    columnLimit: z.int().min(1).max(50).default(12),
    ...pageFields,
  }),
  missingPermission,
  run({ snapshot }, input) {
    const { kind, search, firstColumn, columnLimit } = input;
    const matching = listColumns(snapshot, kind).filter(matchText(input.columnSearch));
    const columns = matching.slice(firstColumn, firstColumn + columnLimit);
    const found = listRows(snapshot, kind).filter(matchText(search));
    // No policy lists every tool, so the search is also taken as a name.
    const rows = kind === "tool" && search !== "" ? [...new Set([search, ...found])] : found;
    const { items, nextCursor } = paginate(rows, input);
    return {
      columns,
      columnCount: matching.length,
      items: items.map((name) => ({
        name,
        cells: columns.map((column) => computeCell(snapshot, kind, name, column).access),
      })),
      nextCursor,
    };
  },
});

export const cellView = defineView({
  summary: "Explains one cell of the matrix, with the rules that decide it.",
  input: strictObject({ kind: kindField, row: nameSchema, column: nameSchema }),
  missingPermission,
  run({ snapshot }, { kind, row, column }) {
    if (!listColumns(snapshot, kind).includes(column)) {
      throw notFound(kind === "tool" ? "persona" : "role");
    }
    if (kind === "capability" && !snapshot.model.capabilities.has(row)) {
      throw notFound("capability");
    }
    const cell = computeCell(snapshot, kind, row, column);
    const { explanation, rules } = cell.why();
    return {
      access: cell.access,
      explanation,
      rules: rules.map(({ path, text }) => ({ path: formatPath(path), text })),
    };
  },
});

function notFound(what: string): StoreError {
  return new StoreError("not_found", `The policy has no such ${what}.`);
}

function listColumns(snapshot: Snapshot, kind: Kind): string[] {
  return kind === "tool" ? snapshot.personas().map(({ name }) => name) : listRoleNames(snapshot);
}

function listRows({ model, document }: Snapshot, kind: Kind): string[] {
  if (kind === "tool") {
    return listToolNames(document);
  }
  return kind === "method"
    ? model.methods.rules.map(({ key }) => key)
    : [...model.capabilities.keys()];
}

function computeCell(snapshot: Snapshot, kind: Kind, row: string, column: string): Cell {
  if (kind === "capability") {
    return capabilityCell(snapshot, column, row);
  }
  if (kind === "tool") {
    return toolCell(snapshot, column, row);
  }
  const rule = snapshot.findMethodRule(row);
  if (rule === undefined) {
    throw notFound("method");
  }
  return methodCell(snapshot, column, rule);
}
