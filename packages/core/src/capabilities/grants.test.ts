import { expect, test } from "vitest";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const capabilities = ["doc:read", "doc:write", "dock:read", "status"];
const withGrant = (grant) => ({ capabilities, roles: { r: { grants: [grant] } } });
const caller = { subject: "u", roles: ["r"] };

test.each([
  ["doc:*", ["doc:read", "doc:write"]],
  ["read, write on doc", ["doc:read", "doc:write"]],
  ["manage on doc", ["doc:read", "doc:write"]],
  ["* on dock:*", ["dock:read"]],
  ["read on doc*", ["doc:read", "dock:read"]],
  ["* on *", capabilities],
])("%s grants just its capabilities", (grant, expected) => {
  const policy = compileSections(withGrant(grant));
  expect(capabilities.filter((capability) => policy.can(caller, capability))).toEqual(expected);
});

test.each([
  ["read on doc:pub-*", { id: "pub-1" }, "granted"],
  ["read on doc:pub-*", { id: "own-1" }, "condition_failed"],
  ["read on doc:pub-*", undefined, "condition_failed"],
  ["read on doc:7", { id: 7 }, "granted"],
  ["read on doc:a:b", { id: "a:b" }, "granted"],
  ["read on doc:7 where open = true", { id: 7, open: false }, "condition_failed"],
  ["read on doc:7 where open = true", { id: 8, open: true }, "condition_failed"],
])("%s on %j is %s", (grant, resource, kind) => {
  const { reason } = compileSections(withGrant(grant)).check(caller, {
    capability: "doc:read",
    resource,
  });
  expect(reason).toEqual({ kind, capability: "doc:read", role: "r", grant });
});

test.each([
  ["read, raed on doc", '"doc:raed" matches no declared capability'],
  ["read,, write on doc", "expected an action at column 6"],
  ["read on", "expected a type at column 8"],
  ["read on doc if a = 1", 'expected "where" at column 13'],
  ["read on doc:a[", '"[" is never closed at column 14'],
])("refuses the grant %s", (grant, message) => {
  expect(findLoadProblems(withGrant(grant))).toMatchObject([{ message }]);
});

test.each([
  ["role:r", { subject: "u", roles: ["r"] }, { subject: "r", roles: [] }],
  ["user:ana", { subject: "ana", roles: [] }, { subject: "bo", roles: ["ana"] }],
  ["r", { subject: "r", roles: [] }, { subject: "u", roles: ["r"] }],
  ["user:urn:id:7", { subject: "urn:id:7", roles: [] }, { subject: "urn", roles: [] }],
  ["user", { subject: "anyone", roles: [] }, null],
])("a rule for %s", (subject, meant, other) => {
  const policy = compileSections({
    capabilities,
    roles: { r: {} },
    rules: [`${subject}:read on doc:*`],
  });
  expect([policy.can(meant, "doc:read"), policy.can(other, "doc:read")]).toEqual([true, false]);
});

test.each(["user", "user:u"])(
  "a rule for %s applies at home and by membership, not by a role's reach",
  (subject) => {
    const policy = compileSections({
      capabilities,
      roles: { r: { workspaces: "*" } },
      rules: [`${subject}:read on doc`],
    });
    const member = { ...caller, workspace: "home", memberships: { joined: [] } };
    const canIn = (workspace) => policy.can(member, { capability: "doc:read", workspace });
    expect(["home", "joined", "other"].filter(canIn)).toEqual(["home", "joined"]);
  },
);

test.each([
  ["read on doc", "expected a subject"],
  ["user:ana:doc:read", 'expected " on "'],
  ["role:absent:read on doc", "unknown role"],
])("refuses the rule %s", (rule, message) => {
  expect(findLoadProblems({ capabilities, rules: [rule] })[0].message).toContain(message);
});
