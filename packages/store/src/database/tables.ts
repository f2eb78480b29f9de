import type { Generated, Kysely } from "kysely";

/** Milliseconds since 1970. PostgreSQL's driver gives a 64-bit integer as text. */
type Time = number | string;

/**
 * One role of one member. With `own`, `role` is the id of a workspace's role, and otherwise the
 * name of the policy's.
 */
export interface MemberRow {
  subject: string;
  workspace: string;
  role: string;
  own: 0 | 1;
}

/** A workspace's own role. */
export interface RoleRow {
  id: string;
  workspace: string;
  name: string;
  /** JSON of a `RoleDefinition`. */
  definition: string;
  version: number;
}

/** A workspace's own capability. */
export interface CapabilityRow {
  workspace: string;
  name: string;
  description: string | null;
  category: string | null;
}

/** An API key. The key itself is never stored. */
export interface KeyRow {
  id: string;
  /** SHA-256, in hex. */
  hash: string;
  prefix: string;
  name: string;
  workspace: string | null;
  /** JSON of a list. */
  scopes: string;
  created_by: string | null;
  created_at: Time;
  expires_at: Time | null;
  revoked_at: Time | null;
  last_used_at: Time | null;
}

/** A platform-wide addition to the policy. */
export interface DefinitionRow {
  type: "persona" | "entity" | "rule";
  /** An entity's kind, or empty. */
  kind: string;
  /** A persona's name, an entity's id, or the hash of a rule. */
  name: string;
  /** JSON, in the policy's own format. */
  definition: string;
  version: number;
}

/** What a write touched, so that every instance can drop its copy. */
export interface Change {
  /**
   * `name` is a subject, a workspace or the hash of a key. `none` touches nothing that is cached.
   */
  kind: "subject" | "workspace" | "key" | "platform" | "none";
  name: string;
}

/** One audit record, with the fields that it is searched by. */
export interface AuditRow {
  time: Time;
  id: string;
  subject: string | null;
  workspace: string | null;
  denied: 0 | 1;
  reason: string;
  /** JSON of the whole record. */
  record: string;
}

/** The tables, without their prefix. */
export interface Schema {
  meta: { id: 1; version: number; revision: Time };
  changes: Change & { revision: Time };
  members: MemberRow;
  roles: RoleRow;
  capabilities: CapabilityRow;
  keys: KeyRow;
  definitions: DefinitionRow;
  audit: AuditRow & { position: Generated<number | string> };
}

/**
 * Each table's name in the database. It is typed as the original name, so a query must not qualify
 * a column with it.
 */
export type Tables = { readonly [Name in keyof Schema]: Name };

/** A connection or a transaction, and the tables' names there. */
export interface Session {
  readonly db: Kysely<Schema>;
  readonly tables: Tables;
}

/** The names of the tables under a prefix. */
export function nameTables(prefix: string): Tables {
  const names = [
    "meta",
    "changes",
    "members",
    "roles",
    "capabilities",
    "keys",
    "definitions",
    "audit",
  ];
  return Object.fromEntries(names.map((name) => [name, prefix + name])) as Tables;
}

/**
 * Whether both databases keep a text as it is. A driver would cut or replace the rest, making two
 * names one.
 */
export function isStorable(text: string): boolean {
  return !/[\0\p{Surrogate}]/u.test(text);
}
