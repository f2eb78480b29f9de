import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runPolicyTests } from "claimgate/testing";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { folderWith } from "./run.ts";

const POLICY = `version: 1
capabilities: [read, write, bill:pay]
owners: [12345678901234567890]
roles:
  größe: { grants: [read, "pay on bill where total <= 500 and total <= $claims.limit"] }
  writer: { grants: [write] }
personas:
  聡明: { roles: [größe], tools: { allow: ["*"], deny: [drop] } }
entities: { agent: { 7: { rules: [{ user: 12345678901234567890 }] } } }
`;
const HEAD = "policy: policy.yaml\nidentities:\n  ana: { subject: ana, roles: [größe] }\ncases:\n";
const folder = folderWith({
  "policy.yaml": POLICY,
  "sub/plugin.yaml": "roles: { größe: { grants: [write] } }\n",
  "tree/a.test.yaml": "policy: ../policy.yaml\ncases: [{ ask: public, expect: allow }]\n",
  "tree/deep/B.TEST.JSON":
    '{ "policy": { "version": 1 }, "cases": [{ "ask": "public", "expect": "allow" }] }',
  "tree/node_modules/c.test.yaml": "broken: [",
  "tree/.git/d.test.yaml": "broken: [",
  "tree/notes.yaml": "broken: [",
});

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const run = (content, options?) => runPolicyTests(save("case.test.yaml", content), options);

it("passes every case of the conformance suite, and fails each one when it is turned round", async () => {
  const suite = join(import.meta.dirname, "../conformance");
  const files = readdirSync(suite).filter((name) => name.endsWith(".test.yaml"));
  const texts = files.map((name) => readFileSync(join(suite, name), "utf8"));
  const total = texts.flatMap((text) => parse(text).cases).length;
  expect(total).toBeGreaterThan(100);
  expect(await runPolicyTests(suite)).toMatchObject({
    ok: true,
    passed: total,
    failures: [],
    errors: [],
  });

  const flip = (text) =>
    text.replace(
      /expect: (allow|deny)/g,
      (_, was) => `expect: ${was === "allow" ? "deny" : "allow"}`,
    );
  const turned = await runPolicyTests(files.map((name, index) => save(name, flip(texts[index]))));
  expect(turned).toMatchObject({ ok: false, passed: 0, errors: [], failures: { length: total } });
});

describe("a case fails", () => {
  it.each([
    ["ask: write, expect: allow", "expected allow, got deny"],
    ["ask: write, expect: deny, reason: wrong_workspace", "expected the reason"],
    [
      "ask: { tool: drop }, expect: deny, reason: { kind: tool_deny, layer: global }",
      "expected the reason",
    ],
    [
      "ask: { tool: drop }, expect: deny, reason: { kind: tool_deny, layre: persona }",
      "expected the reason",
    ],
    ["ask: { tool: a }, expect: allow, persona: other", 'expected the persona "other", got "聡明"'],
    ["ask: { tool: a }, expect: allow, persona: null", "expected the persona null"],
  ])("for %s", async (item, message) => {
    expect(await run(`${HEAD}  - { as: ana, ${item} }\n`)).toMatchObject({
      ok: false,
      failures: [{ line: 5, column: 5, as: "ana", message: expect.stringContaining(message) }],
    });
  });

  it("when it needs a function that was not given, though it expects a denial", async () => {
    const text = `policy: { version: 1, capabilities: [bill:pay], rules: ["user:pay on bill where isOpen()"] }
identities: { ana: { subject: ana } }
cases: [{ as: ana, ask: bill:pay, expect: deny }]`;
    expect((await run(text)).failures).toMatchObject([
      { message: expect.stringContaining("calls isOpen()") },
    ]);
    expect((await run(text, { conditions: { isOpen: () => false } })).ok).toBe(true);
    expect((await run(text, { conditions: { isOpen: () => true } })).ok).toBe(false);
  });
});

it("warns of a denial that a misspelling would get too, unless the case names it", async () => {
  const cases = ["ask: raed", "ask: { tol: a }", "ask: raed, reason: unknown_capability"];
  const result = await run(
    HEAD + cases.map((item) => `  - { as: ana, expect: deny, ${item} }\n`).join(""),
  );
  expect(result).toMatchObject({ ok: true, passed: 3, warnings: [{ line: 5 }, { line: 6 }] });
});

it("searches folders, and passes over hidden ones, node_modules and other files", async () => {
  const tree = join(folder, "tree");
  expect(await runPolicyTests([pathToFileURL(tree), join(tree, "a.test.yaml")])).toMatchObject({
    ok: true,
    passed: 2,
    files: [join(tree, "a.test.yaml"), join(tree, "deep/B.TEST.JSON")],
  });
});

it("fails when it finds no case", async () => {
  for (const paths of [
    [],
    join(folder, "sub"),
    join(folder, "missing.test.yaml"),
    save("none.test.yaml", HEAD),
  ]) {
    expect(await runPolicyTests(paths)).toMatchObject({
      ok: false,
      passed: 0,
      errors: { length: 1 },
    });
  }
});

it("refuses an unknown option", async () => {
  await expect(run(HEAD, { covrage: true })).rejects.toThrow(/coverage/);
});

