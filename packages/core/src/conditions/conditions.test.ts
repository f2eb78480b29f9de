import { describe, expect, test } from "vitest";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const HEAD = "read on doc where ";
const sections = (condition) => ({
  capabilities: ["doc:read"],
  roles: { r: { grants: [HEAD + condition] } },
});
const claims = { teams: ["a", "b"], org: { level: 3 } };
const caller = { subject: "7", roles: ["r"], workspace: "north", department: "ops", claims };
const holds = (condition, resource, conditions = {}) =>
  compileSections(sections(condition), { conditions }).can(caller, {
    capability: "doc:read",
    resource,
  });

// Each row: a condition, a resource that meets it, and the nearest that does not.
test.each([
  ["a = x", { a: "x" }, { a: "X" }],
  ["a == 'x y'", { a: "x y" }, { a: "x" }],
  ['a = "say \\"and\\""', { a: 'say "and"' }, { a: "say and" }],
  ["a = b", { a: "b" }, { a: 1, b: 1 }],
  ["a = true", { a: true }, { a: 1 }],
  ["a = 7", { a: "7" }, { a: "07" }],
  ["a = 007", { a: "007" }, { a: 7 }],
  ["a = 9007199254740993", { a: 9007199254740993n }, { a: 9007199254740992 }],
  ["a != '1.10'", { a: 1.1 }, { a: "1.10" }],
  ["a != 1.1", { a: "1.10" }, { a: 1.1 }],
  ["a = 1e-7", { a: 0.0000001 }, { a: "0.0000001" }],
  ["a = 1.2.3", { a: "1.2.3" }, { a: 1.2 }],
  ["a < 1.10", { a: 1 }, { a: 1.1 }],
  ["a != x", { a: "y" }, { a: "x" }],
  ["a < 5", { a: 4.5 }, { a: 5 }],
  ["a <= 5", { a: 5 }, { a: "5" }],
  ["a > -1.5", { a: -1 }, { a: -1.5 }],
  ["a >= $claims.org.level", { a: 3 }, { a: 2 }],
  ["a.b.c = 1", { a: { b: { c: 1 } } }, { "a.b.c": 1 }],
  ["a = $subject", { a: 7 }, { a: "$subject" }],
  ["a = '$subject'", { a: "$subject" }, { a: "7" }],
  ["a = $workspace", { a: "north" }, { a: "south" }],
  ["a = $department", { a: "ops" }, { a: "hr" }],
  ["a in [x, 2, $subject]", { a: "7" }, { a: "y" }],
  ["a in $claims.teams", { a: "b" }, { a: ["b"] }],
  ["$subject in editors", { editors: [7] }, { editors: "7" }],
  ["a = 1 or b = 1 and c = 1", { a: 1 }, { b: 1 }],
  ["(a = 1 or b = 1) and c = 1", { b: 1, c: 1 }, { a: 1 }],
  ["constructor.name = Object", { constructor: { name: "Object" } }, {}],
  ["a = 1", { a: 1 }, Object.create({ a: 1 })],
])("%s", (condition, meeting, failing) => {
  expect([holds(condition, meeting), holds(condition, failing)]).toEqual([true, false]);
});

test.each([
  "a != x",
  "a = null",
  "a < 1",
  "a >= 1",
  "a in [null, undefined, NaN]",
  "a != $claims.absent",
])("%s is false for a missing or unfit value", (condition) => {
  const resources = [
    undefined,
    {},
    { a: null },
    { a: {} },
    { a: [] },
    { a: Number.NaN },
    { a: new Date(0) },
  ];
  expect(resources.filter((resource) => holds(condition, resource))).toEqual([]);
});

test.each(["a < abc", "a >= abc", "a < '5'", "a >= '5'"])(
  "%s is false, as text has no order",
  (condition) => {
    expect([4, 5, "4", "5", "abb", "abc"].filter((a) => holds(condition, { a }))).toEqual([]);
    expect(holds(`${condition} or a = 4`, { a: 4 })).toBe(true);
  },
);

test("a condition on the caller alone needs no resource", () => {
  expect([holds("$department = ops", undefined), holds("$department = hr", undefined)]).toEqual([
    true,
    false,
  ]);
});

// The caret marks where the error must point.
test.each([
  ["a =^", "expected a value"],
  ["a ^b", "expected one of"],
  ["^7 = a", "expected an attribute"],
  ["a = 1 ^&& b = 2", "unexpected"],
  ["a = ^'x", "never closed"],
  ["(a = 1^", 'expected ")"'],
  ["a = x ^y", 'expected "and" or "or"'],
  ["a = 1 and^", "expected an attribute"],
  ["a in [1 ^2]", 'expected "," or "]"'],
  ["a = ^$subjct", "unknown variable"],
  ...["1.10", "1.0", "-0", "1e3", "+5", ".5", "5.", "0.0000001", "0.10000000000000000001"].flatMap(
    (word) =>
      [`a != ^${word}`, `a = ^${word}`, `a in [x, ^${word}]`].map((marked) => [
        marked,
        "a number or a text",
      ]),
  ),
  ...["1e3", "1e-7", "+5", ".5", "007"].map((word) => [`a < ^${word}`, "a number or a text"]),
  ["a is ^x", 'expected "null"'],
  ["a is not ^'null'", 'expected "null"'],
  ["a not ^[x]", 'expected "in"'],
  ...["a = ^$now", "^$now != a", "a in [^$now]", "^$now is null"].map((marked) => [
    marked,
    "only be ordered",
  ]),
  ["$now < ^'soon'", "a date such as"],
  ["$now < ^2030-02-30", "a date such as"],
  ["^a..b = 1", "empty name"],
  ["^absent()", "unknown function"],
  ["f(^1)", 'expected ")"'],
  [`${"(".repeat(32)}^(a = 1${")".repeat(33)}`, "deeper than 32"],
])("refuses %s", (marked, text) => {
  const [{ message, path }] = findLoadProblems(sections(marked.replace("^", "")));
  expect(path).toEqual(["roles", "r", "grants", 0]);
  expect(message).toContain(text);
  expect(message).toMatch(new RegExp(`at column ${HEAD.length + marked.indexOf("^") + 1}$`));
});

