import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startPostgres } from "./postgres.js";

/** Imports a package that the tests depend on. */
export async function fromTests(name) {
  const path = createRequire(new URL("../../test/package.json", import.meta.url)).resolve(name);
  return (await import(pathToFileURL(path).href)).default;
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "claimgate-bench-"));
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Each makes an empty database, and gives its `url` and the `stop` that removes it. */
export const ENGINES = {
  async sqlite() {
    const { folder, remove } = temporaryFolder();
    return { url: `sqlite:${join(folder, "store.db")}`, stop: remove };
  },
  async postgres() {
    const { folder, remove } = temporaryFolder();
    const port = await freePort();
    const stop = startPostgres(folder, port);
    return {
      url: `postgres://postgres@127.0.0.1:${port}/postgres`,
      stop() {
        stop();
        remove();
      },
    };
  },
};

/** Connects from outside the store. `run` gives a statement's rows. */
export async function connect(url) {
  if (url.startsWith("sqlite:")) {
    const database = new (await fromTests("better-sqlite3"))(url.slice("sqlite:".length));
    const run = (statement) => (statement.reader ? statement.all() : statement.run());
    return { run: async (text) => run(database.prepare(text)), end: () => database.close() };
  }
  const client = new (await fromTests("pg")).Client(url);
  await client.connect();
  return { run: async (text) => (await client.query(text)).rows, end: () => client.end() };
}

/** Calls back with the text of each statement that this process has the driver run. */
export async function watchStatements(url, onStatement) {
  const isSqlite = url.startsWith("sqlite:");
  const driver = await fromTests(isSqlite ? "better-sqlite3" : "pg");
  const prototype = isSqlite
    ? Object.getPrototypeOf(new driver(":memory:").prepare("select 1"))
    : driver.Client.prototype;
  for (const method of isSqlite ? ["all", "run"] : ["query"]) {
    const original = prototype[method];
    prototype[method] = function (...input) {
      onStatement(isSqlite ? this.source : input[0]);
      return original.apply(this, input);
    };
  }
}
