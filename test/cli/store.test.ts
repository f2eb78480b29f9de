import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { createGate } from "claimgate";
import { createAdmin, openStore } from "claimgate/store";
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { startPostgres } from "../support/postgres.ts";
import { claimgate, folderWith } from "./run.ts";

vi.setConfig({ testTimeout: 90_000 });

const cwd = folderWith({
  "policy.yaml": "version: 1\nroles: { reader: }\nscopes: { api.read: { role: reader } }\n",
});
const run = (line, store) => claimgate(line.split(" "), { cwd, env: { CLAIMGATE_STORE: store } });
const json = (line, store) =>
  run(`${line} --json`, store).then(({ code, stdout }) => ({ code, ...JSON.parse(stdout) }));

let postgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres.stop());

it.each([
  ["SQLite", () => `sqlite:${join(cwd, "access.db")}`],
  ["PostgreSQL", () => postgres.createDatabase()],
])("migrates, and creates, lists and revokes a key on %s", async (_, createDatabase) => {
  const url = await createDatabase();
  expect(await json("migrate", url)).toEqual({ code: 0, ok: true, version: expect.any(Number) });
  const created = await run(
    "keys create --name ci\u001b[2J --workspace north --scopes api.read",
    url,
  );
  expect(created).toMatchObject({ code: 0, stdout: expect.stringMatching(/^cgk_\w+\n$/) });
  const key = created.stdout.trim();

  const store = await openStore(url);
  const gate = await createGate({ policy: join(cwd, "policy.yaml"), store });
  onTestFinished(() => gate.close().then(() => store.close()));
  expect(await gate.authenticate(key)).toMatchObject({
    memberships: { north: ["reader"] },
    workspace: "north",
  });

  const listed = await json("keys list", url);
  expect(listed.keys).toMatchObject([{ workspace: "north", scopes: ["api.read"] }]);
  expect(JSON.stringify(listed) + created.stderr).not.toContain(key);

  expect((await run(`keys revoke ${listed.keys[0].id}`, url)).code).toBe(0);
  await vi.waitFor(() => expect(gate.authenticate(key)).rejects.toThrow(), { timeout: 10_000 });
  expect((await run("keys list --workspace north", url)).stdout).toMatch(
    /ci\\u001b\[2J .* north .* revoked/,
  );
});

it("refuses an undeclared scope, and a key in place of an id without repeating it", async () => {
  const [url, key] = ["sqlite:refusals.db", `cgk_${"a".repeat(40)}`];
  expect(await run("keys create --name ci --scopes api.raed", url)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining('Did you mean "api.read"?'),
  });
  const result = await json(`keys revoke ${key}`, url);
  expect(result).toMatchObject({ code: 1, error: { code: "not_found" } });
  expect(JSON.stringify(result)).not.toContain(key);
});

it("does not take a misspelt path for a store without keys", async () => {
  expect((await run("keys list", "sqlite:acess.db")).code).toBe(2);
  expect(existsSync(join(cwd, "acess.db"))).toBe(false);
});

it("shows no password when the database refuses it, the URL is wrong, or help is asked for", async () => {
  const url = (await postgres.createDatabase()).replace(":password@", ":hunter2@");
  for (const [line, store, status] of [
    ["migrate --json", url, 1],
    ["keys list", url.replace("postgres:", "mysql:"), 2],
    ["migrate --help", url, 0],
  ]) {
    const { code, stdout, stderr } = await run(line, store);
    expect(code).toBe(status);
    expect(stdout + stderr).not.toContain("hunter2");
  }
});

it("backs up a SQLite store that is being written to, and overwrites nothing", async () => {
  const url = `sqlite:${join(cwd, "live.db")}`;
  const store = await openStore(url);
  onTestFinished(store.close);
  const admin = createAdmin(await createGate({ policy: join(cwd, "policy.yaml"), store }));
  const assign = (subject) => admin.members.assign({ subject, workspace: "north", role: "reader" });
  await assign("first");
  let result;
  const copying = run("backup copy.db", url).then((ended) => {
    result = ended;
  });
  for (let count = 0; result === undefined; count++) {
    await Promise.all([assign(`u${count}`), sleep(20)]);
  }
  await copying;
  expect(result).toMatchObject({ code: 0 });
  expect(statSync(join(cwd, "copy.db")).mode & 0o777).toBe(0o600);
  const copy = new Sqlite(join(cwd, "copy.db"));
  onTestFinished(() => void copy.close());
  const count = (table) => copy.prepare(`select count(*) from claimgate_${table}`).pluck().get();
  expect(count("members")).toBeGreaterThan(0);
  expect(count("audit")).toBe(count("members"));

  const failures = await Promise.all([
    run("backup live.db", url),
    run("backup other.db", "sqlite:policy.yaml"),
  ]);
  expect(failures.map(({ code, stderr }) => code !== 0 && stderr)).toEqual([
    expect.stringContaining("exists already"),
    expect.stringContaining("not a database"),
  ]);
  expect(readdirSync(cwd).filter((name) => name.startsWith("other"))).toEqual([]);
});
