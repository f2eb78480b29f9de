import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { createGate } from "claimgate";
import { openStore } from "claimgate/store";
import { startIssuer } from "claimgate/testing";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";

const policy = {
  version: 1,
  platformWorkspace: "hq",
  capabilities: ["docs:read", "docs:write"],
  roles: {
    reader: { grants: ["docs:read"] },
    writer: { template: true, grants: ["docs:*"] },
    staff: { platform: true, workspaces: "*", grants: ["*"] },
  },
  entities: { agent: { payroll: { rules: [{ role: "reader" }] } } },
};
const issuer = await startIssuer({ algorithm: "ES256" });
afterAll(() => issuer.close());
const ana = await issuer.sign({ sub: "ana" });

async function open(repository, options = {}) {
  const logger = recordingLogger();
  const gate = await createGate({ policy, oidc: issuer.oidc, repository, logger, ...options });
  onTestFinished(() => gate.close());
  const can = async (capability, workspace = "north", more = {}) =>
    gate.can(await gate.authenticate(ana), { capability, workspace, ...more });
  return { gate, logger, can };
}

/** A method whose first call sees the data at once, and answers when `release` is called. */
function holdFirstCall(read) {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const method = vi.fn(async () => {
    const answer = structuredClone(read());
    if (method.mock.calls.length === 1) {
      await held;
    }
    return answer;
  });
  return { method, release, called: () => vi.waitFor(() => expect(method).toHaveBeenCalled()) };
}

class Tables {
  db = new Sqlite(":memory:").exec(
    "create table members (subject, workspace, role); insert into members values ('ana', 'north', 'reader')",
  );
  async memberships({ subject }) {
    const rows = this.db.prepare("select * from members where subject = ?").all(subject);
    return Object.fromEntries(rows.map(({ workspace, role }) => [workspace, [role]]));
  }
}

it.each(frameworks)("guards routes from the app's tables on $name", async (framework) => {
  const tables = new Tables();
  const { gate } = await open(tables);
  const routes = [{ path: "/w/:workspace/docs", access: "docs:read" }];
  const app = await serve(framework, { gate, routes });
  const status = async (workspace) =>
    (await app.get(`/w/${workspace}/docs`, { token: ana })).status;
  expect([await status("north"), await status("south")]).toEqual([200, 403]);
  tables.db.exec("update members set workspace = 'south'");
  expect(await status("north")).toBe(200);
  await gate.invalidate({ subject: "ana" });
  expect([await status("north"), await status("south")]).toEqual([403, 200]);
  tables.db.close();
  await gate.invalidate();
  expect(await status("south")).toBe(503);
});

it("reads a kept identity's memberships anew, and leaves it the token's own", async () => {
  const memberships = vi.fn().mockResolvedValueOnce({ north: ["reader"], south: ["writer"] });
  const { gate } = await open(
    { memberships },
    {
      tokens: [
        { token: "t".repeat(32), identity: { subject: "ana", memberships: { south: ["reader"] } } },
      ],
    },
  );
  const identity = await gate.authenticate("t".repeat(32));
  await gate.invalidate({ subject: "ana" });
  for (const kept of [identity, { ...identity }, JSON.parse(JSON.stringify(identity))]) {
    await expect(gate.accessFor(kept, "north")).rejects.toMatchObject({ status: 403 });
    const access = await gate.accessFor(kept, "south");
    expect([access.can("docs:read"), access.can("docs:write")]).toEqual([true, false]);
  }
});

