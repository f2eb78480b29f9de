import { describe, expect, it } from "vitest";
import { codeOf, describeEngines, useEngine } from "../store/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { answer, DENIED, openConsole, POLICY } from "./fixture.ts";

const inNorth = (subject, question) => ({ identity: { subject, workspace: "north" }, question });

describeEngines((engine) => {
  describe.each(engine.name === "SQLite" ? frameworks : frameworks.slice(-1))(
    "a tenant's admin on $name",
    (framework) => {
      /** Whatever is south's has "south" in its name. `both` is a member of the two tenants. */
      async function open() {
        const app = await openConsole(engine, framework);
        const { admin, assign } = app;
        const keys = {};
        for (const workspace of ["north", "south"]) {
          await admin.capabilities.create({ workspace, name: `${workspace}:thing` });
          await admin.roles.create({
            workspace,
            name: `${workspace}-clerk`,
            grants: [`${workspace}:thing`],
          });
          await assign("both", workspace, `${workspace}-clerk`);
          keys[workspace] = await admin.keys.create({
            name: `${workspace}-ci`,
            workspace,
            scopes: ["api.read"],
          });
        }
        await admin.keys.create({ name: "south-and-all", scopes: ["api.read"] });
        const visitor = {
          subject: "both",
          workspace: "south",
          roles: ["south-role"],
          department: "south-sales",
        };
        for (const workspace of ["north", "south"]) {
          await app.gate.authorize(await admin.resolve(visitor), {
            capability: "docs:read",
            workspace,
          });
        }
        return { ...app, keys };
      }

      it("sees nothing of another tenant in any listing", async () => {
        const { ask } = await open();
        for (const name of [
          "members.list",
          "keys.list",
          "audit.list",
          "roles.list",
          "capabilities.list",
        ]) {
          const input = /^(roles|capabilities)/.test(name) ? { workspace: "north" } : {};
          const { status, text } = await ask("nina", name, input);
          expect([name, status, text.includes("north"), text.includes("south")]).toEqual([
            name,
            200,
            true,
            false,
          ]);
          for (const workspace of ["south", "nowhere", "hq"]) {
            expect(answer(await ask("nina", name, { workspace }))).toEqual(DENIED);
          }
          expect((await ask("root", name, { workspace: "south" })).text).toContain("south");
        }
        expect((await ask("nina", "members.list", { subject: "sam" })).json.items).toEqual([]);
        expect((await ask("nina", "audit.list", { subject: "both" })).json.items).toMatchObject([
          { workspace: "north" },
        ]);
        const counted = async (who) =>
          (await ask(who, "audit.summarize", { subject: "both" })).json.reasons;
        expect([await counted("nina"), await counted("root")]).toMatchObject([
          [{ count: 1 }],
          [{ count: 2 }],
        ]);
        const { nextCursor: cursor } = (await ask("sam", "members.list", { limit: 1 })).json;
        expect((await ask("nina", "members.list", { cursor })).json.items).toEqual([]);
      });

      it("is refused whatever admin.as refuses, with nothing changed", async () => {
        const { ask, admin, identityOf, keys } = await open();
        const own = admin.as(await identityOf("nina"));
        const south = { workspace: "south", name: "south-clerk" };
        for (const [name, input] of [
          ["members.assign", { subject: "nina", workspace: "south", role: "reader" }],
          ["members.assign", { subject: "nina", workspace: "hq", role: "staff" }],
          ["members.unassign", { subject: "both", workspace: "south", role: "south-clerk" }],
          ["keys.create", { name: "k", workspace: "south", scopes: ["api.read"] }],
          ["keys.create", { name: "k", scopes: ["api.read"] }],
          ["keys.create", { name: "k", workspace: "north", scopes: ["api.staff"] }],
          ["roles.bootstrap", { workspace: "east", owner: "nina" }],
          ["roles.create", { workspace: "north", name: "wide", grants: ["platform:configure"] }],
          ...["create", "update", "delete"].map((verb) => [`roles.${verb}`, south]),
          ...["addGrants", "removeGrants"].map((verb) => [
            `roles.${verb}`,
            { ...south, grants: ["docs:read"] },
          ]),
          ...["create", "delete"].map((verb) => [`capabilities.${verb}`, south]),
          ...["create", "delete"].map((verb) => [
            `rules.${verb}`,
            { rule: "user:nina:read on docs" },
          ]),
          ...["personas", "entities", "rules"].map((group) => [`${group}.list`, {}]),
          ["personas.set", { name: "p", definition: {} }],
          ["personas.delete", { name: "analyst" }],
          ["entities.set", { kind: "k", id: "i", definition: {} }],
          ["entities.delete", { kind: "k", id: "i" }],
          ["audit.prune", { olderThanDays: 0 }],
          ["audit.summarize", { workspace: "south" }],
        ]) {
          const [group, verb] = name.split(".");
          expect([name, await codeOf(own[group][verb](input))]).toEqual([name, "not_allowed"]);
          expect([name, ...answer(await ask("nina", name, input))]).toEqual([name, ...DENIED]);
        }
        expect(answer(await ask("nina", "problems"))).toEqual(DENIED);
        for (const name of ["keys.revoke", "keys.expire"]) {
          const foreign = answer(await ask("nina", name, { id: keys.south.id }));
          expect([foreign[0], foreign]).toEqual([
            404,
            answer(await ask("nina", name, { id: "none" })),
          ]);
        }
        const { items } = await admin.audit.list({ subject: "nina", limit: 1000 });
        expect(items.filter(({ reason }) => reason.kind === "admin_change")).toEqual([]);
        expect((await ask("nina", "keys.revoke", { id: keys.north.id })).status).toBe(200);
      });

      it("gets explanations in their own workspaces only", async () => {
        const { ask } = await open();
        const question = { capability: "north:thing", workspace: "north" };
        const own = await ask("nina", "explain", { identity: { subject: "both" }, question });
        expect(own.json).toMatchObject({
          decision: { allowed: true, reason: { role: "north-clerk" } },
          isPartial: false,
        });
        expect(own.text).not.toContain("south");
        const foreign = await ask("nina", "explain", inNorth("both", "south:thing"));
        expect(foreign.json.decision.reason.kind).toBe("unknown_capability");
        for (const input of [
          { identity: { subject: "both" }, question: { ...question, workspace: "south" } },
          { identity: { subject: "both" }, question: "docs:read" },
          { identity: { subject: "both", workspace: "south" }, question },
          { identity: { subject: "both", memberships: { south: [] } }, question },
          inNorth("both", { ...question, workspace: "south" }),
          inNorth("both", { ...question, workspace: 7 }),
        ]) {
          expect(answer(await ask("nina", "explain", input))).toEqual(DENIED);
          expect((await ask("root", "explain", input)).json.identity.memberships).toHaveProperty(
            "south",
          );
        }
        expect(answer(await ask("rita", "explain", inNorth("rita", "docs:read")))).toEqual(DENIED);
      });
    },
  );
});

