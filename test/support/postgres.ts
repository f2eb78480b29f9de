import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { describe } from "vitest";
import {
  findPostgres,
  findPostgresProgram,
  findPostgresUser,
} from "../../scripts/system-postgres.js";
import { createOpenFolder } from "../package/global-setup.ts";
import { waitUntilReady } from "../package/services.ts";
import { freePort } from "./listen.ts";
import { skipsWithout } from "./skipping.ts";

const INITDB_TIMEOUT_MS = 50_000;
const STOP_TIMEOUT_MS = 10_000;
const SETTINGS = ["listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off"];

const user = findPostgresUser();

/** `describe` for tests that need PostgreSQL. */
export function describeWithPostgres(name: string, body: () => void) {
  describe.skipIf(skipsWithout("PostgreSQL", findPostgres() !== undefined, name))(name, body);
}

function handOver(folder: string): void {
  if (user !== undefined) {
    execFileSync("chown", ["-hR", `${user.uid}:${user.gid}`, folder]);
  }
}

/** Gives a folder with an empty cluster, which one test run makes only once. */
async function prepareTemplate(cache: string): Promise<string> {
  const template = join(cache, "postgres");
  if (fs.existsSync(template)) {
    return template;
  }
  const draft = fs.mkdtempSync(join(cache, "draft-"));
  fs.writeFileSync(join(draft, "password"), "password");
  handOver(draft);
  const flags = ["--username=postgres", "--auth=password", "--pwfile=password", "--no-sync"];
  await promisify(execFile)(
    findPostgresProgram("initdb"),
    ["--pgdata=data", "--encoding=UTF8", "--lc-messages=C", ...flags],
    { ...user, cwd: draft, timeout: INITDB_TIMEOUT_MS, killSignal: "SIGKILL" },
  );
  // Another worker may have finished first.
  await fs.promises.rename(draft, template).catch(() => fs.accessSync(template));
  return template;
}

/** Starts a PostgreSQL server of its own on loopback. */
export async function startPostgres() {
  const program = findPostgresProgram("postgres");
  const folder = createOpenFolder("claimgate-postgres-");
  const template = await prepareTemplate(process.env.CLAIMGATE_TEST_CACHE ?? folder);
  const data = join(folder, "data");
  fs.cpSync(join(template, "data"), data, { recursive: true });
  fs.chmodSync(data, 0o700);
  handOver(data);
  const port = await freePort();
  const toUrl = (database) => `postgres://postgres:password@127.0.0.1:${port}/${database}`;
  let server;
  let databases = 0;
  const isRunning = () => server?.exitCode === null && server.signalCode === null;

  async function resume() {
    if (isRunning()) {
      return;
    }
    const flags = ["-D", data, "-p", String(port), ...SETTINGS.flatMap((each) => ["-c", each])];
    server = spawn(program, flags, { ...user, cwd: folder });
    await waitUntilReady(server, /database system is ready to accept connections/);
  }

  async function pause() {
    if (!isRunning()) {
      return;
    }
    const force = setTimeout(() => server.kill("SIGKILL"), STOP_TIMEOUT_MS);
    server.kill("SIGINT");
    await once(server, "exit");
    clearTimeout(force);
  }

  await resume();
  return {
    /** The URL of a new, empty database. */
    async createDatabase() {
      const name = `test_${++databases}`;
      const client = new pg.Client(toUrl("postgres"));
      await client.connect();
      await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
      return toUrl(name);
    },
    /** Shuts the server down, and keeps its data for `resume`. */
    pause,
    resume,
    async stop() {
      await pause();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}
