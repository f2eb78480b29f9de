import { describe, expect, test } from "vitest";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const NOW = 1_900_000_000;
const policy = compileSections(
  {
    capabilities: ["docs:read", "docs:write", "docs:purge", "docs:edit"],
    roles: {
      reader: { grants: ["docs:read"], defaultScopes: ["read"] },
      writer: {
        inherits: ["reader"],
        grants: ["docs:write", "edit on docs where author = $subject"],
      },
      auditor: { grants: ["docs:read"], workspaces: ["eu-*"] },
    },
    scopes: { read: {}, write: {} },
    methods: { pay: { role: "writer", acr: ["mfa", "key"], maxAge: 600 } },
  },
  { now: () => NOW * 1000 },
);
const writer = { subject: "ana", roles: ["writer"], workspace: "north" };

describe("step-up", () => {
  test.each([
    [{ acr: ["mfa"] }, { acr: "mfa" }, [{ acr: "MFA" }, { acr: "mfa key" }, {}, undefined]],
    [{ acr: ["c1"] }, { acrs: ["c2", "c1"] }, [{ acrs: ["c2"] }]],
    [{ acr: ["2"] }, { acr: 2 }, [{ acr: 3 }]],
    [
      { maxAge: 60 },
      { auth_time: NOW - 60 },
      [{ auth_time: NOW - 61 }, { auth_time: NOW * 1000 }, { auth_time: `${NOW}` }, { iat: NOW }],
    ],
    [{ maxAge: 0 }, { auth_time: new Date(NOW * 1000).toISOString() }, [{ auth_time: NOW - 1 }]],
  ])("%j is met by %j", (question, meeting, failing) => {
    const can = (claims) => policy.can({ ...writer, claims }, question);
    expect(can(meeting)).toBe(true);
    expect(failing.filter(can)).toEqual([]);
  });

  test.each([
    [{ method: "pay" }, { acr: ["mfa", "key"], maxAge: 600 }],
    [
      { method: "pay", acr: ["key", "otp"], maxAge: 60 },
      { acr: ["key"], maxAge: 60 },
    ],
    [{ anyOf: ["docs:purge", { capability: "docs:write", maxAge: 0 }] }, { maxAge: 0 }],
    [{ anyOf: [{ scopes: ["write"] }, { acr: ["mfa"] }] }, { acr: ["mfa"] }],
    [{ capability: "docs:purge", acr: ["mfa"] }, undefined],
    [{ scopes: ["write"], acr: ["mfa"] }, undefined],
    [{ acr: ["mfa"], workspace: "south" }, undefined],
    [{ capability: "docs:write" }, undefined],
  ])("%j asks for %j", (question, stepUp) => {
    expect(policy.findStepUp(writer, question)).toEqual(stepUp);
  });

  test("scopes are asked for first, and only if one is lacking", () => {
    expect(policy.findMissingScopes(writer, { scopes: ["write"], acr: ["mfa"] })).toEqual([
      "write",
    ]);
    expect(policy.findMissingScopes(writer, { scopes: ["read"], acr: ["mfa"] })).toBeUndefined();
  });
});

describe("scopes", () => {
  test("that were issued for one workspace count only there", () => {
    const caller = {
      ...writer,
      scopes: ["write"],
      scopesWorkspace: "north",
      memberships: { south: ["writer"] },
    };
    expect(
      [undefined, "south"].map((workspace) => policy.holdsScope(caller, workspace, "write")),
    ).toEqual([true, false]);
    expect(
      policy.findMissingScopes(caller, { scopes: ["write"], workspace: "south" }),
    ).toBeUndefined();
  });

  test.each([
    [{ scopes: ["openid"] }, true],
    [{ scopes: ["write"] }, false],
    [{ via: "api_key" }, false],
    [{ roles: ["auditor"] }, false],
  ])("come with an inherited role, for %j: %s", (change, isHeld) => {
    expect(policy.can({ ...writer, ...change }, { scopes: ["read"] })).toBe(isHeld);
  });

  test("and roles must be declared where another names them", () => {
    const problems = findLoadProblems({
      roles: { a: { defaultScopes: ["x"], assignableBy: ["b"] } },
      scopes: { s: { assignableBy: "c" } },
    });
    expect(problems.map(({ path }) => path.join(".")).sort()).toEqual([
      "roles.a.assignableBy.0",
      "roles.a.defaultScopes.0",
      "scopes.s.assignableBy.0",
    ]);
  });
});

describe("a denial in south crosses tenants", () => {
  const guest = { ...writer, memberships: { south: ["reader"] } };
  const member = {
    subject: "ana",
    workspace: "north",
    memberships: { north: ["writer"], south: ["reader"] },
  };

  test.each([
    ["for a stranger", writer, { capability: "docs:purge" }, true],
    [
      "for a role that only reaches there",
      { ...writer, roles: ["auditor"] },
      { capability: "docs:purge", workspace: "eu-1" },
      true,
    ],
    ["with a role at home", guest, { capability: "docs:write" }, true],
    ["with a role by membership", member, { capability: "docs:write" }, true],
    ["with a conditional grant elsewhere", member, { capability: "docs:edit" }, true],
    ["under anyOf", guest, { anyOf: ["docs:purge", "docs:write"] }, true],
    ["through a method", member, { method: "pay" }, true],
    [
      "with scopes of another workspace",
      { ...member, scopes: ["write"], scopesWorkspace: "north" },
      { scopes: ["write"] },
      true,
    ],
    [
      "for another's resource",
      member,
      { capability: "docs:read", resource: { workspace: "north" } },
      true,
    ],
    ["but not for what is lacking everywhere", member, { capability: "docs:purge" }, false],
    [
      "nor for an alternative that was not needed",
      member,
      { capability: "docs:purge", anyOf: ["docs:write", "docs:read"] },
      false,
    ],
  ])("%s", (_, caller, parts, crosses) => {
    const question = { workspace: "south", ...parts };
    expect([policy.can(caller, question), policy.isCrossTenant(caller, question)]).toEqual([
      false,
      crosses,
    ]);
  });
});
