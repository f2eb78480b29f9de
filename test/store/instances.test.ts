import { once } from "node:events";
import { expect, it } from "vitest";
import WebSocket from "ws";
import { describeWithPostgres } from "../support/postgres.ts";
import { codeOf, describeEngines, query, useEngine } from "./fixture.ts";
import { startInstance } from "./instances.ts";

const workspace = "north";
const KEY = { name: "ci", workspace, scopes: ["api.read"] };
const NEVER_POLLS = { pollMs: 3_000_000, staleMs: 3_600_000 };
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

async function startTwo(engine, options) {
  const url = await engine.createDatabase();
  return [
    url,
    ...(await Promise.all([startInstance(engine, url), startInstance(engine, url, options)])),
  ];
}

describeEngines((engine) => {
  it("spreads changes to cached tokens, keys and open sockets", async () => {
    const [, writer, other] = await startTwo(engine);
    const token = await engine.issuer.sign({ sub: "u1" });
    expect(await other.statusFor(token)).toBe(403);
    await writer.perform("roles.create", { workspace, name: "guest", grants: ["docs:read"] });
    await writer.perform("members.assign", { subject: "u1", workspace, role: "guest" });
    await eventually(() => other.statusFor(token)).toBe(200);
    await writer.perform("roles.update", { workspace, name: "guest", grants: [] });
    await eventually(() => other.statusFor(token)).toBe(403);
    await writer.perform("rules.create", { rule: "user:u1:read on docs" });
    await eventually(() => other.statusFor(token)).toBe(200);

    const { id, key } = await writer.perform("keys.create", KEY);
    const socket = new WebSocket(`ws://127.0.0.1:${other.port}`, { headers: { "x-api-key": key } });
    await once(socket, "open");
    socket.send(JSON.stringify({ jsonrpc: "2.0", id: 1, method: "read" }));
    expect(JSON.parse((await once(socket, "message"))[0]).result).toBe("read");
    const closed = once(socket, "close");
    await writer.perform("keys.revoke", id);
    expect(await writer.statusFor(key)).toBe(401);
    expect((await closed)[0]).toBe(4401);
    expect(await other.statusFor(key)).toBe(401);
  });

  it("loses none of several instances' concurrent edits, and lets one of two from the same version win", async () => {
    const [, ...instances] = await startTwo(engine);
    const role = { workspace, name: "guest" };
    await instances[0].perform("roles.create", role);
    const grants = Array.from({ length: 20 }, (_, index) => `read on docs:${index}`);
    await Promise.all(
      grants.map((grant, at) =>
        instances[at % 2].perform("roles.addGrants", { ...role, grants: [grant] }),
      ),
    );
    const { items } = await instances[1].perform("roles.list", { workspace });
    const { grants: kept, version } = items.find(({ name }) => name === "guest");
    expect(kept.sort()).toEqual(grants.sort());

    const edits = instances.map((instance) =>
      codeOf(instance.perform("roles.update", { ...role, priority: 1, version })),
    );
    expect((await Promise.all(edits)).sort()).toEqual(["done", "stale_version"]);
  });

  it("keeps what a killed writer acknowledged, and nothing of its open transaction", async () => {
    const [, writer, other] = await startTwo(engine);
    const { id, key } = await writer.perform("keys.create", KEY);
    await writer.perform("keys.revoke", id);
    await writer.perform("faults.signalBeforeCommit", "SIGKILL");
    expect(
      await codeOf(writer.perform("roles.bootstrap", { workspace: "south", owner: "u1" })),
    ).toBe("died");

    expect(await other.statusFor(key)).toBe(401);
    expect((await other.perform("members.list")).items).toEqual([]);
    expect(
      await codeOf(other.perform("roles.bootstrap", { workspace: "south", owner: "u2" })),
    ).toBe("done");
  });

  it("answers 503 once it has been out of touch for `staleMs`, and catches up before it serves again", async () => {
    const url = await engine.createDatabase();
    const instance = await startInstance(engine, url, { pollMs: 20, staleMs: 500 });
    const [kept, revoked] = [
      await instance.perform("keys.create", KEY),
      await instance.perform("keys.create", KEY),
    ];
    expect([await instance.statusFor(kept.key), await instance.statusFor(revoked.key)]).toEqual([
      200, 200,
    ]);
    await query(url, "alter table claimgate_meta rename to hidden");
    await eventually(() => instance.statusFor(kept.key)).toBe(503);

    // A revision whose changes are no longer on record, as after a long absence.
    await query(url, `update claimgate_keys set revoked_at = 1 where id = '${revoked.id}'`);
    await query(url, "update hidden set revision = revision + 1");
    await query(url, "alter table hidden rename to claimgate_meta");
    await eventually(() => instance.statusFor(kept.key)).toBe(200);
    expect(await instance.statusFor(revoked.key)).toBe(401);
  });
});

