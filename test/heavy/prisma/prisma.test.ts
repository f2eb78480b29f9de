import { fileURLToPath } from "node:url";
import { PrismaPg } from "@prisma/adapter-pg";
import { toPrisma } from "claimgate/core";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import {
  columns,
  createFilter,
  expectAgreement,
  fillPostgres,
  freezeTime,
  NORTH,
  reader,
  rows,
  untranslatable,
} from "../../lists/model.ts";
import { run } from "../../package/processes.ts";
import { startPostgres } from "../../support/postgres.ts";

const cwd = fileURLToPath(new URL("..", import.meta.url));
// With an engine named, Prisma downloads none. `generate` never runs it.
await run(
  process.execPath,
  ["node_modules/prisma/build/index.js", "generate", "--schema", "prisma/schema.prisma"],
  {
    cwd,
    env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
  },
);
const { PrismaClient } = await import(`${cwd}prisma/generated/client.ts`);

const server = await startPostgres();
const pool = new pg.Pool({
  connectionString: await server.createDatabase(),
  max: 1,
  idleTimeoutMillis: 0,
});
const prisma = new PrismaClient({
  adapter: new PrismaPg(pool),
  log: [{ level: "query", emit: "event" }],
});
pool.on("error", () => {});
afterAll(() => pool.end().finally(server.stop));
await fillPostgres(pool);
// Prisma reads a list that is NULL as an empty one, and never writes one.
await pool.query(`UPDATE documents SET readers = '{}' WHERE readers IS NULL;
  CREATE EXTENSION citext; CREATE TYPE "Status" AS ENUM ('open', 'closed');
  CREATE COLLATION anycase (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
  CREATE TABLE "Issue" (id int PRIMARY KEY, workspace text NOT NULL, author text NOT NULL, priority int NOT NULL, archived boolean NOT NULL, "parentId" int);
  INSERT INTO "Issue" VALUES (1, 'north', '7', 42, false, NULL), (2, 'north', 'u2', 7, true, 1), (3, 'south', '7', 42, false, NULL), (4, '', 'u2', 8, true, 2)`);
const table = await prisma.document.findMany({ orderBy: { position: "asc" } });

const member = { ...reader, subject: "7", workspace: "north", claims: { levels: [7, 8] } };
const findIssues = async (where) =>
  (await prisma.issue.findMany({ where, orderBy: { id: "asc" } })).map(({ id }) => id);

it("selects exactly the rows that check allows", () => {
  expect(table).toEqual(rows.map((row) => ({ ...row, readers: row.readers ?? [] })));
  return expectAgreement(
    {
      toPrisma: (filter) =>
        prisma.document.findMany({ where: toPrisma(filter, { dialect: "postgres", columns }) }),
    },
    { table, ids: ["a*", "*1", "a%*", "*_*", "{a1,7}", "{a*,7}"], numRuns: 600 },
  );
});

it.each([
  ["priority = 42 and archived = false", [1]],
  ["author = $subject", [1]],
  ["priority in $claims.levels", [2, 4]],
  ["priority not in [7, 8]", [1]],
  ["archived != false", [2, 4]],
  ["archived in [true, false]", [1, 2, 4]],
  ["priority >= 7.5", [1, 4]],
  ["priority < 7.5", [2]],
  ["priority in [7.5, 8]", [4]],
  ["priority != 7.5", [1, 2, 4]],
  ["parentId is null", [1]],
  ["parent.author = $subject", [2]],
])("needs no options for %s", async (where, ids) => {
  expect(await findIssues(toPrisma(createFilter(where, member)))).toEqual(ids);
});

it.each(["=", "!=", "<", ">="])(
  "needs no type for a Float that is %s a fraction",
  async (operator) => {
    const filter = createFilter(`score ${operator} 7.5`);
    const find = (options) =>
      prisma.document.findMany({ where: toPrisma(filter, options), orderBy: { position: "asc" } });
    const typed = await find({ columns: { score: { type: "number" } } });
    expect(typed).not.toEqual([]);
    expect(await find({})).toEqual(typed);
  },
);

