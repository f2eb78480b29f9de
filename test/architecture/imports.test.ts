import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { findCycles, groupImports, listArrows, readImports } from "./import-graph.ts";

const files = readImports();
const page = readFileSync(new URL("../../docs/architecture.md", import.meta.url), "utf8");

/** The arrows of the diagram under a heading. `a --> b & c` is two. */
function readDiagram(heading) {
  const [, diagram] = page.split(`\n## ${heading}\n`)[1].match(/```mermaid\n([^`]+)```/);
  return [...diagram.matchAll(/^ *(.+) --> (.+)$/gm)]
    .flatMap(([, sources, targets]) =>
      sources.split(" & ").flatMap((from) => targets.split(" & ").map((to) => `${from} --> ${to}`)),
    )
    .sort();
}

const toPackage = (file) => file.split("/")[0];
// The files at a package's root count singly: `index.ts` is above its folders, `errors.ts` below.
const isAtRoot = (file) => file.split("/").length <= 3;
const toFolder = (file) => (isAtRoot(file) ? file : posix.dirname(file));
const toTopFolder = (file) => file.split("/").slice(0, 3).join("/");
const toGateFolder = (file) => file.match(/^gate\/src\/([^/]+)\//)?.[1];

describe("docs/architecture.md draws exactly the imports", () => {
  test("between packages", () => {
    expect(readDiagram("Packages")).toEqual(listArrows(groupImports(files, toPackage)));
  });

  test("between the gate's folders", () => {
    const arrows = listArrows(groupImports(files, toGateFolder));
    expect(readDiagram("The gate's folders")).toEqual(arrows);
  });
});

test.each([
  ["files", (file) => file],
  ["folders", toFolder],
  ["folders with their subfolders", toTopFolder],
  ["packages", toPackage],
])("no import cycle joins %s", (_, findGroup) => {
  expect(findCycles(groupImports(files, findGroup))).toEqual([]);
});

test("the graph holds type imports, and a cycle in it is found", () => {
  const [runtime, options] = ["gate/src/runtime.ts", "gate/src/options.ts"];
  expect(files.get(runtime)).toContain(options);
  const withCycle = new Map([...files, [options, new Set([runtime])]]);
  expect(findCycles(withCycle).join()).toContain(`${runtime} --> ${options}`);
});
