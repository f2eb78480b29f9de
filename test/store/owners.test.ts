import { expect, it } from "vitest";
import { codeOf, describeEngines } from "./fixture.ts";

const workspace = "north";

describeEngines((engine) => {
  it.each(["owner", "boss"])(
    "keeps the last holder of a clone of `owner` named %s",
    async (name) => {
      const { admin, assign } = await engine.start();
      await admin.roles.create({ workspace, name, template: "owner" });
      await assign("u1", workspace, name);
      const leave = () => codeOf(admin.members.unassign({ subject: "u1", workspace, role: name }));
      expect(await leave()).toBe("last_owner");
      expect(await codeOf(admin.roles.delete({ workspace, name, unassign: true }))).toBe(
        "last_owner",
      );
      await admin.roles.create({ workspace, name: "heir", template: "owner" });
      await assign("u2", workspace, "heir");
      expect(await leave()).toBe("done");
    },
  );

  it("takes no clone that cannot edit roles as the last owner's successor", async () => {
    const { admin, assign } = await engine.start();
    await admin.roles.bootstrap({ workspace, owner: "u1" });
    await admin.roles.create({
      workspace,
      name: "figurehead",
      template: "owner",
      pick: ["docs:read"],
    });
    await assign("u2", workspace, "figurehead");
    expect(await codeOf(admin.members.unassign({ subject: "u1", workspace, role: "owner" }))).toBe(
      "last_owner",
    );
    expect(
      await codeOf(admin.members.unassign({ subject: "u2", workspace, role: "figurehead" })),
    ).toBe("done");
  });

  it("lets no caller take role editing from the last owners", async () => {
    const { admin, assign, can, identityOf } = await engine.start();
    await admin.roles.bootstrap({ workspace, owner: "u1" });
    const { roles } = admin.as(await identityOf("u1"));
    const take = (grant) =>
      codeOf(roles.removeGrants({ workspace, name: "owner", grants: [grant] }));
    await admin.roles.create({ workspace, name: "heir", template: "owner" });
    expect([await take("roles:edit"), await take("billing:view")]).toEqual(["last_owner", "done"]);
    expect(await can("u1", "roles:edit", workspace)).toBe(true);
    await assign("u2", workspace, "heir");
    expect(await take("roles:edit")).toBe("done");
  });

  it("guards the configured capability through every kind of edit, and leaves the app's code free", async () => {
    const { admin, identityOf } = await engine.start({
      permissions: { editRoles: "billing:view" },
    });
    await admin.roles.bootstrap({ workspace, owner: "u1", templates: ["reader"] });
    const role = { workspace, name: "reader" };
    await admin.roles.addGrants({ ...role, grants: ["view on billing"] });
    const { roles } = admin.as(await identityOf("u1"));
    for (const grants of [[], ["view on billing where state = draft"]]) {
      expect(await codeOf(roles.update({ ...role, grants }))).toBe("last_owner");
    }
    expect(await codeOf(roles.removeGrants({ ...role, grants: ["view on billing"] }))).toBe(
      "last_owner",
    );
    expect(await codeOf(admin.roles.update({ ...role, grants: [] }))).toBe("done");
  });
});
