import { withWorkspace } from "claimgate";
import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { rlsCommand } from "../../packages/cli/src/commands/rls.ts";
import { claimgate } from "../cli/run.ts";
import { startPostgres } from "../support/postgres.ts";

const server = await startPostgres();
const url = await server.createDatabase();
const connect = (user) =>
  new pg.Pool({
    connectionString: url.replace("//postgres", `//${user}`),
    max: 1,
    idleTimeoutMillis: 0,
  }).on("error", () => {});
const [root, owner, app, bypasser] = ["postgres", "owner", "app", "bypasser"].map(connect);
afterAll(() =>
  Promise.all([root, owner, app, bypasser].map((pool) => pool.end())).finally(server.stop),
);
await root.query(`CREATE ROLE owner LOGIN PASSWORD 'password'; CREATE ROLE app LOGIN PASSWORD 'password';
  CREATE ROLE bypasser LOGIN BYPASSRLS PASSWORD 'password'; GRANT CREATE ON SCHEMA public TO owner;
  ALTER DEFAULT PRIVILEGES FOR ROLE owner GRANT ALL ON TABLES TO app, bypasser`);

/** The command's output, without starting a process. */
function printPolicies(...args) {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    rlsCommand().parse(args, { from: "user" });
    return write.mock.calls.map(([text]) => text).join("");
  } finally {
    write.mockRestore();
  }
}

const pools = { root, owner, app, bypasser };
const north = { workspace: "north" };
const query = (sql, access = north, pool = app) =>
  withWorkspace(pool, access, (client) => client.query(sql));
const listTitles = async (result) => (await result).rows.map(({ title }) => title).sort();
const ALL = "SELECT title FROM issues";

it("refuses a database in which no table has the policies", async () => {
  await expect(query("SELECT 1")).rejects.toMatchObject({
    code: "row_security_bypassed",
    message: expect.stringContaining("claimgate rls"),
  });
});

