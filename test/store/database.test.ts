import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { createGate } from "claimgate";
import { createAdmin, openStore } from "claimgate/store";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { root } from "../package/built.ts";
import { run } from "../package/processes.ts";
import { freePort } from "../support/listen.ts";
import { outcomeOf } from "../support/outcome.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { codeOf, describeEngines, POLICY, query, useEngine } from "./fixture.ts";
import { startInstance } from "./instances.ts";

describeEngines((engine) => {
  it("migrates once when several instances start together", async () => {
    const url = await engine.createDatabase();
    const opened = Array.from({ length: 4 }, async () => (await openStore(url)).close());
    await Promise.all([...opened, startInstance(engine, url), startInstance(engine, url)]);
    expect(await query(url, "select version from claimgate_meta")).toEqual([{ version: 2 }]);
  });

  it("refuses a newer database untouched, and stops writing to one that becomes newer", async () => {
    const { url, assign } = await engine.start();
    await query(url, "update claimgate_meta set version = 3");
    const before = await query(url, "select * from claimgate_meta");
    expect(await codeOf(openStore(url))).toBe("newer_database");
    expect(await codeOf(assign("u1", "north", "reader"))).toBe("newer_database");
    expect(await query(url, "select * from claimgate_meta")).toEqual(before);
  });

  it("shares a database with the app's tables and with a store of another prefix", async () => {
    const url = await engine.createDatabase();
    await query(url, "create table members (name text); insert into members values ('mine')");
    const [first, second] = [
      await engine.start({ url }),
      await engine.start({ url, store: { tablePrefix: "b_" } }),
    ];
    await first.assign("u1", "north", "reader");
    expect([
      await first.can("u1", "docs:read", "north"),
      await second.can("u1", "docs:read", "north"),
    ]).toEqual([true, false]);
    expect(await query(url, "select name from members")).toEqual([{ name: "mine" }]);
  });

  it("makes its gate answer 503 once it is closed", async () => {
    const { gate, store, tokenOf } = await engine.start();
    expect(await outcomeOf(gate, await tokenOf("u1"))).toBe("admitted");
    await store.close();
    expect(await outcomeOf(gate, await tokenOf("u1"))).toBe("store_unavailable");
  });

  it("keeps no process alive", async () => {
    const script = `import { createGate } from "claimgate"; import { openStore } from "claimgate/store";
      await createGate({ policy: { version: 1 }, store: await openStore(process.env.STORE) }); console.log("started");`;
    const env = { STORE: await engine.createDatabase() };
    expect(
      await run(process.execPath, ["--input-type=module", "--eval", script], { cwd: root, env }),
    ).toBe("started\n");
  });

  it("opens the data of version 1, whole", async () => {
    const url = await engine.createDatabase();
    await query(
      url,
      readFileSync(new URL(`versions/1-${engine.name.toLowerCase()}.sql`, import.meta.url), "utf8"),
    );
    const { gate, admin, can } = await engine.start({ url });
    expect((await admin.audit.list()).items).toHaveLength(11);
    const keyOf = (digit) => `cgk_${digit.repeat(40)}`;
    expect([await outcomeOf(gate, keyOf("1")), await outcomeOf(gate, keyOf("2"))]).toEqual([
      "admitted",
      "token_revoked",
    ]);
    expect([
      await can("u1", "roles:edit", "north"),
      await can("u1", "billing:view", "north"),
    ]).toEqual([true, false]);
    expect([await can("u2", "kiln:fire", "north"), await can("u2", "docs:write", "south")]).toEqual(
      [true, true],
    );
    expect(await can("u2", "docs:write", "north", { state: "draft" })).toBe(true);
    expect(await can("u2", "docs:write", "north", { state: "final" })).toBe(false);
    const question = {
      capability: "billing:view",
      tool: "mail",
      entity: { kind: "agent", id: "clerk" },
    };
    expect(gate.can({ subject: "u3", roles: ["writer"] }, question)).toBe(true);
    expect(
      await codeOf(admin.members.unassign({ subject: "u1", workspace: "north", role: "boss" })),
    ).toBe("last_owner");
    expect(await admin.problems()).toEqual({ items: [] });
  });
});

describe("SQLite", () => {
  const engine = useEngine("SQLite");

  it("is in WAL mode", async () => {
    const { url } = await engine.start();
    expect(await query(url, "select * from pragma_journal_mode")).toEqual([
      { journal_mode: "wal" },
    ]);
  });

  it("locks the app's own connection out of a shared file during a change, but not a second store", async () => {
    const { url, assign } = await engine.start();
    const second = await engine.start({ url });
    const own = new Sqlite(url.slice("sqlite:".length), { timeout: 0 });
    onTestFinished(() => void own.close());
    own.exec("create table notes (text)");
    const changes = Promise.all(
      [assign, second.assign].map((each, index) => each(`u${index}`, "north", "reader")),
    );
    const writeBetweenAwaits = async () => {
      for (let turn = 0; turn < 200; turn++) {
        await own.exec("insert into notes values ('')");
      }
    };
    expect(await codeOf(writeBetweenAwaits())).toBe("SQLITE_BUSY");
    await changes;
    expect(await query(url, "select subject from claimgate_members")).toHaveLength(2);
  });

  it("says why a file cannot be used", async () => {
    await expect(openStore(`sqlite:${root}/package.json`)).rejects.toThrow("not a database");
    await expect(openStore(`sqlite:${root}/absent/a.db`)).rejects.toThrow(
      "directory does not exist",
    );
  });
});

describe("PostgreSQL", () => {
  const engine = useEngine("PostgreSQL");

  it("works on the app's own pool, even of one connection, and leaves it open", async () => {
    const pool = new pg.Pool({ connectionString: await engine.createDatabase(), max: 1 });
    onTestFinished(() => pool.end());
    const { assign, can, close } = await engine.start({ url: pool });
    await assign("u1", "north", "reader");
    expect(await can("u1", "docs:read", "north")).toBe(true);
    await close();
    expect((await pool.query("select 1 as one")).rows).toEqual([{ one: 1 }]);
  });

  it("gives the pool no connection back that a timed-out write has left in its transaction", async () => {
    const url = await engine.createDatabase();
    const pool = new pg.Pool({ connectionString: url, max: 1, query_timeout: 1500 });
    onTestFinished(() => pool.end());
    const { assign } = await engine.start({ url: pool });
    const blocker = new pg.Client(url);
    await blocker.connect();
    await blocker.query("begin; update claimgate_meta set revision = revision");
    expect(await codeOf(assign("u1", "north", "reader"))).toBe("store_unavailable");
    await blocker.end();
    expect((await pool.query("select pg_current_xact_id_if_assigned() as open")).rows).toEqual([
      { open: null },
    ]);
  });

  it("keeps the password out of its error", async () => {
    const error = await openStore(
      `postgres://app:opensesame@127.0.0.1:${await freePort()}/app`,
    ).catch((thrown) => thrown);
    expect(error.code).toBe("store_unavailable");
    expect(everythingIn(error)).not.toContain("opensesame");
  });
});

it("names what is wrong with its options", async () => {
  await expect(openStore("access.db")).rejects.toThrow('must be "sqlite:PATH"');
  await expect(openStore("sqlite::memory:", { tablePrefix: 'a"b' })).rejects.toThrow("tablePrefix");
  await expect(createGate({ policy: POLICY, store: "sqlite::memory:" })).rejects.toThrow(
    "openStore",
  );
  const gate = await createGate({ policy: POLICY });
  expect(() => createAdmin(gate)).toThrow("has no store");
});
