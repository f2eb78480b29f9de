// Each case is one slip of the evaluator away from a wrong allow.
import { describe, expect, test } from "vitest";
import { indexGrants } from "../capabilities/grant-index.ts";
import { TENANT_GRANTS } from "../capabilities/tenant-grants.ts";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const policy = compileSections({
  capabilities: ["docs:read", "docs:write"],
  roles: {
    r: { template: true, grants: ["docs:read"] },
    author: { template: true, grants: ["write on docs where author = $subject"] },
  },
  methods: { health: "public" },
  personas: { analyst: { roles: ["r"], tools: { allow: ["SQL_query", "wiki_*"] } } },
  entities: {
    server: { crm: { rules: [{ role: "author", access: "deny" }, { department: "sales" }] } },
  },
});

/** Asks both ways, as each has a path of its own. */
function allows(identity, question) {
  const caller = identity && { subject: "u", ...identity };
  const { allowed } = policy.check(caller, question);
  expect(policy.can(caller, question)).toBe(allowed);
  return allowed;
}

test("roles that are not a list hold nothing", () => {
  expect(allows({ roles: ["r"] }, "docs:read")).toBe(true);
  for (const roles of ["r", { 0: "r", length: 1 }]) {
    expect(allows({ roles }, "docs:read")).toBe(false);
  }
});

test("a role that the policy does not declare is held only by its name", () => {
  expect(allows({ roles: ["ghost"] }, { role: "ghost" })).toBe(true);
  expect(allows({ roles: ["r"] }, { role: "ghost" })).toBe(false);
});

test('a caller with no target is no member of a workspace called "undefined"', () => {
  const member = { memberships: { undefined: ["r"] } };
  expect(allows(member, { capability: "docs:read", workspace: "undefined" })).toBe(true);
  expect(allows(member, "docs:read")).toBe(false);
});

test("a malformed question about a public method is not public", () => {
  expect(allows(undefined, { method: "health" })).toBe(true);
  expect(allows(undefined, { method: "health", capabilty: "docs:read" })).toBe(false);
  expect(allows({}, { method: "health", workspace: {} })).toBe(false);
});

test.each([
  ["SQL_query", true],
  ["wiki_read", true],
  ["sql_query", false],
  ["SQL_QUERY", false],
  ["WIKI_read", false],
])("an allowed tool keeps its letter case: %s", (tool, expected) => {
  expect(allows({ roles: ["r"] }, { tool })).toBe(expected);
});

test.each(["and", "or"])('a bare "%s" is no value', (word) => {
  const withValue = (value) =>
    findLoadProblems({ capabilities: ["d:read"], rules: [`user:read on d where a = ${value}`] });
  expect(withValue(`"${word}"`)).toEqual([]);
  expect(withValue(word)).toMatchObject([{ message: expect.stringContaining(`expected a value`) }]);
});

describe("a workspace's own role", () => {
  const holding = (fields) => ({
    roles: [],
    workspace: "north",
    department: "sales",
    [TENANT_GRANTS]: () => ({
      roles: [
        {
          name: "own",
          priority: 0,
          keeps: () => true,
          declared: new Map(),
          own: new Map(),
          ...fields,
        },
      ],
      capabilities: new Set(),
    }),
  });
  const write = (author) => ({ capability: "docs:write", resource: { author } });

  test("gives a conditional grant only where the condition holds", () => {
    const holdings = indexGrants(policy.model.capabilities.get("docs:write")).roles.get("author");
    for (const caller of [
      holding({ template: "author" }),
      holding({ declared: new Map([["docs:write", holdings]]) }),
    ]) {
      expect([allows(caller, write("u")), allows(caller, write("other"))]).toEqual([true, false]);
    }
  });

  test("gives its template's grants and no others", () => {
    expect([
      allows(holding({ template: "r" }), "docs:read"),
      allows(holding({}), "docs:read"),
    ]).toEqual([true, false]);
  });

  test("meets a deny that names its template", () => {
    const crm = { entity: { kind: "server", id: "crm" } };
    expect([allows(holding({}), crm), allows(holding({ template: "author" }), crm)]).toEqual([
      true,
      false,
    ]);
  });
});