describe("explain", () => {
  const engine = useEngine("SQLite");
  const crm = { entity: { kind: "mcp_server", id: "crm" } };

  it("tells a tenant nothing that the policy says of a user by name", async () => {
    const rules = [
      { user: "sam", access: "deny", justification: "Left south" },
      { role: "reader", justification: "Asked for by south" },
    ];
    const policy = {
      ...POLICY,
      owners: ["sam"],
      rules: ["sam:read on docs:south-merger"],
      entities: { mcp_server: { crm: { rules } } },
    };
    const { ask, admin } = await openConsole(engine, undefined, { policy });
    await admin.rules.create({ rule: "user:sam:view on billing" });
    for (const subject of ["sam", "ida"]) {
      expect(
        (await ask("nina", "members.assign", { subject, workspace: "north", role: "author" }))
          .status,
      ).toBe(200);
    }
    const explained = async (who, subject, question) => {
      const { identity: _, ...trace } = (await ask(who, "explain", inNorth(subject, question)))
        .json;
      return trace;
    };
    for (const question of [
      crm,
      { owner: true },
      "billing:view",
      { anyOf: [crm, "billing:view"] },
    ]) {
      const ofSam = await explained("nina", "sam", question);
      expect(ofSam).toEqual(await explained("nina", "ida", question));
      expect(ofSam).toMatchObject({
        isPartial: true,
        explanation: expect.stringContaining("name a user"),
      });
      expect(await explained("root", "sam", question)).not.toEqual(
        await explained("root", "ida", question),
      );
    }
    await admin.members.unassign({ subject: "sam", workspace: "north", role: "author" });
    expect(JSON.stringify(await explained("root", "sam", "docs:read"))).toContain("south-merger");
    expect(JSON.stringify(await explained("nina", "sam", "docs:read"))).not.toContain("south");

    const [ofTenant, ofStaff] = [
      await explained("nina", "rita", crm),
      await explained("root", "rita", crm),
    ];
    expect(JSON.stringify(ofTenant)).not.toContain("south");
    expect(ofStaff).toMatchObject({
      isPartial: false,
      decision: { reason: { justification: "Asked for by south" } },
    });
    expect(ofTenant.steps[0].rules).toEqual([
      { path: "entities.mcp_server.crm.rules[1]", text: "allow role reader" },
    ]);
  });

  it("says so when the caller may not see the stored memberships", async () => {
    const roles = { ...POLICY.roles, ops: { grants: ["platform:configure"], workspaces: "*" } };
    const { send, ask } = await openConsole(engine, undefined, { policy: { ...POLICY, roles } });
    const input = inNorth("rita", "docs:read");
    expect(
      (await send(await engine.issuer.sign({ roles: ["ops"] }), "explain", input)).json,
    ).toMatchObject({
      decision: { allowed: false },
      isPartial: true,
      explanation: expect.stringContaining("Stored memberships are left out"),
    });
    expect((await ask("root", "explain", input)).json).toMatchObject({
      decision: { allowed: true },
      isPartial: false,
    });
  });
});