describe("the cache", () => {
  it("reads once for many requests and tokens, and again after the lifetime", async () => {
    const memberships = vi.fn(async () => ({ north: ["reader"] }));
    const { gate, can } = await open({ memberships });
    await Promise.all([can("docs:read"), can("docs:read")]);
    await gate.authenticate(await issuer.sign({ sub: "ana", jti: "another" }));
    await gate.invalidate({ subject: "bo" });
    memberships.mockResolvedValue({});
    expect([await can("docs:read"), memberships.mock.calls.length]).toEqual([true, 1]);
    const now = performance.now();
    const clock = vi.spyOn(performance, "now").mockReturnValue(now + 30_000);
    onTestFinished(() => clock.mockRestore());
    expect(await can("docs:read")).toBe(false);
  });

  it("keeps apart the answers for credentials of one subject that differ in a claim", async () => {
    const { gate } = await open({
      memberships: async ({ claims }) => ({ [claims.org]: ["reader"] }),
    });
    for (const org of ["north", "south"]) {
      const identity = await gate.authenticate(await issuer.sign({ sub: "ana", org }));
      expect(identity.memberships).toEqual({ [org]: ["reader"] });
    }
  });

  it("is bounded, and forgets no change when it overflows", async () => {
    const memberships = vi.fn(async () => ({ north: ["reader"] }));
    const { gate, can } = await open({ memberships, cacheSize: 1 });
    await can("docs:read");
    await gate.authenticate(await issuer.sign({ sub: "bo" }));
    await gate.authenticate(await issuer.sign({ sub: "ana", jti: "another" }));
    expect(memberships).toHaveBeenCalledTimes(3);
    memberships.mockResolvedValue({});
    await gate.invalidate({ subject: "ana" });
    await gate.invalidate({ subject: "bo" });
    expect(await can("docs:read")).toBe(false);
  });

  it("finds a new member after their workspace is invalidated", async () => {
    const memberships = vi.fn(async () => null);
    const { gate, can } = await open({ memberships });
    expect(await can("docs:read", "7")).toBe(false);
    memberships.mockResolvedValue({ 7: ["reader"] });
    await gate.invalidate({ workspace: 7 });
    expect(await can("docs:read", "7")).toBe(true);
  });

  it.each([
    ["memberships", { subject: "ana" }],
    ["memberships", { workspace: "north" }],
    ["memberships", undefined],
    ["roles", { workspace: "north" }],
    ["roles", undefined],
  ])("drops a read of %s that invalidate(%j) overtakes", async (name, changed) => {
    const data = { memberships: { north: ["clerk"] }, roles: { clerk: ["docs:read"] } };
    const { method, release, called } = holdFirstCall(() => data[name]);
    const { gate, can } = await open({
      memberships: async () => data.memberships,
      roles: async () => data.roles,
      [name]: method,
    });
    const early = can("docs:read");
    await called();
    data[name] = {};
    await gate.invalidate(changed);
    expect(await can("docs:read")).toBe(false);
    release();
    expect([await early, await can("docs:read")]).toEqual([false, false]);
  });

  it("drops a read of the rules that a later one overtakes", async () => {
    const rules = vi.fn(async () => []);
    const { gate, can } = await open({ memberships: async () => ({ north: ["reader"] }), rules });
    rules.mockImplementationOnce(() => sleep(20, ["user:ana:write on docs"]));
    await Promise.all([gate.invalidate(), gate.invalidate()]);
    expect(await can("docs:write")).toBe(false);
  });

  it("drops everything for a misspelt argument, and reports it", async () => {
    const memberships = vi.fn().mockResolvedValueOnce({ north: ["reader"] });
    const { gate, can } = await open({ memberships });
    expect(await can("docs:read")).toBe(true);
    await expect(gate.invalidate({ subjct: "ana" })).rejects.toThrow('"subject"');
    expect(await can("docs:read")).toBe(false);
  });
});

describe("a workspace's roles", () => {
  it.each([
    [{ writer: { grants: ["docs:read"] } }],
    [{ writer: ["docs:read"] }],
    [[{ name: "writer", grants: ["docs:read"], description: null }]],
    [{ writer: { template: "writer", exclude: ["*:write"] } }],
  ])("hide the policy's in that workspace alone: %j", async (defined) => {
    const { can } = await open({
      memberships: async () => ({ north: ["writer"], south: ["writer"] }),
      roles: async (workspace) => (workspace === "north" ? defined : undefined),
    });
    const answers = [can("docs:read"), can("docs:write"), can("docs:write", "south")];
    expect(await Promise.all(answers)).toEqual([true, false, true]);
  });

  it("may have conditions, and follow a reload", async () => {
    const { gate, can } = await open({
      memberships: async () => ({ north: ["author"] }),
      roles: async () => ({ author: ["* on docs where author = $subject"] }),
    });
    const asAuthor = (capability, author) => can(capability, "north", { resource: { author } });
    expect([await asAuthor("docs:write", "ana"), await asAuthor("docs:write", "bo")]).toEqual([
      true,
      false,
    ]);
    await gate.reload({ ...policy, capabilities: [...policy.capabilities, "docs:share"] });
    expect(await asAuthor("docs:share", "ana")).toBe(true);
  });

  it("never reach another workspace, and give nothing where they do not fit", async () => {
    const { gate, can, logger } = await open({
      memberships: async () => ({
        north: ["staff", "a", "b"],
        hq: ["all"],
        south: ["gone"],
        west: [],
      }),
      roles: async () => ({
        all: ["*"],
        a: { template: "staff" },
        b: { template: "writer", exclude: ["docs:wirte"] },
      }),
    });
    expect([await can("docs:write"), await can("docs:write", "hq")]).toEqual([false, true]);
    expect(Object.keys((await gate.authenticate(ana)).memberships)).toEqual(["north", "hq"]);
    expect(JSON.stringify(logger.entries)).toMatch(/roles\.a\.template.*docs:wirte.*gone/);
  });
});

