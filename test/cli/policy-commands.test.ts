import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { compile, root, typeErrors } from "../package/built.ts";
import { CLI, claimgate, execute, folderWith } from "./run.ts";

vi.setConfig({ testTimeout: 90_000 });

const POLICY = `version: 1
capabilities: [documents:read, documents:write, documents:delete]
roles:
  reader: { grants: [documents:read] }
  writer: { inherits: [reader], priority: 1, grants: [documents:write, "delete on documents where author = $subject"] }
scopes: { api: {} }
methods:
  save: { capability: documents:write, scopes: [api] }
personas:
  analyst: { roles: [reader], tools: { allow: ["sql_*"], deny: [sql_drop] } }
`;
const cwd = folderWith({
  "policy.yaml": POLICY,
  "plugin.yaml": "roles: { reader: { grants: [documents:write] } }\n",
  "broken.yaml":
    "version: 1\ncapabilities: [read]\nroles:\n  a:\n    grants: [raed]\n    inherit: [b]\n",
  "doubtful.yaml": `version: 1
capabilities: [unused]
roles: { admin: { workspaces: "*" } }
methods: { "*": authenticated }
defaultPersona: a
personas:
  a: { roles: [admin], tools: { allow: [sql_drop], deny: ["sql_*"] }, connections: { allow: [] } }
  b: { roles: [admin], connections: { allow: [crm] } }
entities: { agent: { bot: { rules: [{ role: admn, access: deny }] } } }
`,
  "calls.yaml":
    'version: 1\ncapabilities: [door:open]\nrules: ["user:open on door where isDay()"]\n',
  "conditions.mjs": "export const isDay = () => true;\n",
  "failing.test.yaml": `policy: policy.yaml
identities: { ana: { subject: ana, roles: [reader] } }
cases:
  - { as: ana, ask: documents:read, expect: allow }
  - { name: edits, as: ana, ask: documents:write, expect: allow }
`,
  "taken/policy.test.yaml": "mine",
  "empty/notes.txt": "",
});
const run = (line) => claimgate(line.split(" "), { cwd });
const json = (line) =>
  run(`${line} --json`).then(({ code, stdout }) => ({ code, ...JSON.parse(stdout) }));

describe("init", () => {
  it("writes each template, which names the schema and passes `check --strict` and `test`", async () => {
    const templates = readdirSync(join(root, "templates"));
    for (const template of templates) {
      const files = ["policy.yaml", "policy.test.yaml"].map((name) => join("new", template, name));
      expect(await json(`init new/${template} --template ${template}`)).toEqual({
        code: 0,
        ok: true,
        template,
        files,
      });
      const text = readFileSync(join(cwd, files[0]), "utf8");
      expect(text).toBe(readFileSync(join(root, "templates", template, "policy.yaml"), "utf8"));
      expect(text.split("\n")[0]).toBe(
        "# yaml-language-server: $schema=./node_modules/claimgate/policy.schema.json",
      );
    }
    expect(
      await run(`check --strict ${templates.map((name) => `new/${name}/policy.yaml`).join(" ")}`),
    ).toEqual({
      code: 0,
      stdout: "5 files: 0 errors, 0 warnings\n",
      stderr: "",
    });
    expect(await json("test new")).toMatchObject({
      code: 0,
      files: { length: 5 },
      failures: [],
      warnings: [],
    });
  });

  it("writes nothing if one of the files is there", async () => {
    expect(await json("init taken")).toMatchObject({ code: 1, error: { code: "already_exists" } });
    expect(readFileSync(join(cwd, "taken/policy.test.yaml"), "utf8")).toBe("mine");
    expect(existsSync(join(cwd, "taken/policy.yaml"))).toBe(false);
  });
});

describe("check", () => {
  it("reports every error with its place, its line and a suggestion", async () => {
    const { code, stdout } = await run("check broken.yaml failing.test.yaml");
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^broken.yaml:5:14: error: .*\n {2}5 \| {5}grants: \[raed\]\n {4}\| {14}\^\n.*"read"/m,
    );
    expect(stdout).toMatch(/^broken.yaml:6:5: error: .*\n.*\n.*\n {2}Did you mean "inherits"\?/m);
    expect(stdout).toContain("2 files: 2 errors, 0 warnings");
  });

  it("gives each warning its line, and fails on them only with --strict", async () => {
    const { code, ok, warnings } = await json("check doubtful.yaml");
    expect([code, ok]).toEqual([0, true]);
    expect(warnings.map(({ line, code }) => `${line} ${code}`)).toEqual([
      "2 ungranted_capability",
      "3 unanchored_role",
      "4 catch_all_method",
      "5 default_persona",
      "7 hidden_allow",
      "7 open_connections",
      "8 persona_tie",
      "9 misspelt_role",
    ]);
    expect(await json("check doubtful.yaml --strict")).toMatchObject({ code: 1, ok: false });
  });

  it("takes a plugin only together with its base", async () => {
    expect((await run("check policy.yaml plugin.yaml")).code).toBe(1);
    expect((await run("check --merge policy.yaml plugin.yaml")).code).toBe(0);
  });

  it("warns of a function that it cannot see", async () => {
    expect((await json("check calls.yaml")).warnings).toMatchObject([
      { code: "unchecked_function" },
    ]);
    expect((await json("check calls.yaml --conditions conditions.mjs")).warnings).toEqual([]);
  });

  it("reads a named pipe only once", async () => {
    const script = 'mkfifo pipe && { cat broken.yaml > pipe & exec "$0" "$1" check pipe; }';
    const { code, stdout } = await execute("sh", ["-c", script, process.execPath, CLI], { cwd });
    expect([code, stdout]).toEqual([1, expect.stringContaining("pipe:5:14: error")]);
  });
});

