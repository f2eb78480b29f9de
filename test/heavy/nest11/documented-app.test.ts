// The code of docs/nest.md, built as Nest's default project is: CommonJS, with decorator metadata.
import { spawn } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { issuer, policy, tokens } from "../../adapters/fixture.ts";
import { pages } from "../../docs/markdown.ts";
import { send } from "../../support/http-client.ts";
import { freePort } from "../../support/listen.ts";
import { createAppFolder } from "../app-folder.ts";

test("the documented app compiles, starts and guards its routes", async () => {
  const folder = createAppFolder(import.meta.url, "commonjs");
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const { blocks } = pages.find(({ path }) => path === "docs/nest.md");
  const files = blocks.map(({ prelude, code }, index) => {
    const file = join(folder, `block${index}.ts`);
    writeFileSync(file, `${prelude}\n${code}`);
    return file;
  });
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.CommonJS,
    moduleResolution: ts.ModuleResolutionKind.Node10,
    types: ["node"],
    strict: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  });
  const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);

  writeFileSync(join(folder, "policy.yaml"), JSON.stringify(policy));
  const port = await freePort();
  const { issuer: OIDC_ISSUER, audience: OIDC_AUDIENCE } = issuer.oidc;
  const env = { OIDC_ISSUER, OIDC_AUDIENCE, OIDC_WORKSPACE_CLAIM: "workspace", PORT: String(port) };
  const stdio = ["ignore", "ignore", "inherit"];
  const server = spawn(process.execPath, ["block0.js"], { cwd: folder, env, stdio });
  onTestFinished(() => void server.kill());
  const ask = (method, workspace, caller) =>
    send(port, method, `/w/${workspace}/documents`, { token: tokens[caller] });
  await vi.waitFor(() => ask("GET", "north"), { timeout: 60_000 });

  expect((await ask("GET", "north", "reader")).json).toEqual({ workspace: "north" });
  expect((await ask("POST", "north", "writer")).json).toEqual({ author: "writer" });
  expect((await ask("POST", "north", "reader")).status).toBe(403);
  expect((await ask("GET", "south", "reader")).status).toBe(403);
  expect((await ask("GET", "north")).status).toBe(401);
});
