// Runs the files of docs/testing.md, as they stand there, in a project that has the built package
// installed.
import { expect, test, vi } from "vitest";
import { pages } from "../docs/markdown.ts";
import { run } from "../package/processes.ts";
import { createProject } from "../package/project.ts";

vi.setConfig({ testTimeout: 180_000 });

const { blocks } = pages.find(({ path }) => path === "docs/testing.md");
const documented = (name) => ({ [name]: blocks.find(({ flags }) => flags.includes(name)).code });
const TOOLS = ["express", "vitest", "jest", "@babel/preset-env"];
const JEST = [
  "node_modules/jest/bin/jest.js",
  "--no-watchman",
  "--cacheDirectory=.cache",
  "--json",
];

async function project(type, files) {
  const all = {
    "package.json": JSON.stringify({ type }),
    ...documented("app.js"),
    ...documented("policy.yaml"),
    ...files,
  };
  const cwd = await createProject(
    all,
    TOOLS.map((name) => [name, "test"]),
  );
  return (args, env?) => run(process.execPath, args, { cwd, env: { NO_COLOR: "1", ...env } });
}

test("Vitest", async () => {
  const node = await project("module", documented("app.test.js"));
  const report = await node(["node_modules/vitest/vitest.mjs", "run", "--reporter=default"]);
  expect(report).toMatch(/Tests +1 passed \(1\)/);
});

test("node:test", async () => {
  const node = await project("module", documented("app.test.mjs"));
  expect(await node(["--test", "--test-reporter=tap"])).toMatch(
    /ok 1 - an expired token is refused[\s\S]*# fail 0/,
  );
});

test("Jest in an ESM project", async () => {
  const code = documented("app.test.js")["app.test.js"].replace('"vitest"', '"@jest/globals"');
  const node = await project("module", { "app.test.js": code });
  const report = JSON.parse(await node(JEST, { NODE_OPTIONS: "--experimental-vm-modules" }));
  expect(report).toMatchObject({ success: true, numPassedTests: 1 });
});

// Jest runs the package in a realm of its own, where Node's errors and clones fail `instanceof`.
const ACROSS_REALMS = `
  const { createGate } = require("claimgate");
  const { startIssuer } = require("claimgate/testing");

  test("hooks, fixed tokens and the reason for an outage", async () => {
    const [issuer, warn] = [await startIssuer(), jest.fn()];
    const options = {
      policy: "policy.yaml",
      oidc: { ...issuer.oidc, mapClaims: async () => ({ roles: ["reader"] }), isRevoked: async () => false },
      tokens: [{ token: "fixed", identity: { subject: "ci", roles: ["reader"] } }],
      logger: { debug() {}, info() {}, warn, error() {} },
    };
    const gate = await createGate(options);
    const identities = await Promise.all([await issuer.sign(), "fixed"].map(gate.authenticate)).finally(issuer.close);
    expect(identities.map((identity) => gate.can(identity, "documents:read"))).toEqual([true, true]);
    await expect((await createGate(options)).ready()).rejects.toMatchObject({ code: "keys_unavailable" });
    expect(warn.mock.lastCall[0].problem).toContain("fetch failed: ");
  });`;

test("Jest in a CommonJS project", async () => {
  const files = {
    ...documented("jest.config.js"),
    ...documented("app.spec.js"),
    "realms.test.js": ACROSS_REALMS,
  };
  const node = await project("commonjs", files);
  expect(JSON.parse(await node([...JEST, "--runInBand"]))).toMatchObject({
    success: true,
    numPassedTests: 3,
  });
});

test("Jest without a set-up fails as the page says", async () => {
  const node = await project("commonjs", { "app.test.js": 'require("claimgate");' });
  await expect(node(JEST)).rejects.toThrow("Must use import to load ES Module");
});
