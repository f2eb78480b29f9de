import { compilePolicy } from "claimgate/core";
import { describe, expect, it } from "vitest";
import { admin, ana, governed, policyWith } from "./fixture.ts";
import { secrets } from "./samples.ts";

const blockShell = { type: "blocklist", id: "dangerous", tools: ["shell", "*_drop"] };

describe("blocklist", () => {
  it.each(["shell", "SHELL", "Table_Drop"])(
    "denies %s, which the policy alone allows",
    async (tool) => {
      const { gate } = await governed([blockShell]);
      expect(await gate.authorize(ana, { tool })).toEqual({
        allowed: false,
        reason: { kind: "tool_blocked", tool, listId: "dangerous" },
        workspace: "north",
        persona: "author",
      });
      expect(gate.check(ana, { tool }).allowed).toBe(true);
      expect((await gate.authorize(ana, { tool: `${tool}s` })).allowed).toBe(true);
    },
  );

  it("takes patterns in any letter case, and groups", async () => {
    const policy = {
      ...policyWith({ type: "blocklist", tools: ["Rm_*", "group:admin"] }),
      tools: { groups: { admin: ["Reboot"] } },
    };
    const { kind } = await governed([], { policy });
    expect(await kind(ana, { tool: "rm_all" })).toBe("tool_blocked");
    expect(await kind(ana, { tool: "reboot" })).toBe("tool_blocked");
    expect(await kind(ana, { tool: "boot" })).toBe("tool_allow");
  });

  it("sees the tool in a method's requirement, and in the alternative that allowed", async () => {
    const { kind } = await governed([blockShell]);
    expect(await kind(ana, { method: "jobs.run" })).toBe("tool_blocked");
    expect(
      await kind(ana, { anyOf: [{ role: "admin" }, { anyOf: [{ method: "jobs.run" }] }] }),
    ).toBe("tool_blocked");
    expect(await kind(admin, { anyOf: [{ role: "admin" }, { tool: "shell" }] })).toBe("role_held");
  });
});

describe("scopeCheck", () => {
  const step = { type: "scopeCheck", tools: ["sql_*"], scope: "api.read" };

  it("demands the scope for its tools, held or implied", async () => {
    const { gate, kind } = await governed([step]);
    const { reason } = await gate.authorize(ana, { tool: "sql_run" });
    expect(reason).toEqual({ kind: "scope_violation", tool: "sql_run", required: "api.read" });
    expect(await kind(ana, { tool: "SQL_run" })).toBe("scope_violation");
    expect(await kind({ ...ana, scopes: ["api"] }, { tool: "sql_run" })).toBe("scope_violation");
    expect(await kind({ ...ana, scopes: ["api.read"] }, { tool: "sql_run" })).toBe("tool_allow");
    expect(await kind({ ...ana, scopes: ["api.write"] }, { tool: "sql_run" })).toBe("tool_allow");
    expect(await kind(ana, { tool: "search" })).toBe("tool_allow");
  });

  it("covers every tool if it lists none", async () => {
    const { kind } = await governed([{ type: "scopeCheck", scope: "api.read" }]);
    expect(await kind(ana, { tool: "search" })).toBe("scope_violation");
    expect(await kind(ana, "documents:read")).toBe("granted");
  });
});

describe("every step", () => {
  it("runs in order, only after an allow, and the first denial ends it", async () => {
    const steps = [
      { type: "secretScan" },
      blockShell,
      { type: "rateLimit", limit: 1, seconds: 600 },
    ];
    const { kind, records } = await governed(steps);
    const leak = { key: secrets.claimgate_key };
    expect(await kind(ana, { tool: "forbidden", arguments: leak })).toBe("tool_deny");
    expect(await kind(ana, { tool: "shell", arguments: leak })).toBe("secret_leak");
    expect(await kind(ana, { tool: "shell" })).toBe("tool_blocked");
    expect(await kind(ana, { tool: "search" })).toBe("tool_allow");
    expect(records.map(({ passed }) => passed.map(({ policy }) => policy))).toEqual([
      [],
      [],
      ["secretScan"],
      ["secretScan", "blocklist", "rateLimit"],
    ]);
  });

  it.each([
    [undefined, [false, true, true]],
    [["tool"], [false, true, true]],
    [["method"], [false, false, true]],
    [["request"], [false, false, false]],
  ])("with `on: %j` allows a tool, a method and a capability: %j", async (on, expected) => {
    const { gate } = await governed([{ type: "scopeCheck", scope: "api.read", on }]);
    const questions = [{ tool: "search" }, { method: "documents.list" }, "documents:read"];
    const decisions = await Promise.all(questions.map((question) => gate.authorize(ana, question)));
    expect(decisions.map(({ allowed }) => allowed)).toEqual(expected);
  });

  it("exempts a role only where it is active", async () => {
    const { kind } = await governed([{ ...blockShell, exceptRoles: ["reader"] }]);
    const member = { ...ana, memberships: { south: ["writer", "reader"] } };
    expect(await kind(member, { tool: "shell", workspace: "south" })).toBe("tool_allow");
    expect(await kind(member, { tool: "shell" })).toBe("tool_blocked");
  });

  it("follows a reload", async () => {
    const { gate, kind } = await governed([], { audit: undefined });
    expect(await kind(ana, { tool: "shell" })).toBe("tool_allow");
    await gate.reload(policyWith(blockShell));
    expect(await kind(ana, { tool: "shell" })).toBe("tool_blocked");
  });

  it.each([
    [{ type: "secretscan" }, "governance[0]"],
    [{ type: "blocklist" }, "governance[0].tools"],
    [{ ...blockShell, on: ["rpc"] }, "governance[0].on"],
    [{ ...blockShell, exceptRoles: ["amdin"] }, "governance[0].exceptRoles[0]"],
    [{ type: "scopeCheck", scope: "api.raed" }, "governance[0].scope"],
    [{ type: "rateLimit", limit: 0, seconds: 1 }, "governance[0].limit"],
    [{ type: "rateLimit", limit: 1, seconds: 25 * 86_400 }, "governance[0].seconds"],
  ])("is refused at load if written as %j", (step, place) => {
    expect(() => compilePolicy(policyWith(step))).toThrow(place);
  });
});
