import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import { toSearchable } from "../audit/row.ts";
import type { Session } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import type { Context } from "./operation.ts";

/** The tables that hold a workspace's data. A workspace exists while one has a row of it. */
export const WORKSPACE_TABLES = [
  "members",
  "keys",
  "roles",
  "capabilities",
  "invitations",
] as const;

/** Whether anything of a workspace is stored. */
export async function isStored({ db, tables }: Session, workspace: string): Promise<boolean> {
  for (const table of WORKSPACE_TABLES) {
    const row = db.selectFrom(tables[table]).select("workspace").where("workspace", "=", workspace);
    if (await row.limit(1).executeTakeFirst()) {
      return true;
    }
  }
  return false;
}

/**
 * Takes a name for a new tenant. Sign-up forms pass one that a stranger typed, who must neither
 * become an owner of what exists nor read what an earlier tenant did.
 */
export async function claimName(context: Context, workspace: string): Promise<void> {
  if (
    workspace === context.snapshot.model.roles.platformWorkspace ||
    (await isStored(context, workspace))
  ) {
    throw new StoreError(
      "already_exists",
      `The workspace ${JSON.stringify(workspace)} exists already.`,
    );
  }
  await restartAudit(context, workspace);
}

/** Hides the audit records of a name, up to now, from its tenants. */
export async function restartAudit({ db, tables, cache }: Context, name: string): Promise<void> {
  // Records carry whole milliseconds, so the start must fall into a later one than the last record.
  await sleep(2);
  const row = { workspace: toSearchable(name, cache.shared.database.engine), time: Date.now() };
  await db
    .insertInto(tables.audit_starts)
    .values(row)
    .onConflict((conflict) => conflict.column("workspace").doUpdateSet(row))
    .execute();
}

/**
 * The next stored names after one. It steps through each index, where `distinct` would read every
 * row.
 */
export async function listStoredNames(
  { db, tables }: Session,
  after: string,
  count: number,
): Promise<string[]> {
  const steps = WORKSPACE_TABLES.map(
    (table) =>
      sql`select min(workspace) as next from ${sql.id(tables[table])} where workspace > found`,
  );
  const { rows } = await sql<{ name: string }>`
    with recursive names (found, step) as (
      select workspace, 0 from (select workspace from ${sql.id(tables.members)} where 1 = 0 union all select ${after}) as seed
      union all select (select min(next) from (${sql.join(steps, sql` union all `)}) as nexts), step + 1
        from names where found is not null and step < ${count})
    select found as name from names where step > 0 and found is not null order by step`.execute(db);
  return rows.map(({ name }) => name);
}
