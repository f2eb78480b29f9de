// toSql with column types, toKysely and toDrizzle, on real SQLite and PostgreSQL.
import Database from "better-sqlite3";
import { compilePolicy, toPrisma, toSql } from "claimgate/core";
import { toDrizzle } from "claimgate/drizzle";
import { toKysely } from "claimgate/kysely";
import { aliasedTable, and, eq } from "drizzle-orm";
import { drizzle as drizzleOnSqlite } from "drizzle-orm/better-sqlite3";
import { drizzle as drizzleOnPostgres } from "drizzle-orm/node-postgres";
import * as p from "drizzle-orm/pg-core";
import * as s from "drizzle-orm/sqlite-core";
import { CamelCasePlugin, Kysely, PostgresDialect, SqliteDialect } from "kysely";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { WORKSPACE_FIELDS } from "../../packages/core/src/index.ts";
import { startPostgres } from "../support/postgres.ts";
import {
  betweenAttributes,
  columns,
  comparisons,
  createFilter,
  createPolicy,
  expectAgreement,
  fillPostgres,
  freezeTime,
  NORTH,
  NOW,
  reader,
  rows,
  untranslatable,
} from "./model.ts";

const server = await startPostgres();
const pool = new pg.Pool({
  connectionString: await server.createDatabase(),
  max: 1,
  idleTimeoutMillis: 0,
});
pool.on("error", () => {});
afterAll(() => pool.end().finally(server.stop));
await fillPostgres(pool);

const sqlite = new Database(":memory:");
sqlite.exec(`CREATE TABLE documents (position INTEGER, id TEXT, workspace TEXT, author TEXT COLLATE NOCASE,
  owner TEXT, size INTEGER, score REAL, shared INTEGER, due INTEGER, due_text TEXT, readers TEXT);
  CREATE INDEX by_workspace ON documents (workspace)`);

const engines = {
  sqlite: {
    run: async (sql, parameters = []) => sqlite.prepare(sql).all(parameters),
    explain: "EXPLAIN QUERY PLAN",
    columns: { ...columns, due: { column: "due_text", type: "timestamp" } },
    kysely: new Kysely({ dialect: new SqliteDialect({ database: sqlite }) }),
    drizzle: drizzleOnSqlite(sqlite),
    table: s.sqliteTable("documents", {
      position: s.integer(),
      id: s.text(),
      workspace: s.text(),
      author: s.text(),
      owner: s.text(),
      size: s.integer(),
      score: s.real(),
      shared: s.integer({ mode: "boolean" }),
      due: s.integer({ mode: "timestamp" }),
      dueText: s.text("due_text"),
      readers: s.text({ mode: "json" }),
    }),
  },
  postgres: {
    run: async (sql, parameters = []) => (await pool.query(sql, parameters)).rows,
    explain: "EXPLAIN",
    columns,
    kysely: new Kysely({ dialect: new PostgresDialect({ pool }) }),
    drizzle: drizzleOnPostgres(pool),
    table: p.pgTable("documents", {
      position: p.integer(),
      id: p.text(),
      workspace: p.uuid(),
      author: p.text(),
      owner: p.uuid(),
      size: p.integer(),
      score: p.doublePrecision(),
      shared: p.boolean(),
      due: p.timestamp({ withTimezone: true }),
      readers: p.text().array(),
    }),
  },
};
await engines.sqlite.drizzle
  .insert(engines.sqlite.table)
  .values(rows.map((row) => ({ ...row, dueText: row.due?.toISOString() })));

const strict = { strict: true };
const toPositions = (found) => found.map(({ position }) => position).sort((a, b) => a - b);

