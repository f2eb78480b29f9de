import { expect, it } from "vitest";
import { claimgate, folderWith } from "./run.ts";

const policy = (roles) =>
  JSON.stringify({ version: 1, capabilities: ["docs:read", "docs:write"], roles });
const cwd = folderWith({
  "old.json": policy({
    a: { grants: ["docs:read"] },
    b: { grants: ["write on docs where size < 3"] },
  }),
  "new.json": policy({
    a: { grants: ["docs:write"] },
    b: { grants: ["write on docs where size < 9"] },
  }),
  "maybe.json": policy({
    a: { grants: ["docs:read"] },
    b: { grants: ["write on docs where size < 9"] },
  }),
  "less.json": policy({ a: { grants: ["docs:read"] } }),
  "broken.json": policy({ a: { grants: ["docs:raed"] } }),
  "plugin.yaml": 'roles: { "c\\e[2J": { grants: [docs:read] } }',
  "nothing.yaml": "roles: {}",
});
const diff = (...args) => claimgate(["diff", ...args], { cwd });

it("groups the changes by whom they concern", async () => {
  expect(await diff("old.json", "new.json")).toEqual({
    code: 0,
    stderr: "",
    stdout: `role a
  + gains capability docs:write
  - loses capability docs:read

role b
  ? may widen capability docs:write (under "write on docs where size < 9")
  ? may narrow capability docs:write (under "write on docs where size < 3")

4 changes: 1 gained, 1 that may widen, 1 lost, 1 that may narrow.
`,
  });
  expect((await diff("old.json", "old.json")).stdout).toBe("Nobody gains or loses access.\n");
});

it.each([
  ["new.json", 1, ["gains", "may_widen", "loses", "may_narrow"]],
  ["maybe.json", 1, ["may_widen", "may_narrow"]],
  ["less.json", 0, ["loses"]],
])("--fail-on-gain with %s exits with %i", async (file, code, effects) => {
  const result = await diff("old.json", file, "--fail-on-gain", "--json");
  const { ok, changes } = JSON.parse(result.stdout);
  expect([result.code, ok, changes.map(({ effect }) => effect)]).toEqual([
    code,
    code === 0,
    effects,
  ]);
});

it("lays both policies over --base, and prints no control character", async () => {
  const { stdout } = await diff("--base", "old.json", "nothing.yaml", "plugin.yaml");
  expect(stdout).toBe(
    "role c\\u001b[2J\n  + gains capability docs:read\n\n1 change: 1 gained, 0 lost.\n",
  );
});

it.each([
  [
    ["old.json", "broken.json"],
    1,
    /^broken\.json:1:\d+: error: .*"docs:raed" matches no declared capability/,
  ],
  [["old.json", "absent.json"], 2, /absent\.json: there is no such file/],
  [["old.json", "new.json", "--replay", "."], 2, /is a folder/],
])("refuses %j", async (args, code, message) => {
  expect(await diff(...args)).toEqual({ code, stdout: "", stderr: expect.stringMatching(message) });
});
