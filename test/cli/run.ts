import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

/** The built command. */
export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

const INHERITED = /^(OIDC_|CLAIMGATE_|NO_COLOR$|FORCE_COLOR$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/;

/** The environment without the developer's own provider, store, repository and colour settings. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
);

type Options = { cwd?: string; input?: string | Buffer; env?: object };

/** Runs a program to its end, whatever its exit status. */
export function execute(program: string, args: string[], { cwd, input, env }: Options = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: { ...cleanEnv, ...env } });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (chunk) => {
        output[name] += chunk;
      });
    }
    child.on("error", reject).on("close", (code) => resolve({ code, ...output }));
    // A command may end before it has read its input.
    child.stdin.on("error", () => {}).end(input);
  });
}

/** Runs the built command. */
export function claimgate(args: string[], options?: Options) {
  return execute(process.execPath, [CLI, ...args], options);
}

/** A new folder that holds these files, and goes when the tests end. Call it outside a test. */
export function folderWith(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-cli-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