test("32 levels and 4,096 bytes load, and one byte more does not", () => {
  expect(holds(`${"(".repeat(32)}a = 1${")".repeat(32)}`, { a: 1 })).toBe(true);
  const longest = "a = ".padEnd(4096 - HEAD.length, "x");
  expect(findLoadProblems(sections(longest))).toEqual([]);
  for (const condition of [`${longest}x`, longest.replace("x", "é")]) {
    expect(findLoadProblems(sections(condition))[0].message).toContain("longer than 4096 bytes");
  }
});

describe("a custom function", () => {
  test("gets the identity, the target and the resource", () => {
    const inputs = [];
    expect(holds("f()", { a: 1 }, { f: (input) => inputs.push(input) > 0 })).toBe(true);
    expect(inputs).toEqual([{ identity: caller, workspace: "north", resource: { a: 1 } }]);
  });

  test.each([
    ["answers 1", () => 1],
    ["answers text", () => "true"],
    ["resolves to true", async () => true],
    ["rejects", () => Promise.reject(new Error("down"))],
    ["throws", () => JSON.parse("{")],
  ])("that %s is false, and leaves the rest to decide", (_, f) => {
    expect([holds("f()", {}, { f }), holds("f() or a = 1", { a: 1 }, { f })]).toEqual([
      false,
      true,
    ]);
  });

  test("is never an inherited member of the option", () => {
    expect(findLoadProblems(sections("toString()"), { conditions: {} })[0].message).toContain(
      "unknown function",
    );
  });
});

test.each([
  ["a is null", { a: null }, [{}, { a: undefined }, { a: "null" }, { a: 0 }, undefined]],
  ["a.b is null", { a: { b: null } }, [{ a: null }, { a: {} }]],
  ["a is not null", { a: false }, [{ a: null }, {}, undefined]],
  ["a is not null", { a: new Date(0) }, [{ a: undefined }]],
  ["a not in [x, 2]", { a: "y" }, [{ a: "2" }, { a: null }, { a: ["y"] }, {}, undefined]],
  ["a not in []", { a: "y" }, [{ a: null }, {}]],
  ["a not in $claims.teams", { a: "c" }, [{ a: "b" }]],
  ["$subject not in a", { a: [] }, [{ a: [7] }, { a: [{ id: 7 }] }, { a: [null] }, { a: "x" }, {}]],
  ["a not in [$claims.absent] or b = 1", { b: 1 }, [{ a: "x" }]],
  ["is = not and not in [is]", { is: "not", not: "is" }, [{ is: "not" }]],
  [
    "a > $now",
    { a: new Date(Date.now() + 3.6e6) },
    [{ a: new Date(0) }, { a: 9e15 }, { a: null }, {}],
  ],
  ["a < $now", { a: "2001-02-28" }, [{ a: "2001-02-30" }, { a: 0 }, { a: new Date(Number.NaN) }]],
  [
    "a < $now",
    { a: "2001-02-28 10:00:00.123456+02" },
    [{ a: "2001-02-28T10:00:00" }, { a: "May 1 2001" }],
  ],
  ["$now < a", { a: "2999-01-01T00:00:00Z" }, [{ a: "2001-01-01T00:00:00Z" }]],
  ['$now > "2001-01-01" and a = 1 or $now > 2999-01-01', { a: 1 }, [{ a: 2 }]],
])("%s holds only for a value that is there", (condition, meeting, failing) => {
  expect(holds(condition, meeting)).toBe(true);
  expect(failing.filter((resource) => holds(condition, resource))).toEqual([]);
});

test("a date is ordered to the millisecond, in its zone, and only against $now", () => {
  const now = () => Date.parse("2030-01-01T00:00:00Z");
  const at = (condition, a) =>
    compileSections(sections(condition), { now }).can(
      { ...caller, claims: { time: new Date(0) } },
      { capability: "doc:read", resource: { a } },
    );
  expect(at("a >= $now", "2030-01-01T05:30:00+05:30")).toBe(true);
  expect(at("a > $now", "2030-01-01T05:30:00+05:30")).toBe(false);
  expect(at("a > $now", "2030-01-01T05:30:00.001+0530")).toBe(true);
  expect(at("a > $claims.time", new Date(1))).toBe(false);
  expect(at("a > '2001-01-01'", "2002-01-01")).toBe(false);
});
