import { mkdtemp, rm, truncate, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import { loadPolicy } from "./load-policy.ts";

const folder = await mkdtemp(join(tmpdir(), "claimgate-loader-"));
afterAll(() => rm(folder, { recursive: true }));

async function file(name, text) {
  await writeFile(join(folder, name), text);
  return join(folder, name);
}

const problemsOf = (policy) =>
  loadPolicy(policy, {}).then(
    () => [],
    (error) => error.problems,
  );

const YAML = `version: 1
# Who may call which tool.
owners: ["007", "12345678901234567890", "1e3"]
personas:
  聡明: { roles: [größe], displayName: Ledger, tools: { allow: ["*"], deny: [drop] } }
`;
const JSON_TEXT = `{
\t"version": 1, "owners": ["007", 12345678901234567890, 1e3],
\t"personas": { "聡明": { "roles": ["größe"], "displayName": "Ledger", "tools": { "allow": ["*"], "deny": ["drop"] } } }
}`;
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("the same policy, as people save it", () => {
  it.each([
    ["plain.yaml", YAML],
    ["bom.yaml", `\uFEFF${YAML}`],
    ["utf16le.yaml", utf16(`\uFEFF${YAML}`)],
    ["utf16be.yaml", utf16(`\uFEFF${YAML}`).swap16()],
    ["utf16-without-bom.yaml", utf16(YAML)],
    ["crlf.YML", YAML.replaceAll("\n", "\r\n")],
    ["cr.yaml", YAML.replaceAll("\n", "\r")],
    ["marked.yaml", `---\n${YAML}...\n`],
    ["snake.yaml", YAML.replace("displayName", "display_name")],
    ["empty-sections.yaml", `${YAML}roles:\nrules:\nentities:\n`],
    ["quoted-version.yaml", YAML.replace("version: 1", 'version: "1"')],
    ["decimal-version.yaml", YAML.replace("version: 1", "version: 1.0")],
    ["single-values.yaml", YAML.replace("[größe]", "größe").replace("[drop]", "drop")],
    ["numbers.yaml", YAML.replace(/"(\d\w+)"/g, "$1")],
    ["anchors.yaml", YAML.replace("deny: [drop]", "<<: [{ deny: &d [drop], allow: *d }]")],
    ["tabs.JSON", JSON_TEXT],
    ["comments.json", `\uFEFF// a "note"\n${JSON_TEXT.replace("1,", "1, /* one */")}`],
  ])("%s", async (name, text) => {
    const { document } = (await loadPolicy(await file(name, text), {})).snapshot;
    expect(document).toEqual({
      version: 1,
      owners: ["007", "12345678901234567890", "1e3"],
      personas: new Map([
        [
          "聡明",
          { roles: ["größe"], displayName: "Ledger", tools: { allow: ["*"], deny: ["drop"] } },
        ],
      ]),
    });
  });
});

describe("what is ambiguous is refused with its cause and line", () => {
  const bomb = Array.from(
    { length: 9 },
    (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`).join(", ")}]`,
  );
  it.each([
    ["repeated.yaml", "version: 1\nroles: {}\nroles: {}\n", 3, /repeated/],
    ["repeated-number.yaml", 'version: 1\nroles:\n  1: {}\n  "1": {}\n', 4, /repeated/],
    ["repeated.json", '{\n"version": 1,\n"version": 2\n}', 3, /repeated/],
    ["bare-word.json", '{\n"version": one\n}', 2, /one/],
    ["tag.yaml", "version: 1\nowners: [!admin]\n", 2, /tag/],
    ["tab.yaml", "version: 1\ntools:\n\tdeny: [a]\n", 3, /tab/],
    ["star.yaml", "version: 1\ntools:\n  deny: [*]\n", 3, /unquoted \*/],
    ["star-word.yaml", "version: 1\ntools:\n  deny: [*_drop]\n", 3, /unquoted \*/],
    ["latin1.yaml", Buffer.from("version: 1\nowners: [größe]\n", "latin1"), 2, /not valid UTF-8/],
    ["two-documents.yaml", "version: 1\n---\nversion: 1\n", 2, /several YAML documents/],
    ["empty-deny.yaml", "version: 1\ntools:\n  deny:\n", 3, /is empty/],
    [
      "empty-allow.yaml",
      "version: 1\npersonas:\n  a:\n    connections:\n      allow:\n",
      5,
      /is empty/,
    ],
    ["no-brackets.yaml", "version: 1\ntools:\n  deny: a, b\n", 3, /not a list/],
    ["no-comma.yaml", "version: 1\ntools:\n  deny: [a\n    b]\n", 3, /runs on/],
    ["indented-item.yaml", "version: 1\ntools:\n  deny:\n    - a\n     - b\n", 4, /runs on/],
    ["no-dashes.yaml", "version: 1\ntools:\n  deny:\n    a\n    b\n", 4, /several lines/],
    [
      "group-without-dashes.yaml",
      "version: 1\ntools:\n  groups:\n    g:\n      a\n      b\n",
      5,
      /several lines/,
    ],
    ["block.yaml", "version: 1\ntools:\n  deny: |\n    a\n", 3, /several lines/],
    [
      "block-item.yaml",
      "version: 1\ntools:\n  owner_only:\n    - >\n      a\n",
      4,
      /several lines/,
    ],
    ["tight-dash.yaml", "version: 1\ntools:\n  deny:\n    -a\n", 4, /dash/],
    ["en-dash.yaml", "version: 1\ntools:\n  deny:\n    – a\n", 4, /dash/],
    ["comma-in-item.yaml", "version: 1\ntools:\n  deny:\n    - a, b\n", 4, /separator/],
    ["wide-comma.yaml", "version: 1\ntools:\n  deny: [a，b]\n", 3, /separator/],
    ["semicolon.yaml", "version: 1\ntools:\n  deny: [a; b]\n", 3, /separator/],
    ["tight-comment.yaml", "version: 1\ntools:\n  deny:\n    - a# never\n", 4, /comment/],
    ["slash-comment.yaml", "version: 1\ntools:\n  deny:\n    - a // never\n", 4, /comment/],
    [
      "text-bomb.yaml",
      `version: 1\nrules: [&a ${"x".repeat(200_000)}${", *a".repeat(3000)}]`,
      2,
      /aliases expand/,
    ],
    [
      "float-id.json",
      '{"version": 1, "entities": {"agent": {"a": {"rules": [\n{"user": 42.0}]}}}}',
      2,
      /could mean 42/,
    ],
    ["fence.yaml", "# copied\n```yaml\nversion: 1\n```\n", 2, /code fence/],
    ["no-break-colon.yaml", "version: 1\nowners:\u00a0[a]\nroles: {}\n", 2, /no-break/],
    ["curly.yaml", "version: 1\ntools:\n  deny: [“drop”]\n", 3, /curly/],
    ["no-break.yaml", "version: 1\ntools:\n  deny: [a,\u00a0b]\n", 3, /no-break/],
    ["misspelt.yaml", "version: 1\nroles:\n  a:\n    inherits:\n      - a1\n", 5, /unknown role/],
    ["snake.yaml", "version: 1\n\ndefault_persona: a\n", 3, /unknown persona/],
    ["cycle.yaml", "version: 1\nowners: &a [*a]\n", 2, /alias/],
    ["bomb.yaml", ["l0: &l0 [x]", ...bomb].join("\n"), 6, /aliases expand/],
    ["deep.yaml", `owners: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, 1, /nests too deeply/],
    ["empty.yaml", "# nothing\n", 1, /empty/],
  ])("%s", async (name, text, line, message) => {
    const source = await file(name, text);
    expect((await problemsOf(source))[0]).toMatchObject({
      source,
      line,
      message: expect.stringMatching(message),
    });
  });
});

it("takes odd patterns when they are quoted or plainly meant, and free text as it is", async () => {
  const deny = ['"-a"', "'a, b'", "sql_{a,b}", "Sales DB", "c#", "https://a/*"];
  const text = `version: 1
roles:
  groups:
    description: |
      - Reads, writes
tools:
  deny:
${deny.map((pattern) => `    - ${pattern} # why`).join("\n")}
`;
  const { document } = (await loadPolicy(await file("odd.yaml", text), {})).snapshot;
  expect(document.tools.deny).toEqual(["-a", "a, b", "sql_{a,b}", "Sales DB", "c#", "https://a/*"]);
  expect(document.roles.get("groups").description).toBe("- Reads, writes\n");
});

it("merges files, file URLs and objects, and names the one that a problem stands in", async () => {
  const base = await file(
    "base.yaml",
    "version: 1\ncapabilities: [a]\nroles:\n  r: { grants: [a] }\n",
  );
  const plugin = await file("plugin.json", '{\n"roles": { "r": { "grants": [\n"b"] } } }');
  const { snapshot: merged } = await loadPolicy(
    [base, pathToFileURL(plugin), { capabilities: ["b"] }],
    {},
  );
  expect(merged.roles()[0].grants).toEqual(["a", "b"]);
  expect(await problemsOf([base, plugin])).toMatchObject([
    { source: plugin, line: 3, path: ["roles", "r", "grants", 0] },
  ]);
});

it("reports every source that cannot be read", async () => {
  const [missing, large] = [join(folder, "missing.yaml"), await file("large.yaml", "")];
  await truncate(large, 20 * 1024 * 1024 + 1);
  expect(await problemsOf([missing, folder, large, 7])).toMatchObject([
    { source: missing, message: "there is no such file" },
    { source: folder, message: expect.stringContaining("cannot be read") },
    { source: large, message: expect.stringContaining("20 MB") },
    { path: ["policy", 3] },
  ]);
});

it.each([[undefined], [null], [""], [[]], [new URL("https://example.com/policy.yaml")]])(
  "refuses %j",
  async (policy) => {
    expect(await problemsOf(policy)).toMatchObject([{ path: ["policy"] }]);
  },
);

it("keeps __proto__ as a name, and keys that look like numbers in their order", async () => {
  const text =
    "version: 1\npersonas: { __proto__: , b: }\npersonaMapping: { 9: __proto__, 1: b }\n";
  const { snapshot: policy } = await loadPolicy(await file("proto.yaml", text), {});
  expect(policy.personaOf({ subject: "u", roles: ["1", "9"] }).name).toBe("__proto__");
});
