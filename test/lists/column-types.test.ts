// Each column is read back through its driver, and `check` on those rows says what the SQL must
// select.
import Database from "better-sqlite3";
import { compilePolicy, toSql } from "claimgate/core";
import pg from "pg";
import { afterAll, expect, it } from "vitest";
import { startPostgres } from "../support/postgres.ts";

const sqlite = new Database(":memory:");
const server = await startPostgres();
const client = new pg.Client(await server.createDatabase());
afterAll(() => client.end().finally(server.stop));
await client.connect();
await client.query(`CREATE TYPE mood AS ENUM ('x', 'ab'); CREATE DOMAIN ratio AS real; CREATE DOMAIN label AS text;
  CREATE EXTENSION citext`);

const run = {
  postgres: async (sql, parameters) => (await client.query(sql, parameters)).rows,
  async sqlite(sql, parameters = [], type = undefined) {
    const statement = sqlite.prepare(sql).safeIntegers(type === "bigint");
    return statement.reader ? statement.all(parameters) : statement.run(parameters);
  },
};
const CONVERT = {
  number: Number,
  bigint: BigInt,
  boolean: Boolean,
  list: (value, dialect) => (dialect === "sqlite" ? JSON.parse(value) : value),
};

const UUID = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
const BIG = ["9007199254740992", "9007199254740993"];
const FLOATS = [
  "0",
  "7",
  "0.1",
  "-7.5",
  "0.00001",
  "1e-7",
  "1000000",
  "1234567",
  "1e21",
  "0.30000000000000004",
  BIG[0],
];
const TEXTS = [
  ...[
    ...FLOATS,
    BIG[1],
    "1e+21",
    "1e-05",
    "1.0e-05",
    "1e+06",
    "0.3",
    "7.0",
    "7.00",
    "-0",
    "1",
    "NaN",
    "Infinity",
  ],
  ...[
    "x",
    "X",
    "ab",
    "ab   ",
    "",
    "true",
    "t",
    "null",
    "{}",
    '"x"',
    "10.0.0.1",
    "10.0.0.1/32",
    "::1",
    "2026-01-31",
    UUID,
  ],
];
const LIMITS = ["0.1", "7", "0.00001", "0.3", ...BIG, "9007199254740995"];
const COMPARISONS = [
  ...TEXTS.flatMap((text) => [`a = '${text}'`, `a != '${text}'`]),
  ...LIMITS.flatMap((limit) => ["<", "<=", ">", ">="].map((operator) => `a ${operator} ${limit}`)),
  "a in [x, 0.00001, 1000000]",
].map((condition) => `read on d where ${condition}`);
const PATTERNS = ["*0*", "*e*", "?", "??", "*x", "*/32", "1*"].map((id) => `read on d:${id}`);
const MEMBERSHIPS = TEXTS.map((text) => `read on d where $claims.t${TEXTS.indexOf(text)} in a`);
const caller = {
  subject: "u",
  roles: ["r"],
  claims: Object.fromEntries(TEXTS.map((text, at) => [`t${at}`, text])),
};
const policyOf = (grant) =>
  compilePolicy({ version: 1, capabilities: ["d:read"], roles: { r: { grants: [grant] } } });

const quoted = (...texts) => texts.map((text) => `'${text}'`);
const ODD_FLOATS = quoted(...FLOATS, "-0", "NaN", "Infinity");
const JSON_LISTS = quoted(
  ...[...FLOATS, BIG[1], "7.0", "1e400", '"x"', '"x\\ty"', "true", "null", '["x"]'].map(
    (item) => `[${item}]`,
  ),
  ...['"x"', '{"x":"x"}'],
);

/**
 * Fills a table, and gives for each grant the rows that the SQL selects and those that `check`
 * allows.
 */
async function tableOf(dialect, declared, type, literals) {
  await run[dialect]("DROP TABLE IF EXISTS t");
  await run[dialect](`CREATE TABLE t (n text, a ${declared})`);
  await run[dialect](
    `INSERT INTO t VALUES ${[...literals, "NULL"].map((literal, n) => `('${n}', ${literal})`)}`,
  );
  const rows = (await run[dialect]("SELECT * FROM t", [], type)).map(({ n, a }) => ({
    n,
    a: a === null || type === undefined ? a : CONVERT[type](a, dialect),
  }));
  const column = { column: "a", type };
  return async (grant, who = caller, workspaceColumn = false) => {
    const policy = policyOf(grant);
    const { sql, parameters } = toSql(policy.filter(who, "d:read"), {
      dialect,
      workspaceColumn,
      columns: { a: column, id: column },
    });
    const selected = await run[dialect](`SELECT n FROM t WHERE ${sql}`, parameters);
    const resourceOf = ({ a }) => ({ a, id: a, ...(workspaceColumn && { workspace: a }) });
    const allowed = rows.filter((row) =>
      policy.can(who, { capability: "d:read", resource: resourceOf(row) }),
    );
    return { selected: selected.map(({ n }) => n), allowed: allowed.map(({ n }) => n) };
  };
}

