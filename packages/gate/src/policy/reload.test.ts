import { mkdir, mkdtemp, rename, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createGate } from "../public.ts";

const user = { subject: "u", roles: ["r"] };
const denying = (tool) =>
  `version: 1\npersonas:\n  p:\n    roles: [r]\n    tools:\n      allow: ["*"]\n      deny: ${tool}\n`;
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

async function start(
  watch,
  prepare = (folder) => writeFile(join(folder, "policy.yaml"), denying("first")),
) {
  const folder = await mkdtemp(join(tmpdir(), "claimgate-reload-"));
  await prepare(folder);
  const file = join(folder, "policy.yaml");
  const logger = { debug() {}, info() {}, warn() {}, error: vi.fn() };
  const gate = await createGate({ policy: file, watch, logger });
  onTestFinished(() => gate.close().then(() => rm(folder, { recursive: true })));
  const denied = () => ["first", "second", "third"].find((tool) => !gate.can(user, { tool }));
  return { gate, folder, file, denied, logged: () => logger.error.mock.lastCall?.[0].problem };
}

test("reload swaps the policy, or keeps the old one and rejects", async () => {
  const { gate, file, denied, logged } = await start(false);
  await writeFile(file, denying("second"));
  expect(denied()).toBe("first");
  await gate.reload();
  expect(denied()).toBe("second");

  await expect(gate.reload({ version: 2 })).rejects.toMatchObject({ code: "invalid_policy" });
  expect([denied(), logged()]).toEqual(["second", expect.stringContaining("version")]);
  await writeFile(file, denying("third"));
  await gate.reload();
  expect(denied()).toBe("third");
});

test("of two reloads at once the later wins, although a file takes longer than an object", async () => {
  const { gate, file } = await start(false);
  await Promise.all([gate.reload(file), gate.reload({ version: 1 })]);
  expect(gate.personas()).toEqual([]);
});

test.each([
  ["a syntax error", `${denying("[second")}`, /policy.yaml:\d+/],
  ["an empty file", "", /empty/],
  ["a valid start of the file", denying("first").slice(0, -3), /middle of a line/],
  ["a file cut at a line end", denying("first").replace(/ +deny.*\n/, ""), /lacks the last lines/],
  ["an edited file cut in a line", denying("second").slice(0, -3), /middle of a line/],
  ["a missing file", undefined, /no such file/],
])(
  "watch keeps the old policy through %s, logs why, and takes the next good file",
  async (_, text, why) => {
    const { file, denied, logged } = await start(true);
    await (text === undefined ? rm(file) : writeFile(file, text));
    await eventually(logged).toMatch(why);
    expect(denied()).toBe("first");
    await writeFile(file, denying("third"));
    await eventually(denied).toBe("third");
  },
);

test("watch follows the symlink swap of a Kubernetes volume", async () => {
  async function publish(folder, version, text) {
    await mkdir(join(folder, version));
    await writeFile(join(folder, version, "policy.yaml"), text);
    await symlink(version, join(folder, "..data_tmp"));
    await rename(join(folder, "..data_tmp"), join(folder, "..data"));
  }
  const { folder, denied, logged } = await start(true, async (folder) => {
    await publish(folder, "..1", denying("first"));
    await symlink("..data/policy.yaml", join(folder, "policy.yaml"));
  });
  await publish(folder, "..2", denying(""));
  await eventually(logged).toMatch(/deny: is empty/);
  expect(denied()).toBe("first");
  await publish(folder, "..3", denying("second"));
  await eventually(denied).toBe("second");
});

test("a closed gate stops watching", async () => {
  const closed = await start(true);
  const open = await createGate({ policy: closed.file, watch: true });
  onTestFinished(open.close);
  await closed.gate.close();
  for (const tool of ["second", "third"]) {
    await writeFile(closed.file, denying(tool));
    await eventually(() => open.can(user, { tool })).toBe(false);
  }
  expect(closed.denied()).toBe("first");
});

const WHOLE = `${denying("first")}tools:\n  deny:\n    - second\n    - third\n`;
const serving = (text) => start(false, (folder) => writeFile(join(folder, "policy.yaml"), text));

test.each([
  ["the same file", WHOLE, WHOLE],
  ["a file with no final line break", WHOLE.trimEnd(), WHOLE.trimEnd()],
  ["a longer file with an end marker", `${WHOLE}...\n`, `${WHOLE}owners: [a]\nrules: []\n...\n`],
])("reload refuses every cut that is certain in %s", async (_, before, after) => {
  const { gate, file, denied } = await serving(before);
  for (let length = 0; length < after.trimEnd().length; length++) {
    const text = after.slice(0, length);
    const isAtLineEnd = text.endsWith("\n") || after[length] === "\n";
    if (isAtLineEnd && !after.endsWith("...\n")) {
      continue;
    }
    await writeFile(file, text);
    await expect(gate.reload(), text).rejects.toMatchObject({ code: "invalid_policy" });
  }
  expect(denied()).toBe("first");
  await writeFile(file, after);
  await gate.reload();
});

test("reload checks a file that it is given by name, wherever it stands in the list", async () => {
  const { gate, file } = await serving(WHOLE);
  await writeFile(file, WHOLE.slice(0, -3));
  await expect(gate.reload([{ version: 1 }, file])).rejects.toThrow(/half-written.*"\.\.\."/s);
});

test.each([
  ["a shorter file with an end marker", `${denying("second")}...\n`, "second"],
  ["a file that lost its last lines, as its caller vouches for it", denying("first"), "first"],
  ["a line removed from the middle", WHOLE.replace("      deny: first\n", ""), "second"],
  ["a moved section", `tools:\n  deny:\n    - second\n    - third\n${denying("[]")}`, "second"],
  [
    "JSON with no final line break",
    JSON.stringify({
      version: 1,
      defaultPersona: "p",
      personas: { p: { tools: { allow: ["first"] } } },
    }),
    "second",
  ],
  ["a file that lost only a comment", WHOLE, "first"],
])("reload takes %s", async (_, text, tool) => {
  const { gate, file, denied } = await serving(`${WHOLE}# The end.\n`);
  await writeFile(file, text);
  await gate.reload();
  expect(denied()).toBe(tool);
});

test("watch takes a file that lost its last line if that only revokes", async () => {
  const kept = "version: 1\ncapabilities: [read, write]\nroles:\n  r:\n    grants:\n      - read\n";
  const { gate, file } = await start(true, (folder) =>
    writeFile(join(folder, "policy.yaml"), `${kept}      - write\n`),
  );
  const caller = { subject: "u1", roles: ["r"] };
  expect(gate.can(caller, "write")).toBe(true);
  await writeFile(file, kept);
  await expect.poll(() => gate.can(caller, "write"), { timeout: 10_000 }).toBe(false);
  expect(gate.can(caller, "read")).toBe(true);
});
