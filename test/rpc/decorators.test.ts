import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { describe, expect, it, onTestFinished } from "vitest";
import { root } from "../package/built.ts";
import { run } from "../package/processes.ts";

const app = join(import.meta.dirname, "decorated/app.mts");

/** Type-checks and compiles the app as a user of the built package would. */
function compile(experimentalDecorators) {
  const program = ts.createProgram([app], {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
    paths: {
      claimgate: [join(root, "dist/index.d.ts")],
      "claimgate/rpc": [join(root, "dist/rpc.d.ts")],
    },
    strict: true,
    skipLibCheck: true,
    experimentalDecorators,
  });
  const file = program.getSourceFile(app);
  const problems = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  let code;
  program.emit(file, (_name, text) => {
    code = text;
  });
  return {
    code,
    errors: problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  };
}

describe.each([
  ["standard decorators", false, "__esDecorate("],
  ["experimentalDecorators", true, "__decorate("],
])("@requires under %s", (_name, experimental, helper) => {
  it("type-checks, and guards served and direct calls", async () => {
    const { code, errors } = compile(experimental);
    expect(errors).toEqual([]);
    expect(code).toContain(helper);

    const cwd = mkdtempSync(join(tmpdir(), "claimgate-decorators-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const built = (_match, entry = "index") => `"${pathToFileURL(join(root, `dist/${entry}.js`))}"`;
    writeFileSync(join(cwd, "app.mjs"), code.replace(/"claimgate(?:\/(\w+))?"/g, built));

    // Each list is the outcome for a stranger, a viewer, an operator, and an operator with the
    // scope.
    expect(JSON.parse(await run(process.execPath, ["app.mjs"], { cwd }))).toEqual({
      "chat.send": [401, 403, "general: hi", "general: hi"],
      "chat.forward": [401, 403, "general: hi", "general: hi"],
      "chat.history": [401, "history", "history", "history"],
      "chat.edit": [401, 403, "edited", "edited"],
      "chat.purge": [401, 403, 403, "purged"],
      "chat.pin": [401, 403, 403, "pinned"],
      "chat.helper": [401, -32601, -32601, -32601],
      "quiet.send": [401, -32601, -32601, -32601],
      "quiet.edit": [401, 403, "edited", "edited"],
      ping: ["pong", "pong", "pong", "pong"],
      direct: "no_access",
      field: "invalid_requirement",
    });
  });
});
