import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { entryPoints } from "./built.ts";
import { run } from "./processes.ts";
import { createProject } from "./project.ts";

const POLICY = "version: 1\ncapabilities: [read]\nroles: { reader: { grants: [read] } }\n";
const APP = `
  import { createGate } from "claimgate";
  import { expressGuard } from "claimgate/express";
  createGate({ policy: "policy.yaml" }).then(async (gate) => {
    const problem = await createGate({ policy: "policy.yaml", telemetry: true }).catch(String);
    console.log(gate.can({ subject: "a", roles: ["reader"] }, "read"), typeof expressGuard(gate), problem);
  });`;

test.each(["cjs", "esm"])(
  "esbuild bundles an app as %s, without optional peers",
  async (format) => {
    // The yaml package calls `require`, which an ES module bundle of esbuild's lacks.
    const app =
      format === "esm" ? APP.replaceAll('"policy.yaml"', JSON.stringify(parse(POLICY))) : APP;
    const cwd = await createProject({ "app.js": app, "policy.yaml": POLICY });
    const outfile = format === "esm" ? "bundle.mjs" : "bundle.cjs";
    const options = { bundle: true, platform: "node", format, outfile, logLevel: "silent" };
    const { warnings } = await build({ ...options, entryPoints: ["app.js"], absWorkingDir: cwd });
    expect(warnings).toEqual([]);
    expect(await run(process.execPath, [outfile], { cwd })).toMatch(
      /^true function .*needs the package @opentelemetry\/api/s,
    );
  },
);

test("esbuild bundles the entry points that load their peers on demand", async () => {
  const names = ["store", "console", "rpc", "mcp", "testing"];
  const app = names.map((name) => `export * as ${name} from "claimgate/${name}";`).join("\n");
  const cwd = await createProject({ "app.js": app });
  const options = { bundle: true, platform: "node", write: false, logLevel: "silent" };
  const { warnings } = await build({ ...options, entryPoints: ["app.js"], absWorkingDir: cwd });
  expect(warnings).toEqual([]);
});

test.each([
  ["node10", "commonjs"],
  ["node16", "node16"],
])("a CommonJS TypeScript project compiles and runs under %s", async (moduleResolution, module) => {
  const typed = entryPoints.filter(
    ({ name }) => !["nest", "hono", "drizzle", "trpc", "fastify", "koa"].includes(name),
  );
  const files = {
    "package.json": "{}",
    "policy.yaml": POLICY,
    "app.ts": `${APP}\n// @ts-expect-error\nconst wrong = () => createGate({ polcy: "a" });`,
    "all.ts": typed
      .map(({ name, specifier }) => `import * as ${name} from "${specifier}";`)
      .join(""),
  };
  const cwd = await createProject(files, [
    ["@types/node", "."],
    ["@types/express", "."],
  ]);
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      module,
      moduleResolution,
      target: "es2022",
      lib: ["es2023"],
      strict: true,
      esModuleInterop: true,
      types: [],
    },
    cwd,
  );
  const program = ts.createProgram([join(cwd, "app.ts"), join(cwd, "all.ts")], options);
  // The package's own declarations too, which a project without `skipLibCheck` checks.
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes("/app-"))
    .flatMap((file) => program.getSemanticDiagnostics(file));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
  program.emit(program.getSourceFile(join(cwd, "app.ts")));
  expect(await run(process.execPath, ["app.js"], { cwd })).toMatch(/^true function /);
});

test("`require` and `import` give one copy, which loads no more than a guard needs", async () => {
  const hooks = `export function load(url, context, next) { process._rawDebug(url); return next(url, context); }`;
  const app = `
    import { createRequire, register } from "node:module";
    register("./hooks.mjs", import.meta.url);
    const { createGate } = await import("claimgate");
    const { expressGuard } = await import("claimgate/express");
    expressGuard(await createGate({ policy: { version: 1, capabilities: ["read"] } }))("read");
    console.log(createRequire(import.meta.url)("claimgate").createGate === createGate);`;
  const cwd = await createProject({ "app.mjs": app, "hooks.mjs": hooks });
  const output = await run("sh", ["-c", `"${process.execPath}" app.mjs 2>&1`], { cwd });
  expect(output).toMatch(/claimgate\/dist\/express\.js\n[\s\S]*^true$/m);
  expect(output).not.toMatch(/node_modules\/(yaml|zod|kysely|rate-limiter)|jose\/.*\/jwe\//);
});