describe.each(["sqlite", "postgres"])("on %s", (dialect) => {
  const { run, explain, kysely, drizzle, table, columns } = engines[dialect];
  const queries = {
    toSql(filter) {
      const { sql, parameters } = toSql(filter, { dialect, columns });
      return { sql: `SELECT position FROM documents WHERE ${sql}`, parameters };
    },
    toKysely: (filter) =>
      kysely
        .selectFrom("documents")
        .select("position")
        .where(toKysely(filter, { dialect, columns }))
        .compile(),
    toDrizzle(filter) {
      const { sql, params } = drizzle
        .select({ position: table.position })
        .from(table)
        .where(toDrizzle(filter, table))
        .toSQL();
      return { sql, parameters: params };
    },
  };
  const select = (name, filter, prefix = "") => {
    const { sql, parameters } = queries[name](filter);
    return run(`${prefix} ${sql}`, parameters);
  };

  it("each selects exactly the rows that check allows", () =>
    expectAgreement(
      {
        toSql: (filter) => select("toSql", filter),
        toKysely: (filter) =>
          kysely.executeQuery(queries.toKysely(filter)).then(({ rows }) => rows),
        toDrizzle: (filter) =>
          drizzle.select({ position: table.position }).from(table).where(toDrizzle(filter, table)),
      },
      { tests: [...comparisons, betweenAttributes], numRuns: 200 },
    ));

  describe.each(Object.keys(queries))("%s", (name) => {
    it.each([strict, {}])("uses the tenant's index, with %j", async (options) => {
      await pool.query("SET enable_seqscan = off");
      const plan = JSON.stringify(
        await select(name, createFilter("size > 1 or author = x", reader, options), explain),
      );
      expect(plan).toContain("by_workspace");
      expect(plan).not.toMatch(/Seq Scan|SCAN documents/);
    });

    it("makes one list of thousands of ids", async () => {
      const many = Array.from({ length: 70_000 }, (_, n) => n + 7);
      const grants = Array.from({ length: 1100 }, (_, n) => `read on documents:${n}`);
      const filter = createFilter(
        [...grants, "size in $claims.many"],
        { ...reader, claims: { many } },
        strict,
      );
      expect(queries[name](filter).parameters).toHaveLength(dialect === "sqlite" ? 4 : 3);
      expect(toPositions(await select(name, filter))).toEqual(
        toPositions(
          rows.filter(
            ({ workspace, id, size }) =>
              workspace === NORTH && (id === "7" || size === 7 || size === 8),
          ),
        ),
      );
    });
  });

  it("takes more alternatives than SQLite can chain", async () => {
    const grants = Array.from({ length: 1100 }, (_, n) => `size = ${n} and shared = true`);
    expect(toPositions(await select("toSql", createFilter(grants, reader, strict)))).toEqual(
      toPositions(
        rows.filter(
          ({ workspace, size, shared }) =>
            workspace === NORTH && shared && [0, 1, 7, 8].includes(size),
        ),
      ),
    );
  });

  it("throws past the database's number of parameters", () => {
    const conditions = Array.from({ length: 66_000 }, () => ({
      op: "!=",
      attribute: "size",
      value: "1",
    }));
    const filter = { kind: "conditional", workspace: NORTH, condition: { op: "and", conditions } };
    expect(() => toSql(filter, { dialect, columns })).toThrow(
      untranslatable(/more than \d+ parameters/),
    );
  });

  it("serves Drizzle's aliases and relational queries", async () => {
    const filter = createFilter("size > 0 and $subject in readers");
    const expected = toPositions(await select("toSql", filter));
    const other = aliasedTable(table, "other");
    expect(expected).not.toEqual([]);
    expect(toPositions(await drizzle.select().from(other).where(toDrizzle(filter, other)))).toEqual(
      expected,
    );
    const open = dialect === "sqlite" ? drizzleOnSqlite : drizzleOnPostgres;
    const { query } = open(drizzle.$client, { schema: { rows: table } });
    expect(toPositions(await query.rows.findMany({ where: toDrizzle(filter, table) }))).toEqual(
      expected,
    );
  });

  it("serves Drizzle's views", async () => {
    await (dialect === "sqlite" ? drizzle.run : drizzle.execute).call(
      drizzle,
      "CREATE VIEW listed AS SELECT * FROM documents",
    );
    const createView = dialect === "sqlite" ? s.sqliteView : p.pgView;
    const view = createView("listed").as((query) => query.select().from(table));
    const filter = createFilter("size > 0 and shared = true");
    const found = await drizzle.select().from(view).where(toDrizzle(filter, view));
    expect(found).not.toEqual([]);
    expect(toPositions(found)).toEqual(toPositions(await select("toSql", filter)));
  });

  it("stays whole beside the app's own conditions", async () => {
    const filter = createFilter("size = 7 or size = 8 or shared = true");
    const found = await drizzle
      .select()
      .from(table)
      .where(and(eq(table.size, 0), toDrizzle(filter, table)));
    expect(new Set(found.map(({ size, shared }) => `${size} ${shared}`))).toEqual(
      new Set(["0 true"]),
    );
  });

  it("needs no columns for Kysely, and follows its plugins", async () => {
    const filter = createFilter("author = $subject and size > 0");
    const query = kysely.selectFrom("documents").select("position");
    expect(toPositions(await query.where(toKysely(filter, { dialect })).execute())).toEqual(
      toPositions(await select("toSql", filter)),
    );
    const renamed = query
      .withPlugin(new CamelCasePlugin())
      .where(toKysely(filter, { dialect, workspaceColumn: "documents.tenantId" }));
    expect(renamed.compile().sql).toContain('"documents"."tenant_id"');
    expect(() => toKysely(filter, { dialect, columns: {} })).toThrow(untranslatable(/"author"/));
    expect(() => toKysely(filter)).toThrow(/dialect/);
  });
});

