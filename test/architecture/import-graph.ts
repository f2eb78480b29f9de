import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const packages = fileURLToPath(new URL("../../packages/", import.meta.url));

/** For each file, folder or package, the others that it imports. */
export type Graph = Map<string, Set<string>>;

function listSourceFiles(folder: string): string[] {
  return readdirSync(packages + folder, { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) {
      return entry.name === "node_modules" ? [] : listSourceFiles(path);
    }
    return /(?<!\.test|test-support)\.tsx?$/.test(path) ? [path] : [];
  });
}

function resolveImport(file: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) {
    return posix.join(posix.dirname(file), specifier);
  }
  const name = specifier.match(/^@claimgate\/(.+)/)?.[1];
  return name && `${name}/src/index.ts`;
}

/** The imports between the files under packages/, type imports and `import()` included. */
export function readImports(): Graph {
  return new Map(
    listSourceFiles(".").map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(packages + file, "utf8"));
      const imported = importedFiles.map(({ fileName }) => resolveImport(file, fileName));
      return [file, new Set(imported.filter((path) => path !== undefined))];
    }),
  );
}

/** The imports between groups of files. A file whose group is `undefined` is left out. */
export function groupImports(files: Graph, findGroup: (file: string) => string | undefined): Graph {
  const groups: Graph = new Map();
  for (const [file, imported] of files) {
    const from = findGroup(file);
    for (const to of [...imported].map(findGroup)) {
      if (from !== undefined && to !== undefined && from !== to) {
        groups.set(from, (groups.get(from) ?? new Set()).add(to));
      }
    }
  }
  return groups;
}

/** Each import as `from --> to`, sorted. */
export function listArrows(graph: Graph): string[] {
  return [...graph].flatMap(([from, all]) => [...all].map((to) => `${from} --> ${to}`)).sort();
}

/** At least one cycle from each set of nodes that import each other. */
export function findCycles(graph: Graph): string[] {
  const cycles: string[] = [];
  const visited = new Set<string>();
  function visit(node: string, path: string[]) {
    if (path.includes(node)) {
      cycles.push([...path.slice(path.indexOf(node)), node].join(" --> "));
    } else if (!visited.has(node)) {
      visited.add(node);
      for (const next of graph.get(node) ?? []) {
        visit(next, [...path, node]);
      }
    }
  }
  for (const node of graph.keys()) {
    visit(node, []);
  }
  return cycles;
}
