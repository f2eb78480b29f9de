import { createAdmin } from "claimgate/store";
import { expect, it } from "vitest";
import { codeOf, describeEngines, POLICY } from "./fixture.ts";

const workspace = "north";

/** One call of every operation that names a workspace. Each is sound after those before it. */
const inWorkspace = (as, workspace) => [
  () => as.capabilities.create({ workspace, name: "kiln:fire" }),
  () => as.capabilities.list({ workspace }),
  () => as.capabilities.delete({ workspace, name: "kiln:fire" }),
  () => as.roles.create({ workspace, name: "guest" }),
  () => as.roles.update({ workspace, name: "guest", priority: 5 }),
  () => as.roles.addGrants({ workspace, name: "guest", grants: ["docs:read"] }),
  () => as.roles.removeGrants({ workspace, name: "guest", grants: ["docs:read"] }),
  () => as.roles.list({ workspace }),
  () => as.members.assign({ subject: "u9", workspace, role: "guest" }),
  () => as.members.list({ workspace }),
  () => as.members.unassign({ subject: "u9", workspace, role: "guest" }),
  () => as.roles.delete({ workspace, name: "guest" }),
  () => as.keys.create({ name: "k", workspace, scopes: ["api.read"] }),
  () => as.keys.list({ workspace }),
  () => as.audit.list({ workspace }),
  () => as.audit.summarize({ workspace }),
];

const platformWide = (as) => [
  () => as.personas.set({ name: "p", definition: {} }),
  () => as.personas.list(),
  () => as.personas.delete({ name: "p" }),
  () => as.entities.set({ kind: "k", id: "e", definition: {} }),
  () => as.entities.list(),
  () => as.entities.delete({ kind: "k", id: "e" }),
  () => as.rules.create({ rule: "user:read on docs" }),
  () => as.rules.list(),
  () => as.rules.delete({ rule: "user:read on docs" }),
  () => as.keys.create({ name: "k", scopes: ["api.read"] }),
  () => as.roles.bootstrap({ workspace: "new", owner: "u1" }),
  () => as.audit.prune({ olderThanDays: 1 }),
  () => as.problems(),
];

async function outcomesOf(calls) {
  const codes = new Set();
  for (const call of calls) {
    codes.add(await codeOf(call()));
  }
  return [...codes];
}

