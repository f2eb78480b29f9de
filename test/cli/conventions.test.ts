import { describe, expect, it } from "vitest";
import { CLI, claimgate, execute, folderWith } from "./run.ts";

const ESCAPE = "\u001b";
const TOKEN = "eyJhbGciOiJSUzI1NiJ9.eyJzdWIiOiJhIn0.c2lnbmF0dXJl";
const HOSTILE = `a${ESCAPE}[2J\u009b\u202e\nb`;
const NAMES = [
  "=1+1",
  "@sum",
  "-2",
  "+3",
  'a,"b"',
  "x;=1",
  "a|b",
  "<img>",
  "[a](b)",
  "`c`",
  HOSTILE,
];
const cwd = folderWith({
  "policy.yaml": "version: 1\ncapabilities: [read]\nroles: { reader: { grants: [read] } }\n",
  "broken.yaml": "version: 1\nroles: [\n",
  ".env": `STORE=postgres://app:hunter2@127.0.0.1/app\n`,
  "hostile.json": JSON.stringify({
    version: 1,
    capabilities: [...NAMES, "unused\u009b"],
    roles: { [HOSTILE]: { grants: ["=1+1"] } },
  }),
  "hostile.test.json": JSON.stringify({
    policy: "hostile.json",
    identities: { [HOSTILE]: { subject: HOSTILE } },
    cases: [{ name: HOSTILE, as: HOSTILE, ask: HOSTILE, expect: "allow" }],
  }),
});
const run = (line) => claimgate(line.split(" "), { cwd });

it("has --json and an example in the --help of every command", async () => {
  // In process, as a spawn for each would double this file's time.
  const modules = import.meta.glob("../../packages/cli/src/commands/*.ts", { eager: true });
  const commands = Object.values(modules).flatMap((module) =>
    Object.entries(module).flatMap(([name, define]) => (name.endsWith("Command") ? define() : [])),
  );
  const { code, stdout } = await run("--help");
  const listed = stdout
    .split("Commands:")[1]
    .split("Example:")[0]
    .match(/(?<=^ {2})\w+/gm);
  expect([code, listed.sort()]).toEqual([
    0,
    [...commands.map((command) => command.name()), "help"].sort(),
  ]);

  for (const command of commands.flatMap((each) =>
    each.commands.length > 0 ? each.commands : each,
  )) {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(
      new RegExp(`--json.*\nExample:\n[^\n]*claimgate (keys )?${command.name()} `, "s"),
    );
  }
});

it.each([
  ["chek", 2, "unknown command"],
  ["init --template shop", 2, "Allowed choices"],
  ["init policy.yaml", 2, "is a file"],
  ["check missing.yaml", 2, "no such file"],
  ["explain --roles reader", 2, "give a question"],
  ['explain --ask {"capabilty":"read"}', 2, "malformed"],
  ["matrix --roles raeder", 2, "no role"],
  ["token", 2, "no token"],
  ["migrate", 2, "--store"],
  ["types broken.yaml", 1, "broken.yaml:3"],
])("`%s --json` exits with %i, and prints the failure as JSON", async (line, status, message) => {
  const { code, stdout } = await run(`${line} --json`);
  expect(code).toBe(status);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    error: {
      code: status === 2 ? "wrong_use" : "invalid_policy",
      message: expect.stringContaining(message),
    },
  });
});

describe("colour", () => {
  const onTerminal = (env) =>
    execute("script", ["-qec", '"$NODE" "$CLI" check policy.yaml', "/dev/null"], {
      cwd,
      env: { NODE: process.execPath, CLI, TERM: "xterm", SHELL: "/bin/sh", ...env },
    });
  const SUMMARY = "1 file: 0 errors, 0 warnings";

  // Other systems' `script` takes other arguments.
  it.runIf(process.platform === "linux")(
    "is shown on a terminal, but not under NO_COLOR",
    async () => {
      expect((await onTerminal({})).stdout).toContain(`${ESCAPE}[32m${SUMMARY}`);
      expect((await onTerminal({ NO_COLOR: "1" })).stdout.trim()).toBe(SUMMARY);
    },
  );

  it("is not sent down a pipe", async () => {
    const { stdout } = await claimgate(["check", "policy.yaml"], {
      cwd,
      env: { FORCE_COLOR: "1" },
    });
    expect(stdout).toBe(`${SUMMARY}\n`);
  });
});

it.each([
  [`explain --ask read --token ${TOKEN}`, "[token]: there is no such file"],
  [`token --token=${TOKEN} --json`, "--token=[token]"],
  ["check policy.yaml --store=postgres://app:hunter2@127.0.0.1/app", "app:[password]@"],
  ["check .env", "holds a credential"],
])("a credential in the wrong place is not repeated: %s", async (line, shown) => {
  const { stdout, stderr } = await run(line);
  expect(stdout + stderr).toContain(shown);
  expect(stdout + stderr).not.toMatch(/eyJ|c2lnbmF0dXJl|hunter2/);
});

describe("hostile names stay text", () => {
  const CONTROLS = /[^\P{Cc}\n]|\u202e/u;

  it.each([
    "check hostile.json",
    "test hostile.test.json --coverage",
    `explain hostile.json --roles ${HOSTILE} --ask =1+1`,
    "matrix hostile.json",
    `check hostile.json --a${ESCAPE}[2J`,
  ])("on a terminal: %j", async (line) => {
    const { stdout, stderr } = await run(line);
    expect(stdout + stderr).toContain("a\\u001b[2J");
    expect(stdout + stderr).not.toMatch(CONTROLS);
    expect(stdout + stderr).not.toMatch(/^b/m);
  });

  it("in JSON, which gives them back as they were", async () => {
    const { stdout } = await run("types hostile.json --json");
    expect(stdout).not.toMatch(CONTROLS);
    const { roles, source } = JSON.parse(stdout);
    expect(roles).toEqual([HOSTILE]);
    expect(JSON.parse(source.match(/Role =\n {2}\| (.*);/)[1])).toBe(HOSTILE);
  });

  it("in CSV", async () => {
    expect((await run("matrix hostile.json --format csv")).stdout.split("\n").slice(1, 7)).toEqual([
      "'=1+1,yes",
      "'@sum,no",
      "'-2,no",
      "'+3,no",
      '"a,""b""",no',
      `"x;'=1",no`,
    ]);
  });

  it("in Markdown", async () => {
    const lines = (await run("matrix hostile.json --format markdown")).stdout.split("\n");
    expect(lines[1]).toBe("| --- | --- |");
    expect(lines.slice(8, 13)).toEqual([
      "| a\\|b | no |",
      "| &lt;img&gt; | no |",
      "| \\[a\\](b) | no |",
      "| \\`c\\` | no |",
      "| a\\\\u001b\\[2J\\\\u009b\\\\u202e\\\\u000ab | no |",
    ]);
  });
});
