import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Every entry point in package.json `exports`, with its built files. `npm test` builds them before
 * any test runs.
 */
export const entryPoints = Object.entries<{ types?: string; default: string }>(
  manifest.exports,
).flatMap(([subpath, { types, default: code }]) =>
  types === undefined
    ? []
    : {
        name: subpath === "." ? "index" : subpath.slice(2),
        specifier: manifest.name + subpath.slice(1),
        types: join(root, types),
        code: join(root, code),
      },
);

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
  strict: true,
  checkJs: true,
  skipLibCheck: true,
  noEmit: true,
  paths: Object.fromEntries(entryPoints.map(({ specifier, types }) => [specifier, [types]])),
};
const disk = ts.createCompilerHost(options, true);
const parsed = new Map<string, ts.SourceFile | undefined>();

/**
 * Compiles files as a strict consumer of the built declarations would. `inMemory` adds files by
 * path.
 */
export function compile(files: string[], inMemory = new Map<string, string>()) {
  return ts.createProgram([...files, ...inMemory.keys()], options, {
    ...disk,
    getSourceFile(path, version) {
      const text = inMemory.get(path);
      if (text !== undefined) {
        return ts.createSourceFile(path, text, version, true);
      }
      if (!parsed.has(path)) {
        parsed.set(path, disk.getSourceFile(path, version));
      }
      return parsed.get(path);
    },
  });
}

/** The errors in one file of a program, with lines counted from 1. */
export function typeErrors(program: ts.Program, path: string) {
  const file = program.getSourceFile(path);
  if (!file) {
    throw new Error(`${path} is not in the program`);
  }
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    (error) => ({
      line: file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1,
      message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
    }),
  );
}
