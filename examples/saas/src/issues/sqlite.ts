import { toDrizzle } from "claimgate/drizzle";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { CREATE_TABLE, type Issues } from "./types.ts";

const issues = sqliteTable("issues", {
  id: text().primaryKey(),
  workspace: text().notNull(),
  author: text().notNull(),
  title: text().notNull(),
  confidential: integer({ mode: "boolean" }).notNull(),
});

export async function openIssues(url: string): Promise<Issues> {
  const db = drizzle(url.slice("sqlite:".length));
  db.$client.exec(CREATE_TABLE);
  return {
    create: (issue) => db.insert(issues).values(issue),
    find: async (id) => (await db.select().from(issues).where(eq(issues.id, id)))[0],
    rename: (id, title) => db.update(issues).set({ title }).where(eq(issues.id, id)),
    // The condition tests the workspace too.
    list: (filter) =>
      db.select().from(issues).where(toDrizzle(filter, issues)).orderBy(issues.title),
  };
}
