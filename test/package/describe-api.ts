import { dirname } from "node:path";
import ts from "typescript";
import { compile, entryPoints } from "./built.ts";

const program = compile(entryPoints.map(({ types }) => types));
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const resolve = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const statementOf = (node: ts.Node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const exportsOf = (path: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
const exportedAnywhere = new Set(entryPoints.flatMap(({ types }) => exportsOf(types).map(resolve)));

// The bundler numbers names that clash in a chunk, and the numbers move with unrelated changes.
const print = (node: ts.Node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/(\w)\$\d+\b/g, "$1")
    .replace(/^(export )?(declare )?/, "");

/**
 * An entry point's API as text, free of comments and chunk names: its exports in order of name,
 * what it adds to other modules, and the unexported declarations that these depend on.
 */
export function describeApi(path: string) {
  const supporting = new Set<ts.Node>();
  function collectSupporting(node: ts.Node) {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (named && !exportedAnywhere.has(resolve(named))) {
      for (const statement of (resolve(named).declarations ?? []).map(statementOf)) {
        const isOurs = statement.getSourceFile().fileName.startsWith(`${dirname(path)}/`);
        if (
          !isOurs ||
          !statement.parent ||
          !ts.isSourceFile(statement.parent) ||
          supporting.has(statement)
        ) {
          continue;
        }
        supporting.add(statement);
        collectSupporting(statement);
      }
    }
    ts.forEachChild(node, collectSupporting);
  }
  function describe(node: ts.Node) {
    collectSupporting(node);
    return print(node);
  }

  const exported = exportsOf(path).map((symbol) => {
    const { flags, declarations } = resolve(symbol);
    const isValue =
      flags & ts.SymbolFlags.Value &&
      !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    const heading = `// ${symbol.name}: exported ${isValue ? "value" : "type"}`;
    return [heading, ...declarations.map(statementOf).map(describe)].join("\n");
  });
  const augmentations = program
    .getSourceFile(path)
    .statements.filter(ts.isModuleDeclaration)
    .map((node) => `// Augmentation\n${describe(node)}`);
  const unexported = [...supporting].map((node) => `// Not exported\n${print(node)}`);
  return `${[...exported.sort(), ...augmentations.sort(), ...unexported.sort()].join("\n\n")}\n`;
}
