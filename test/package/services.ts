import type { ChildProcess } from "node:child_process";
import { once } from "node:events";

const START_TIMEOUT_MS = 45_000;

/**
 * Waits until a server prints `ready`. If it cannot start, ends or stays silent, this ends it and
 * rejects with its output, so that no service can hang a test run.
 */
export function waitUntilReady(server: ChildProcess, ready: RegExp, timeoutMs = START_TIMEOUT_MS) {
  const end = () => server.kill("SIGKILL");
  process.once("exit", end);
  server.once("close", () => process.off("exit", end));
  return new Promise<void>((resolve, reject) => {
    let output: string | undefined = "";
    const timer = setTimeout(() => fail(`was not ready in ${timeoutMs} ms`), timeoutMs);
    function fail(problem: string) {
      clearTimeout(timer);
      end();
      reject(new Error(`${server.spawnfile} ${problem}:\n${output}`));
    }
    // The listeners stay, as a server blocks once its pipes are full.
    function collect(chunk: Buffer) {
      if (output === undefined) {
        return;
      }
      output += chunk;
      if (ready.test(output)) {
        output = undefined;
        clearTimeout(timer);
        resolve();
      }
    }
    server.stdout?.on("data", collect);
    server.stderr?.on("data", collect);
    server.on("error", ({ message }) => fail(`could not start (${message})`));
    server.on("close", (code) => fail(`ended with ${code} before it was ready`));
  });
}

/** Ends a server that keeps nothing, and waits for that. It may have ended already. */
export async function killServer(server: ChildProcess) {
  if (server.exitCode !== null || server.signalCode !== null) {
    return;
  }
  server.kill("SIGKILL");
  await once(server, "exit");
}
