import { sql } from "kysely";
import { StoreError } from "../errors.ts";
import type { Engine } from "./engine.ts";
import type { Session, Tables } from "./tables.ts";

type Migration = (tables: Tables, types: Engine["types"]) => readonly string[];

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
];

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
  await engine.lockMigrations(session);
  const pending = MIGRATIONS.slice(await readVersion(engine, session));
  for (const statement of pending.flatMap((migration) => migration(tables, engine.types))) {
    await sql.raw(statement).execute(db);
  }
  if (pending.length > 0) {
    await db.updateTable(tables.meta).set({ version: SCHEMA_VERSION }).execute();
  }
}
