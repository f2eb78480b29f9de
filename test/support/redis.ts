import { spawn, spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { describe } from "vitest";
import { killServer, waitUntilReady } from "../package/services.ts";
import { freePort } from "./listen.ts";
import { skipsWithout } from "./skipping.ts";

const isInstalled = spawnSync("redis-server", ["--version"], { timeout: 20_000 }).status === 0;

/** `describe` for tests that need Redis. */
export function describeWithRedis(name: string, body: () => void) {
  describe.skipIf(skipsWithout("redis-server", isInstalled, name))(name, body);
}

/** Starts a Redis server of its own on loopback, which keeps nothing on disk. */
export async function startRedis() {
  if (!isInstalled) {
    throw new Error("redis-server is not installed, and CI may not skip the tests that need it");
  }
  const port = await freePort();
  let server;

  function resume() {
    server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], {
      cwd: tmpdir(),
    });
    return waitUntilReady(server, /ready to accept connections/i);
  }

  await resume();
  return {
    url: `redis://127.0.0.1:${port}`,
    stop: () => killServer(server),
    /** Starts it again after `stop`, empty and on the same port. */
    resume,
    /** Leaves its connections open and unanswered. */
    freeze: () => void server.kill("SIGSTOP"),
  };
}