it("writes the SQL that a person would", () => {
  const filter = createFilter("author = $subject and size = 42 and shared = false", reader, strict);
  const options = { columns: { ...columns, workspace: { column: "tenant_id", type: "uuid" } } };
  expect(toSql(filter, { ...options, dialect: "postgres" })).toEqual({
    sql: `("tenant_id" = $1 AND ("author"::text COLLATE "default" = $2 AND "size" = $3::bigint AND "shared" = '0'))`,
    parameters: [NORTH, "u1", 42],
  });
  expect(toSql(filter, { ...options, dialect: "sqlite" }).parameters).toEqual([
    NORTH,
    NORTH,
    "u1",
    42,
    0,
  ]);
  const { drizzle, table } = engines.postgres;
  expect(drizzle.select().from(table).where(toDrizzle(filter, table)).toSQL().params).toEqual([
    NORTH,
    "u1",
    42,
    false,
  ]);
});

it("reads as times the texts that check does, on SQLite", () => {
  freezeTime();
  const times = [
    "2031-01-01",
    "2031-01-01T00:00Z",
    "2031-01-01 00:00:00.5+02",
    "2030-06-01T13:00:00-0030",
    "2030-06-01T13:00:00+00:30",
    NOW + 1,
  ];
  const others = [
    "2030-06-01T13:00:00+02:00",
    "2031-02-30",
    "2031-01-01 00:00:00",
    "2031-01-01Z",
    "now",
    "9999999",
    NOW,
    2_000_000_000,
    null,
  ];
  const { sql, parameters } = toSql(createFilter("due > $now"), {
    dialect: "sqlite",
    workspaceColumn: false,
    columns: { due: { column: "value", type: "timestamp" } },
  });
  expect(
    sqlite
      .prepare(`SELECT value FROM json_each(?) WHERE ${sql}`)
      .pluck()
      .all(JSON.stringify([...times, ...others]), ...parameters),
  ).toEqual(times);
});

describe.each(["citext", "text COLLATE anycase", 'text COLLATE "C"', "varchar(9)"])(
  "text in a column of %s",
  (type) => {
    const table = p.pgTable("spelt", { id: p.text(), workspace: p.text() });
    const text = { type: "text" };
    const toQuery = (filter) =>
      toSql(filter, { dialect: "postgres", columns: { id: text, workspace: text } });
    const who = { ...reader, workspace: "north" };
    beforeAll(() =>
      pool.query(`CREATE COLLATION IF NOT EXISTS anycase (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
      DROP TABLE IF EXISTS spelt; CREATE TABLE spelt (id ${type}, workspace ${type}); CREATE INDEX ON spelt (workspace);
      INSERT INTO spelt VALUES ('ab', 'north'), ('AB', 'north'), ('ab', 'NORTH'); SET enable_seqscan = off`),
    );

    it.each([
      ["id = ab", "ab"],
      ["id != ab", "AB"],
      ["id in [AB, x]", "AB"],
      ["read on documents:a*", "ab"],
    ])("is compared letter for letter in %s", async (grant, id) => {
      const filter = createFilter(grant, who);
      const { sql, parameters } = toQuery(filter);
      const expected = [{ id, workspace: "north" }];
      expect(await engines.postgres.run(`SELECT * FROM spelt WHERE ${sql}`, parameters)).toEqual(
        expected,
      );
      expect(
        await engines.postgres.drizzle.select().from(table).where(toDrizzle(filter, table)),
      ).toEqual(expected);
      for (const columns of [{ id: text, workspace: text }, undefined]) {
        const where = toKysely(filter, { dialect: "postgres", columns });
        const query = engines.postgres.kysely.selectFrom("spelt").selectAll().where(where);
        expect(await query.execute()).toEqual(expected);
      }
    });

    it("is compared letter for letter in a list, or selects nothing", async () => {
      const listed = `SELECT id FROM (SELECT id, workspace, ARRAY[id] AS readers FROM spelt) AS listed`;
      const { sql, parameters } = toSql(
        createFilter("$subject in readers", { ...who, subject: "ab" }),
        {
          dialect: "postgres",
          columns: { readers: { type: "list" } },
        },
      );
      expect(await engines.postgres.run(`${listed} WHERE ${sql}`, parameters)).toEqual(
        type === "citext" ? [] : [{ id: "ab" }],
      );
    });

    it.skipIf(type === "citext")("uses the tenant's index", async () => {
      const { sql, parameters } = toQuery(createFilter("id = ab", who, strict));
      expect(parameters).toEqual(["north", "ab"]);
      const plan = await engines.postgres.run(
        `EXPLAIN SELECT * FROM spelt WHERE ${sql}`,
        parameters,
      );
      expect(JSON.stringify(plan)).toContain("Index Cond");
    });
  },
);