describeWithPostgres("on PostgreSQL alone", () => {
  const engine = useEngine("PostgreSQL");
  const LISTENERS =
    "from pg_stat_activity where query like 'LISTEN%' and datname = current_database()";
  const listenersOf = async (url) => (await query(url, `select pid ${LISTENERS}`)).length;

  it("hears of a change without polling, also after its listening connection was cut", async () => {
    const [url, writer, other] = await startTwo(engine, NEVER_POLLS);
    for (let round = 0; round < 2; round++) {
      await eventually(() => listenersOf(url)).toBe(2);
      const { id, key } = await writer.perform("keys.create", KEY);
      expect(await other.statusFor(key)).toBe(200);
      await writer.perform("keys.revoke", id);
      await eventually(() => other.statusFor(key)).toBe(401);
      await query(url, `select pg_terminate_backend(pid, 5000) ${LISTENERS}`);
    }
  });

  it("learns by polling of a key that was revoked while nobody listened", async () => {
    const [url, writer, other] = await startTwo(engine);
    await eventually(() => listenersOf(url)).toBe(2);
    const { id, key } = await writer.perform("keys.create", KEY);
    expect(await other.statusFor(key)).toBe(200);
    await query(url, `select pg_terminate_backend(pid, 5000) ${LISTENERS}`);
    await writer.perform("keys.revoke", id);
    await eventually(() => other.statusFor(key)).toBe(401);
  });

  it("revokes a key although another writer has frozen in mid-transaction", async () => {
    const [url, frozen, other] = await startTwo(engine);
    const { id, key } = await other.perform("keys.create", KEY);
    await frozen.perform("faults.signalBeforeCommit", "SIGSTOP");
    const stalled = codeOf(
      frozen.perform("members.assign", { subject: "u1", workspace, role: "reader" }),
    );
    const open = "state = 'idle in transaction' and query like 'insert into \"claimgate_members%'";
    await eventually(() =>
      query(url, `select pid from pg_stat_activity where ${open}`),
    ).toHaveLength(1);
    await other.perform("keys.revoke", id);

    frozen.resume();
    expect(await stalled).toBe("store_unavailable");
    expect(await frozen.statusFor(key)).toBe(401);
    expect((await frozen.perform("members.list")).items).toEqual([]);
  });

  it("rides out a restart of the database", async () => {
    const [, writer, other] = await startTwo(engine);
    const [kept, revoked, cold] = await Promise.all(
      [1, 2, 3].map(() => writer.perform("keys.create", KEY)),
    );
    await other.perform("keys.revoke", revoked.id);
    const statuses = () =>
      Promise.all([kept, revoked, cold].map(({ key }) => other.statusFor(key)));
    expect([await other.statusFor(kept.key), await other.statusFor(revoked.key)]).toEqual([
      200, 401,
    ]);

    await engine.postgres.pause();
    try {
      expect(await statuses()).toEqual([200, 401, 503]);
      expect(await codeOf(writer.perform("keys.revoke", kept.id))).toBe("store_unavailable");
    } finally {
      await engine.postgres.resume();
    }
    await eventually(statuses).toEqual([200, 401, 200]);
    await writer.perform("keys.revoke", kept.id);
    await eventually(statuses).toEqual([401, 401, 200]);
  });
});
