import pg from "pg";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { outcomeOf } from "../support/outcome.ts";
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

  it("finishes the waiting writes before it closes", async () => {
    const { store, assign } = await engine.start();
    const burst = burstOf(assign, 20);
    await new Promise(setImmediate);
    await store.close();
    expect(await distinct(burst)).toEqual(["done"]);
  });
});

describe("on PostgreSQL alone", () => {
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
