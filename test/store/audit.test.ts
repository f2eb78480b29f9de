import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { describeEngines, query } from "./fixture.ts";

const DAY_MS = 86_400_000;
const recordAt = (time, fields = {}) => ({
  id: crypto.randomUUID(),
  time: new Date(time).toISOString(),
  outcome: "allow",
  reason: { kind: "granted" },
  ...fields,
});
const countIn = async (url) =>
  Number((await query(url, "select count(*) as n from claimgate_audit"))[0].n);

describeEngines((engine) => {
  it("writes decisions off the request's path, and flushes on close", async () => {
    const { gate, url, close } = await engine.start();
    const ask = () =>
      gate.authorize({ subject: "u\0", roles: ["reader"], workspace: "north" }, "docs:write");
    await ask();
    await expect.poll(() => countIn(url), { timeout: 10_000 }).toBe(1);
    await Promise.all(Array.from({ length: 2500 }, ask));
    await close();
    expect(await countIn(url)).toBe(2501);
  });

  it("writes what is waiting when a process runs out of work", async () => {
    const { url } = await engine.start();
    const entry = JSON.stringify(new URL("../../dist/store.js", import.meta.url));
    const program = `const store = await (await import(${entry})).openStore(process.argv[1]);
      store.audit(${JSON.stringify(recordAt(0))});`;
    await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", program, url], {
      timeout: 20_000,
    });
    expect(await countIn(url)).toBe(1);
  });

  it("keeps each column of a batch apart, whatever text it holds", async () => {
    const { store, url } = await engine.start();
    const names = [undefined, "", "=", "a\0b", "naïve 世界 🙂", "null", "1"];
    const records = Array.from({ length: 70 }, (_, index) => {
      const [subject, workspace, method] = [0, 1, 2].map(
        (at) => names[(index + at) % names.length],
      );
      return recordAt(index, { subject, workspace, method, outcome: index % 2 ? "deny" : "allow" });
    });
    records.forEach((record) => void store.audit(record));
    await store.audit.flush();

    const column = (name) => name?.replace("\0", "\uFFFD") ?? null;
    const rows = await query(url, "select * from claimgate_audit order by time");
    expect(rows.map((row) => [row.subject, row.workspace, row.method, Number(row.denied)])).toEqual(
      records.map((each, index) => [
        ...[each.subject, each.workspace, each.method].map(column),
        index % 2,
      ]),
    );
    expect(rows.map(({ record }) => JSON.parse(record))).toEqual(records);
  });

  it("records each change with who made it, in every sink, and each refusal", async () => {
    const records = [];
    const { admin, adminAs } = await engine.start({ audit: (record) => records.push(record) });
    const manager = await adminAs("u1", "north", "manager");
    const membership = { subject: "u2", workspace: "north", role: "author" };
    await manager.members.assign(membership);
    await manager.members.assign({ ...membership, role: "owner" }).catch(() => {});
    const change = {
      subject: "u1",
      workspace: "north",
      reason: { kind: "admin_change", operation: "members.assign", details: membership },
    };
    expect((await admin.audit.list({ subject: "u1" })).items).toMatchObject([change]);
    expect(records.slice(1)).toMatchObject([
      change,
      { outcome: "deny", reason: { kind: "admin_refused" } },
    ]);
  });

  it("undoes a change whose record cannot be written", async () => {
    const { admin, assign, url } = await engine.start();
    await query(url, "alter table claimgate_audit rename to hidden");
    await expect(assign("u1", "north", "reader")).rejects.toMatchObject({
      code: "store_unavailable",
    });
    expect((await admin.members.list()).items).toEqual([]);
  });

  it("keeps records through an outage, up to its bound, and counts the rest", async () => {
    const { store, url, logger } = await engine.start({ store: { auditBufferSize: 3 } });
    await query(url, "alter table claimgate_audit rename to hidden");
    for (let count = 0; count < 5; count++) {
      store.audit(recordAt(Date.now()));
    }
    await expect
      .poll(() => logger.entries.map(({ level }) => level), { timeout: 10_000 })
      .toEqual(["error", "warn"]);
    await query(url, "alter table hidden rename to claimgate_audit");
    await expect.poll(() => countIn(url), { timeout: 10_000 }).toBe(3);
    expect(store.audit.dropped).toBe(2);
  });

  it("is searched by time, subject, workspace and outcome, in pages", async () => {
    const { store, admin } = await engine.start();
    const records = Array.from({ length: 12 }, (_, index) =>
      recordAt(1000 * Math.floor(index / 4), {
        subject: `u${index % 2}`,
        workspace: `w${index % 3}`,
        outcome: index % 4 === 0 ? "deny" : "allow",
      }),
    );
    for (const record of records) {
      store.audit(record);
    }
    async function found(filter) {
      const indexes = [];
      let cursor;
      do {
        const page = await admin.audit.list({ ...filter, limit: 3, cursor });
        indexes.push(
          ...page.items.map(({ id }) => records.findIndex((record) => record.id === id)),
        );
        cursor = page.nextCursor;
      } while (cursor);
      return indexes;
    }
    expect(await found({})).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
    expect(await found({ from: new Date(1000), to: new Date(2000) })).toEqual([7, 6, 5, 4]);
    expect(await found({ subject: "u1", workspace: "w0" })).toEqual([9, 3]);
    expect(await found({ outcome: "deny" })).toEqual([8, 4, 0]);

    const { buckets, reasons } = await admin.audit.summarize({
      from: new Date(0),
      to: new Date(48_000),
    });
    expect(buckets.slice(2, 4).map(({ allowed, denied }) => [allowed, denied])).toEqual([
      [3, 1],
      [0, 0],
    ]);
    expect(reasons).toEqual([
      { kind: "granted", outcome: "allow", count: 9 },
      { kind: "granted", outcome: "deny", count: 3 },
    ]);
  });

  it("deletes old records by itself under `auditRetentionDays`", async () => {
    const { store, url } = await engine.start();
    const young = recordAt(Date.now() - 29 * DAY_MS);
    store.audit(recordAt(Date.now() - 31 * DAY_MS));
    store.audit(young);
    await store.close();
    await (await engine.start({ url, store: { auditRetentionDays: 30 } })).close();
    expect(await query(url, "select id from claimgate_audit")).toEqual([{ id: young.id }]);
  });

  it("prunes by age, and says so in the trail", async () => {
    const { store, admin } = await engine.start();
    for (let count = 0; count < 5001; count++) {
      store.audit(recordAt(Date.now() - 31 * DAY_MS));
    }
    const young = recordAt(Date.now() - 29 * DAY_MS);
    store.audit(young);
    expect(await admin.audit.prune({ olderThanDays: 30 })).toEqual({ deleted: 5001 });
    expect((await admin.audit.list()).items).toMatchObject([
      { reason: { operation: "audit.prune" } },
      young,
    ]);
  });
});