describe("rules, personas and entities", () => {
  const repository = () => ({
    memberships: async () => ({ north: ["reader"] }),
    rules: vi.fn(async () => ["user:bo:write on docs"]),
    personas: async () => ({ analyst: { roles: ["reader"], tools: { allow: ["sql_*"] } } }),
    entities: async () => ({ agent: { payroll: { rules: [{ user: "bo", access: "deny" }] } } }),
  });
  const bo = { subject: "bo", roles: ["reader"] };
  const ask = (gate) =>
    ["docs:write", { tool: "sql_query" }, { entity: { kind: "agent", id: "payroll" } }].map(
      (question) => gate.can(bo, question),
    );

  it("join the policy, outlast a reload, and keep only their denies while a read fails", async () => {
    const tables = repository();
    const { gate, can } = await open(tables);
    await gate.reload();
    expect(ask(gate)).toEqual([true, true, false]);
    tables.rules.mockRejectedValue(new Error("down"));
    await gate.invalidate();
    expect(ask(gate)).toEqual([false, false, false]);
    await expect(can("docs:read")).rejects.toMatchObject({ code: "store_unavailable" });
    tables.rules.mockResolvedValue([]);
    expect([await can("docs:read"), ...ask(gate)]).toEqual([true, false, true, false]);
  });

  it("are read again after the lifetime, with no request", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => vi.useRealTimers());
    const tables = repository();
    const { gate } = await open(tables);
    tables.rules.mockResolvedValue([]);
    await vi.advanceTimersByTimeAsync(30_000);
    await vi.waitFor(() => expect(gate.can(bo, "docs:write")).toBe(false));
  });

  it("stop start-up if one is malformed", async () => {
    const entities = async () => ({
      agent: { payroll: { rules: [{ user: "bo", acess: "deny" }] } },
    });
    await expect(open({ ...repository(), entities })).rejects.toThrow(
      /repository\.entities.*acess/,
    );
  });
});

it.each([
  [
    "throws",
    () => {
      throw new Error("postgres://app:hunter2hunter2@db/app is down");
    },
  ],
  ["hangs", () => new Promise(() => {})],
  ["gives rows", async () => [{ workspace: "north", role: "reader" }]],
  ["gives a number as a role", async () => ({ north: [1] })],
  [
    "gives too much",
    async () => new Map(Array.from({ length: 10_001 }, (_, at) => [`w${at}`, []])),
  ],
])("is unavailable when a method %s, logs no password, and recovers", async (_, fail) => {
  const memberships = vi.fn(async () => ({ north: ["reader"] })).mockImplementationOnce(fail);
  const { can, logger } = await open({ memberships, timeoutMs: 50 });
  await expect(can("docs:read")).rejects.toMatchObject({ code: "store_unavailable" });
  expect(JSON.stringify(logger.entries)).toContain("the repository cannot be read");
  expect(JSON.stringify(logger.entries)).not.toContain("hunter2");
  expect(await can("docs:read")).toBe(true);
});

it("refuses a repository that is incomplete, or that comes with a store", async () => {
  const memberships = async () => ({});
  await expect(open({ membership: memberships })).rejects.toThrow("repository.memberships");
  await expect(open({ memberships, ttlMs: "1m" })).rejects.toThrow("repository.ttlMs");
  const store = await openStore("sqlite::memory:");
  onTestFinished(() => store.close());
  await expect(open({ memberships }, { store })).rejects.toThrow("together with `store`");
});
