import { getOrInsert, type Model, type TenantRole } from "@claimgate/core";
import { compileTenantRole, type Membership } from "@claimgate/gate";
import { sql } from "kysely";
import { LRUCache } from "lru-cache";
import { isStorable, type MemberRow, type Session } from "../database/tables.ts";
import { isEncodingError } from "../errors.ts";
import { pause } from "../time-slice.ts";
import { parseDefinition } from "./roles.ts";

const MAX_INTERNED_CHARACTERS = 2_000_000;
const NO_CAPABILITIES: ReadonlySet<string> = new Set();

/** A membership that has not ended. */
export interface StoredMembership extends Membership {
  /** In milliseconds since 1970. */
  readonly expiresAt?: number | undefined;
}

interface Row extends Pick<MemberRow, "workspace" | "expires_at"> {
  readonly kind: "role" | "capability";
  readonly name: string;
  readonly definition: string | null;
}

/** When a row ends, in milliseconds since 1970, or `Infinity`. */
export function getExpiry(row: Pick<MemberRow, "expires_at">): number {
  return Number(row.expires_at ?? Infinity);
}

/** Whether a row has not ended yet. */
export function isLive(row: Pick<MemberRow, "expires_at">): boolean {
  return Date.now() < getExpiry(row);
}

/** The same test, as a condition of a query. */
export function whereLive() {
  return sql<boolean>`(expires_at is null or expires_at > ${Date.now()})`;
}

/**
 * Reads memberships. Roles that are alike share one compiled form, since most workspaces clone the
 * same templates.
 */
export class MembershipReader {
  /**
   * Capabilities that a reload took out of the policy. The app may still ask for them, so a
   * workspace's own of such a name counts for nothing.
   */
  readonly droppedCapabilities = new Set<string>();
  readonly #functions: Model["functions"];
  readonly #roles = createInterner<TenantRole>();
  readonly #capabilities = createInterner<ReadonlySet<string>>();

  constructor(functions: Model["functions"]) {
    this.#functions = functions;
  }

  async read(session: Session, subject: string): Promise<StoredMembership[]> {
    const rows = isStorable(subject) ? await selectRows(session, subject) : [];
    const names = new Map<string, string[]>();
    for (const { kind, workspace, name } of rows) {
      if (kind === "capability" && !this.droppedCapabilities.has(name)) {
        getOrInsert(names, workspace, () => []).push(name);
      }
    }
    const sets = new Map(
      [...names].map(([key, list]) => [key, this.#capabilities(list.sort(), () => new Set(list))]),
    );
    const memberships: StoredMembership[] = [];
    for (const { workspace, name, definition, expires_at } of rows.filter(
      ({ kind }) => kind === "role",
    )) {
      memberships.push({
        workspace,
        role: definition === null ? name : this.#compile(name, definition),
        capabilities: sets.get(workspace) ?? NO_CAPABILITIES,
        expiresAt: expires_at === null ? undefined : Number(expires_at),
      });
      await pause();
    }
    return memberships;
  }

  #compile(name: string, text: string): TenantRole {
    const definition = { ...parseDefinition({ definition: text }), description: undefined };
    return this.#roles([name, definition], () =>
      compileTenantRole(name, definition, this.#functions),
    );
  }
}

/** In one statement, so that it sees one state of the database. */
async function selectRows({ db, tables }: Session, subject: string): Promise<Row[]> {
  const members = sql.id(tables.members);
  const query = sql<Row>`
    select 'role' as kind, m.workspace, coalesce(r.name, m.role) as name, r.definition, m.expires_at
      from ${members} m left join ${sql.id(tables.roles)} r on m.own = 1 and r.id = m.role and r.workspace = m.workspace
      where m.subject = ${subject} and (m.own = 0 or r.id is not null) and ${whereLive()}
    union all select 'capability', workspace, name, null, null from ${sql.id(tables.capabilities)}
      where workspace in (select workspace from ${members} where subject = ${subject})`;
  try {
    return (await query.execute(db)).rows;
  } catch (error) {
    // The database cannot spell this subject, so it has no row of it.
    if (isEncodingError(error)) {
      return [];
    }
    throw error;
  }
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
