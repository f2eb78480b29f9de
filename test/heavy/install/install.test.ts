import { existsSync } from "node:fs";
import { copyFile, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { pages } from "../../docs/markdown.ts";
import { entryPoints, manifest, root } from "../../package/built.ts";
import { run } from "../../package/processes.ts";
import { NODE_24 } from "../programs.ts";
import { gitUrl, packTarball } from "./sources.ts";

const INSTALL_TIMEOUT_MS = 300_000;
const QUICK = ["--prefer-offline", "--no-audit", "--no-fund"];
const ANSWERS = ['401 {"error":"auth failure"}', '403 {"error":"access denied"}', "200 north"];
const peers = Object.keys(manifest.peerDependencies);
const NEED_THEIR_PEER = ["trpc", "hono", "nest", "drizzle"];
const loadable = entryPoints.filter(({ name }) => !NEED_THEIR_PEER.includes(name));
const tool = (name) => join(root, "test/node_modules/.bin", name);

let scratch;
let tarball;
beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), "claimgate-install-"));
  tarball = await packTarball(scratch);
}, INSTALL_TIMEOUT_MS);
afterAll(() => rm(scratch, { recursive: true, force: true }));

describe("the tarball", () => {
  it("holds the build, the schema, the templates, the manual and its examples, and nothing else", async () => {
    const paths = (await run("tar", ["-tzf", tarball], { cwd: scratch })).trim().split("\n");
    const topLevel = new Set(paths.map((path) => path.split("/")[1]));
    expect([...topLevel].sort()).toEqual([
      "CONTRIBUTING.md",
      "LICENSE",
      "README.md",
      "SECURITY.md",
      "dist",
      "docs",
      "examples",
      "package.json",
      "policy.schema.json",
      "templates",
    ]);
  });

  it("holds all that its pages link to", async () => {
    const paths = (await run("tar", ["-tzf", tarball], { cwd: scratch })).split("\n");
    const isShipped = (path) => paths.some((each) => `${each}/`.startsWith(`package/${path}/`));
    const dead = pages.flatMap(({ path, links }) =>
      links
        .filter((link) => !/^([a-z]+:|#)/.test(link))
        .filter((link) => !isShipped(join(dirname(path), link.replace(/\/?(#.*)?$/, ""))))
        .map((link) => `${path}: ${link}`),
    );
    expect(dead).toEqual([]);
    expect(paths.filter((path) => path.includes("node_modules"))).toEqual([]);
  });

  it("resolves beside the peers' majors that need a newer Node than the workspace", {
    timeout: INSTALL_TIMEOUT_MS,
  }, async () => {
    const cwd = await mkdtemp(join(scratch, "peers-"));
    await writeFile(join(cwd, "package.json"), "{}");
    const newest = ["better-sqlite3@13", "hono@5"];
    const flags = [...QUICK, "--package-lock-only", "--strict-peer-deps"];
    await run("npm", ["install", ...flags, tarball, ...newest], { cwd });
    const { packages } = JSON.parse(await readFile(join(cwd, "package-lock.json"), "utf8"));
    expect(packages["node_modules/better-sqlite3"].version).toMatch(/^13\./);
  });

  it("passes publint", async () => {
    expect(await run(tool("publint"), ["run", tarball, "--strict"], { cwd: scratch })).toContain(
      "All good",
    );
  });

  it("passes Are The Types Wrong under every resolution", {
    timeout: INSTALL_TIMEOUT_MS,
  }, async () => {
    const report = await run(tool("attw"), [tarball, "--profile", "strict"], { cwd: scratch });
    expect(report).toContain("claimgate/express");
  });
});

describe.each([
  { source: "the tarball", framework: "express" },
  { source: "the tarball", framework: "koa" },
  { source: "the tarball", framework: "fastify" },
  { source: "a git URL", framework: "express" },
])("installed from $source beside $framework", ({ source, framework }) => {
  let cwd;
  beforeAll(async () => {
    cwd = await mkdtemp(join(scratch, "app-"));
    await writeFile(join(cwd, "package.json"), "{}");
    await copyFile(new URL("consumer/app.cjs", import.meta.url), join(cwd, "app.cjs"));
    const claimgate = source === "a git URL" ? await gitUrl(scratch) : tarball;
    const { version } = JSON.parse(
      await readFile(join(root, "test/node_modules", framework, "package.json"), "utf8"),
    );
    await run("npm", ["install", ...QUICK, claimgate, `${framework}@${version}`], { cwd });
  }, INSTALL_TIMEOUT_MS);

  it("brings no other peer dependency", () => {
    expect(peers.filter((peer) => existsSync(join(cwd, "node_modules", peer)))).toEqual([
      framework,
    ]);
  });

  it("runs `npx claimgate init` and `test`, and has the schema where the template looks for it", async () => {
    const claimgate = (...args) => run("npx", ["--no", "claimgate", ...args], { cwd });
    await claimgate("init");
    expect(await claimgate("test", ".")).toMatch(/^1 file: [1-9]\d* passed, 0 failed$/m);
    const [, schema] = (await readFile(join(cwd, "policy.yaml"), "utf8")).match(/\$schema=(.*)/);
    expect(JSON.parse(await readFile(join(cwd, schema), "utf8")).title).toBe("claimgate policy");
  });

  it.each(["import", "require"])("guards a route through %s", async (loader) => {
    expect(
      JSON.parse(await run(process.execPath, ["app.cjs", framework, loader], { cwd })),
    ).toEqual(ANSWERS);
  });

  it("guards a route, loads the entry points and runs the command on Node 24", async () => {
    const node = (...args) => run(NODE_24, args, { cwd });
    expect(await node("--version")).toMatch(/^v24\./);
    for (const loader of ["import", "require"]) {
      expect(JSON.parse(await node("app.cjs", framework, loader))).toEqual(ANSWERS);
    }
    const specifiers = JSON.stringify(loadable.map(({ specifier }) => specifier));
    expect(
      await node("--print", `${specifiers}.every((name) => Object.keys(require(name)).length > 0)`),
    ).toBe("true\n");
    const templates = "node_modules/claimgate/templates/workspaces";
    expect(await node("node_modules/.bin/claimgate", "test", templates)).toMatch(
      /passed, 0 failed$/m,
    );
  });
});
