import {
  deepFreeze,
  getOrInsert,
  type Identity,
  type Model,
  TENANT_GRANTS,
  type TenantGrants,
  type TenantRole,
} from "@claimgate/core";
import { sql } from "kysely";
import { LRUCache } from "lru-cache";
import { isStorable, type Session } from "../database/tables.ts";
import { compileTenantRole, knowsRole, parseDefinition } from "./roles.ts";

const MAX_INTERNED_CHARACTERS = 2_000_000;
const NO_CAPABILITIES: ReadonlySet<string> = new Set();

/** One role of a subject, with the capabilities that its workspace defines. */
export interface Membership {
  readonly workspace: string;
  /** The name of the policy's role, or the workspace's own. */
  readonly role: string | TenantRole;
  readonly capabilities: ReadonlySet<string>;
}

interface Row {
  readonly kind: "role" | "capability";
  readonly workspace: string;
  readonly name: string;
  readonly definition: string | null;
}

/**
 * Reads memberships. Roles that are alike share one compiled form, since most workspaces clone the
 * same templates.
 */
export class MembershipReader {
  readonly #functions: Model["functions"];
  readonly #roles = createInterner<TenantRole>();
  readonly #capabilities = createInterner<ReadonlySet<string>>();

  constructor(functions: Model["functions"]) {
    this.#functions = functions;
  }

  /** In one statement, so that it sees one state of the database. */
  async read({ db, tables }: Session, subject: string): Promise<Membership[]> {
    if (!isStorable(subject)) {
      return [];
    }
    const members = sql.id(tables.members);
    const { rows } = await sql<Row>`
      select 'role' as kind, m.workspace, coalesce(r.name, m.role) as name, r.definition
        from ${members} m left join ${sql.id(tables.roles)} r on m.own = 1 and r.id = m.role and r.workspace = m.workspace
        where m.subject = ${subject} and (m.own = 0 or r.id is not null)
      union all select 'capability', workspace, name, null from ${sql.id(tables.capabilities)}
        where workspace in (select workspace from ${members} where subject = ${subject})`.execute(
      db,
    );
    const names = new Map<string, string[]>();
    for (const { kind, workspace, name } of rows) {
      if (kind === "capability") {
        getOrInsert(names, workspace, () => []).push(name);
      }
    }
    const sets = new Map(
      [...names].map(([key, list]) => [key, this.#capabilities(list.sort(), () => new Set(list))]),
    );
    return rows
      .filter(({ kind }) => kind === "role")
      .map(({ workspace, name, definition }) => ({
        workspace,
        role: definition === null ? name : this.#compile(name, definition),
        capabilities: sets.get(workspace) ?? NO_CAPABILITIES,
      }));
  }

  #compile(name: string, text: string): TenantRole {
    const definition = { ...parseDefinition({ definition: text }), description: undefined };
    return this.#roles([name, definition], () =>
      compileTenantRole(name, definition, this.#functions),
    );
  }
}

/** An identity with its stored memberships. One whose role is gone is no membership at all. */
export function withMemberships(
  identity: Identity,
  stored: readonly Membership[],
  model: Model,
): Identity {
  if (stored.length === 0) {
    return identity;
  }
  const memberships = new Map(
    Object.entries(identity.memberships ?? {}).map(([name, roles]) => [name, [...roles]]),
  );
  const tenantGrants = new Map<string, TenantGrants>();
  for (const { workspace, role, capabilities } of stored) {
    const isOwn = typeof role !== "string";
    if (!isOwn && !knowsRole(model, role)) {
      continue;
    }
    // `concat` makes an array of just the size needed, where `push` reserves room for 16 more in
    // every cached caller.
    const held = memberships.get(workspace) ?? [];
    memberships.set(workspace, isOwn || held.includes(role) ? held : held.concat(role));
    if (!isOwn && capabilities.size === 0) {
      continue;
    }
    tenantGrants.set(workspace, {
      roles: (tenantGrants.get(workspace)?.roles ?? []).concat(isOwn ? role : []),
      capabilities,
    });
  }
  return Object.freeze({
    ...identity,
    memberships: deepFreeze(Object.fromEntries(memberships)),
    ...(tenantGrants.size > 0 && { [TENANT_GRANTS]: tenantGrants.get.bind(tenantGrants) }),
  });
}

/** Gives one value for all sources of the same JSON, within a bound. */
function createInterner<Value extends object>() {
  const values = new LRUCache<string, Value>({
    maxSize: MAX_INTERNED_CHARACTERS,
    sizeCalculation: (_, text) => text.length,
  });
  return (source: unknown, make: () => Value): Value => {
    const text = JSON.stringify(source);
    const value = values.get(text) ?? make();
    values.set(text, value);
    return value;
  };
}