it("leaves out rows with no workspace under strict", async () => {
  expect(
    await findIssues(toPrisma(createFilter("priority > 0", member, { strict: true }))),
  ).toEqual([1, 2]);
});

it("selects nothing for `never`, wherever the app puts it", async () => {
  const never = toPrisma(createFilter("priority > 0", { ...member, roles: [] }));
  for (const where of [
    never,
    { AND: [never, { archived: false }] },
    { ...never, OR: [{ id: 1 }] },
    { ...never, workspace: "north" },
  ]) {
    expect(await findIssues(where), JSON.stringify(where)).toEqual([]);
  }
});

it("keeps the workspace's test when the app adds keys", async () => {
  const always = toPrisma(createFilter("read on documents", member, { strict: true }));
  expect(await findIssues({ ...always, workspace: "south" })).toEqual([]);
  expect(await findIssues({ ...always, OR: [{ id: 1 }, { id: 3 }] })).toEqual([1]);
});

it("passes every row of a required field for a value that it cannot hold", async () => {
  const filter = createFilter("priority != high", member);
  expect(
    await findIssues(toPrisma(filter, { columns: { priority: { type: "integer" } } })),
  ).toEqual([1, 2, 4]);
});

it("compares a citext field of type text letter for letter", async () => {
  await pool.query(`CREATE TABLE "Spelt" (id int PRIMARY KEY, workspace citext NOT NULL, author citext NOT NULL);
    INSERT INTO "Spelt" VALUES (1, 'north', 'a\\%_n'), (2, 'north', 'a\\%_N'), (3, 'NORTH', 'a\\%_n'), (4, 'north', 'abcdn')`);
  const many = [...Array.from({ length: 3000 }, (_, n) => `user-${n}`), "a\\%_n"];
  const who = { ...member, subject: "a\\%_n", claims: { many } };
  const text = { type: "text" };
  for (const condition of ["author = $subject", "author in $claims.many"]) {
    const where = toPrisma(createFilter(condition, who), {
      columns: { workspace: text, author: text },
    });
    expect(await prisma.spelt.findMany({ where, select: { id: true } })).toEqual([{ id: 1 }]);
  }
});

it("fails on a nondeterministic collation, where it would select another tenant", async () => {
  const text = { type: "text" };
  const find = (grant, options) =>
    prisma.issue.findMany({
      where: toPrisma(createFilter(grant, member), { dialect: "postgres", ...options }),
    });
  const finders = [
    () => find("priority = 42", { workspaceColumn: text }),
    () => find("author = $subject", { columns: { author: text } }),
    () => find("read on documents:7*", { columns: { id: "author" } }),
  ];
  const collate = (name) =>
    pool.query(
      `ALTER TABLE "Issue" ALTER workspace TYPE text COLLATE ${name}, ALTER author TYPE text COLLATE ${name}`,
    );
  for (const findRows of finders) {
    expect(await findRows()).toHaveLength(1);
  }
  await collate("anycase");
  onTestFinished(() => collate('"default"'));
  for (const findRows of finders) {
    await expect(findRows()).rejects.toThrow(/nondeterministic/);
  }
});

