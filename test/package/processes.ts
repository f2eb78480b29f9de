import { execFile, spawn } from "node:child_process";
import { onTestFinished } from "vitest";

// Left in, these would point a child at the developer's own provider or port, or at this
// workspace's modules.
const INHERITED =
  /^(OIDC_|PORT$|NODE_PATH$|GIT_(DIR|INDEX_FILE|WORK_TREE)$|npm_config_local_prefix$)/;
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
);

/**
 * Runs a command to its end. Rejects, with `code`, `stdout` and `stderr`, unless it exits with 0.
 */
export function run(command: string, args: string[], { cwd, env }: { cwd: string; env?: object }) {
  return new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...cleanEnv, ...env } }, (error, stdout, stderr) => {
      if (error) {
        reject(Object.assign(error, { message: `${error.message}\n${stdout}`, stdout, stderr }));
      } else {
        resolve(stdout);
      }
    });
  });
}

/** Starts Node and gives its output once that matches `ready`. The process ends with the test. */
export function serve(
  args: string[],
  { cwd, env, ready }: { cwd: string; env?: object; ready: RegExp },
) {
  const child = spawn(process.execPath, args, { cwd, env: { ...cleanEnv, ...env } });
  onTestFinished(() => void child.kill());
  return new Promise<string>((resolve, reject) => {
    let output = "";
    const collect = (chunk: Buffer) => {
      output += chunk;
      if (ready.test(output)) {
        resolve(output);
      }
    };
    child.stdout.on("data", collect);
    child.stderr.on("data", collect);
    child.on("close", (code) =>
      reject(new Error(`Exited with ${code} before it was ready:\n${output}`)),
    );
  });
}
