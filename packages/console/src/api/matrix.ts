import {
  type Cell,
  capabilityCell,
  listRoleNames,
  listToolNames,
  methodCell,
  toolCell,
  type WorkspaceColumn,
} from "@claimgate/analysis";
import { byPriority, formatPath, nameSchema, type Snapshot, strictObject } from "@claimgate/core";
import { type Actor, type Permission, pageFields, paginate, StoreError } from "@claimgate/store";
import * as z from "zod";
import { matchText, searchField } from "./listings.ts";
import { defineView, maySomewhere, requirePlatform, type ViewContext } from "./view.ts";

const scopeSchema = strictObject({
  kind: z.enum(["capability", "method", "tool"]),
  workspace: nameSchema
    .nullish()
    .describe(
      "Whose own roles to show, or null for the policy's alone. Default: the caller's first workspace, and null for the platform's staff.",
    ),
});
type Scope = z.output<typeof scopeSchema>;

/** The roles and capabilities that one workspace defines. */
interface Tenant {
  readonly columns: ReadonlyMap<string, WorkspaceColumn>;
  readonly capabilities: ReadonlySet<string>;
}

/**
 * Whoever may list a workspace's roles sees the policy's there too. Personas are the platform's.
 */
function missingPermission(actor: Actor, { kind, workspace }: Scope): Permission | undefined {
  if (kind !== "tool" && typeof workspace === "string") {
    return actor.may("viewRoles", workspace) ? undefined : "viewRoles";
  }
  return kind !== "tool" && maySomewhere(actor, "viewRoles") ? undefined : requirePlatform(actor);
}

/** The operation `matrix.list`. */
export const matrixView = defineView({
  summary:
    "Holds a workspace's and the policy's roles against capabilities or methods, or personas against tools.",
  input: scopeSchema.extend({
    search: searchField,
    columnSearch: searchField,
    firstColumn: z.int().min(0).default(0),
    columnLimit: z.int().min(1).max(50).default(12),
    ...pageFields,
  }),
  missingPermission,
  async run(context, input) {
    const { snapshot } = context;
    const { kind, search, firstColumn, columnLimit } = input;
    const tenant = await loadTenant(context, input);
    const matching = listColumns(snapshot, tenant, kind).filter(matchText(input.columnSearch));
    const columns = matching.slice(firstColumn, firstColumn + columnLimit);
    const found = listRows(snapshot, tenant, kind).filter(matchText(search));
    // No policy lists every tool, so the search is also taken as a name.
    const rows = kind === "tool" && search !== "" ? [...new Set([search, ...found])] : found;
    const { items, nextCursor } = paginate(rows, input);
    const own = columns.filter((name) => tenant.columns.has(name));
    return {
      columns,
      /** Those of the columns that the workspace defines, if any. */
      workspaceColumns: own.length > 0 ? own : undefined,
      columnCount: matching.length,
      items: items.map((name) => ({
        name,
        cells: columns.map((column) => computeCell(snapshot, tenant, kind, name, column).access),
      })),
      nextCursor,
    };
  },
});

/** The operation `matrix.cell`. */
export const cellView = defineView({
  summary: "Explains one cell of the matrix, with the rules that decide it.",
  input: scopeSchema.extend({ row: nameSchema, column: nameSchema }),
  missingPermission,
  async run(context, input) {
    const { snapshot } = context;
    const { kind, row, column } = input;
    const tenant = await loadTenant(context, input);
    if (!listColumns(snapshot, tenant, kind).includes(column)) {
      throw notFound(kind === "tool" ? "persona" : "role");
    }
    if (kind === "capability" && !listRows(snapshot, tenant, kind).includes(row)) {
      throw notFound("capability");
    }
    const cell = computeCell(snapshot, tenant, kind, row, column);
    const { explanation, rules } = cell.why();
    const hidesPolicyRole = tenant.columns.has(column) && listRoleNames(snapshot).includes(column);
    const note =
      " This is the workspace's own role. A token or an API key with this role name gets the policy's.";
    return {
      access: cell.access,
      explanation: hidesPolicyRole ? explanation + note : explanation,
      rules: rules.map(({ path, text }) => ({ path: formatPath(path), text })),
    };
  },
});

async function loadTenant(
  { runtime, actor }: ViewContext,
  { kind, workspace: given }: Scope,
): Promise<Tenant> {
  const findDefault = () =>
    actor.may("viewPlatform")
      ? undefined
      : actor.ownWorkspaces().find((name) => actor.may("viewRoles", name));
  const workspace = given === undefined ? findDefault() : (given ?? undefined);
  const columns = new Map<string, WorkspaceColumn>();
  if (kind === "tool" || workspace === undefined || runtime.store?.loadTenantRoles === undefined) {
    return { columns, capabilities: new Set() };
  }
  const { roles, capabilities } = await runtime.store.loadTenantRoles(workspace).catch(() => {
    throw new StoreError("store_unavailable", "The workspace's roles cannot be read.");
  });
  for (const role of roles.toSorted(byPriority)) {
    columns.set(role.name, { workspace, role, capabilities });
  }
  return { columns, capabilities };
}

function notFound(what: string): StoreError {
  return new StoreError("not_found", `The policy has no such ${what}.`);
}

function listColumns(snapshot: Snapshot, tenant: Tenant, kind: Scope["kind"]): string[] {
  if (kind === "tool") {
    return snapshot.personas().map(({ name }) => name);
  }
  const getPriority = (name: string) =>
    (tenant.columns.get(name)?.role ?? snapshot.model.roles.declared.get(name))?.priority ??
    -Number.MAX_VALUE;
  const names = new Set([...listRoleNames(snapshot), ...tenant.columns.keys()]);
  return [...names].sort((a, b) => getPriority(b) - getPriority(a));
}

function listRows({ model, document }: Snapshot, tenant: Tenant, kind: Scope["kind"]): string[] {
  if (kind === "tool") {
    return listToolNames(document);
  }
  return kind === "method"
    ? model.methods.rules.map(({ key }) => key)
    : [...new Set([...model.capabilities.keys(), ...tenant.capabilities])];
}

function computeCell(
  snapshot: Snapshot,
  tenant: Tenant,
  kind: Scope["kind"],
  row: string,
  column: string,
): Cell {
  if (kind === "tool") {
    return toolCell(snapshot, column, row);
  }
  const role = tenant.columns.get(column) ?? column;
  if (kind === "capability") {
    return capabilityCell(snapshot, role, row);
  }
  const rule = snapshot.findMethodRule(row);
  if (rule === undefined) {
    throw notFound("method");
  }
  return methodCell(snapshot, role, rule);
}
