// The rows, policies and callers on which every translation of a filter is held to `check`.
import { compilePolicy } from "claimgate/core";
import fc from "fast-check";
import { expect, onTestFinished, vi } from "vitest";

export const NOW = Date.parse("2030-06-01T12:00:00Z");
export const NORTH = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
export const SOUTH = "b1ffcd00-0d1c-4ef8-bb6d-6bb9bd380a22";

export const pick = (...values) => fc.constantFrom(...values);

export const rows = fc
  .sample(
    fc.record({
      id: pick("a1", "A1", "ab", "a%", "a\nb", "a1\n", "b_1", "7", "é", null),
      workspace: pick(NORTH, NORTH, NORTH, SOUTH, null),
      author: pick("u1", "U1", "7", "07", "true", "", "it's", "é😀", null),
      owner: pick(NORTH, SOUTH, null),
      size: pick(-8, -7, 0, 1, 7, 8, 2_147_483_647, null),
      score: pick(7, 7.5, -0.25, null),
      shared: pick(true, false, null),
      due: pick(...[-86_400_000, -1000, 0, 1000].map((ms) => new Date(NOW + ms)), null),
      readers: pick([], ["u1"], ["7", "U1"], ["é😀", "true"], null),
    }),
    { seed: 1, numRuns: 120 },
  )
  .map((row, position) => ({ position, ...row }));

/** The type of each attribute, as the option `columns`. */
export const columns = Object.fromEntries(
  Object.entries({
    id: "text",
    workspace: "uuid",
    author: "text",
    owner: "uuid",
    size: "integer",
    score: "number",
    shared: "boolean",
    due: "timestamp",
    readers: "list",
  }).map(([column, type]) => [column, { column, type, nullable: true }]),
);

export const POSTGRES_TABLE = `CREATE TABLE documents (position integer PRIMARY KEY, id text, workspace uuid,
  author text, owner uuid, size integer, score float8, shared boolean, due timestamptz, readers text[]);
  CREATE INDEX by_workspace ON documents (workspace)`;

export async function fillPostgres(client) {
  await client.query(POSTGRES_TABLE);
  await client.query(
    "INSERT INTO documents SELECT * FROM json_populate_recordset(NULL::documents, $1)",
    [JSON.stringify(rows)],
  );
}

const attribute = pick("id", "author", "owner", "size", "score", "shared", "due");
const number = pick(
  "7",
  "7.5",
  "-7.5",
  "0",
  "1",
  "2147483648",
  "9223372036854775808",
  "-99999999999999999999",
  "$claims.level",
);
const known = fc.oneof(
  number,
  pick("$subject", "$department", "$workspace", "'07'", "true", "false", "''", NORTH.toUpperCase()),
);
const order = pick("<", "<=", ">", ">=");

/** Comparisons of every attribute with values of every type, fitting or not. */
export const comparisons = [
  fc.tuple(attribute, pick("=", "!="), known),
  fc.tuple(attribute, order, fc.oneof(number, known)),
  fc.tuple(pick("size", "score"), order, number),
  fc.tuple(pick("due", "due", "due", "size"), order, pick("$now")),
  fc.tuple(
    attribute,
    pick("in", "not in"),
    pick("[7, u1, true]", "[$department, 8]", "$claims.teams", "$claims.many"),
  ),
  fc.tuple(fc.oneof(attribute, pick("readers")), pick("is null", "is not null")),
  fc.tuple(pick("$subject", "$department"), pick("in", "not in"), pick("readers")),
];

/** Only SQL and the front end can look for one attribute in another. */
export const betweenAttributes = fc.tuple(
  pick("author", "size", "shared", "due"),
  pick("in", "not in"),
  pick("readers"),
);

const MANY = [NORTH, "it's", 'a"\\', 7.5, ...Array.from({ length: 30 }, (_, n) => n)];
const caller = fc.record({
  subject: pick("u1", "7", "é😀", "x' OR '1'='1", SOUTH),
  roles: pick(["reader"]),
  workspace: pick(NORTH, NORTH, NORTH, NORTH, NORTH.toUpperCase(), "north", undefined),
  department: pick("u1", undefined),
  claims: pick(
    { level: 7, teams: ["07", 8, null], many: MANY },
    { level: true, teams: [], many: "u1" },
    {},
  ),
});

export const reader = { subject: "u1", roles: ["reader"], workspace: NORTH };

export const createPolicy = (grants) => ({
  version: 1,
  capabilities: ["documents:read"],
  roles: { reader: { grants } },
});

/** The filter of one grant, or of one condition. */
export function createFilter(grant, who = reader, options = {}) {
  const grants = [grant]
    .flat()
    .map((text) => (text.startsWith("read on") ? text : `read on documents where ${text}`));
  return compilePolicy(createPolicy(grants), options).filter(who, "documents:read");
}

export function freezeTime() {
  vi.useFakeTimers({ now: NOW, toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Asserts that each of `selectors` gives the positions of exactly the rows that `check` allows. */
export async function expectAgreement(
  selectors,
  {
    numRuns = 150,
    tests = comparisons,
    ids = ["a*", "?", "*1", "[a-b][!1]", "{a1,7}", "a?b", "a%*"],
    table = rows,
  } = {},
) {
  freezeTime();
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 1 },
      ...tests.map((test) => test.map((words) => words.join(" "))),
      {
        weight: 3,
        arbitrary: fc
          .tuple(tie("condition"), pick("and", "or"), tie("condition"))
          .map((words) => `(${words.join(" ")})`),
      },
    ),
  }));
  const grant = fc
    .tuple(pick("*", ...ids.flatMap((id) => ["*", "*", id])), fc.option(condition, { freq: 10 }))
    .map(([id, where]) => `read on documents:${id}${where ? ` where ${where}` : ""}`);
  let withRows = 0;
  const property = fc.asyncProperty(
    fc.array(grant, { minLength: 1, maxLength: 2 }),
    caller,
    fc.boolean(),
    async (grants, who, strict) => {
      const policy = compilePolicy(createPolicy(grants), { strict });
      const allowed = table
        .filter((resource) => policy.can(who, { capability: "documents:read", resource }))
        .map(({ position }) => position);
      for (const [name, select] of Object.entries(selectors)) {
        const selected = await select(policy.filter(who, "documents:read"), {
          policy,
          who,
          grants,
          strict,
        });
        expect(
          selected.map(({ position }) => position).sort((a, b) => a - b),
          name,
        ).toEqual(allowed);
      }
      withRows += Math.sign(allowed.length);
    },
  );
  await fc.assert(property, { seed: 5, numRuns });
  expect(withRows).toBeGreaterThan(numRuns / 4);
}

export const untranslatable = (message) =>
  expect.objectContaining({
    code: "untranslatable_filter",
    message: expect.stringMatching(message),
  });