describe("test", () => {
  it("explains each failure, and lists what no case decided by", async () => {
    const { code, stdout } = await run("test failing.test.yaml --coverage");
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /^failing.test.yaml:5:5: failed: edits: expected allow, got deny\n.*\n {2}Denied: .*\[missing_/,
    );
    expect(stdout).toMatch(/policy.yaml:5:\d+: roles.writer.grants\[0\]: documents:write/);
    expect(stdout).not.toContain("roles.reader.grants");
    expect(stdout).toContain("1 file: 1 passed, 1 failed");
  });

  it("fails when it finds no case", async () => {
    expect(await run("test empty")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("no case was found"),
    });
  });
});

describe("explain", () => {
  it("shows each step to an allow, and where the deciding rule stands", async () => {
    const { code, stdout } = await run(
      "explain --roles writer --home north --member south=reader --workspace south --tool sql_query",
    );
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /^Claims .*^Roles +writer$.*^Active roles reader$.*^Persona +analyst$/ms,
    );
    expect(stdout).toMatch(/rule: policy.yaml:10:\d+: personas.analyst.tools.allow\[0\]: sql_\*/);
  });

  it("follows a method to the part that denies", async () => {
    expect(await json("explain --roles writer --method save")).toMatchObject({
      code: 1,
      ok: false,
      decision: { reason: { kind: "missing_scope" } },
      steps: [
        { depth: 0, part: { method: "save" }, allowed: false, rules: [{ line: 8 }] },
        { depth: 1, part: { capability: "documents:write" }, allowed: true },
        { depth: 1, part: { scopes: ["api"] }, allowed: false },
      ],
    });
  });

  it("decides a condition on --resource", async () => {
    const ask =
      'explain --roles writer --ask documents:delete --resource {"author":"ana"} --subject';
    expect((await run(`${ask} ana`)).code).toBe(0);
    expect(await run(`${ask} bo`)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("[condition_failed]"),
    });
  });

  it("says when it took a function to be false", async () => {
    const { code, notes } = await json("explain calls.yaml --subject ana --ask door:open");
    expect([code, notes]).toEqual([1, [expect.stringContaining("isDay() was taken to be false")]]);
  });
});

describe("matrix", () => {
  it("prints roles against capabilities and methods, and personas against tools", async () => {
    expect((await run("matrix --tools sql_query,sql_drop")).stdout).toBe(`\
capability        writer                                          reader
documents:read    yes                                             yes
documents:write   yes                                             no
documents:delete  if delete on documents where author = $subject  no

method  writer        reader
save    if scope api  no

tool       analyst
sql_query  yes
sql_drop   no
`);
  });

  it("merges its files, and keeps to --roles", async () => {
    const [{ columns, rows }] = (await json("matrix policy.yaml plugin.yaml --roles reader"))
      .sections;
    expect([columns, rows[1]]).toEqual([
      ["reader"],
      { name: "documents:write", cells: [{ access: "yes", needs: [] }] },
    ]);
  });
});

describe("types", () => {
  it("makes a misspelt name a compile error in `can` and in a guard", async () => {
    expect((await run("types --out src/names.mts")).code).toBe(0);
    const lines = [
      'import { createGate, type Gate } from "claimgate";',
      'import { expressGuard } from "claimgate/express";',
      'import type { Names } from "./names.mjs";',
      'const gate: Gate<Names> = await createGate({ policy: "policy.yaml" });',
      "const guard = expressGuard(gate);",
      'gate.can({ subject: "u" }, "documents:read");',
      'gate.can({ subject: "u" }, "documents:raed"); // wrong',
      'gate.can({ subject: "u" }, { role: "reader" });',
      'gate.can({ subject: "u" }, { role: "raeder" }); // wrong',
      'guard("documents:write");',
      'guard("documents:wirte"); // wrong',
      'guard({ capability: "documents:wirte" }); // wrong',
    ];
    const [app, names] = ["app.mts", "names.mts"].map((name) => join(cwd, "src", name));
    writeFileSync(app, lines.join("\n"));
    const program = compile([app]);
    expect(typeErrors(program, names)).toEqual([]);
    expect(typeErrors(program, app).map(({ line }) => lines[line - 1])).toEqual(
      lines.filter((line) => line.endsWith("// wrong")),
    );
  });

  it("replaces its own file, and no other", async () => {
    writeFileSync(join(cwd, "own.ts"), (await json("types calls.yaml")).source);
    expect((await run("types --out own.ts")).code).toBe(0);
    expect(readFileSync(join(cwd, "own.ts"), "utf8")).toContain('"documents:read"');
    expect((await run("types --out policy.yaml")).code).toBe(1);
    expect(readFileSync(join(cwd, "policy.yaml"), "utf8")).toBe(POLICY);
  });
});
