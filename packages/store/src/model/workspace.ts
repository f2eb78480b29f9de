import { getOrInsert, type Model, type TenantRole } from "@claimgate/core";
import { compileTenantRole } from "@claimgate/gate";
import type { RoleReference, RoleRow, Session } from "../database/tables.ts";
import { parseDefinition } from "./roles.ts";

/** What one workspace defines. */
export class Workspace {
  readonly rows: RoleRow[] = [];
  readonly capabilities = new Set<string>();
  readonly #compiled = new Map<RoleRow, TenantRole>();

  findByName(name: string): RoleRow | undefined {
    return this.rows.find((row) => row.name === name);
  }

  findById(id: string): RoleRow | undefined {
    return this.rows.find((row) => row.id === id);
  }

  /** The name of the policy's role, or the workspace's own. `undefined` if that is gone. */
  resolve({ role, own }: RoleReference, model: Model): string | TenantRole | undefined {
    const row = own ? this.findById(role) : undefined;
    return own ? row && this.compile(row, model) : role;
  }

  compile(row: RoleRow, { functions }: Model): TenantRole {
    return getOrInsert(this.#compiled, row, () =>
      compileTenantRole(row.name, parseDefinition(row), functions),
    );
  }
}

/** Reads what a workspace defines. */
export async function loadWorkspace({ db, tables }: Session, name: string): Promise<Workspace> {
  const workspace = new Workspace();
  const roles = db.selectFrom(tables.roles).selectAll().where("workspace", "=", name);
  workspace.rows.push(...(await roles.execute()));
  const capabilities = db
    .selectFrom(tables.capabilities)
    .select("name")
    .where("workspace", "=", name);
  for (const capability of await capabilities.execute()) {
    workspace.capabilities.add(capability.name);
  }
  return workspace;
}

/** The names of some workspaces' own roles, by id. */
export async function loadRoleNames(
  { db, tables }: Session,
  references: readonly RoleReference[],
): Promise<Map<string, string>> {
  const ids = [...new Set(references.filter(({ own }) => own).map(({ role }) => role))];
  const query = db.selectFrom(tables.roles).select(["id", "name"]).where("id", "in", ids);
  const rows = ids.length === 0 ? [] : await query.execute();
  return new Map(rows.map(({ id, name }) => [id, name]));
}
