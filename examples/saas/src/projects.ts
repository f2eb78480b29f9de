import { randomUUID } from "node:crypto";
import { type Filter, toSql } from "claimgate";

const TABLE =
  "CREATE TABLE IF NOT EXISTS projects (id text PRIMARY KEY, workspace text NOT NULL, name text NOT NULL, author text NOT NULL, readers json NOT NULL)";
const COLUMNS = {
  id: "id",
  author: "author",
  readers: { column: "readers", type: "list" },
} as const;

interface Project {
  readonly id: string;
  readonly name: string;
  readonly author: string;
}

interface Database {
  readonly dialect: "sqlite" | "postgres";
  query(sql: string, values?: unknown[]): Promise<Project[]>;
}

async function connect(url: string): Promise<Database> {
  if (url.startsWith("sqlite:")) {
    const { default: Sqlite } = await import("better-sqlite3");
    const database = new Sqlite(url.slice("sqlite:".length));
    return {
      dialect: "sqlite",
      async query(sql, values = []) {
        const statement = database.prepare<unknown[], Project>(sql.replace(/\$\d+/g, "?"));
        if (statement.reader) {
          return statement.all(values);
        }
        statement.run(values);
        return [];
      },
    };
  }
  const { default: pg } = await import("pg");
  const pool = new pg.Pool({ connectionString: url, allowExitOnIdle: true }).on("error", () => {});
  return {
    dialect: "postgres",
    query: async (sql, values) => (await pool.query(sql, values)).rows,
  };
}

/** The app's own table, in the database that also holds the store's. */
export async function openProjects(url: string) {
  const { dialect, query } = await connect(url);
  await query(TABLE);
  return {
    async create(project: { workspace?: string; name: string; author: string; readers: string[] }) {
      const { workspace, name, author, readers } = project;
      const id = randomUUID();
      await query("INSERT INTO projects VALUES ($1, $2, $3, $4, $5)", [
        id,
        workspace,
        name,
        author,
        JSON.stringify(readers),
      ]);
      return { id, name, author };
    },
    async find(workspace: string | undefined, id: string) {
      const sql = "SELECT id, name, author FROM projects WHERE workspace = $1 AND id = $2";
      return (await query(sql, [workspace, id]))[0];
    },
    async rename(id: string, name: string) {
      await query("UPDATE projects SET name = $1 WHERE id = $2", [name, id]);
    },
    /** The rows that a filter from the gate selects. Its clause tests the workspace too. */
    list(filter: Filter) {
      const { sql, parameters } = toSql(filter, { dialect, columns: COLUMNS });
      return query(`SELECT id, name, author FROM projects WHERE ${sql} ORDER BY name`, parameters);
    },
  };
}

export type Projects = Awaited<ReturnType<typeof openProjects>>;
