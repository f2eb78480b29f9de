import pg from "pg";
import { expect, it, onTestFinished, vi } from "vitest";
import { codeOf, describeEngines } from "./fixture.ts";

const workspace = "north";
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

describeEngines((engine) => {
  it("refuses input of very many values without describing each", async () => {
    const { admin } = await engine.start();
    const stranger = admin.as({ subject: "stranger" });
    const wrong = times(6000, () => 0);
    const keys = Object.fromEntries(times(6000, (n) => [`k${n}`, n]));
    const data = { version: 1, workspace, capabilities: [], roles: [], members: [] };
    const circular = { workspace };
    circular.self = circular;
    for (const refused of [
      () => stranger.roles.create({ workspace, name: "r", grants: wrong }),
      () => stranger.members.list(keys),
      () => stranger.members.list(circular),
      () => stranger.workspaces.import({ data: { ...data, ...keys } }),
      () =>
        admin.workspaces.import({ data: { ...data, roles: [{ grants: times(26_000, () => 0) }] } }),
    ]) {
      await expect(refused()).rejects.toMatchObject({
        code: "invalid_input",
        problems: [{ message: expect.stringContaining("fields and list items") }],
      });
    }
    const members = times(1500, (n) => ({ subject: `u${n}`, role: "reader", roleSource: "file" }));
    expect(await codeOf(admin.workspaces.import({ data: { ...data, members } }))).toBe("done");
  });

  it("reads a large definition only for platform staff", async () => {
    const { adminAs } = await engine.start();
    const set = (caller, rules) =>
      codeOf(caller.entities.set({ kind: "agent", id: "a", definition: { rules } }));
    const [owner, staff] = [
      await adminAs("o", workspace, "owner"),
      await adminAs("s", "hq", "staff"),
    ];
    expect(
      await set(
        owner,
        times(6000, () => 0),
      ),
    ).toBe("not_allowed");
    expect(
      await set(
        staff,
        times(3000, (n) => ({ user: `u${n}` })),
      ),
    ).toBe("done");
  });

  it("answers not_found for a wrong code of any length", async () => {
    const { admin } = await engine.start();
    const { code } = await admin.invitations.create({ workspace, role: "reader" });
    const accept = (given) =>
      codeOf(admin.as({ subject: "bo" }).invitations.accept({ code: given }));
    expect([await accept(code + "a".repeat(5000)), await accept(code)]).toEqual([
      "not_found",
      "done",
    ]);
  });

  it("exports an imported workspace as it exported the original", async () => {
    const { admin, assign } = await engine.start();
    await admin.roles.bootstrap({ workspace, owner: "ana" });
    for (const role of ["writer", "author", "reader", "manager"]) {
      await assign("ana", workspace, role);
      await assign("bo", workspace, role);
    }
    const data = await admin.workspaces.export({ workspace });
    await admin.workspaces.import({ data, workspace: "south" });
    expect(await admin.workspaces.export({ workspace: "south" })).toEqual({
      ...data,
      workspace: "south",
    });
  });

  it("exports and ends more keys than one query reads, also of one millisecond", async () => {
    const { admin, adminAs } = await engine.start();
    const manager = await adminAs("m", workspace, "owner");
    await adminAs("o", workspace, "owner");
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    await Promise.all(
      times(260, () => manager.keys.create({ name: "k", workspace, scopes: ["api.read"] })),
    );
    await admin.members.remove({ workspace, subject: "m" });
    const { keys } = await admin.workspaces.export({ workspace });
    expect(new Set(keys.map(({ id }) => id)).size).toBe(260);
    expect(keys.filter(({ revokedAt }) => revokedAt !== undefined)).toHaveLength(260);
  });

  it.runIf(engine.name === "PostgreSQL")(
    "keeps a new deny when an earlier read of the definitions ends later",
    async () => {
      const pool = new pg.Pool({ connectionString: await engine.createDatabase() });
      onTestFinished(() => pool.end());
      const { admin, gate } = await engine.start({ url: pool });
      const { query } = pg.Client.prototype;
      let release;
      const spy = vi.spyOn(pg.Client.prototype, "query").mockImplementation(async function (
        ...args
      ) {
        const result = await query.apply(this, args);
        if (release === undefined && JSON.stringify(args[0]).includes("claimgate_definitions")) {
          await new Promise((resolve) => {
            release = resolve;
          });
        }
        return result;
      });
      onTestFinished(() => spy.mockRestore());
      const entity = { kind: "mcp_server", id: "wiki" };
      const canOpen = () => gate.can({ subject: "ana", roles: ["reader"] }, { entity });
      const invalidation = gate.invalidate();
      await vi.waitUntil(() => release, { timeout: 4000 });
      expect(canOpen()).toBe(true);
      await admin.entities.set({
        ...entity,
        definition: { rules: [{ user: "ana", access: "deny" }] },
      });
      release();
      await invalidation;
      expect(canOpen()).toBe(false);
    },
  );
});
