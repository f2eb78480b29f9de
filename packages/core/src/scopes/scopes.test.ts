import { expect, test } from "vitest";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const policy = compileSections({
  capabilities: ["read", "write"],
  roles: { reader: { grants: ["read"] }, writer: { grants: ["write"] } },
  scopes: {
    "api.read": { role: "reader" },
    "api.write": { role: "writer", implies: ["api.read"] },
    admin: { implies: ["*.write"] },
    ping: { implies: ["pong"] },
    pong: { implies: ["ping"] },
  },
  methods: { list: { capability: "read", scopes: ["api.read"] } },
});
const holding = (scopes) => ({ subject: "u", roles: ["reader"], scopes });

test.each([
  [["admin"], ["api.read", "api.write"], "scopes_held"],
  [["api.read"], ["api.read", "api.write"], "missing_scope"],
  [["ping"], ["pong"], "scopes_held"],
  [["ping"], ["admin"], "missing_scope"],
  [["*", "api.*"], ["api.read"], "missing_scope"],
  [["openid"], ["openid"], "scopes_held"],
  [undefined, ["api.read"], "missing_scope"],
])("%j asked for %j is %s", (held, scopes, kind) => {
  expect(policy.check(holding(held), { scopes }).reason).toEqual({ kind, scopes });
});

test.each([
  [["admin"], ["writer", "reader"]],
  [["api.read", "undeclared"], ["reader"]],
  [[], []],
])("the scopes %j name the roles %j", (scopes, roles) => {
  expect(policy.mapScopesToRoles(scopes)).toEqual(roles);
});

test.each([
  [{ scopes: ["ping", "admin"] }, ["ping", "admin"]],
  [{ method: "list", scopes: ["admin", "api.read"] }, ["api.read", "admin"]],
  [{ anyOf: ["write", { scopes: ["admin"] }] }, ["admin"]],
  [{ anyOf: [{ scopes: ["admin"] }, "read"], scopes: ["api.write"] }, ["api.write"]],
  [{ scopes: ["ping"] }, undefined],
  [{ capability: "write", scopes: ["admin"] }, undefined],
  [{ method: "absent", scopes: ["admin"] }, undefined],
  [{ scopes: ["admin"], workspace: "other" }, undefined],
  [{ scopes: [] }, undefined],
  ["write", undefined],
])("missingScopes of %j is %j", (question, missing) => {
  expect(policy.findMissingScopes(holding(["ping"]), question)).toEqual(missing);
  if (missing !== undefined) {
    expect(policy.can(holding(missing), question)).toBe(true);
  }
});

test("refuses an implies that matches no declared scope", () => {
  expect(findLoadProblems({ scopes: { a: { implies: ["b*"] } } })).toMatchObject([
    { path: ["scopes", "a", "implies", 0] },
  ]);
});
