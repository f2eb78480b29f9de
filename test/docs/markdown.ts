import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../package/built.ts";

const FENCE = /^(?<indent> *)(?<fence>`{3,})(?<info>.*)\n(?<code>[\s\S]*?)^ *\k<fence>$/gm;
const GIVEN = /<!-- given: ([\w-]+) -->/g;
const PRELUDE = /<!-- prelude\s((?:(?!-->)[\s\S])*)-->\s*$/;

/** The code blocks, links and heading anchors of a Markdown text. */
export function parsePage(path: string, text: string) {
  const blocks = [...text.matchAll(FENCE)].map(({ index, groups: { indent, info, code } }) => {
    const before = text.slice(0, index);
    const [language, ...flags] = info.trim().split(/\s+/);
    const line = before.split("\n").length;
    return {
      place: `${path}:${line}`,
      language,
      flags,
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      given: [...before.matchAll(GIVEN)].at(-1)?.[1] ?? "common",
      prelude: before.match(PRELUDE)?.[1] ?? "",
    };
  });
  const prose = text.replace(FENCE, "");
  const links = [
    ...prose.replace(/`[^`\n]*`/g, "").matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm),
  ].map(([, inline, reference]) => inline ?? reference);
  const anchors = [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return { path, blocks, links, anchors };
}

const manual = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => join("docs", name));

/** The README, then every other page. */
export const pages = ["README.md", "CONTRIBUTING.md", "SECURITY.md", ...manual].map((path) =>
  parsePage(path, readFileSync(join(root, path), "utf8")),
);
