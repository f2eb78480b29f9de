import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { createGate } from "claimgate";
import { createAdmin, openStore } from "claimgate/store";
import { build } from "esbuild";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { root } from "../package/built.ts";
import { run } from "../package/processes.ts";
import { freePort } from "../support/listen.ts";
import { outcomeOf } from "../support/outcome.ts";
import { describeWithPostgres } from "../support/postgres.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { codeOf, describeEngines, POLICY, query, useEngine } from "./fixture.ts";
import { startInstance } from "./instances.ts";

/** A new database with the data that a release wrote. */
async function restoreFixture(engine, version) {
  const url = await engine.createDatabase();
  const file = new URL(`versions/${version}-${engine.name.toLowerCase()}.sql`, import.meta.url);
  await query(url, readFileSync(file, "utf8"));
  return url;
}

describeEngines((engine) => {
  it("migrates once when several instances start together", async () => {
    const url = await engine.createDatabase();
    const opened = Array.from({ length: 4 }, async () => (await openStore(url)).close());
    await Promise.all([...opened, startInstance(engine, url), startInstance(engine, url)]);
    expect(await query(url, "select version from claimgate_meta")).toEqual([{ version: 2 }]);
  });

  it("refuses a newer database untouched, and stops writing to one that becomes newer", async () => {
    const { url, assign, admin, gate, store } = await engine.start();
    const { key } = await admin.keys.create({ name: "k", scopes: ["api.read"] });
    await query(url, "update claimgate_meta set version = 3");
    const before = await query(url, "select * from claimgate_meta");
    expect(await codeOf(openStore(url))).toBe("newer_database");
    expect(await codeOf(assign("u1", "north", "reader"))).toBe("newer_database");
    expect(await query(url, "select * from claimgate_meta")).toEqual(before);

    await gate.authorize(await gate.authenticate(key), "docs:read");
    expect(await codeOf(store.audit.flush())).toBe("newer_database");
    expect(await codeOf(admin.audit.prune({ olderThanDays: 0 }))).toBe("newer_database");
    await store.close();
    expect(await query(url, "select reason from claimgate_audit")).toEqual([
      { reason: "admin_change" },
    ]);
    expect(await query(url, "select last_used_at from claimgate_keys")).toEqual([
      { last_used_at: null },
    ]);
  });

  it("drops its cache when a restored database uses a revision again", async () => {
    const { url, gate, admin, assign } = await engine.start({
      store: { pollMs: 3_000_000, staleMs: 3_600_000, listen: false },
    });
    const { id, key } = await admin.keys.create({ name: "k", scopes: ["api.read"] });
    await query(url, "create table saved as select * from claimgate_meta");
    await assign("lost", "north", "reader");
    expect(await outcomeOf(gate, key)).toBe("admitted");
    await query(
      url,
      `delete from claimgate_changes where revision > (select revision from saved);
      delete from claimgate_meta; insert into claimgate_meta select * from saved`,
    );
    await (await engine.start({ url })).admin.keys.revoke(id);
    await assign("u1", "north", "reader");
    expect(await outcomeOf(gate, key)).toBe("token_revoked");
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

  it("fills the columns of version 2 from the data of version 1", async () => {
    const url = await restoreFixture(engine, 1);
    const record = JSON.stringify({
      traceId: "t1",
      department: "\0\ud800\\u0000",
      method: "tools/call",
    });
    await query(
      url,
      `update claimgate_keys set created_by = 'ana' where revoked_at is not null;
      update claimgate_keys set created_by = (select 'key:' || id from claimgate_keys where created_by = 'ana') where revoked_at is null;
      insert into claimgate_audit (time, id, workspace, denied, reason, record) values (1, 'old', 'north', 0, 'granted', '${record}')`,
    );
    const { admin } = await engine.start({ url });
    expect((await admin.keys.list()).items.map(({ rootCreator }) => rootCreator)).toEqual([
      "ana",
      "ana",
    ]);
    const filter = { method: "tools/call", traceId: "t1" };
    expect((await admin.audit.list(filter)).items).toEqual([JSON.parse(record)]);
    // It is older than the workspace's bootstrap.
    expect((await admin.as({ subject: "u1" }).audit.list(filter)).items).toEqual([]);
  });

  it("opens what version 2 added", async () => {
    const { admin, can } = await engine.start({ url: await restoreFixture(engine, 2) });
    expect((await admin.members.list({ search: "Émile" })).items).toMatchObject([
      { subject: "u4", expiresAt: "2999-01-01T00:00:00.000Z" },
    ]);
    await admin.as({ subject: "u5" }).invitations.accept({ code: `cgi_${"3".repeat(40)}` });
    expect(await can("u5", "kiln:fire", "north")).toBe(true);
    const former = { subject: "u6", memberships: { south: ["manager"] } };
    expect(await codeOf(admin.as(former).members.list())).toBe("not_allowed");
  });

  it.each([
    [1, 11],
    [2, 15],
  ])("opens the data of version %i, whole", async (version, records) => {
    const url = await restoreFixture(engine, version);
    const { gate, admin, can } = await engine.start({ url });
    expect((await admin.audit.list()).items).toHaveLength(records);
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

  it("says why a write failed on a full disk, and still shows the audit trail", async () => {
    const script = `import { createGate } from "claimgate"; import { createAdmin, openStore } from "claimgate/store";
      const store = await openStore(process.env.STORE);
      const gate = await createGate({ policy: { version: 1, roles: { reader: { assignableBy: [] } } }, store, audit: store.audit });
      const { members, audit } = createAdmin(gate);
      let error;
      for (let n = 0; !error; n++) error = await members.assign({ workspace: "w", subject: "s" + n, role: "reader" }).catch((thrown) => thrown);
      for (let n = 0; n < 200; n++) await gate.authorize({ subject: "a" }, "authenticated");
      console.log(error.message, (await audit.list()).items.length > 0);`;
    const env = { STORE: await engine.createDatabase() };
    const limited = [
      "-c",
      'ulimit -f 1000; exec "$0" --input-type=module --eval "$1"',
      process.execPath,
      script,
    ];
    expect(await run("bash", limited, { cwd: root, env })).toMatch(/disk.* true\n$/);
  });

  it.each(["esm", "cjs"])(
    "writes audit records off the main thread from an %s bundle",
    async (format) => {
      const folder = mkdtempSync(join(root, "test/node_modules/.bundle-"));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const contents = `import Sqlite from "better-sqlite3"; import { openStore } from "./dist/store.js";
      openStore(process.env.STORE).then(async (store) => {
        Object.getPrototypeOf(new Sqlite(":memory:").prepare("select 1")).run = () => { throw new Error("on the main thread"); };
        store.audit({ id: "1", time: new Date().toISOString(), outcome: "allow", reason: { kind: "granted" } });
        await store.audit.flush();
      });`;
      const outfile = join(folder, format === "esm" ? "app.mjs" : "app.cjs");
      await build({
        stdin: { contents, resolveDir: root },
        bundle: true,
        platform: "node",
        format,
        outfile,
        external: ["better-sqlite3", "pg"],
        logLevel: "error",
      });
      const url = await engine.createDatabase();
      await run(process.execPath, [outfile], { cwd: root, env: { STORE: url } });
      expect(await query(url, "select id from claimgate_audit")).toEqual([{ id: "1" }]);
    },
  );

  it("refuses a driver that needs a later Node, before the driver loads its binary", async () => {
    const folder = mkdtempSync(join(root, "test/node_modules/.bundle-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const driver = join(folder, "node_modules/better-sqlite3");
    mkdirSync(join(driver, "lib"), { recursive: true });
    const opens = 'module.exports = function () { throw new Error("opened"); };';
    writeFileSync(join(driver, "lib/index.js"), opens);
    const major = Number.parseInt(process.versions.node, 10);
    const manifests = [
      `>=${major + 2}`,
      `${major}.x || ${major + 2}.x`,
      `>=${major}.0.0`,
      undefined,
    ]
      .map((node) => ({
        name: "better-sqlite3",
        version: "13.2.0",
        main: "lib",
        engines: { node },
      }))
      .map((manifest) => JSON.stringify(manifest));
    writeFileSync(join(driver, "package.json"), manifests[0]);
    const contents = `import { writeFileSync } from "node:fs"; import { openStore } from "./dist/store.js";
      (async () => {
        for (const manifest of ${JSON.stringify([...manifests, "unreadable"])}) {
          writeFileSync("node_modules/better-sqlite3/package.json", manifest);
          console.log(await openStore("sqlite::memory:").catch(({ code, message }) => JSON.stringify([code, message])));
        }
      })();`;
    await build({
      stdin: { contents, resolveDir: root },
      bundle: true,
      platform: "node",
      outfile: join(folder, "app.cjs"),
      external: ["better-sqlite3", "pg"],
      logLevel: "error",
    });
    const output = await run(process.execPath, ["app.cjs"], {
      cwd: folder,
      env: { NODE_OPTIONS: "" },
    });
    const [refused, ...others] = output.trim().split("\n");
    expect(refused).toMatch(
      new RegExp(`invalid_options.*13.2.0 needs Node ${major + 2}.*install better-sqlite3@12`),
    );
    expect(others).toEqual(Array(4).fill(expect.stringContaining("opened")));
  });

  it("says why a file cannot be used", async () => {
    await expect(openStore(`sqlite:${root}/package.json`)).rejects.toThrow("not a database");
    await expect(openStore(`sqlite:${root}/absent/a.db`)).rejects.toThrow(
      "directory does not exist",
    );
  });
});

describeWithPostgres("PostgreSQL", () => {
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

  it("migrates and revokes under a publication of all tables, at any default isolation level", async () => {
    const url = await restoreFixture(engine, 1);
    const name = new URL(url).pathname.slice(1);
    await query(
      url,
      `create publication everything for all tables; alter database ${name} set default_transaction_isolation = serializable`,
    );
    const apps = await Promise.all([engine.start({ url }), engine.start({ url })]);
    const withoutKey =
      "select relname from pg_class c where relkind = 'r' and relname like 'claimgate%' and not exists (select from pg_index where indrelid = c.oid and indisprimary)";
    expect(await query(url, withoutKey)).toEqual([]);
    const [{ admin }] = apps;
    const { id } = await admin.keys.create({ name: "k", scopes: ["api.read"] });
    const changes = [
      ...Array.from({ length: 20 }, (_, index) =>
        apps[index % 2].assign(`s${index}`, "south", "reader"),
      ),
      ...apps.map((app) => app.admin.audit.prune({ olderThanDays: 0 })),
      admin.keys.revoke(id),
    ];
    expect(new Set(await Promise.all(changes.map(codeOf)))).toEqual(new Set(["done"]));
  });

  it("keeps every audit record in a database that is not UTF-8", async () => {
    const utf8 = await engine.createDatabase();
    await query(utf8, "create database latin encoding 'LATIN1' locale 'C' template template0");
    const { gate, admin, assign, can } = await engine.start({ url: new URL("latin", utf8).href });
    const names = ["東京", "\\u6771\\u4eac", "münchen", "😀"];
    for (const workspace of names) {
      await gate.authorize({ subject: "東" }, { capability: "docs:read", workspace });
    }
    for (const workspace of names) {
      expect((await admin.audit.list({ workspace })).items).toMatchObject([
        { workspace, subject: "東" },
      ]);
    }
    expect([
      await codeOf(assign("東", "north", "reader")),
      await codeOf(assign("ü", "north", "reader")),
    ]).toEqual(["invalid_input", "done"]);
    expect([await can("東", "docs:read", "north"), await can("ü", "docs:read", "north")]).toEqual([
      false,
      true,
    ]);
  });

  it("learns of changes by polling alone behind a pooler", async () => {
    const { url, can } = await engine.start({ store: { listen: false, pollMs: 20 } });
    expect(await can("u1", "docs:read", "north")).toBe(false);
    await (await engine.start({ url, store: { listen: false } })).assign("u1", "north", "reader");
    await expect.poll(() => can("u1", "docs:read", "north"), { timeout: 15_000 }).toBe(true);
    expect(
      await query(
        url,
        "select pid from pg_stat_activity where query like 'LISTEN%' and datname = current_database()",
      ),
    ).toEqual([]);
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
