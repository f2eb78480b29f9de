import { expect, it } from "vitest";
import { codeOf, describeEngines } from "./fixture.ts";

const workspace = "north";

describeEngines((engine) => {
  it("lets a caller shadow only a role that they could give", async () => {
    const { admin, adminAs } = await engine.start();
    const { roles } = await adminAs("u1", workspace, "manager");
    await roles.create({ workspace, name: "guest" });
    // One ranks higher, and the other gives a capability that a manager lacks.
    for (const name of ["owner", "writer"]) {
      expect(await codeOf(roles.create({ workspace, name }))).toBe("not_allowed");
      expect(await codeOf(roles.update({ workspace, name: "guest", newName: name }))).toBe(
        "not_allowed",
      );
    }
    expect(await codeOf(roles.update({ workspace, name: "guest", newName: "author" }))).toBe(
      "done",
    );
    await admin.roles.create({ workspace, name: "writer" });
    expect(await codeOf(roles.update({ workspace, name: "writer", description: "Ours" }))).toBe(
      "done",
    );
  });

  it("lists a shadowed role of the policy for as long as a member there holds it", async () => {
    const { admin, assign } = await engine.start();
    const writers = async (capability = undefined) =>
      (await admin.roles.list({ workspace, capability })).items.flatMap(({ name, source }) =>
        name === "writer" ? source : [],
      );
    for (const where of [workspace, "south"]) {
      await assign("u1", where, "writer");
    }
    await admin.roles.create({ workspace, name: "writer", grants: ["docs:read"] });
    await assign("u2", workspace, "writer");
    expect([await writers(), await writers("docs:write")]).toEqual([
      ["file", "database"],
      ["file"],
    ]);
    await admin.members.unassign({ subject: "u1", workspace, role: "writer" });
    expect([await writers(), await writers("docs:write")]).toEqual([["database"], []]);
  });
});
