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
  expires_at: Time | null;
  /** The same in all rows of one subject in one workspace. */
  display_name: string | null;
}

/** A role as a membership or an invitation names it. */
export type RoleReference = Pick<MemberRow, "role" | "own">;

/** An invitation that has not been used. The code itself is never stored. */
export interface InvitationRow extends RoleReference {
  id: string;
  /** SHA-256, in hex. */
  hash: string;
  workspace: string;
  description: string | null;
  created_by: string | null;
  /** JSON of the inviter's identity, without claims and stored memberships. */
  inviter: string | null;
  created_at: Time;
  expires_at: Time;
}

/** A workspace's own role. */
export interface RoleRow {
  id: string;
  workspace: string;
  name: string;
  /** JSON of a `TenantRoleDefinition`. */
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
  /** The first creator, going back through the keys that made this one, who is not a key. */
  root_creator: string | null;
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
  kind: "subject" | "workspace" | "key" | "platform" | "all" | "none";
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
  method: string | null;
  trace_id: string | null;
  /** JSON of the whole record. */
  record: string;
}

/** The columns of an audit row, in the order in which batches are sent. */
export const AUDIT_COLUMNS = [
  "time",
  "id",
  "subject",
  "workspace",
  "denied",
  "reason",
  "method",
  "trace_id",
  "record",
] as const;

/** The tables, without their prefix. */
export interface Schema {
  /** `tag` is random, so that a revision which a restored database uses again is told apart. */
  meta: { id: 1; version: number; revision: Time; tag: string };
  changes: Change & { revision: Time; tag: string };
  members: MemberRow;
  roles: RoleRow;
  capabilities: CapabilityRow;
  keys: KeyRow;
  definitions: DefinitionRow;
  invitations: InvitationRow;
  /** A hash of each membership that was taken away, by which old copies of an identity lose it. */
  former_members: { hash: string };
  /** When the present tenant of a workspace name began. It sees no earlier audit record. */
  audit_starts: { workspace: string; time: Time };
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
    "invitations",
    "former_members",
    "audit_starts",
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
