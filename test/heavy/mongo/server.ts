import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { killServer, waitUntilReady } from "../../package/services.ts";
import { freePort } from "../../support/listen.ts";
import { MONGOD } from "../programs.ts";

/** Starts a MongoDB server of its own on loopback. */
export async function startMongo() {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-mongo-"));
  const port = await freePort();
  const flags = [
    "--dbpath",
    folder,
    "--bind_ip",
    "127.0.0.1",
    "--port",
    `${port}`,
    "--nounixsocket",
  ];
  const server = spawn(MONGOD, flags);
  await waitUntilReady(server, /Waiting for connections/);
  return {
    url: `mongodb://127.0.0.1:${port}/test`,
    async stop() {
      await killServer(server);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