describe.each([
  ["text", true],
  ["citext", false],
  ["text COLLATE anycase", false],
])("a field of %s", (type, isExact) => {
  const who = { ...reader, subject: "ann", workspace: "acme", claims: { two: ["ann", "Ann"] } };
  const text = { type: "text" };
  const find = async (grant, caller, strict, options?) => {
    const warn = vi.fn();
    const where = toPrisma(createFilter(grant, caller, { strict, warn }), options);
    const found = await prisma.cased.findMany({ where, select: { id: true } });
    const ids = found.map(({ id }) => id).sort();
    return { ids, warned: warn.mock.calls.map(([{ field }]) => field) };
  };
  beforeAll(() =>
    pool.query(`DROP TABLE IF EXISTS "Cased";
      CREATE TABLE "Cased" (id int, workspace ${type}, author ${type}, readers ${type.replace("text", "text[]")}, status "Status");
      INSERT INTO "Cased" VALUES (1, 'acme', 'ann', '{ann}', 'open'), (2, 'acme', 'Ann', '{Ann}', 'closed'),
        (3, 'acme', 'ANN', '{ANN}', 'closed'), (4, 'ACME', 'ann', '{ann}', 'open'), (5, NULL, 'ann', '{ann}', 'open')`),
  );

  it.each([
    ["acme", [1, 2, 3]],
    ["ACME", [4]],
    ["Acme", []],
  ])("gives %s no other workspace's rows under strict, and warns without", async (name, own) => {
    const caller = { ...who, workspace: name };
    const warned = ["workspace"];
    for (const options of [undefined, { workspaceColumn: { nullable: true } }]) {
      const ids = isExact ? own : [];
      expect(await find("read on documents", caller, true, options)).toEqual({ ids, warned });
    }
    const ids = isExact ? own : [1, 2, 3, 4];
    expect(await find("read on documents", caller, false)).toEqual({ ids, warned });
  });

  it.each([
    ["author = $subject", "author", [1, 4, 5]],
    ["author in $claims.two", "author", [1, 2, 4, 5]],
    ["$subject in readers", "readers", [1, 4, 5]],
  ])("selects no row of another spelling under strict for %s", async (grant, field, own) => {
    expect(await find(grant, who, true, { workspaceColumn: false })).toEqual({
      ids: isExact ? own : [],
      warned: [field],
    });
  });

  it("passes a row with no workspace for a caller with none", async () => {
    const options = { workspaceColumn: { nullable: true } };
    const { ids } = await find(
      "read on documents",
      { ...who, workspace: undefined },
      true,
      options,
    );
    expect(ids).toEqual([5]);
  });

  it.skipIf(type.includes("anycase"))("is exact with a type, and an enum is declared", async () => {
    const options = { columns: { workspace: text, author: text }, caseSensitive: ["status"] };
    const grant = "author in $claims.two and status = open";
    expect(await find(grant, who, true, options)).toEqual({
      ids: [1],
      warned: ["workspace", "author"],
    });
    const undeclared = { ...options, caseSensitive: [] };
    await expect(find(grant, who, true, undeclared)).rejects.toThrow(/Status/);
    const told = { ...options, dialect: "postgres" };
    for (const strict of [true, false]) {
      expect(await find(grant, who, strict, told)).toEqual({ ids: [1], warned: [] });
    }
    for (const pattern of ["an*", "*nn", "*an*"]) {
      const byId = { ...told, columns: { workspace: text, id: "author" } };
      const { ids } = await find(`read on documents:${pattern}`, who, true, byId);
      expect(ids).toEqual(pattern === "*nn" ? [1, 2] : [1]);
    }
  });
});

it("uses the tenant's index", async () => {
  freezeTime();
  const queries = [];
  prisma.$on("query", (event) => queries.push(event));
  await prisma.document.findMany({ where: toPrisma(createFilter("size > 1 and shared = true")) });
  await pool.query("SET enable_seqscan = off");
  const plan = await pool.query(`EXPLAIN ${queries[0].query}`, JSON.parse(queries[0].params));
  expect(JSON.stringify(plan.rows)).toContain("by_workspace");
});

it.each([
  ["due = 2030-06-01T12:00:00Z", /give its `type`/],
  [`owner = ${NORTH.toUpperCase()}`, /give its `type`/],
  ["read on documents:a*", /dialect/],
  ["author in readers", /one field's value in another/],
])("throws for %s", (grant, message) => {
  expect(() => toPrisma(createFilter(grant))).toThrow(untranslatable(message));
});