describe("with the policies of `claimgate rls`", () => {
  async function reset() {
    await owner.query(`DROP TABLE IF EXISTS issues; CREATE TABLE issues (workspace text, title text);
      INSERT INTO issues VALUES ('north', 'n'), ('south', 's'), ('', 'empty'), (NULL, 'null');
      ${printPolicies("--tables", "issues")}`);
  }

  it("prints SQL that can be run twice", async () => {
    await reset();
    const { code, stdout } = await claimgate(["rls", "--tables", "issues,public.issues"]);
    expect(code).toBe(0);
    await owner.query(stdout);
    expect(await listTitles(query(ALL))).toEqual(["n"]);
  });

  it.each(["app", "owner"])("keeps every statement of the role %s in the tenant", async (role) => {
    const pool = pools[role];
    await reset();
    const ask = (sql) => query(sql, north, pool);
    expect(await listTitles(ask(ALL))).toEqual(["n"]);
    expect((await ask("UPDATE issues SET title = 'changed'")).rowCount).toBe(1);
    await ask("INSERT INTO issues VALUES ('north', 'new')");
    for (const sql of [
      "INSERT INTO issues VALUES ('south', 'x')",
      "INSERT INTO issues VALUES (NULL, 'x')",
      "UPDATE issues SET workspace = 'south'",
    ]) {
      await expect(ask(sql), sql).rejects.toThrow(/row-level security/);
    }
    expect(await listTitles(root.query(ALL))).toEqual(["changed", "empty", "new", "null", "s"]);
    await ask("DELETE FROM issues");
    expect(await listTitles(root.query(ALL))).toEqual(["empty", "null", "s"]);
    expect(await listTitles(query(ALL, { workspace: "south' OR '1'='1" }, pool))).toEqual([]);
  });

  it("gives no rows without the setting, and leaves nothing on the connection", async () => {
    await reset();
    const fresh = connect("app");
    onTestFinished(() => fresh.end());
    expect(await listTitles(fresh.query(ALL))).toEqual([]);
    for (const sql of [
      ALL,
      "SELECT 1/0",
      "SET claimgate.workspace = 'south'",
      "COMMIT; SET claimgate.workspace = 'south'; COMMIT; SELECT 1/0",
    ]) {
      await query(sql, north, fresh).catch(() => {});
      expect(await listTitles(fresh.query(ALL)), sql).toEqual([]);
    }
    await expect(fresh.query("INSERT INTO issues VALUES ('', 'x')")).rejects.toThrow(
      /row-level security/,
    );
  });

  it("tells tenants apart by letter case on any collation, and uses the index", async () => {
    await owner.query(`CREATE COLLATION anycase (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
      CREATE TABLE spelt (workspace text COLLATE anycase, title text); CREATE INDEX ON spelt (workspace);
      INSERT INTO spelt VALUES ('north', 'own'), ('NORTH', 'other'); ${printPolicies("--tables", "spelt")}`);
    onTestFinished(() => owner.query("DROP TABLE spelt"));
    expect(await listTitles(query("SELECT title FROM spelt"))).toEqual(["own"]);
    await expect(query("INSERT INTO spelt VALUES ('North', 'x')")).rejects.toThrow(
      /row-level security/,
    );
    const [, plan] = await query("SET LOCAL enable_seqscan = off; EXPLAIN SELECT * FROM spelt");
    expect(JSON.stringify(plan.rows)).toContain("Index Cond");
  });

  it("rejects when a second transaction has ended its own", async () => {
    await reset();
    await expect(
      withWorkspace(app, north, (client) => drizzle(client).transaction(async () => {})),
    ).rejects.toMatchObject({ code: "transaction_ended" });
    expect(await listTitles(query(ALL))).toEqual(["n"]);
  });

  it("rolls back when the function throws, or has swallowed a failed query", async () => {
    await reset();
    const insertThen = (finish) =>
      withWorkspace(app, north, async (client) => {
        await client.query("INSERT INTO issues VALUES ('north', 'lost')");
        return finish(client);
      });
    await expect(insertThen(() => Promise.reject(new Error("mine")))).rejects.toThrow("mine");
    await expect(
      insertThen((client) => client.query("SELECT 1/0").catch(() => "fine")),
    ).rejects.toThrow(/aborted/);
    await expect(
      insertThen((client) => client.query("SELECT pg_terminate_backend(pg_backend_pid())")),
    ).rejects.toThrow(/terminat/);
    expect(await listTitles(query(ALL))).toEqual(["n"]);
  });

  it("keeps a late query out of the next workspace's transaction", async () => {
    await reset();
    const { kept } = await withWorkspace(app, north, (client) => ({ kept: client }));
    await expect(
      withWorkspace(app, { workspace: "south" }, () => kept.query(ALL)),
    ).rejects.toMatchObject({ code: "transaction_ended" });
  });

  it("serves Drizzle", async () => {
    await reset();
    expect(
      await listTitles(withWorkspace(app, north, (client) => drizzle(client).execute(ALL))),
    ).toEqual(["n"]);
  });

  it.each([
    ["a superuser", "root", ""],
    ["BYPASSRLS", "bypasser", ""],
    ["an owner who is not forced", "owner", "ALTER TABLE issues NO FORCE ROW LEVEL SECURITY"],
    ["a table that has it turned off", "app", "ALTER TABLE issues DISABLE ROW LEVEL SECURITY"],
  ])("refuses %s", async (_, role, change) => {
    const pool = pools[role];
    await reset();
    await owner.query(change);
    const fn = vi.fn();
    await expect(withWorkspace(pool, north, fn)).rejects.toMatchObject({
      code: "row_security_bypassed",
    });
    expect(fn).not.toHaveBeenCalled();
    expect(pool.idleCount).toBe(1);
    await reset();
  });

  it.each([undefined, "", "a\0", "\ud800", 7])("refuses the workspace %j", async (workspace) => {
    await expect(query(ALL, { workspace })).rejects.toMatchObject({ code: "no_workspace" });
  });

  it("neither widens a table's own policies, nor is widened by them", async () => {
    await reset();
    await owner.query(
      `CREATE POLICY own ON issues USING (title = 's'); ${printPolicies("--tables", "issues")}`,
    );
    expect(await listTitles(query(ALL))).toEqual([]);
    expect(await listTitles(query(ALL, { workspace: "south" }))).toEqual(["s"]);
  });

  const UUID = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
  it.each([
    ["text", "north", ["North"]],
    ["uuid", UUID, [UUID.toUpperCase(), `${UUID}\n`, "north"]],
    ["integer", "7", ["07", "+7", "north", "9".repeat(30)]],
  ])("uses the index of a %s column, whatever the names", async (type, workspace, others) => {
    const name = `a"'\\$$ ${type}`;
    const table = `"${name.replace('"', '""')}"`;
    await owner.query(`CREATE TABLE ${table} ("Org" ${type}); CREATE INDEX by_${type} ON ${table} ("Org");
      INSERT INTO ${table} VALUES ('${workspace}'); ${printPolicies("--tables", name, "--column", "Org", "--type", type)}`);
    const all = `SELECT * FROM ${table}`;
    expect((await query(all, { workspace })).rowCount).toBe(1);
    for (const other of others) {
      expect((await query(all, { workspace: other })).rowCount, other).toBe(0);
    }
    expect((await app.query(all)).rowCount).toBe(0);
    const [, plan] = await query(`SET LOCAL enable_seqscan = off; EXPLAIN ${all}`, { workspace });
    expect(JSON.stringify(plan.rows)).toContain("Index Cond");
  });
});

it.each(["a.b.c", "a.", "a\nb", "x".repeat(64)])("refuses the table name %j", (name) => {
  expect(() => printPolicies("--tables", name)).toThrow(
    expect.objectContaining({ code: "wrong_use" }),
  );
});
