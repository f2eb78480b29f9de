import { toDrizzle } from "claimgate/drizzle";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { boolean, pgTable, text } from "drizzle-orm/pg-core";
import { CREATE_TABLE, type Issues } from "./types.ts";

const issues = pgTable("issues", {
  id: text().primaryKey(),
  workspace: text().notNull(),
  author: text().notNull(),
  title: text().notNull(),
  confidential: boolean().notNull(),
});

export async function openIssues(url: string): Promise<Issues> {
  const db = drizzle({ connection: { connectionString: url, allowExitOnIdle: true } });
  // The pool replaces an idle connection that it loses.
  await db.$client.on("error", () => {}).query(CREATE_TABLE);
  return {
    create: (issue) => db.insert(issues).values(issue),
    find: async (id) => (await db.select().from(issues).where(eq(issues.id, id)))[0],
    rename: (id, title) => db.update(issues).set({ title }).where(eq(issues.id, id)),
    // The condition tests the workspace too.
    list: (filter) =>
      db.select().from(issues).where(toDrizzle(filter, issues)).orderBy(issues.title),
  };
}