// Its queries run on Prisma in test/heavy.
describe("toPrisma's doubt about letter case", () => {
  const who = { ...reader, workspace: "north" };
  const text = { type: "text" };

  it.each([
    [{}, ["workspace", "author", "readers"]],
    [{ columns: { workspace: text, author: text } }, ["workspace", "author", "readers"]],
    [{ dialect: "postgres", columns: { workspace: text, author: text } }, ["readers"]],
    [{ caseSensitive: ["workspace", "readers"] }, ["author"]],
    [{ caseSensitive: true }, []],
  ])("is logged once for each field with %j", (options, fields) => {
    const warn = vi.fn();
    const grant = "author = $subject and $subject in readers and size = 7 and state != paid";
    toPrisma(createFilter(grant, who, { warn }), options);
    toPrisma(createFilter(grant, who, { warn }), options);
    expect(warn.mock.calls).toEqual(
      fields.map((field) => [{ field }, expect.stringContaining(`"${field}" to \`caseSensitive`)]),
    );
  });

  it("goes to the console for a copy of a filter, which stays strict", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const filter = structuredClone(createFilter("read on documents", who, strict));
    expect(JSON.stringify(toPrisma(filter))).toContain('"notIn":["North"]');
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.anything(),
      expect.stringMatching(/"workspace"/),
    );
  });

  it.each(["north ", "４２"])(
    "throws under strict for %j, which no query can test",
    (workspace) => {
      const translate = (strict, options?) => () =>
        toPrisma(createFilter("size = 7", { ...who, workspace }, { strict, warn() {} }), options);
      expect(translate(true)).toThrow(untranslatable(/"workspace".*caseSensitive/));
      expect(translate(true, { caseSensitive: true })).not.toThrow();
      expect(translate(false)).not.toThrow();
    },
  );
});

it("does not read text as a number in a SQLite column of numeric affinity", () => {
  sqlite.exec("CREATE TABLE loose (code STRING); INSERT INTO loose VALUES ('7')");
  const count = (where) => {
    const options = {
      dialect: "sqlite",
      workspaceColumn: false,
      columns: { code: { type: "text" } },
    };
    const { sql, parameters } = toSql(createFilter(where), options);
    return sqlite.prepare(`SELECT * FROM loose WHERE ${sql}`).all(parameters).length;
  };
  expect(["code = 7", "code = 007", "code = '7.0'", "code != 007"].map(count)).toEqual([
    1, 0, 0, 1,
  ]);
});

