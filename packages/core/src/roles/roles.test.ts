import { describe, expect, test } from "vitest";
import { compilePolicy } from "../public.ts";

const roles = {
  reader: { grants: ["read"] },
  writer: { inherits: ["reader"], grants: ["write"], priority: 5 },
  wide: { inherits: ["reader"], workspaces: "*" },
  narrow: { inherits: ["wide"] },
  admin: { grants: ["*"], platform: true, workspaces: "*", priority: 9 },
  regional: { grants: ["write"], platform: true, workspaces: ["eu-*"] },
  desk: { grants: ["write"], platform: true },
};
const base = { version: 1, capabilities: ["read", "write"], roles };
const policy = compilePolicy({ ...base, platformWorkspace: "hq" });

const kindOf = (identity, capability, workspace?, compiled = policy) =>
  compiled.check({ subject: "u", ...identity }, { capability, workspace }).reason.kind;

describe("a platform role", () => {
  test("counts from the platform workspace only", () => {
    expect(kindOf({ roles: ["admin"], workspace: "hq" }, "write", "north")).toBe("granted");
    expect(kindOf({ roles: ["admin"], workspace: "north" }, "write")).toBe("missing_capability");
    expect(kindOf({ roles: ["admin"], workspace: "north" }, "write", "hq")).toBe("wrong_workspace");
    expect(kindOf({ roles: ["admin"] }, "write")).toBe("missing_capability");
  });

  test("held by membership reaches as far as its workspaces say", () => {
    const staff = (role) => ({ workspace: "north", memberships: { hq: [role] } });
    expect(kindOf(staff("regional"), "write", "eu-1")).toBe("granted");
    expect(kindOf(staff("regional"), "write", "hq")).toBe("granted");
    expect(kindOf(staff("regional"), "write", "us-1")).toBe("wrong_workspace");
    expect(kindOf(staff("desk"), "write", "hq")).toBe("granted");
    expect(kindOf(staff("desk"), "write")).toBe("missing_capability");
    expect(kindOf(staff("wide"), "read", "south")).toBe("wrong_workspace");
  });

  test("counts from identity.roles alone where no platform workspace is named", () => {
    const unnamed = compilePolicy(base);
    expect(kindOf({ roles: ["admin"], workspace: "a" }, "write", "b", unnamed)).toBe("granted");
    expect(kindOf({ memberships: { b: ["admin"] } }, "write", "b", unnamed)).toBe(
      "missing_capability",
    );
  });
});

test("inheritance passes on grants and never reach", () => {
  expect(kindOf({ roles: ["narrow"], workspace: "a" }, "read")).toBe("granted");
  expect(kindOf({ roles: ["narrow"], workspace: "a" }, "read", "b")).toBe("wrong_workspace");
});

test("the reason names the role held and the grant, and the decision its workspace", () => {
  expect(policy.check({ subject: "u", roles: ["writer"], workspace: "a" }, "read")).toEqual({
    allowed: true,
    reason: { kind: "granted", capability: "read", role: "writer", grant: "read" },
    workspace: "a",
  });
});

test("a membership without roles is a standing, and an inherited property is none", () => {
  const ask = (memberships, workspace) =>
    policy.can({ subject: "u", memberships }, { authenticated: true, workspace });
  expect(ask({ a: [] }, "a")).toBe(true);
  expect(ask({ a: [] }, "constructor")).toBe(false);
  expect(ask(Object.create({ a: [] }), "a")).toBe(false);
  expect(ask({ a: "reader" }, "a")).toBe(false);
});

test.each([
  null,
  undefined,
  "u",
  {},
  { subject: "" },
  { subject: 7 },
  { subject: "u", workspace: {} },
])("%j is no identity", (identity) => {
  const withRoles =
    typeof identity === "object" && identity ? { ...identity, roles: ["reader"] } : identity;
  expect(policy.check(withRoles, "read").reason.kind).toBe("unauthenticated");
  expect(policy.can(withRoles, "read")).toBe(false);
});

test("a chain of 20,000 roles compiles and decides", () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => [
    `r${i}`,
    i ? { inherits: [`r${i - 1}`] } : { grants: ["read"] },
  ]);
  const deep = compilePolicy({ ...base, roles: Object.fromEntries(chain) });
  expect(deep.can({ subject: "u", roles: ["r19999"] }, { capability: "read", role: "r0" })).toBe(
    true,
  );
  expect(deep.can({ subject: "u", roles: ["r0"] }, { role: "r1" })).toBe(false);
});

test("roles are listed by falling priority, and cannot be changed", () => {
  expect(policy.roles().map((role) => role.name)).toEqual([
    "admin",
    "writer",
    "desk",
    "narrow",
    "reader",
    "regional",
    "wide",
  ]);
  expect(policy.roles()[0]).toMatchObject({ workspaces: "*", platform: true, grants: ["*"] });
  expect(() => policy.roles()[0].grants.push("x")).toThrow(TypeError);
  expect(Object.isFrozen(roles.admin.grants)).toBe(false);
});
