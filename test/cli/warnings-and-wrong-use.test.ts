import { join } from "node:path";
import { runPolicyTests } from "claimgate/testing";
import { expect, it, vi } from "vitest";
import { claimgate, folderWith } from "./run.ts";

vi.setConfig({ testTimeout: 60_000 });

const POLICY = `version: 1
roles: { r: }
scopes: { api: { role: r } }
personas: { p: { roles: r, tools: { allow: [shell] } } }
`;
const cwd = folderWith({
  "policy.yaml": POLICY,
  "governed.yaml": `${POLICY}governance: [{ type: blocklist, tools: [shell] }]`,
  "merged.yaml": `${POLICY}tools:\n  <<: { deny: [x] }\n  deny: [y]`,
  "reasons.test.yaml": `policy: policy.yaml
cases:
  - { ask: public, expect: deny, reason: mising_capability }
  - { ask: public, expect: deny, reason: { kind: tool_denied } }
  - { ask: public, expect: deny, reason: { layer: global } }`,
  "folder/other.log": "GET / 200\n{}\n",
  "empty.jsonl": "\n",
});
const run = (line) => claimgate(line.split(" "), { cwd });

it("check warns of a deny that a merge key drops", async () => {
  const { code, stdout } = await run("check --strict merged.yaml");
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/merged.yaml:7:3: warning: .*"x".*\[dropped_deny\]/),
  ]);
});

it("an unknown reason kind is an error in the test file", async () => {
  expect((await runPolicyTests(join(cwd, "reasons.test.yaml"))).errors).toMatchObject([
    { line: 3, hint: 'Did you mean "missing_capability"?' },
    { line: 4, hint: 'Did you mean "tool_deny"?' },
  ]);
});

it("explain and matrix say that governance is not run, and keep that out of CSV", async () => {
  const note = "Governance steps (blocklist) are not run";
  expect((await run("explain governed.yaml --roles r --tool shell")).stdout).toContain(note);
  expect((await run("explain --roles r --tool shell")).stdout).not.toContain("Governance");
  expect((await run("matrix governed.yaml --tools shell")).stdout).toContain(note);
  expect(await run("matrix governed.yaml --tools shell --format csv")).toMatchObject({
    stdout: "tool,p\nshell,yes\n",
    stderr: expect.stringContaining(note),
  });
});

it("a replay of a file with no record fails, unless the file is empty", async () => {
  const replay = (rest) => run(`diff policy.yaml policy.yaml --replay ${rest}`);
  expect(await replay("folder/other.log")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no line of"),
  });
  const { code, stdout } = await replay("folder/other.log --json");
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    { ok: false, error: { code: "unreadable_log" } },
  ]);
  expect((await replay("empty.jsonl")).code).toBe(0);
});

it("keys create says when it made the database", async () => {
  const create = () => run("keys create --store sqlite:new.db --name ci --scopes api");
  expect(await create()).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/new database at .*new\.db/),
  });
  expect(await create()).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining("database"),
  });
});

it.each([
  ["types --out folder", "--out takes a file"],
  ["types --out absent/", "--out takes a file"],
  ["explain --ask a --ask b", "--ask takes one value"],
  ["explain --roles a --roles b --entity a/b --entity a/c", "--entity takes one value"],
  ["explain --ask a --capability b", "both give the capability"],
  ["migrate --store foo", "--store, or CLAIMGATE_STORE, must be"],
  ["migrate --store sqlite:x.db --table-prefix A!", "--table-prefix must be"],
])("%s is wrong use", async (line, message) => {
  expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