describe("PostgreSQL's own types", async () => {
  await pool.query(`CREATE EXTENSION citext; CREATE TYPE mood AS ENUM ('calm');
    CREATE TABLE odd (tenant integer NOT NULL, mood mood, name citext, at timestamp, day date, tags jsonb);
    INSERT INTO odd VALUES (7, 'calm', 'Ann', '2030-06-01 12:00:00.0005', '2030-06-01', 'null'),
      (8, NULL, NULL, 'infinity', '2030-06-02', '[]')`);
  const odd = p.pgTable("odd", {
    workspace: p.integer("tenant").notNull(),
    mood: p.pgEnum("mood", ["calm"])(),
    name: p.customType({ dataType: () => "citext" })(),
    at: p.timestamp(),
    day: p.date(),
    tags: p.jsonb(),
  });
  const count = (
    where,
    workspace = "7",
    options = { columns: { name: { column: odd.name, type: "text" } } },
  ) =>
    engines.postgres.drizzle.$count(
      odd,
      toDrizzle(createFilter(where, { ...reader, workspace }), odd, options),
    );

  it.each([
    ["mood = calm", "7", 1],
    ["mood = calm", "07", 0],
    ["mood = calm", "99999999999", 0],
    ["mood = angry", "7", 0],
    ["mood != angry", "7", 1],
    ["name = Ann", "7", 1],
    ["name = ann", "7", 0],
    ["at > $now", "7", 0],
    ["at <= $now", "7", 1],
    ["at > $now", "8", 0],
    ["day >= $now", "7", 0],
    ["day >= $now", "8", 1],
    ["day = 2030-06-01", "7", 1],
    ["tags is not null", "7", 0],
    ["tags is null", "7", 1],
    ["tags is not null", "8", 1],
  ])("%s in workspace %s selects %i", async (where, workspace, expected) => {
    freezeTime();
    expect(await count(where, workspace)).toBe(expected);
  });

  it("compares a date with the time of day, and can use its index", async () => {
    freezeTime();
    await pool.query("CREATE INDEX by_day ON odd (day); SET enable_seqscan = off");
    const { sql, parameters } = toSql(createFilter("day > $now"), {
      dialect: "postgres",
      workspaceColumn: false,
      columns: { day: { type: "timestamp" } },
    });
    const { run } = engines.postgres;
    const query = `SELECT day FROM odd WHERE ${sql}`;
    const later = (await run("SELECT day FROM odd")).filter(({ day }) => day.getTime() > NOW);
    expect(await run(query, parameters)).toEqual(later);
    expect(JSON.stringify(await run(`EXPLAIN ${query}`, parameters))).toContain("Index Cond");
  });

  it("reads a timestamp without a zone as pg does, in local time", async () => {
    vi.stubEnv("TZ", "Asia/Kolkata");
    onTestFinished(() => void vi.unstubAllEnvs());
    freezeTime();
    const { sql, parameters } = toSql(createFilter("at < $now"), {
      dialect: "postgres",
      workspaceColumn: false,
      columns: { at: { type: "timestamp" } },
    });
    expect(await engines.postgres.run(`SELECT at FROM odd WHERE ${sql}`, parameters)).toEqual([
      { at: new Date("2030-06-01T06:30:00Z") },
    ]);
  });

  it.each([
    ["name = Ann", /give its `type`/],
    ["tags.a = x", /no column for the attribute "tags.a"/],
    ["constructor = x", /no column/],
    ["tags = x", /is a list/],
    ["mood > $now", /timestamp/],
  ])("toDrizzle throws for %s", (where, message) => {
    expect(() => count(where, "7", {})).toThrow(untranslatable(message));
  });
});

describe("the workspace's column", () => {
  const { drizzle } = engines.sqlite;
  const table = s.sqliteTable("documents", { position: s.integer(), orgId: s.text("workspace") });
  const always = { kind: "always", workspace: NORTH, strict: true };
  const own = rows.filter(({ workspace }) => workspace === NORTH).length;

  it("is found by the gate's field, a route's, or the option", async () => {
    expect(() => toDrizzle(always, table)).toThrow(untranslatable(/workspaceColumn/));
    expect(
      await drizzle.$count(table, toDrizzle({ ...always, workspaceField: "orgId" }, table)),
    ).toBe(own);
    expect(
      await drizzle.$count(table, toDrizzle({ ...always, routeWorkspaceFields: ["orgId"] }, table)),
    ).toBe(own);
    expect(
      await drizzle.$count(table, toDrizzle(always, table, { workspaceColumn: table.orgId })),
    ).toBe(own);
    expect(await drizzle.$count(table, toDrizzle(always, table, { workspaceColumn: false }))).toBe(
      rows.length,
    );
  });

  it("follows the fields of the route, as check does", () => {
    const policy = compilePolicy(createPolicy(["documents:read"]));
    const ask = (...fields) =>
      policy.filter(reader, { capability: "documents:read", [WORKSPACE_FIELDS]: fields });
    expect(ask("workspace")).toEqual({ kind: "always", workspace: NORTH });
    expect(ask("orgId")).toEqual({
      kind: "always",
      workspace: NORTH,
      routeWorkspaceFields: ["orgId"],
    });
    expect(ask("id")).toEqual(always);
    const computed = compilePolicy(createPolicy(["documents:read"]), {
      ofResource: (row) => row.org,
    });
    expect(computed.filter(reader, "documents:read").ofResource).toBe(true);
  });

  it("must be named where the gate has ofResource", () => {
    const filter = { ...always, ofResource: true };
    expect(() => toDrizzle(filter, engines.sqlite.table)).toThrow(untranslatable(/ofResource/));
    expect(() => toSql(filter, { dialect: "sqlite" })).toThrow(untranslatable(/ofResource/));
    expect(
      toSql(filter, { dialect: "postgres", workspaceColumn: { column: "org", type: "uuid" } }).sql,
    ).toBe('("org" = $1)');
  });
});
