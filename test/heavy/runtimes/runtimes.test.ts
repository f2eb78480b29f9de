import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { issuer, tokens } from "../../adapters/fixture.ts";
import { multipart, send } from "../../support/http-client.ts";
import { freePort, listen } from "../../support/listen.ts";
import { createAppFolder } from "../app-folder.ts";

const { resolve } = createRequire(import.meta.url);
const root = fileURLToPath(new URL("../../..", import.meta.url));

const folder = createAppFolder(import.meta.url, "module");
afterAll(() => rmSync(folder, { recursive: true, force: true }));
cpSync(new URL("apps", import.meta.url), folder, { recursive: true });

const records = [];
const collector = await listen(async (request, response) => {
  records.push(await json(request));
  response.end();
});
afterAll(collector.close);
const settings = {
  OIDC_ISSUER: issuer.oidc.issuer,
  OIDC_AUDIENCE: issuer.oidc.audience,
  AUDIT_URL: `http://127.0.0.1:${collector.port}/`,
};
const env = {
  ...process.env,
  ...settings,
  NEXT_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
  CI: "1",
};

/** Each prepares its app, and gives the command that serves it on a port. */
const RUNTIMES = {
  async "Next.js"(port) {
    const next = resolve("next/dist/bin/next");
    const config = {
      turbopack: { root },
      experimental: { cpus: 1, turbopackFileSystemCacheForBuild: false },
    };
    // The app has no pages. Without this placeholder, `next build` would download the types.
    const reactTypes = join(folder, "node_modules/@types/react");
    mkdirSync(reactTypes, { recursive: true });
    writeFileSync(join(reactTypes, "package.json"), '{ "name": "@types/react" }');
    writeFileSync(join(reactTypes, "index.d.ts"), "export {};");
    writeFileSync(join(folder, "next.config.js"), `export default ${JSON.stringify(config)};`);
    const options = { cwd: folder, env: { ...env, NODE_ENV: "production" } };
    await promisify(execFile)(process.execPath, [next, "build"], options).catch((error) => {
      throw new Error(error.message + error.stdout);
    });
    return [process.execPath, next, "start", "-H", "127.0.0.1", "-p", String(port)];
  },
  Bun() {
    const platform = `${process.platform}-${process.arch.replace("arm64", "aarch64")}`;
    const manifest = createRequire(resolve("bun/package.json")).resolve(
      `@oven/bun-${platform}/package.json`,
    );
    return [join(manifest, "../bin/bun"), "--no-install", "bun.js"];
  },
  "workerd with fetchGuard": (port) => prepareWorker("fetch-worker", port),
  "workerd with Hono": (port) => prepareWorker("hono-worker", port),
};

async function prepareWorker(name, port) {
  await build({
    entryPoints: [join(folder, `${name}.js`)],
    outfile: join(folder, `${name}.bundle.js`),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    external: ["node:*", "cloudflare:*"],
  });
  const bindings = Object.entries(settings).map(
    ([key, text]) => `(name = "${key}", text = "${text}")`,
  );
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "main.js", esModule = embed "${name}.bundle.js")],
          compatibilityDate = "2025-10-01",
          compatibilityFlags = ["nodejs_compat"],
          bindings = [${bindings}],
        )),
        (name = "internet", network = (allow = ["127.0.0.1/32"])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
    );`;
  writeFileSync(join(folder, `${name}.capnp`), config);
  return [createRequire(import.meta.url)("workerd").default, "serve", `${name}.capnp`];
}

describe.each(Object.entries(RUNTIMES))("%s", (_, prepare) => {
  let port = 0;
  beforeAll(async () => {
    port = await freePort();
    const [command, ...args] = await prepare(port);
    const server = spawn(command, args, {
      cwd: folder,
      env: { ...env, NODE_ENV: "production", PORT: String(port) },
      stdio: ["ignore", "ignore", "inherit"],
    });
    const exited = once(server, "exit");
    const stop = () => server.kill("SIGKILL") && exited;
    await vi
      .waitFor(() => send(port, "GET", "/"), { timeout: 60_000 })
      .catch(async (error) => {
        await stop();
        throw error;
      });
    return stop;
  });
  const add = (sent, workspace = "north") =>
    send(port, "POST", `/w/${workspace}/documents`, { token: tokens.writer, json: {}, ...sent });
  const getStatus = async (...request) => (await add(...request)).status;

  test("admits a token or an API key to its own workspace only", async () => {
    const firstRequests = await Promise.all([getStatus(), getStatus(), getStatus({}, "south")]);
    expect(firstRequests).toEqual([200, 200, 403]);
    expect(await getStatus({ token: tokens.reader })).toBe(403);
    expect(await getStatus({ token: tokens.expired })).toBe(401);
    const headers = { "x-api-key": "a-fixed-token-of-more-than-32-characters" };
    expect(await getStatus({ token: undefined, headers })).toBe(200);
    expect((await add({ token: undefined })).headers["www-authenticate"]).toBe("Bearer");
  });

  test("checks and fills a JSON body or a form, which the handler then reads", async () => {
    const filled = { title: "a", workspace: "north" };
    const asForm = (...fields) => ({ json: undefined, ...multipart(...fields) });
    expect((await add({ json: { title: "a" } })).json).toEqual(filled);
    expect((await add(asForm(["title", "a"]))).json).toMatchObject(filled);
    expect(await getStatus({ json: { workspace: "south" } })).toBe(400);
    expect(await getStatus(asForm(["workspace", "south"]))).toBe(400);
    expect(await getStatus({ json: { text: "a".repeat(1024 * 1024) } })).toBe(413);
  });

  test("loads a row by the route's parameter", async () => {
    const remove = (id) =>
      send(port, "DELETE", `/w/north/documents/${id}`, { token: tokens.writer });
    expect((await remove("own")).json).toEqual({ workspace: "north", author: "writer" });
    expect([(await remove("others")).status, (await remove("foreign")).status]).toEqual([403, 404]);
  });

  test("writes the audit records of an allow and of a denial", async () => {
    const subject = `audited-on-${port}`;
    const token = await issuer.sign({ sub: subject, roles: ["writer"], workspace: "north" });
    expect([await getStatus({ token }), await getStatus({ token }, "south")]).toEqual([200, 403]);
    const listOutcomes = () =>
      records
        .filter((record) => JSON.stringify(record).includes(subject))
        .map(({ outcome }) => outcome)
        .sort();
    await expect.poll(listOutcomes, { timeout: 10_000 }).toEqual(["allow", "deny"]);
  });
});
