import Database from "better-sqlite3";
import { compilePolicy, toSql } from "claimgate/core";
import fc from "fast-check";
import pg from "pg";
import { afterAll, describe, expect, it } from "vitest";
import { startPostgres } from "../support/postgres.ts";

const TEXTS = [
  "u1",
  "U1",
  "7",
  "07",
  "7.0",
  "true",
  "",
  "a%",
  "a_b",
  "a*b",
  "it's",
  "line\nbreak",
  "é😀",
  null,
];
const MANY = ["it's", '"\\', "line\nbreak", 7.5, ...Array.from({ length: 30 }, (_, n) => n)];
const pick = (...values) => fc.constantFrom(...values);
const rows = fc
  .sample(
    fc.record({
      id: pick("a1", "A1", "ab", "a*", "a\nb", "b2", "7", "[x]", "é", null),
      workspace: pick("north", "north", "north", "North", "south", "", null),
      author: pick(...TEXTS),
      size: pick(-1, 0, 7, 8, 100, null),
      score: pick(7, 7.5, -0.25, Infinity, null),
      shared: pick(true, false, null),
      value: fc.option(fc.array(pick(...TEXTS, 7, true, ["u1"], { u1: "u1" }), { maxLength: 3 })),
    }),
    { seed: 1, numRuns: 250 },
  )
  .map((row, position) => ({ position, ...row }));

// `value` is also the name of a column of SQLite's json_each.
const columns = {
  ...{ id: "id", author: "documents.author", size: "size", score: "score" },
  shared: { column: "shared", type: "boolean" },
  value: { column: "value", type: "list" },
};

const sqlite = new Database(":memory:");
sqlite.exec(`CREATE TABLE documents (position INTEGER, id TEXT, workspace TEXT COLLATE NOCASE,
  author TEXT COLLATE NOCASE, size INTEGER, score REAL, shared INTEGER, value TEXT);
  CREATE INDEX by_workspace ON documents (workspace)`);
const server = await startPostgres();
const client = new pg.Client(await server.createDatabase());
afterAll(() => client.end().finally(server.stop));
await client.connect();
await client.query(`CREATE TABLE documents (position integer, id text, workspace text, author text, size integer,
  score float8, shared boolean, value jsonb)`);
for (const { shared, value, ...row } of rows) {
  const values = [
    ...Object.values(row),
    shared === null ? null : Number(shared),
    value && JSON.stringify(value),
  ];
  sqlite.prepare("INSERT INTO documents VALUES (?, ?, ?, ?, ?, ?, ?, ?)").run(values);
  await client.query("INSERT INTO documents VALUES ($1, $2, $3, $4, $5, $6, $7, $8)", values);
}

const run = {
  sqlite: async (sql, parameters) => sqlite.prepare(sql).all(parameters),
  postgres: async (sql, parameters) => (await client.query(sql, parameters)).rows,
};

const attribute = pick("id", "author", "size", "score", "shared");
const known = pick(
  "$subject",
  "$department",
  "$claims.level",
  "7",
  "7.5",
  "'07'",
  "'7.0'",
  "true",
  "''",
  '"it\'s"',
);
const comparison = fc.oneof(
  fc.tuple(attribute, pick("=", "!="), known),
  fc.tuple(pick("size", "score", "shared"), pick("<", "<=", ">", ">="), known),
  fc.tuple(attribute, pick("in", "not in"), pick("[7, u1, true]", "$claims.teams", "$claims.many")),
  fc.tuple(attribute, pick("in"), pick("value")),
  fc.tuple(pick("id", "author", "size", "shared"), pick("not in"), pick("value")),
  fc.tuple(fc.oneof(attribute, pick("value")), pick("is null", "is not null")),
  fc.tuple(pick("$subject", "$claims.level"), pick("in", "not in"), pick("value")),
);
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    comparison.map((words) => words.join(" ")),
    fc
      .tuple(tie("condition"), pick("and", "or"), tie("condition"))
      .map((words) => `(${words.join(" ")})`),
  ),
}));
const grant = fc
  .tuple(
    pick("*", "*", "*", "a*", "?", "a?b", "[a-b][!1]", "{a1,7}", "a\\*", "\\[*"),
    fc.option(condition),
  )
  .map(([id, where]) => `read on documents:${id}${where ? ` where ${where}` : ""}`);
const identity = fc.record({
  subject: pick("u1", "7", "é😀", "x' OR '1'='1"),
  roles: pick(["reader"], ["reader"], ["reader"], []),
  workspace: pick("north", "north", undefined),
  department: pick("a%", undefined),
  claims: pick(
    { level: 7, teams: ["a_b", 8, null], many: MANY },
    { level: true, teams: "u1", many: [] },
    {},
  ),
});

