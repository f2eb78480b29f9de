// Checks the pages at the root and every page under docs/. A new page needs no set-up.
//
// - A `ts` or `js` block is type-checked, as a module of its own, against the built package. It may use the globals of
//   given/common.d.ts (`gate`, `identity` ...). After `<!-- given: koa -->`, the page's blocks also get given/koa.d.ts.
// - A `yaml` block is compiled as a policy, with `version: 1` implied. Open any other YAML with "```yaml not-policy".
// - `<!-- prelude ... -->` just above a block holds hidden lines that are put before it.
// - A relative link must lead to a file, and its fragment to a heading. The README must link to every page.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { compilePolicy } from "claimgate/core";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { compile, root, typeErrors } from "../package/built.ts";
import { pages, parsePage } from "./markdown.ts";

const EXTENSIONS = { ts: "mts", typescript: "mts", js: "mjs", javascript: "mjs" };
const blocks = pages.flatMap((page) => page.blocks);
// Nest is not installed here: test/heavy/nest11 compiles and runs its page.
const scripts = blocks.filter(({ language, given }) => language in EXTENSIONS && given !== "nest");
const policies = blocks.filter(
  ({ language, flags }) => /^ya?ml$/.test(language) && !flags.includes("not-policy"),
);

const givenFile = (name) => join(root, "test/docs/given", `${name}.d.ts`);
const fileOf = ({ place, language }) =>
  join(root, "test/docs", `${place.replace(/\W/g, "-")}.${EXTENSIONS[language]}`);

function compileBlocks(given, group) {
  const files = new Map(group.map((block) => [fileOf(block), `${block.prelude}\n${block.code}`]));
  return compile([givenFile("common"), givenFile(given)], files);
}

describe.each([...new Set(scripts.map(({ given }) => given))])("code, given %s", (given) => {
  const group = scripts.filter((block) => block.given === given);
  const program = compileBlocks(given, group);

  it("has globals that compile", () => {
    // skipLibCheck passes over declaration files, where a broken import would turn a global into
    // `any`.
    const copy = givenFile(given).replace(".d.ts", "-copy.ts");
    const common = given === "common" ? [] : [givenFile("common")];
    const text = program.getSourceFile(givenFile(given)).text;
    expect(typeErrors(compile(common, new Map([[copy, text]])), copy)).toEqual([]);
  });

  it.each(group.map((block) => [block.place, block]))("%s compiles", (_place, block) => {
    expect(typeErrors(program, fileOf(block))).toEqual([]);
  });
});

it.each(["ts", "js"])("finds a mistake in a %s block", (language) => {
  const [block] = parsePage(
    "wrong.md",
    `\`\`\`${language}\ngate.cann(identity, "a");\n\`\`\`\n`,
  ).blocks;
  const errors = typeErrors(compileBlocks("common", [block]), fileOf(block));
  expect(errors).toMatchObject([{ message: expect.stringContaining("'cann' does not exist") }]);
});

it.each(policies.map((block) => [block.place, block]))(
  "%s is a valid policy",
  (_place, { prelude, code }) => {
    expect(() => compilePolicy({ version: 1, ...parse(prelude), ...parse(code) })).not.toThrow();
  },
);

describe("links", () => {
  it.each(pages)("in $path resolve", ({ path, links }) => {
    const broken = links.filter((link) => {
      if (/^[a-z]+:/.test(link)) {
        return false;
      }
      const [file, anchor] = link.split("#");
      const target = file === "" ? path : join(dirname(path), file);
      if (anchor === undefined) {
        return !existsSync(join(root, target));
      }
      return !pages.find((page) => page.path === target)?.anchors.includes(anchor);
    });
    expect(broken).toEqual([]);
  });

  it("lead from the README to every page", () => {
    const [readme, ...manual] = pages;
    expect(manual.map(({ path }) => path).filter((path) => !readme.links.includes(path))).toEqual(
      [],
    );
  });
});
