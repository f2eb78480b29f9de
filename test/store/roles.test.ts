import { expect, it } from "vitest";
import { codeOf, describeEngines, POLICY, query } from "./fixture.ts";

const workspace = "north";
const namesOf = (list) => (list.items ?? list).map(({ name }) => name);

describeEngines((engine) => {
  it("offers the policy's roles in every workspace, the same after a restart", async () => {
    const first = await engine.start();
    const roles = await first.admin.roles.list({ workspace });
    expect(namesOf(roles)).toEqual(["owner", "manager", "writer", "author", "reader"]);
    expect(namesOf(await first.admin.roles.list({ workspace: "hq" }))).toContain("staff");
    await first.close();
    expect(await (await engine.start({ url: first.url })).admin.roles.list({ workspace })).toEqual(
      roles,
    );
  });

  it("bootstraps a workspace from chosen templates, with its first owner", async () => {
    const { admin, assign, can } = await engine.start();
    const templates = [
      { template: "owner", name: "boss", description: "Runs it", exclude: ["billing:*"] },
      { template: "writer", name: "typist", pick: ["docs:write"] },
      "reader",
    ];
    const roles = await admin.roles.bootstrap({ workspace, owner: "u1", templates });
    expect(roles).toMatchObject([
      { name: "boss", description: "Runs it", template: "owner", priority: 80, source: "database" },
      { name: "typist", capabilities: [{ name: "docs:write" }] },
      { name: "reader", description: "Reads" },
    ]);
    expect([
      await can("u1", "roles:edit", workspace),
      await can("u1", "billing:view", workspace),
    ]).toEqual([true, false]);
    await assign("u2", workspace, "typist");
    expect([
      await can("u2", "docs:write", workspace),
      await can("u2", "docs:read", workspace),
    ]).toEqual([true, false]);
    expect(await codeOf(admin.members.unassign({ subject: "u1", workspace, role: "boss" }))).toBe(
      "last_owner",
    );
    expect(await codeOf(admin.roles.delete({ workspace, name: "boss", unassign: true }))).toBe(
      "last_owner",
    );
  });

  it("bootstraps all or nothing, and never a workspace that exists", async () => {
    const { admin, assign } = await engine.start();
    const bootstrap = (setup) =>
      codeOf(admin.roles.bootstrap({ workspace, owner: "u1", ...setup }));
    expect(await bootstrap({ templates: ["owner", "author"] })).toBe("invalid_input");
    expect(await bootstrap({ templates: ["owner", "reader", "reader"] })).toBe("already_exists");
    expect(await bootstrap({})).toBe("done");
    await assign("u2", "south", "reader");
    for (const taken of [workspace, "south", "hq"]) {
      expect(await bootstrap({ workspace: taken })).toBe("already_exists");
    }
  });

  it("gives a role's grants in its workspace, and never the name of a policy role", async () => {
    const { admin, gate, assign, can, identityOf } = await engine.start();
    for (const name of ["staff", "reader"]) {
      await admin.roles.create({ workspace, name, grants: ["write on docs where state = draft"] });
      await assign("u1", workspace, name);
    }
    await assign("u1", "south", "author");
    expect(await can("u1", "docs:write", workspace, { state: "draft" })).toBe(true);
    expect(await can("u1", "docs:write", workspace, { state: "final" })).toBe(false);
    expect(await can("u1", "docs:write", "south", { state: "draft" })).toBe(false);
    const identity = await identityOf("u1");
    const wiki = { kind: "mcp_server", id: "wiki" };
    for (const question of [
      { role: "staff" },
      { role: "reader" },
      { tool: "sql_run" },
      { entity: wiki },
    ]) {
      expect(gate.can(identity, { ...question, workspace })).toBe(false);
    }
    expect(await can("u1", "docs:read", workspace)).toBe(false);
    expect(gate.filter(identity, { capability: "docs:write", workspace }).kind).toBe("conditional");
  });

  it("lets a clone answer to its template's name, and follow the template", async () => {
    const { admin, gate, assign, can, identityOf } = await engine.start();
    await admin.roles.create({ workspace, name: "guest", template: "reader" });
    await assign("u1", workspace, "guest");
    expect(gate.can(await identityOf("u1"), { role: "reader", tool: "sql_run", workspace })).toBe(
      true,
    );
    expect(gate.can(await identityOf("u1"), { role: "writer", workspace })).toBe(false);
    await gate.reload({
      ...POLICY,
      roles: { ...POLICY.roles, reader: { template: true, grants: ["billing:view"] } },
    });
    expect([
      await can("u1", "billing:view", workspace),
      await can("u1", "docs:read", workspace),
    ]).toEqual([true, false]);
  });

  it("updates, renames, and adds and removes grants, refusing a stale version", async () => {
    const { admin, assign, can } = await engine.start();
    const role = { workspace, name: "editor" };
    const { version } = await admin.roles.create({ ...role, grants: ["docs:*"] });
    await assign("u1", workspace, "editor");
    await admin.roles.addGrants({ ...role, grants: ["billing:view"], version });
    expect(await codeOf(admin.roles.update({ ...role, grants: [], version }))).toBe(
      "stale_version",
    );
    await admin.roles.removeGrants({ ...role, grants: ["docs:write"] });
    const renamed = await admin.roles.update({ ...role, newName: "clerk", description: "Files" });
    expect(renamed).toMatchObject({ name: "clerk", description: "Files", version: 4 });
    expect(namesOf(renamed.capabilities)).toEqual(["docs:read", "billing:view"]);
    expect([
      await can("u1", "billing:view", workspace),
      await can("u1", "docs:write", workspace),
    ]).toEqual([true, false]);
    expect(namesOf(await admin.roles.list({ workspace, capability: "billing:view" }))).toEqual([
      "owner",
      "clerk",
    ]);
  });

  it("refuses a bad grant, a second role of one name, and edits to the policy's roles", async () => {
    const { admin } = await engine.start();
    await expect(
      admin.roles.create({ workspace, name: "r", grants: ["docs:read", "docs:raed"] }),
    ).rejects.toMatchObject({
      problems: [{ path: ["grants", 1], hint: 'Did you mean "docs:read"?' }],
    });
    await admin.roles.create({ workspace, name: "r" });
    expect(await codeOf(admin.roles.create({ workspace, name: "r" }))).toBe("already_exists");
    expect(await codeOf(admin.roles.update({ workspace, name: "writer", grants: [] }))).toBe(
      "invalid_input",
    );
    expect(await codeOf(admin.roles.delete({ workspace: "south", name: "r" }))).toBe("not_found");
  });

  it("deletes a role in use only when told to, and a new one of its name starts with no members", async () => {
    const { admin, assign, can, gate, identityOf } = await engine.start();
    const role = { workspace, name: "guest" };
    await admin.roles.create({ ...role, grants: ["docs:read"] });
    await assign("u1", workspace, "guest");
    expect(await codeOf(admin.roles.delete(role))).toBe("in_use");
    expect(await can("u1", "docs:read", workspace)).toBe(true);
    await admin.roles.delete({ ...role, unassign: true });
    await admin.roles.create({ ...role, grants: ["docs:read"] });
    expect(gate.check(await identityOf("u1"), { authenticated: true, workspace }).reason.kind).toBe(
      "wrong_workspace",
    );
  });

  it("keeps a workspace's own capabilities to that workspace", async () => {
    const { admin, assign, can, gate, identityOf } = await engine.start();
    const capability = { workspace, name: "kiln:fire" };
    await admin.capabilities.create({
      ...capability,
      description: "Fire the kiln",
      category: "pottery",
    });
    await admin.roles.create({ workspace, name: "potter", grants: ["fire on kiln"] });
    await assign("u1", workspace, "potter");
    await assign("u1", "south", "owner");
    await assign("u2", workspace, "owner");
    expect([
      await can("u1", "kiln:fire", workspace),
      await can("u2", "kiln:fire", workspace),
    ]).toEqual([true, false]);
    const inSouth = gate.check(await identityOf("u1"), {
      capability: "kiln:fire",
      workspace: "south",
    });
    expect(inSouth.reason.kind).toBe("unknown_capability");

    expect((await admin.capabilities.list({ workspace, category: "pottery" })).items).toEqual([
      { name: "kiln:fire", description: "Fire the kiln", category: "pottery", source: "database" },
    ]);
    expect(namesOf(await admin.capabilities.list({ workspace, category: "documents" }))).toEqual([
      "docs:read",
      "docs:write",
    ]);
    expect(namesOf(await admin.capabilities.list({ workspace: "south" }))).not.toContain(
      "kiln:fire",
    );
    expect(await codeOf(admin.capabilities.create({ workspace, name: "docs:read" }))).toBe(
      "already_exists",
    );
    expect(await codeOf(admin.capabilities.delete(capability))).toBe("in_use");
    await admin.roles.removeGrants({ workspace, name: "potter", grants: ["fire on kiln"] });
    expect(await codeOf(admin.capabilities.delete(capability))).toBe("done");
  });

  it("limits roles by what they resolve to, and still loads a larger one that is stored", async () => {
    const { admin, url, assign, can } = await engine.start();
    const workspace = "north";
    const names = Array.from({ length: 1000 }, (_, index) => `x:${index}`);
    await query(
      url,
      `insert into claimgate_capabilities (workspace, name) values ${names.map((name) => `('north', '${name}')`)}`,
    );
    const grantsOf = (length) => Array.from({ length }, (_, index) => `* on x where a = ${index}`);
    const create = (name, grants) => codeOf(admin.roles.create({ workspace, name, grants }));
    const long = `* on x where a = "${"a".repeat(600)}"`;
    expect([
      await create("a", grantsOf(500)),
      await create("a", [long]),
      await create("a", grantsOf(2)),
    ]).toEqual(["limit_reached", "limit_reached", "done"]);
    expect(await codeOf(admin.roles.addGrants({ workspace, name: "a", grants: ["x:*"] }))).toBe(
      "limit_reached",
    );

    const definition = {
      priority: 0,
      grants: grantsOf(48).map((text) => ({ text, declared: [], own: names })),
    };
    await query(
      url,
      `insert into claimgate_roles values ('old', 'north', 'old', '${JSON.stringify(definition)}', 1)`,
    );
    await assign("u1", workspace, "old");
    expect(await can("u1", "x:7", workspace, { a: 47 })).toBe(true);
    expect(await create("b", ["x:1"])).toBe("limit_reached");
    await admin.roles.removeGrants({ workspace, name: "old", grants: grantsOf(1) });
    expect(await create("b", ["x:1"])).toBe("done");
  });
});
