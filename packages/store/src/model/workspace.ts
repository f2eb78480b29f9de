import { getOrInsert, type Model, type TenantRole } from "@claimgate/core";
import type { RoleRow, Session } from "../database/tables.ts";
import { compileTenantRole, parseDefinition } from "./roles.ts";

const NAMES_PER_QUERY = 500;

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

  compile(row: RoleRow, { functions }: Model): TenantRole {
    return getOrInsert(this.#compiled, row, () =>
      compileTenantRole(row.name, parseDefinition(row), functions),
    );
  }
}

/** Reads some workspaces. Those that define nothing are left out. */
export async function loadWorkspaces(
  { db, tables }: Session,
  names: readonly string[],
): Promise<Map<string, Workspace>> {
  const workspaces = new Map<string, Workspace>();
  const named = (name: string) => getOrInsert(workspaces, name, () => new Workspace());
  for (let start = 0; start < names.length; start += NAMES_PER_QUERY) {
    const some = names.slice(start, start + NAMES_PER_QUERY);
    const roles = await db
      .selectFrom(tables.roles)
      .selectAll()
      .where("workspace", "in", some)
      .execute();
    for (const row of roles) {
      named(row.workspace).rows.push(row);
    }
    const capabilities = db
      .selectFrom(tables.capabilities)
      .select(["workspace", "name"])
      .where("workspace", "in", some);
    for (const { workspace, name } of await capabilities.execute()) {
      named(workspace).capabilities.add(name);
    }
  }
  return workspaces;
}

/** Reads one workspace. */
export async function loadWorkspace(session: Session, name: string): Promise<Workspace> {
  return (await loadWorkspaces(session, [name])).get(name) ?? new Workspace();
}
