// Follows docs/tutorial.md and runs the files of docs/recipes.md, each in a folder of its own.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { parse } from "yaml";
import { CLI, claimgate, execute, folderWith } from "../cli/run.ts";
import { root } from "../package/built.ts";
import { serve } from "../package/processes.ts";
import { FREE_PORT } from "./free-port.ts";
import { pages } from "./markdown.ts";

vi.setConfig({ testTimeout: 120_000 });

const listBlocks = (path) => pages.find((page) => page.path === path).blocks;

/** A project with a page's named files, and the packages that the page installs. */
function createProject(path) {
  const files = listBlocks(path).filter(({ flags }) => flags[0]?.includes("."));
  const folder = folderWith({
    "package.json": '{ "type": "module" }',
    ...Object.fromEntries(files.map(({ flags, code }) => [flags[0], code])),
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/claimgate"));
  for (const name of ["express", "better-sqlite3"]) {
    symlinkSync(join(root, "test/node_modules", name), join(folder, "node_modules", name));
  }
  return folder;
}
const [tutorial, recipes] = ["docs/tutorial.md", "docs/recipes.md"].map(createProject);
const runTests = (cwd) => execute(process.execPath, ["--test", "--test-reporter=tap"], { cwd });

it("the tutorial's commands, server and tests work as it says", async () => {
  const cwd = tutorial;
  const blocks = listBlocks("docs/tutorial.md");
  const lines = blocks
    .filter(({ language }) => language === "sh")
    .flatMap(({ code }) => code.trim().split("\n"));
  let printed = "";
  for (const line of lines.filter((each) => each.startsWith("npx claimgate"))) {
    const args = line.split(" #")[0].split(" ").slice(2);
    if (args[0] === "issuer") {
      printed = await serve([CLI, ...args], { cwd, ready: /Ctrl-C/ });
    } else {
      expect((await claimgate(args, { cwd })).code, line).toBe(
        line.endsWith("exits with 1") ? 1 : 0,
      );
    }
  }
  const shown = blocks.find(({ flags }) => flags.includes("roles")).code;
  expect(parse(readFileSync(join(cwd, "policy.yaml"), "utf8")).roles).toEqual(parse(shown).roles);

  const env = Object.fromEntries(
    Array.from(printed.matchAll(/(OIDC_\w+)=(\S+)/g), ([, name, value]) => [name, value]),
  );
  const ready = /port (\d+)\n/;
  const [, port] = (await serve(["--import", FREE_PORT, "server.js"], { cwd, env, ready })).match(
    ready,
  );
  const requests = lines.filter((line) => line.startsWith("curl"));
  expect(requests).toHaveLength(3);
  for (const line of requests) {
    const [, path, expected] = line.match(/localhost:3000(\S+) +# (.*)/);
    const headers = line.includes("$TOKEN")
      ? { authorization: `Bearer ${printed.match(/eyJ\S+/)[0]}` }
      : {};
    expect(await (await fetch(`http://127.0.0.1:${port}${path}`, { headers })).text()).toBe(
      expected,
    );
  }

  expect((await runTests(cwd)).stdout).toMatch(/# pass 3\n# fail 0/);
});

it("the recipes' service passes its unit test", async () => {
  expect((await runTests(recipes)).stdout).toMatch(/# pass 1\n# fail 0/);
});

it("the tutorial, the concepts and the checklist stay under 4,000 words", () => {
  const text = ["tutorial", "concepts", "checklist"].map((name) =>
    readFileSync(join(root, `docs/${name}.md`), "utf8"),
  );
  expect(text.join(" ").split(/\s+/).length).toBeLessThan(4000);
});
