import { expect, test } from "vitest";
import { describeProblem } from "../errors.ts";
import { ConfigError, compilePolicy } from "../public.ts";

function findLoadProblems(policy) {
  try {
    compilePolicy(policy);
  } catch (error) {
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.code).toBe("invalid_policy");
    return error.problems.map(describeProblem);
  }
  return [];
}

test("mistakes of form and of names are reported together, each with its place and the nearest name", () => {
  const policy = {
    version: 1,
    capabilities: ["documents:read"],
    platformWorkspce: "hq",
    roles: {
      reader: { grants: ["documents:raed"], priority: "high" },
      writer: { inherit: ["reader"], inherits: ["raeder"] },
    },
  };
  expect(findLoadProblems(policy)).toEqual([
    "roles.reader.priority: must be a number",
    'roles.writer.inherit: unknown key. Did you mean "inherits"?',
    'platformWorkspce: unknown key. Did you mean "platformWorkspace"?',
    'roles.writer.inherits[0]: unknown role "raeder". Did you mean "reader"?',
    'roles.reader.grants[0]: "documents:raed" matches no declared capability. Did you mean "documents:read"?',
  ]);
});

test.each([
  [{ version: undefined }, /^version: is missing/],
  [{ permissions: [] }, /^permissions: unknown key. Did you mean "capabilities"/],
  [{ roles: { a: { permissions: [] } } }, /Did you mean "grants"/],
  [{ roles: { a: { capabilities: [] } } }, /Did you mean "grants"/],
  [{ roles: { a: { inherits_from: [] } } }, /Did you mean "inherits"/],
  [{ roles: { a: { workspace_scope: "*" } } }, /Did you mean "workspaces"/],
  [
    { entities: { k: { i: { rules: [{ user: "u", rule_type: "user" }] } } } },
    /Did you mean "user" or "role" or "department"/,
  ],
  [{ version: 2 }, /^version: must be 1/],
  [{ capabilities: ["public"] }, /^capabilities\[0\]: "public" is a keyword/],
  [{ capabilities: ["x".repeat(257)] }, /^capabilities\[0\]: must be at most 256/],
  [{ capabilities: true }, /^capabilities\S*: must be/],
  [{ roles: { a: { inherits: ["a"] } } }, /cycle: a -> a/],
  [
    { roles: { c: { inherits: ["a"] }, a: { inherits: ["b"] }, b: { inherits: ["a"] } } },
    /cycle: a -> b -> a/,
  ],
  [
    { roles: { a: { platform: true }, b: { inherits: ["a"] } } },
    /^roles.b.inherits\[0\]: only a platform role/,
  ],
  [
    { roles: { a: { workspaces: ["eu-["] } } },
    /^roles.a.workspaces\[0\]: "\[" is never closed at column 4/,
  ],
  [{ roles: { a: { workspaces: "asigned" } } }, /Did you mean "assigned"/],
  [{ roles: { a: { workspaces: null } } }, /^roles.a.workspaces: is empty/],
  [{ roles: { a: { grants: ["*"] } } }, /"\*" matches no declared capability/],
  [{ roles: { a: { platform: "yes" } } }, /must be true or false/],
  [{ roles: ["a"] }, /^roles: must be an object/],
  [
    { platformWorkspace: "a", platform_workspace: "b" },
    /^platform_workspace: repeats platformWorkspace/,
  ],
  [JSON.parse('{ "__proto__": {} }'), /^__proto__: unknown key/],
])("%j is refused", (fields, message) => {
  expect(findLoadProblems({ version: 1, ...fields })).toEqual([expect.stringMatching(message)]);
});

test.each([[undefined], [null], ["policy.yaml"], [5], [Promise.resolve({ version: 1 })]])(
  "%s is no policy",
  (policy) => {
    expect(findLoadProblems(policy)).toEqual([expect.stringMatching(/must be an object/)]);
  },
);

test("a misspelt section hides no other problem", () => {
  expect(findLoadProblems({ version: 1, rolse: {}, roles: { a: { grants: ["x"] } } })).toHaveLength(
    2,
  );
});

test("keys load in snake_case, and chosen names keep their spelling", () => {
  const policy = compilePolicy({
    version: 1,
    platform_workspace: "hq",
    capabilities: { audit_logs: { category: "admin" } },
    roles: { super_admin: { platform: true, grants: ["audit_logs"] } },
  });
  expect(policy.capabilities()).toEqual([{ name: "audit_logs", category: "admin" }]);
  expect(policy.can({ subject: "u", roles: ["super_admin"], workspace: "hq" }, "audit_logs")).toBe(
    true,
  );
  expect(
    policy.can({ subject: "u", roles: ["super_admin"], workspace: "north" }, "audit_logs"),
  ).toBe(false);
});