it("merges a list of sources, whose paths may be written as on Windows", async () => {
  const item = "  - { as: ana, ask: write, expect: allow }\n";
  expect(
    (await run(HEAD.replace("policy.yaml", "[policy.yaml, sub\\plugin.yaml]") + item)).ok,
  ).toBe(true);
});

it("reads a resource's workspace from `workspaceField`", async () => {
  const text = `${HEAD}  - { as: ana, ask: { capability: read, resource: { org: south } }, expect: allow }\n`;
  expect((await run(text)).ok).toBe(true);
  expect((await run(text, { workspaceField: "org" })).ok).toBe(false);
});

it("adds up coverage over files, and counts only the rule that decided", async () => {
  const files = [
    save("one.test.yaml", `${HEAD}  - { as: ana, ask: read, expect: allow }\n`),
    save(
      "two.test.yaml",
      `${HEAD}  - { as: ana, ask: { capability: read, tool: drop }, expect: deny }\n`,
    ),
  ];
  const uncovered = async (paths) =>
    (await runPolicyTests(paths, { coverage: true })).coverage.uncovered.map(({ text }) => text);
  expect(await uncovered(files[0])).toEqual(expect.arrayContaining(["write", "drop", "*"]));
  expect(await uncovered(files[1])).toContain("read");
  expect(
    (await uncovered(files)).filter((text) => ["read", "drop", "write"].includes(text)),
  ).toEqual(["write"]);
});

describe("the same test file, as people save it", () => {
  const YAML = `policy: policy.yaml
identities:
  # The owner
  jürgen: { subject: "12345678901234567890", roles: [größe], claims: { limit: 99.9 } }
cases:
  - { as: jürgen, ask: { owner: true }, expect: allow }
  - { as: jürgen, ask: { anyOf: [read] }, expect: allow }
  - { as: jürgen, ask: { entity: { kind: agent, id: "7" } }, expect: allow }
  - { as: jürgen, ask: { capability: bill:pay, resource: { total: 12.5 } }, expect: allow }
  - { as: jürgen, ask: { tool: drop }, expect: allow, persona: 聡明 }
`;
  const utf16 = Buffer.from(`\uFEFF${YAML}`, "utf16le");
  it.each([
    ["plain.yaml", YAML],
    ["bom.yaml", `\uFEFF${YAML}`],
    ["utf16le.yaml", utf16],
    ["utf16be.yaml", Buffer.from(utf16).swap16()],
    ["crlf.YML", YAML.replaceAll("\n", "\r\n")],
    [
      "merge-keys.yaml",
      YAML.replaceAll("as: jürgen", "<<: *j").replace("<<: *j", "<<: &j { as: jürgen }"),
    ],
    ["snake.yaml", YAML.replace("anyOf", "any_of")],
    ["empty-sections.yaml", YAML.replace("roles:", "scopes: , memberships: , roles:")],
    ["single-values.yaml", YAML.replace("[größe]", "größe").replace("[read]", "read")],
    ["numbers.yaml", YAML.replace(/"(\d+)"/g, "$1")],
    ["amounts.yaml", YAML.replace("12.5", "12.50").replace("99.9", "100.0")],
    ["decomposed.yaml", YAML.replace("jürgen", "jürgen".normalize("NFD"))],
    ["schema.yaml", `$schema: any\n${YAML}`],
    ["comments.JSON", `// cases\n${JSON.stringify(parse(YAML), undefined, "\t")}`],
  ])("%s", async (name, content) => {
    expect(await runPolicyTests(save(name, content))).toMatchObject({
      errors: [],
      passed: 4,
      failures: [{ ask: { tool: "drop" }, decision: { reason: { kind: "tool_deny" } } }],
    });
  });
});

describe("a test file that is ambiguous or wrong is refused with its cause and line", () => {
  const ITEM = "  - { as: ana, ask: read, expect: allow }\n";
  it.each([
    [`${HEAD}${ITEM}cases: []\n`, 6, /repeated/],
    [`${HEAD}\t- { ask: read, expect: deny }\n`, 5, /tab/],
    [`${HEAD}  - { ask: *, expect: deny }\n`, 5, /unquoted \*/],
    [Buffer.from(HEAD + ITEM, "latin1"), 3, /not valid UTF-8/],
    [`${HEAD}${ITEM}---\n${HEAD}`, 6, /several YAML documents/],
    [`${HEAD}  - { as: anna, ask: read, expect: deny }\n`, 5, /unknown identity "anna"/],
    [`${HEAD}  - { as: , ask: read, expect: deny }\n`, 5, /empty/],
    [`${HEAD}  - { ask: , expect: deny }\n`, 5, /must be a question/],
    [`${HEAD}  - { ask: read }\n`, 5, /"allow" or "deny"/],
    [`${HEAD}  - { ask: read, expect: deny, reson: a }\n`, 5, /unknown key/],
    [
      `cases:\n${ITEM.replace("as: ana, ", "")}policy:\n  version: 1\n  tools:\n    deny:\n`,
      6,
      /is empty/,
    ],
  ])("file %#", async (content, line, message) => {
    const { ok, errors } = await run(content);
    expect(ok).toBe(false);
    expect(errors[0]).toMatchObject({ source: join(folder, "case.test.yaml"), line });
    expect(errors[0].message).toMatch(message);
  });
});
