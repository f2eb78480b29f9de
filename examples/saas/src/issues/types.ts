import type { Filter } from "claimgate";

export interface Issue {
  id: string;
  workspace: string;
  author: string;
  title: string;
  confidential: boolean;
}

/** The app's own table, in the database that also holds the store's. */
export interface Issues {
  create(issue: Issue): Promise<unknown>;
  find(id: string): Promise<Issue | undefined>;
  rename(id: string, title: string): Promise<unknown>;
  list(filter: Filter): Promise<Issue[]>;
}

export const CREATE_TABLE = `
  CREATE TABLE IF NOT EXISTS issues (
    id text PRIMARY KEY,
    workspace text NOT NULL,
    author text NOT NULL,
    title text NOT NULL,
    confidential boolean NOT NULL
  );
  CREATE INDEX IF NOT EXISTS issues_by_workspace ON issues (workspace)`;
