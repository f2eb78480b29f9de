import { expect, it } from "vitest";
import { outcomeOf } from "../support/outcome.ts";
import { codeOf, describeEngines, query } from "./fixture.ts";

describeEngines((engine) => {
  it("holds a change at once, also for a cached token, and in that workspace alone", async () => {
    const { admin, assign, can } = await engine.start();
    expect(await can("u1", "docs:write", "north")).toBe(false);
    await assign("u1", "north", "writer");
    await assign("u1", "north", "writer");
    expect(await can("u1", "docs:write", "north")).toBe(true);
    expect(await can("u1", "docs:write", "south")).toBe(false);
    expect(await can("u2", "docs:write", "north")).toBe(false);
    const membership = { subject: "u1", workspace: "north", role: "writer" };
    await admin.members.unassign(membership);
    expect(await can("u1", "docs:read", "north")).toBe(false);
    expect(await codeOf(admin.members.unassign(membership))).toBe("not_found");
  });

  it("adds to the identities of tokens and fixed secrets, and freezes them", async () => {
    const token = "fixed-".padEnd(40, "x");
    const identity = { subject: "u1", memberships: { south: ["reader"] } };
    const { gate, assign } = await engine.start({ tokens: [{ token, identity }] });
    await assign("u1", "north", "writer");
    const { memberships } = await gate.authenticate(token);
    expect(memberships).toEqual({ south: ["reader"], north: ["writer"] });
    expect(Object.isFrozen(memberships.north)).toBe(true);
  });

  it("assigns a platform role only in the platform workspace", async () => {
    const { assign, can } = await engine.start();
    expect(await codeOf(assign("u1", "north", "staff"))).toBe("invalid_input");
    await assign("u1", "hq", "staff");
    expect(await can("u1", "billing:view", "south")).toBe(true);
  });

  it("refuses an unknown role with the nearest one, and a key's subject", async () => {
    const { assign } = await engine.start();
    await expect(assign("u1", "north", "writter")).rejects.toThrow('Did you mean "writer"?');
    expect(await codeOf(assign("key:1", "north", "writer"))).toBe("invalid_input");
  });

  it("voids and reports memberships when the policy loses its last role, but for a role that it still uses", async () => {
    const { admin, gate, assign, can, identityOf } = await engine.start();
    await assign("u1", "north", "writer");
    await assign("u2", "north", "reader");
    const methods = { "docs.list": { role: "reader" } };
    await gate.reload({
      version: 1,
      capabilities: ["docs:read"],
      rules: ["user:read on docs"],
      methods,
    });
    expect([await can("u1", "docs:read", "north"), await can("u2", "docs:read", "north")]).toEqual([
      false,
      true,
    ]);
    expect(gate.can(await identityOf("u2"), { method: "docs.list", workspace: "north" })).toBe(
      true,
    );
    expect(await admin.problems()).toEqual({
      items: [{ message: 'members hold the unknown role "writer"' }],
    });
    const assigned = ["writer", "reader"].map((role) => codeOf(assign("u3", "north", role)));
    expect(await Promise.all(assigned)).toEqual(["invalid_input", "done"]);
    expect(
      await codeOf(admin.personas.set({ name: "p", definition: { roles: ["of-a-token"] } })),
    ).toBe("done");
  });

  it("lists by subject or workspace, in pages", async () => {
    const { admin, assign } = await engine.start();
    for (const subject of ["b", "B", "é", "a"]) {
      await assign(subject, "north", "reader");
    }
    await assign("a", "south", "writer");
    expect((await admin.members.list({ subject: "a" })).items).toEqual([
      { subject: "a", workspace: "north", role: "reader", roleSource: "file" },
      { subject: "a", workspace: "south", role: "writer", roleSource: "file" },
    ]);
    const first = await admin.members.list({ workspace: "north", limit: 3 });
    const second = await admin.members.list({ workspace: "north", cursor: first.nextCursor });
    expect([...first.items, ...second.items].map(({ subject }) => subject)).toEqual([
      "B",
      "a",
      "b",
      "é",
    ]);
  });

  it("keeps names as text", async () => {
    const { assign, can } = await engine.start();
    const names = ["__proto__", "x'; drop table claimgate_members; --", "%", "北", "North"];
    for (const name of names) {
      await assign(name, name, "reader");
    }
    for (const name of names) {
      expect([await can(name, "docs:read", name), await can(name, "docs:read", "north")]).toEqual([
        true,
        false,
      ]);
    }
    expect(await can("%\0", "docs:read", "%")).toBe(false);
  });

  it("keeps the last owner, also when two leave at once", async () => {
    const { admin, assign } = await engine.start();
    await Promise.all([assign("u1", "north", "owner"), assign("u2", "north", "owner")]);
    const leave = (subject) =>
      codeOf(admin.members.unassign({ subject, workspace: "north", role: "owner" }));
    expect((await Promise.all([leave("u1"), leave("u2")])).sort()).toEqual(["done", "last_owner"]);
    expect((await admin.members.list()).items).toHaveLength(1);
  });

  it("serves a known caller without a query, and answers 503 for a new one when the query fails", async () => {
    const { gate, url, assign, can, tokenOf } = await engine.start();
    await assign("u1", "north", "reader");
    await can("u1", "docs:read", "north");
    await query(url, "alter table claimgate_members rename to hidden");
    expect(await can("u1", "docs:read", "north")).toBe(true);
    expect(await outcomeOf(gate, await tokenOf("u2"))).toBe("store_unavailable");
    await query(url, "alter table hidden rename to claimgate_members");
    expect(await outcomeOf(gate, await tokenOf("u2"))).toBe("admitted");
  });

  it("keeps apart two workspaces' roles of one name", async () => {
    const { admin, assign, can } = await engine.start();
    const grants = { north: "docs:read", south: "docs:write" };
    for (const [workspace, grant] of Object.entries(grants)) {
      await admin.roles.create({ workspace, name: "guest", grants: [grant] });
      await assign("u1", workspace, "guest");
    }
    for (const [workspace, grant] of Object.entries(grants)) {
      for (const asked of Object.values(grants)) {
        expect(await can("u1", asked, workspace)).toBe(asked === grant);
      }
    }
  });

  it("still follows changes for callers that a small cache has pushed out", async () => {
    const { admin, assign, can } = await engine.start({ store: { cacheSize: 1 } });
    for (const workspace of ["north", "south"]) {
      await admin.roles.create({ workspace, name: "guest", grants: ["docs:read"] });
      for (const subject of ["u1", "u2"]) {
        await assign(subject, workspace, "guest");
      }
    }
    expect([await can("u1", "docs:read", "north"), await can("u2", "docs:read", "south")]).toEqual([
      true,
      true,
    ]);
    await admin.roles.update({ workspace: "north", name: "guest", grants: [] });
    expect([await can("u1", "docs:read", "north"), await can("u1", "docs:read", "south")]).toEqual([
      false,
      true,
    ]);
  });
});
