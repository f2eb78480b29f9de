import { expect, test } from "vitest";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const sections = {
  roles: { heir: { inherits: ["high"] }, high: {}, low: {}, tied: {}, first: {}, second: {} },
  personaMapping: { first: "a", second: "top" },
  personas: {
    a: { roles: ["low", "tied"], tools: { allow: ["low_*"] } },
    Z: { roles: ["tied"] },
    top: { roles: ["high"], priority: 5, displayName: "Top", tools: { allow: ["top_*"] } },
  },
};
const policy = compileSections(sections);
const holding = (...roles) => ({
  subject: "u",
  roles,
  workspace: "home",
  memberships: { away: ["low"] },
});

test.each([
  ["the highest priority", ["low", "high"], "top"],
  ["the first name in code-unit order", ["tied"], "Z"],
  ["the mapping before any priority", ["high", "first"], "a"],
  ["the mapping's own order", ["second", "first"], "a"],
  ["no inherited role", ["heir"], undefined],
])("the persona goes by %s", (_, roles, name) => {
  expect(policy.personaOf(holding(...roles))?.name).toBe(name);
});

test("only the roles that are active in the target count", () => {
  const names = ["away", "closed"].map(
    (workspace) => policy.personaOf(holding("high"), workspace)?.name,
  );
  expect(names).toEqual(["a", undefined]);
});

test("the default is for callers with no other persona, and not for anonymous ones", () => {
  const withDefault = compileSections({ ...sections, defaultPersona: "Z" });
  const names = [holding(), holding("low"), null].map(
    (caller) => withDefault.personaOf(caller)?.name,
  );
  expect(names).toEqual(["Z", "a", undefined]);
});

test("personas never merge", () => {
  expect(policy.filterTools(holding("low", "high"), ["low_1", "top_1"])).toEqual(["top_1"]);
});

test("the listing falls by priority, and the name stands in for a display name", () => {
  expect(policy.personas().map(({ displayName }) => displayName)).toEqual(["Top", "Z", "a"]);
});

test.each([
  [{}, "base", "base", "base"],
  [{ descriptionPrefix: "P", agentInstructionsSuffix: "S" }, "base", "P\n\nbase", "base\n\nS"],
  [{ descriptionPrefix: "P", agentInstructionsSuffix: "S" }, "", "P", "S"],
  [{ descriptionPrefix: "P", descriptionOverride: "O" }, "base", "O", "base"],
  [{ agentInstructionsSuffix: "S", agentInstructionsOverride: "O" }, "base", "base", "O"],
])("the context %j on %j", (context, base, description, instructions) => {
  const [persona] = compileSections({ personas: { p: { context } } }).personas();
  expect([persona.applyDescription(base), persona.applyAgentInstructions(base)]).toEqual([
    description,
    instructions,
  ]);
});

test.each([
  [{}, { kind: "connection_allow" }],
  [{ allow: [] }, { kind: "connection_allow" }],
  [{ allow: ["crm-*"] }, { kind: "connection_allow", pattern: "crm-*" }],
  [{ allow: ["erp-*"] }, { kind: "connection_not_allowed" }],
  [
    { allow: ["crm-eu"], deny: ["*-eu"] },
    { kind: "connection_deny", pattern: "*-eu" },
  ],
])("the connections %j", (connections, reason) => {
  const { check } = compileSections({ defaultPersona: "p", personas: { p: { connections } } });
  expect(check(holding(), { connection: "crm-eu" }).reason).toEqual({
    ...reason,
    connection: "crm-eu",
  });
});

test.each([
  [{ defaultPersona: "absent" }, ["defaultPersona"]],
  [{ personaMapping: { r: "absent" } }, ["personaMapping", "r"]],
])("refuses %j", (wrong, path) => {
  expect(findLoadProblems(wrong)).toMatchObject([{ path, message: 'unknown persona "absent"' }]);
});

test("filterTools takes any collection of names, and finds none in anything else", () => {
  const policy = compileSections({
    defaultPersona: "p",
    personas: { p: { tools: { allow: ["a"] } } },
  });
  const allowed = (names) => policy.filterTools({ subject: "u", roles: [] }, names);
  expect(
    [new Set(["a", "b"]), new Map(Object.entries({ a: 1, b: 1 })).keys()].map(allowed),
  ).toEqual([["a"], ["a"]]);
  expect(["a", undefined, null, { a: 1 }].flatMap(allowed)).toEqual([]);
});

test("a Map keeps the order of roles that are numbers, which an object sorts", () => {
  const entries = [
    ["20", "first"],
    ["10", "second"],
  ];
  const chosen = (personaMapping) =>
    compileSections({ personaMapping, personas: { first: {}, second: {} } }).personaOf({
      subject: "u",
      roles: ["10", "20"],
    }).name;
  expect([chosen(new Map(entries)), chosen(Object.fromEntries(entries))]).toEqual([
    "first",
    "second",
  ]);
});
