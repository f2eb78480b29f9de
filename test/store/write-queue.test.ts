import pg from "pg";
import { expect, it, onTestFinished, vi } from "vitest";
import { outcomeOf } from "../support/outcome.ts";
import { describeWithPostgres } from "../support/postgres.ts";
import { codeOf, describeEngines, query, useEngine } from "./fixture.ts";

const workspace = "north";
const KEY = { name: "k", workspace, scopes: ["api.read"] };
const PATIENT = { timeout: 120_000 };

const burstOf = (assign, length) =>
  Promise.all(
    Array.from({ length }, (_, index) => codeOf(assign(`s${index}`, workspace, "reader"))),
  );
const distinct = async (codes) => [...new Set(await codes)];

describeEngines((engine) => {
  it(
    "completes a burst of 1,500 writes, and authenticates a new caller before it ends",
    PATIENT,
    async () => {
      const { gate, url, assign, tokenOf } = await engine.start();
      const token = await tokenOf("newcomer");
      const count = async () =>
        Number((await query(url, "select count(*) as n from claimgate_members"))[0].n);
      const burst = burstOf(assign, 1500);
      expect(await outcomeOf(gate, token)).toBe("admitted");
      expect(await count()).toBeLessThan(1500);
      expect(await distinct(burst)).toEqual(["done"]);
      expect(await count()).toBe(1500);
    },
  );

  it("goes on after a write that is refused, or that fails by itself", async () => {
    const { admin, url, assign } = await engine.start();
    await query(url, "alter table claimgate_keys rename to hidden");
    const writes = [
      assign("u1", workspace, "nobody"),
      admin.keys.create(KEY),
      assign("u1", workspace, "reader"),
    ];
    expect(await Promise.all(writes.map(codeOf))).toEqual([
      "invalid_input",
      "store_unavailable",
      "done",
    ]);
  });

  it("takes no lock for callers without the permission, and lets tenants take turns", async () => {
    const { admin, adminAs, url } = await engine.start();
    const [busy, other] = [
      await adminAs("u1", workspace, "manager"),
      await adminAs("u2", "south", "manager"),
    ];
    const { id } = await admin.keys.create(KEY);
    const ended = [];
    const track = (name, operation) =>
      codeOf(operation).then((code) => ended.push(`${name} ${code}`));
    const member = { subject: "x", workspace, role: "author" };
    await Promise.all([
      ...Array.from({ length: 40 }, (_, index) =>
        track("stranger", admin.as({ subject: `s${index}` }).members.assign(member)),
      ),
      ...Array.from({ length: 40 }, () => track("busy", busy.members.assign(member))),
      track("other", other.members.assign({ ...member, workspace: "south" })),
      track("revocation", admin.keys.revoke(id)),
    ]);
    const countBefore = (name) =>
      ended.slice(0, ended.indexOf(`${name} done`)).filter((each) => each === "busy done").length;
    expect([countBefore("other") < 10, countBefore("revocation") < 10]).toEqual([true, true]);
    expect(new Set(ended)).toEqual(
      new Set(["stranger not_allowed", "busy done", "other done", "revocation done"]),
    );

    await query(url, "alter table claimgate_meta rename to hidden");
    expect(await codeOf(admin.as({ subject: "s" }).members.assign(member))).toBe("not_allowed");
  });

  it("lets the event loop turn between the operations of a loop", async () => {
    const { admin, assign } = await engine.start();
    for (const operation of [() => assign("u1", workspace, "reader"), () => admin.members.list()]) {
      let hasTurned = false;
      setImmediate(() => {
        hasTurned = true;
      });
      await operation();
      expect(hasTurned).toBe(true);
    }
  });

  it("finishes the waiting writes before it closes", async () => {
    const { store, assign } = await engine.start();
    const burst = burstOf(assign, 20);
    await new Promise(setImmediate);
    await store.close();
    expect(await distinct(burst)).toEqual(["done"]);
  });
});

describeWithPostgres("on PostgreSQL alone", () => {
  const engine = useEngine("PostgreSQL");

  async function startOnPool(options) {
    const url = await engine.createDatabase();
    const pool = new pg.Pool({ connectionString: url, ...options });
    onTestFinished(() => pool.end());
    return { ...(await engine.start({ url: pool })), url, pool };
  }

  /** Runs a statement in a transaction that stays open until the client ends. */
  async function holding(url, statement) {
    const client = new pg.Client(url);
    await client.connect();
    onTestFinished(() => client.end());
    await client.query(`begin; ${statement}`);
    return client;
  }

  it("hears of another instance's revocation before a burst ends", PATIENT, async () => {
    const { gate, admin, url, assign } = await startOnPool({ max: 3 });
    const { id, key } = await admin.keys.create(KEY);
    expect(await outcomeOf(gate, key)).toBe("admitted");
    const other = await engine.start({ url });
    let hasEnded = false;
    const burst = burstOf(assign, 1000).finally(() => {
      hasEnded = true;
    });
    await other.admin.keys.revoke(id);
    await expect
      .poll(() => outcomeOf(gate, key), { interval: 5, timeout: 60_000 })
      .toBe("token_revoked");
    expect(hasEnded).toBe(false);
    expect(await distinct(burst)).toEqual(["done"]);
  });

  it.each(["meta", "members"])(
    "fails the whole queue on one time-out at the %s table",
    PATIENT,
    async (table) => {
      const { url, pool, assign } = await startOnPool({ query_timeout: 1500 });
      const blocker = await holding(url, `lock table claimgate_${table} in exclusive mode`);
      let timeOuts = 0;
      pool.on("release", (error) => error && timeOuts++);
      expect(await distinct(burstOf(assign, 300))).toEqual(["store_unavailable"]);
      expect(timeOuts).toBe(1);
      await blocker.end();
      expect(await codeOf(assign("u1", workspace, "reader"))).toBe("done");
    },
  );

  it("gives up on a statement that the app's pool would wait for without end", async () => {
    const { url, pool, store, admin } = await startOnPool({});
    const blocker = await holding(url, "lock table claimgate_audit");
    store.audit({
      id: "1",
      time: new Date().toISOString(),
      outcome: "allow",
      reason: { kind: "granted" },
    });
    const isWaiting = async () =>
      (await pool.query("select 1 from pg_locks where not granted")).rowCount > 0;
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    const flushing = store.audit.flush().catch((error) => error);
    while (!(await isWaiting())) {
      await new Promise(setImmediate);
    }
    await vi.advanceTimersByTimeAsync(15_000).finally(() => vi.useRealTimers());
    expect(await flushing).toMatchObject({
      code: "store_unavailable",
      message: expect.not.stringContaining("lock"),
    });
    await blocker.end();
    expect((await admin.audit.list()).items).toHaveLength(1);
  });

  it("gets past a write that never ends", async () => {
    const { pool, assign } = await startOnPool({ max: 1 });
    const taken = await pool.connect();
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const [stuck, behind] = ["u1", "u2"].map((subject) =>
      codeOf(assign(subject, workspace, "reader")),
    );
    await vi.advanceTimersByTimeAsync(15_000).finally(() => vi.useRealTimers());
    expect(await behind).toBe("store_unavailable");
    const later = codeOf(assign("u3", workspace, "reader"));
    taken.release();
    expect([await stuck, await later]).toEqual(["done", "done"]);
  });
});
