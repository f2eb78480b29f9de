import { randomUUID } from "node:crypto";
import { toSql } from "claimgate";

const TABLE =
  "CREATE TABLE IF NOT EXISTS projects (id text PRIMARY KEY, workspace text NOT NULL, name text NOT NULL, author text NOT NULL, readers json NOT NULL)";
const COLUMNS = { id: "id", author: "author", readers: { column: "readers", type: "list" } };

async function connect(url) {
  if (url.startsWith("sqlite:")) {
    const { default: Sqlite } = await import("better-sqlite3");
    const database = new Sqlite(url.slice("sqlite:".length));
    const run = (statement, values) =>
      statement.reader ? statement.all(values) : statement.run(values);
    return {
      dialect: "sqlite",
      query: async (sql, values = []) => run(database.prepare(sql), values),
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
export async function openProjects(url) {
  const { dialect, query } = await connect(url);
  await query(TABLE);
  return {
    async create({ workspace, name, author, readers }) {
      const id = randomUUID();
      const places = dialect === "sqlite" ? "?, ?, ?, ?, ?" : "$1, $2, $3, $4, $5";
      await query(`INSERT INTO projects VALUES (${places})`, [
        id,
        workspace,
        name,
        author,
        JSON.stringify(readers),
      ]);
      return { id, name, author };
    },
    /** The rows that a filter from the gate selects. Its clause holds the workspace too. */
    list(filter) {
      const { sql, parameters } = toSql(filter, { dialect, columns: COLUMNS });
      return query(`SELECT id, name, author FROM projects WHERE ${sql} ORDER BY name`, parameters);
    },
  };
}