const policyOf = (grants, options?) =>
  compilePolicy(
    { version: 1, capabilities: ["documents:read"], roles: { reader: { grants } } },
    options,
  );
const reader = { subject: "u1", roles: ["reader"], workspace: "north" };
const filterOf = (where, who = reader) =>
  policyOf([`read on documents where ${where}`], { conditions: { open: () => true } }).filter(
    who,
    "documents:read",
  );

describe.each(["sqlite", "postgres"])("toSql on %s", (dialect) => {
  it("selects exactly the rows that check allows", async () => {
    let partial = 0;
    const property = fc.asyncProperty(
      fc.array(grant, { minLength: 1, maxLength: 2 }),
      identity,
      async (grants, who) => {
        const policy = policyOf(grants);
        const { sql, parameters } = toSql(policy.filter(who, "documents:read"), {
          dialect,
          columns,
        });
        const selected = await run[dialect](
          `SELECT position FROM documents WHERE ${sql} ORDER BY position`,
          parameters,
        );
        const allowed = rows.filter((resource) =>
          policy.can(who, { capability: "documents:read", resource }),
        );
        expect(selected).toEqual(allowed.map(({ position }) => ({ position })));
        if (allowed.length > 0) {
          partial++;
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 500 });
    expect(partial).toBeGreaterThan(150);
  });

  it("fails on a column that the table lacks", async () => {
    const { sql, parameters } = toSql(filterOf("author != x"), {
      dialect,
      columns: { author: 'a"b`c' },
    });
    await expect(run[dialect](`SELECT * FROM documents WHERE ${sql}`, parameters)).rejects.toThrow(
      /column/,
    );
  });

  it.each([
    ["open() or author = x", /open\(\)/],
    ["reviewer = x or author = x", /no column for the attribute "reviewer"/],
    ["constructor = x", /no column/],
    ["$subject in author", /needs type: "list"/],
    ["value = x", /is a list/],
  ])("throws for %s", (where, message) => {
    expect(() => toSql(filterOf(where), { dialect, columns })).toThrow(
      expect.objectContaining({
        code: "untranslatable_filter",
        message: expect.stringMatching(message),
      }),
    );
  });

  it.each(["u1\0x", "\ud800"])(
    "throws for the subject %j, which a driver would change",
    (subject) => {
      expect(() =>
        toSql(filterOf("author = $subject", { ...reader, subject }), { dialect, columns }),
      ).toThrow(/store/);
    },
  );
});

it("leaves SQLite its index on the workspace", () => {
  const { sql, parameters } = toSql(filterOf("size > 1"), { dialect: "sqlite", columns });
  const plan = sqlite
    .prepare(`EXPLAIN QUERY PLAN SELECT * FROM documents WHERE ${sql}`)
    .all(parameters);
  expect(JSON.stringify(plan)).toContain("USING INDEX by_workspace");
});

it("numbers placeholders from firstParameter, and can do without a workspace column", () => {
  const options = { dialect: "postgres", columns, firstParameter: 3, workspaceColumn: false };
  const { sql, parameters } = toSql(filterOf("id = $subject"), options);
  expect({ placeholders: sql.match(/\$\d/g), parameters }).toEqual({
    placeholders: ["$3", "$4"],
    parameters: ["u1", "u1"],
  });
  expect(sql).not.toContain("workspace");
});

it.each(["sqlite", "postgres"])(
  "on %s the workspace attribute needs no entry in columns",
  async (dialect) => {
    const select = async (field, workspaceField) => {
      const policy = policyOf([`read on documents where ${field} = $workspace`], {
        workspaceField,
      });
      const { sql, parameters } = toSql(policy.filter(reader, "documents:read"), { dialect });
      return run[dialect](`SELECT DISTINCT workspace FROM documents WHERE ${sql}`, parameters);
    };
    expect(await select("workspace", undefined)).toEqual([{ workspace: "north" }]);
    expect(await select("tenant", "tenant")).toEqual([{ workspace: "north" }]);
    await expect(select("workspace", "tenant")).rejects.toThrow(
      /no column for the attribute "workspace"/,
    );
    expect(() => toSql(filterOf("workspace = north"), { dialect, workspaceColumn: false })).toThrow(
      /no column/,
    );
  },
);

it("refuses a misspelt option, and what is no filter", () => {
  expect(() => toSql(filterOf("id = x"), { dialect: "sqlite", colums: {} })).toThrow(
    /Did you mean "columns"/,
  );
  expect(() => toSql({ allowed: true }, { dialect: "sqlite" })).toThrow(
    /did not come from `filter`/,
  );
});
