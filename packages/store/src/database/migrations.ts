import { sql } from "kysely";
import { StoreError } from "../errors.ts";
import type { Engine } from "./engine.ts";
import type { Session, Tables } from "./tables.ts";

type Migration = (
  tables: Tables,
  types: Engine["types"],
  engine: Engine["name"],
) => readonly string[];

/**
 * The statements that lead to each version. One that has been released is never edited: add
 * another.
 */
const MIGRATIONS: readonly Migration[] = [
  (t, { name, counter }) => [
    `create table "${t.meta}" (id integer primary key check (id = 1), version integer not null, revision bigint not null)`,
    `insert into "${t.meta}" values (1, 0, 0)`,
    `create table "${t.changes}" (revision bigint not null, kind text not null, name text not null)`,
    `create index "${t.changes}_revision" on "${t.changes}" (revision)`,
    `insert into "${t.changes}" values (0, 'none', '')`,
    `create table "${t.members}" (subject ${name} not null, workspace ${name} not null, role ${name} not null,
      own integer not null, primary key (subject, workspace, role, own))`,
    `create index "${t.members}_workspace" on "${t.members}" (workspace, subject, role, own)`,
    `create index "${t.members}_role" on "${t.members}" (own, role)`,
    `create table "${t.roles}" (id ${name} primary key, workspace ${name} not null, name ${name} not null,
      definition text not null, version integer not null, unique (workspace, name))`,
    `create table "${t.capabilities}" (workspace ${name} not null, name ${name} not null, description text, category text,
      primary key (workspace, name))`,
    `create table "${t.keys}" (id ${name} primary key, hash ${name} not null unique, prefix text not null,
      name text not null, workspace ${name}, scopes text not null, created_by text, created_at bigint not null,
      expires_at bigint, revoked_at bigint, last_used_at bigint)`,
    `create index "${t.keys}_workspace" on "${t.keys}" (workspace, created_at)`,
    `create table "${t.definitions}" (type ${name} not null, kind ${name} not null, name ${name} not null,
      definition text not null, version integer not null, primary key (type, kind, name))`,
    `create table "${t.audit}" (position ${counter}, time bigint not null, id ${name} not null, subject ${name},
      workspace ${name}, denied integer not null, reason text not null, record text not null)`,
    `create unique index "${t.audit}_time" on "${t.audit}" (time, id, denied)`,
    `create index "${t.audit}_subject" on "${t.audit}" (subject, time, denied)`,
    `create index "${t.audit}_workspace" on "${t.audit}" (workspace, time, denied)`,
  ],
  (t, { name }, engine) => [
    // The primary keys come first: under a publication, PostgreSQL changes no table without one.
    ...(engine === "postgres" ? [`alter table "${t.audit}" add primary key (position)`] : []),
    `drop table "${t.changes}"`,
    `create table "${t.changes}" (revision bigint not null, kind ${name} not null, name ${name} not null,
      tag text not null, primary key (revision, kind, name))`,
    `alter table "${t.meta}" add column tag text not null default ''`,
    `insert into "${t.changes}" select revision, 'none', '', tag from "${t.meta}"`,

    `alter table "${t.members}" add column expires_at bigint`,
    `alter table "${t.members}" add column display_name text`,
    `create table "${t.former_members}" (hash ${name} primary key)`,
    `create table "${t.invitations}" (id ${name} primary key, hash ${name} not null unique,
      workspace ${name} not null, role ${name} not null, own integer not null, description text,
      created_by text, inviter text, created_at bigint not null, expires_at bigint not null)`,
    `create index "${t.invitations}_workspace" on "${t.invitations}" (workspace, created_at)`,

    `alter table "${t.keys}" add column root_creator ${name}`,
    `with recursive chain (key_id, person) as (
      select id, created_by from "${t.keys}" where substr(created_by, 1, 4) <> 'key:'
      union all select k.id, person from chain join "${t.keys}" k on k.created_by = 'key:' || key_id)
      update "${t.keys}" set root_creator = person from chain where key_id = id`,
    `create index "${t.keys}_root" on "${t.keys}" (root_creator)`,

    `alter table "${t.audit}" add column method text`,
    `alter table "${t.audit}" add column trace_id ${name}`,
    `update "${t.audit}" set method = ${extractField(engine, "method")}, trace_id = ${extractField(engine, "traceId")}`,
    // On SQLite a random index would halve the rate of writing, and a search runs in its own
    // thread.
    ...(engine === "postgres"
      ? [`create index "${t.audit}_trace" on "${t.audit}" (trace_id)`]
      : []),
    `create table "${t.audit_starts}" (workspace ${name} primary key, time bigint not null)`,
    `insert into "${t.audit_starts}" select workspace, max(time) from "${t.audit}"
      where reason = 'admin_change' and workspace is not null
      and record like '%"kind":"admin_change","operation":"roles.bootstrap"%' group by workspace`,
  ],
];

/** Part of migration 2. PostgreSQL's JSON operators fail on a NUL or half a surrogate pair. */
function extractField(engine: Engine["name"], field: string): string {
  const readable = String.raw`regexp_replace(record, $$\\u(0000|d[89a-f][0-9a-f]{2})$$, $$\\u003f$$, 'g')`;
  return engine === "postgres"
    ? `substr(${readable}::json ->> '${field}', 1, 256)`
    : `substr(json_extract(record, '$.${field}'), 1, 256)`;
}

/** The version of the tables that this release works with. */
export const SCHEMA_VERSION = MIGRATIONS.length;

/**
 * The version of a database, 0 if it has no tables yet. Throws for a newer one. It writes nothing.
 */
export async function readVersion(engine: Engine, session: Session): Promise<number> {
  const { db, tables } = session;
  if (!(await engine.hasTable(session, tables.meta))) {
    return 0;
  }
  const { version } = await db.selectFrom(tables.meta).select("version").executeTakeFirstOrThrow();
  return assertKnownVersion(version);
}

/** Throws for a version that a later release wrote. */
export function assertKnownVersion(version: number): number {
  if (version <= SCHEMA_VERSION) {
    return version;
  }
  const versions = `version ${version}, and this release knows ${SCHEMA_VERSION}`;
  throw new StoreError("newer_database", `The database is at ${versions}. Upgrade claimgate.`);
}

/** Brings the tables up to date, inside a transaction. */
export async function migrate(engine: Engine, session: Session): Promise<void> {
  const { db, tables } = session;

  const pending = MIGRATIONS.slice(await readVersion(engine, session));
  for (const statement of pending.flatMap((migration) =>
    migration(tables, engine.types, engine.name),
  )) {
    await sql.raw(statement).execute(db);
  }
  if (pending.length > 0) {
    await db.updateTable(tables.meta).set({ version: SCHEMA_VERSION }).execute();
  }
}
