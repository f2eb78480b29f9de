import { describe, expect, it, onTestFinished, vi } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { outcomeOf } from "../support/outcome.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";
import { codeOf, describeEngines, POLICY, query } from "./fixture.ts";

const CI_KEY = { name: "ci", workspace: "north", scopes: ["api.read"] };
const unknownKey = (number) => `cgk_${String(number).padStart(40, "0")}`;

describeEngines((engine) => {
  it("shows a key once, and keeps it nowhere", async () => {
    const { admin, gate, url, logger } = await engine.start();
    const { key, ...shown } = await admin.keys.create(CI_KEY);
    expect(key).toMatch(/^cgk_[A-Za-z0-9]{40}$/);
    expect(shown).toMatchObject({ ...CI_KEY, prefix: key.slice(0, 10) });
    expect((await admin.keys.list()).items).toEqual([shown]);

    await gate.authenticate(key);
    const misused = await admin.keys.revoke(key).catch((error) => error);
    expect(misused.code).toBe("not_found");
    const tables = ["keys", "audit", "changes"].map((table) =>
      query(url, `select * from claimgate_${table}`),
    );
    expect(everythingIn([await Promise.all(tables), logger.entries, misused])).not.toContain(
      key.slice(10),
    );
  });

  describe.each(frameworks)("through $name", (framework) => {
    it("admits a key in its workspace and scopes, until it is revoked", async () => {
      const { admin, gate } = await engine.start();
      const { id, key } = await admin.keys.create(CI_KEY);
      const routes = [
        { path: "/w/:workspace/docs", access: "docs:read" },
        { method: "POST", path: "/w/:workspace/docs", access: "docs:write" },
      ];
      const app = await serve(framework, { gate, routes });
      const headers = { "x-api-key": key };
      expect((await app.get("/w/north/docs", { token: key })).json.subject).toBe(`key:${id}`);
      expect((await app.get("/w/north/docs", { headers })).status).toBe(200);
      expect((await app.get("/w/south/docs", { headers })).status).toBe(403);
      expect((await app.post("/w/north/docs", { headers })).status).toBe(403);
      await admin.keys.revoke(id);
      expect((await app.get("/w/north/docs", { headers })).status).toBe(401);
    });
  });

  it("holds the roles of its scopes, and a platform role only in the platform workspace", async () => {
    const { admin, gate } = await engine.start();
    const identityOf = async (workspace, scope) =>
      gate.authenticate((await admin.keys.create({ name: "k", workspace, scopes: [scope] })).key);
    expect(await identityOf("north", "api.write")).toMatchObject({
      via: "api_key",
      memberships: { north: ["writer", "reader"] },
    });
    const inSouth = { capability: "docs:read", workspace: "south" };
    expect(gate.can(await identityOf("hq", "api.staff"), inSouth)).toBe(true);
    expect(gate.can(await identityOf("north", "api.staff"), inSouth)).toBe(false);
    expect(gate.can(await identityOf(undefined, "api.read"), inSouth)).toBe(false);
  });

  it.each([
    [{ scopes: [] }, ["scopes"]],
    [{ scopes: ["api.raed"] }, ["scopes", 0]],
    [{ expiresAt: new Date(0) }, ["expiresAt"]],
    [{ workspace: "" }, ["workspace"]],
    [{ name: "a\0b" }, ["name"]],
    [{ workspce: "north" }, ["workspce"]],
  ])("refuses %j, naming the field", async (wrong, path) => {
    const { admin } = await engine.start();
    await expect(admin.keys.create({ ...CI_KEY, ...wrong })).rejects.toMatchObject({
      code: "invalid_input",
      problems: [{ path }],
    });
    expect((await admin.keys.list()).items).toEqual([]);
  });

  it("checks expiry on every hit, and never puts it off", async () => {
    const { admin, gate } = await engine.start();
    const end = Date.now() + 60_000;
    const { id, key } = await admin.keys.create({ ...CI_KEY, expiresAt: new Date(end) });
    expect((await admin.keys.expire(id, new Date(end + 1))).expiresAt).toBe(
      new Date(end).toISOString(),
    );
    expect(await outcomeOf(gate, key)).toBe("admitted");
    const clock = vi.spyOn(Date, "now").mockReturnValue(end);
    onTestFinished(() => clock.mockRestore());
    expect(await outcomeOf(gate, key)).toBe("token_expired");
    clock.mockRestore();
    await admin.keys.expire(id);
    expect(await outcomeOf(gate, key)).toBe("token_expired");
  });

  it("lists the last use, by workspace and in pages", async () => {
    const { admin, gate } = await engine.start();
    const made = [];
    for (const workspace of ["north", "north", "south", "north"]) {
      made.push(await admin.keys.create({ ...CI_KEY, workspace }));
    }
    await gate.authenticate(made[0].key);
    const first = await admin.keys.list({ workspace: "north", limit: 2 });
    const second = await admin.keys.list({
      workspace: "north",
      limit: 2,
      cursor: first.nextCursor,
    });
    const listed = [...first.items, ...second.items];
    expect(listed.map(({ id }) => id).sort()).toEqual([made[0].id, made[1].id, made[3].id].sort());
    expect(second.nextCursor).toBeUndefined();
    expect(listed.filter(({ lastUsedAt }) => lastUsedAt).map(({ id }) => id)).toEqual([made[0].id]);
    expect(await codeOf(admin.keys.list({ cursor: "nonsense" }))).toBe("invalid_input");
  });

  it("caches hits and misses within a bound, and never caches a database error", async () => {
    const { admin, gate, url } = await engine.start({ store: { cacheSize: 3 } });
    const [warm, cold] = [await admin.keys.create(CI_KEY), await admin.keys.create(CI_KEY)];
    await gate.authenticate(warm.key);
    for (let number = 1; number <= 5; number++) {
      await outcomeOf(gate, unknownKey(number));
    }

    await query(url, "alter table claimgate_keys rename to hidden");
    expect(await outcomeOf(gate, warm.key)).toBe("admitted");
    expect(await outcomeOf(gate, unknownKey(5))).toBe("unknown_api_key");
    expect(await outcomeOf(gate, unknownKey(1))).toBe("store_unavailable");
    const app = await serve(frameworks[1], {
      gate,
      routes: [{ path: "/docs", access: "docs:read" }],
    });
    expect((await app.get("/docs", { token: cold.key })).status).toBe(503);

    await query(url, "alter table hidden rename to claimgate_keys");
    expect((await app.get("/docs", { token: cold.key })).status).toBe(200);
  });

  it("is a secret to the secret scan", async () => {
    const { admin, gate } = await engine.start({
      policy: { ...POLICY, governance: [{ type: "secretScan" }] },
    });
    const { key, prefix } = await admin.keys.create(CI_KEY);
    const ask = async (text) =>
      (
        await gate.authorize(
          { subject: "u1", roles: ["reader"] },
          { tool: "sql_run", arguments: { text } },
        )
      ).reason.kind;
    expect([await ask(key), await ask(prefix)]).toEqual(["secret_leak", "tool_allow"]);
  });
});
