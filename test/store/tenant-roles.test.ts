// Holds docs/store.md to the product, where a reader could expect otherwise.
import { expressGuard } from "claimgate/express";
import express from "express";
import { expect, it, onTestFinished } from "vitest";
import { pages } from "../docs/markdown.ts";
import { listen } from "../support/listen.ts";
import { codeOf, describeEngines, POLICY } from "./fixture.ts";

const workspace = "south";
const { blocks } = pages.find(({ path }) => path === "docs/store.md");
const AsyncFunction = (async () => {}).constructor;

describeEngines((engine) => {
  it("enforces a workspace's own capability as the page's example does", async () => {
    const { gate, admin, assign, tokenOf } = await engine.start();
    const [app, guard] = [express(), expressGuard(gate)];
    const { code } = blocks.find(({ flags }) => flags.includes("own-capability"));
    await AsyncFunction(
      "admin",
      "app",
      "guard",
      "handler",
      code,
    )(admin, app, guard, (_, response) => response.end());
    guard.assertCovered(app);
    expect(() => guard("reports:run")).toThrow("reports:run");
    await Promise.all([
      assign("bo", "north", "owner"),
      assign("ana", workspace, "owner"),
      assign("su", "hq", "staff"),
    ]);
    const { port, close } = await listen(app);
    onTestFinished(close);
    async function statusOf(subject, where) {
      const headers = { authorization: `Bearer ${await tokenOf(subject)}` };
      return (
        await fetch(`http://127.0.0.1:${port}/w/${where}/reports`, { method: "POST", headers })
      ).status;
    }
    expect([await statusOf("bo", workspace), await statusOf("bo", "north")]).toEqual([200, 403]);
    expect([await statusOf("ana", workspace), await statusOf("su", workspace)]).toEqual([403, 403]);
  });

  it("takes a template's grants from a clone by capability name only", async () => {
    const { admin, assign, can } = await engine.start({
      policy: { ...POLICY, rules: ["role:manager:view on billing"] },
    });
    const role = { workspace, name: "manager" };
    await admin.roles.create({ ...role, template: "manager" });
    await assign("u1", workspace, "manager");
    const held = () =>
      Promise.all(["users:edit", "billing:view"].map((name) => can("u1", name, workspace)));
    for (const grant of ["users:*", "write on docs where author = $subject"]) {
      expect(await codeOf(admin.roles.removeGrants({ ...role, grants: [grant] }))).toBe(
        "invalid_input",
      );
    }
    await admin.roles.update({ ...role, grants: [] });
    expect(await held()).toEqual([true, true]);
    await admin.roles.removeGrants({ ...role, grants: ["users:edit", "billing:view"] });
    expect(await held()).toEqual([false, false]);
    await admin.roles.addGrants({ ...role, grants: ["users:edit"] });
    expect(await held()).toEqual([true, false]);
  });

  it("gives a key the policy's role, which a holder of a narrowed clone cannot hand out", async () => {
    const { admin, gate, adminAs } = await engine.start();
    await admin.roles.create({
      workspace,
      name: "manager",
      template: "manager",
      exclude: ["users:edit"],
    });
    const fields = { name: "k", workspace, scopes: ["api.manage"] };
    const { key } = await admin.keys.create(fields);
    expect(gate.can(await gate.authenticate(key), { capability: "users:edit", workspace })).toBe(
      true,
    );
    expect(await codeOf((await adminAs("u1", workspace, "manager")).keys.create(fields))).toBe(
      "not_allowed",
    );
  });
});