describeEngines((engine) => {
  it("lets a tenant's admin act in their workspace, and nowhere else", async () => {
    const { adminAs, assign } = await engine.start();
    for (const where of [workspace, "south"]) {
      await assign("u1", where, "reader");
    }
    const manager = await adminAs("u1", workspace, "manager");
    expect(await outcomesOf(inWorkspace(manager, workspace))).toEqual(["done"]);
    for (const calls of [
      inWorkspace(manager, "south"),
      inWorkspace(manager, "east"),
      platformWide(manager),
    ]) {
      expect(await outcomesOf(calls)).toEqual(["not_allowed"]);
    }
    const staff = await adminAs("u2", "hq", "staff");
    expect(await outcomesOf([...inWorkspace(staff, "south"), ...platformWide(staff)])).toEqual([
      "done",
    ]);
  });

  it("shows a tenant's admin their own workspaces only", async () => {
    const { admin, gate, adminAs, assign } = await engine.start();
    const manager = await adminAs("u1", workspace, "manager");
    await assign("u2", "south", "reader");
    const foreign = await admin.keys.create({
      name: "theirs",
      workspace: "south",
      scopes: ["api.read"],
    });
    await gate.authorize(
      { subject: "u3", workspace: "east", roles: ["writer"] },
      { capability: "docs:read", workspace },
    );
    const seen = [
      await manager.members.list(),
      await manager.keys.list(),
      await manager.audit.list(),
    ];
    expect(seen.map(({ items }) => items.length)).toEqual([1, 0, 2]);
    expect(JSON.stringify([seen, await manager.resolve({ subject: "u2" })])).not.toMatch(
      /south|east|writer/,
    );
    expect(await codeOf(manager.keys.revoke(foreign.id))).toBe("not_found");
    expect(await codeOf(manager.keys.expire(foreign.id))).toBe("not_found");
  });

  it("gives no role, grant, key or priority beyond the caller's", async () => {
    const { admin, adminAs } = await engine.start();
    const manager = await adminAs("u1", workspace, "manager");
    const assign = (role) => codeOf(manager.members.assign({ subject: "u1", workspace, role }));
    let roles = 0;
    const create = (fields) =>
      codeOf(manager.roles.create({ workspace, name: `r${roles++}`, ...fields }));
    const key = (scope) => codeOf(manager.keys.create({ name: "k", workspace, scopes: [scope] }));
    await admin.roles.create({ workspace, name: "high", priority: 61 });

    const within = [
      () => assign("author"),
      () => create({ priority: 60, grants: ["write on docs where author = $subject"] }),
      () => create({ template: "writer", exclude: ["docs:write"] }),
      () => key("api.manage"),
    ];
    const beyond = [
      ...["writer", "owner", "high"].map((role) => () => assign(role)),
      ...["docs:write", "*", "write on docs where state = draft"].map(
        (grant) => () => create({ grants: [grant] }),
      ),
      () => create({ priority: 61 }),
      () => create({ template: "owner", pick: ["docs:read"], priority: 1 }),
      () => codeOf(manager.roles.addGrants({ workspace, name: "r0", grants: ["billing:view"] })),
      () => codeOf(manager.roles.update({ workspace, name: "high", priority: 1 })),
      () => codeOf(manager.roles.delete({ workspace, name: "high" })),
      () => key("api.write"),
    ];
    // The name "reader" opens a persona and an entity, so its grants alone are not enough to give
    // it.
    expect(await key("api.read")).toBe("not_allowed");
    await admin.members.assign({ subject: "u1", workspace, role: "reader" });
    for (const attempt of within) {
      expect(await attempt()).toBe("done");
    }
    for (const attempt of beyond) {
      expect(await attempt()).toBe("not_allowed");
    }
  });

  it("does not let the caller remove somebody who ranks higher", async () => {
    const { adminAs, assign } = await engine.start();
    const manager = await adminAs("u1", workspace, "manager");
    for (const subject of ["u2", "u3"]) {
      await assign(subject, workspace, "owner");
    }
    expect(
      await codeOf(manager.members.unassign({ subject: "u2", workspace, role: "owner" })),
    ).toBe("not_allowed");
  });

  it("keeps a platform role from an admin of the platform workspace who does not reach as far", async () => {
    const viewer = { platform: true, workspaces: "*", grants: ["docs:read"] };
    const { adminAs } = await engine.start({
      policy: { ...POLICY, roles: { ...POLICY.roles, viewer } },
    });
    const membership = { subject: "u3", workspace: "hq", role: "viewer" };
    expect(await codeOf((await adminAs("u1", "hq", "owner")).members.assign(membership))).toBe(
      "not_allowed",
    );
    expect(await codeOf((await adminAs("u2", "hq", "staff")).members.assign(membership))).toBe(
      "done",
    );
  });

  it("reads the caller's rights anew for each operation", async () => {
    const { admin, gate, adminAs } = await engine.start();
    const manager = await adminAs("u1", workspace, "manager");
    const { id, key } = await admin.keys.create({ name: "k", workspace, scopes: ["api.manage"] });
    const robot = admin.as(await gate.authenticate(key));
    const listings = () => outcomesOf([() => manager.members.list(), () => robot.members.list()]);
    expect(await listings()).toEqual(["done"]);
    await admin.members.unassign({ subject: "u1", workspace, role: "manager" });
    await admin.keys.revoke(id);
    expect(await listings()).toEqual(["not_allowed"]);
    for (const nobody of [undefined, {}, "operator"]) {
      expect(() => admin.as(nobody)).toThrow("needs an identity");
    }
  });

  it("ends a key no later than the key that made it, and sets no bound for a token", async () => {
    const { admin, gate, adminAs } = await engine.start();
    const fields = { name: "k", workspace, scopes: ["api.manage"] };
    const [soon, end, late] = [2, 3, 4].map((days) =>
      new Date(Date.now() + days * 86_400_000).toISOString(),
    );
    const asKey = async ({ key }) => admin.as(await gate.authenticate(key));
    const endOf = async (as, expiresAt = undefined) =>
      (await as.keys.create({ ...fields, expiresAt })).expiresAt;
    const maker = await admin.keys.create({ ...fields, expiresAt: end });
    const robot = await asKey(maker);
    expect([await endOf(robot), await endOf(robot, late), await endOf(robot, soon)]).toEqual([
      end,
      end,
      soon,
    ]);
    await admin.keys.expire(maker.id, soon);
    expect(await endOf(robot)).toBe(soon);
    for (const unbound of [
      await asKey(await admin.keys.create(fields)),
      await adminAs("u1", workspace, "manager"),
    ]) {
      expect([await endOf(unbound), await endOf(unbound, late)]).toEqual([undefined, late]);
    }
  });

  it("takes other capabilities for its permissions, and refuses where the default is undeclared", async () => {
    const policy = { version: 1, capabilities: ["people"], roles: { boss: { grants: ["*"] } } };
    const { gate, adminAs } = await engine.start({
      policy,
      permissions: { viewMembers: "people" },
    });
    const boss = await adminAs("u1", workspace, "boss");
    expect([await codeOf(boss.members.list()), await codeOf(boss.keys.list())]).toEqual([
      "done",
      "not_allowed",
    ]);
    expect(() => createAdmin(gate, { permissions: { viewKeys: "peple" } })).toThrow(
      "permissions.viewKeys",
    );
  });
});