it.each([
  ["sqlite", "REAL", undefined, [...FLOATS, "-0.0", "9e999"]],
  [
    "sqlite",
    "",
    undefined,
    [
      ...FLOATS.slice(0, -1),
      "7.0",
      "x'78'",
      ...quoted("x", "7", "7.0", "0.00001"),
      "'x' || char(0)",
    ],
  ],
  ["sqlite", "INTEGER", "bigint", ["7", ...BIG]],
  ["sqlite", "INTEGER", "boolean", ["0", "1"]],
  ["sqlite", "TEXT", "list", [...JSON_LISTS, `'["x\\u0000y"]'`]],
  ["postgres", "real", undefined, ODD_FLOATS],
  ["postgres", "ratio", undefined, ODD_FLOATS],
  ["postgres", "float8", undefined, ODD_FLOATS],
  ["postgres", "integer", undefined, ["0", "7", "1000000"]],
  ["postgres", "integer", "boolean", ["0", "1"]],
  ["postgres", "boolean", undefined, ["true", "false"]],
  ...[undefined, "number", "bigint"].map((type) => ["postgres", "bigint", type, ["7", ...BIG]]),
  ...[undefined, "number"].map((type) => [
    "postgres",
    "numeric",
    type,
    [...ODD_FLOATS, "7.00", "1e400", BIG[1]],
  ]),
  ...["char(5)", "varchar(5)", "label", "citext", "mood"].map((name) => [
    "postgres",
    name,
    undefined,
    quoted("x", "ab"),
  ]),
  ["postgres", "text", undefined, quoted(...TEXTS)],
  ["postgres", "inet", undefined, quoted("10.0.0.1", "10.0.0.0/8", "::1")],
  ["postgres", "uuid", undefined, quoted(UUID.toUpperCase())],
  ["postgres", "date", undefined, quoted("2026-01-31")],
  ["postgres", "bytea", undefined, quoted("x")],
  ["postgres", "text[]", undefined, quoted("{}", "{x}")],
  ["postgres", "jsonb", undefined, quoted("null", "{}", "[7]")],
  ...["json", "jsonb"].map((name) => ["postgres", name, "list", JSON_LISTS]),
  ...["real[]", "float8[]"].map((name) => [
    "postgres",
    name,
    "list",
    quoted("{0.1,1000000}", "{0.00001,NaN,Infinity}"),
  ]),
  ...["text[]", "char(5)[]", "mood[]"].map((name) => [
    "postgres",
    name,
    "list",
    quoted("{ab,NULL}", "{{x}}"),
  ]),
  ["postgres", "bigint[]", "list", quoted(`{7,${BIG[1]}}`)],
  ["postgres", "inet[]", "list", quoted("{10.0.0.1}")],
  ["postgres", "date[]", "list", quoted("{2026-01-31}")],
  ["postgres", "text", "list", quoted("x", '["x"]')],
])("%s %s read as %s selects what check allows", async (dialect, declared, type, literals) => {
  const ask = await tableOf(dialect, declared, type, literals);
  for (const grant of type === "list" ? MEMBERSHIPS : COMPARISONS) {
    const { selected, allowed } = await ask(grant);
    expect(selected, grant).toEqual(allowed);
  }
  if (type === "list") {
    return;
  }
  for (const grant of PATTERNS) {
    const { selected, allowed } = await ask(grant);
    expect(allowed, grant).toEqual(expect.arrayContaining(selected));
  }
  for (const workspace of type === undefined ? ["7", "-7.5", "true", "ab", "10.0.0.1/32"] : []) {
    const { selected, allowed } = await ask("d:read", { ...caller, workspace }, "a");
    expect(allowed, workspace).toEqual(expect.arrayContaining(selected));
  }
});

it.each([
  ["sqlite", "INTEGER", BIG],
  ["postgres", "jsonb", quoted('"x"', "7")],
  ["postgres", "money", ["7"]],
])("%s %s selects nothing, as its reading is not known", async (dialect, declared, literals) => {
  const ask = await tableOf(dialect, declared, undefined, literals);
  for (const grant of [...COMPARISONS, ...PATTERNS]) {
    expect((await ask(grant)).selected, grant).toEqual([]);
  }
});

it("leaves PostgreSQL its index for equality", async () => {
  await tableOf("postgres", "text", undefined, quoted("x"));
  await client.query("CREATE INDEX by_a ON t (a); SET enable_seqscan = off");
  const filter = policyOf("d:read").filter({ ...caller, workspace: "x" }, "d:read");
  const { sql, parameters } = toSql(filter, { dialect: "postgres", workspaceColumn: "a" });
  expect(
    JSON.stringify(await run.postgres(`EXPLAIN SELECT * FROM t WHERE ${sql}`, parameters)),
  ).toContain("by_a");
});
