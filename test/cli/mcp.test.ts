import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as client2 from "@modelcontextprotocol/client";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import {
  CreateMessageRequestSchema,
  ListRootsRequestSchema,
  ToolListChangedNotificationSchema,
} from "@modelcontextprotocol/sdk/types.js";
import { startIssuer } from "claimgate/testing";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { listen } from "../support/listen.ts";
import { CLI, claimgate, cleanEnv, folderWith } from "./run.ts";

const POLL_OPTIONS = { timeout: 15_000 };
const issuer = await startIssuer();
afterAll(() => issuer.close());
const env = { OIDC_ISSUER: issuer.url, OIDC_AUDIENCE: issuer.audience };

const createPolicy = (readerTools) =>
  JSON.stringify({
    version: 1,
    personas: {
      admin: { roles: ["admin"], tools: { allow: ["*"] } },
      reader: { roles: ["reader"], tools: { allow: readerTools } },
    },
    entities: { mcp_server: { tools: { rules: [{ role: "admin" }, { role: "reader" }] } } },
  });
const folder = folderWith({
  "policy.json": createPolicy(["echo", "read_text_file"]),
  "watched.json": createPolicy(["echo"]),
  "shared/note.txt": "shared",
  "private/note.txt": "private",
});
const resolvePath = (path) => fileURLToPath(new URL(path, import.meta.url));
const findServer = (name) =>
  resolvePath(`../node_modules/@modelcontextprotocol/server-${name}/dist/index.js`);
const SMALL_SERVER = ["--", process.execPath, resolvePath("mcp-server.mjs")];

/** Runs the command until the test ends. */
async function serve(args, { policy = "policy.json", variables = {} } = {}) {
  const child = spawn(process.execPath, [CLI, "mcp", "--policy", policy, "--port", "0", ...args], {
    cwd: folder,
    env: { ...cleanEnv, ...env, ...variables },
  });
  const exited = once(child, "exit");
  const stop = () => child.kill() && exited;
  onTestFinished(stop);
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const [line] = await Promise.race([once(child.stdout, "data"), exited.then(() => [log])]);
  expect(String(line)).toMatch(/http:\/\/127\.0\.0\.1:\d+\/mcp/);
  const url = new URL(/http\S+/.exec(line)[0]);

  async function connect(
    sub,
    role = "admin",
    { name = "test", capabilities = {}, setUp = (_) => {} } = {},
  ) {
    const token = await issuer.sign({ sub, roles: [role] });
    const client = new Client({ name, version: "1" }, { capabilities });
    setUp(client);
    onTestFinished(() => client.close());
    const headers = { authorization: `Bearer ${token}`, cookie: "sid=1" };
    await client.connect(new StreamableHTTPClientTransport(url, { requestInit: { headers } }));
    return Object.assign(client, { token, pid: Number(client.getServerVersion().name) });
  }
  return { url, connect, stop, getLog: () => log };
}

const callTool = async (client, name, args = {}, options = undefined) =>
  (await client.callTool({ name, arguments: args }, undefined, options)).content[0]?.text;
const listTools = async (client) => (await client.listTools()).tools.map(({ name }) => name);

function isRunning({ pid }) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

it("gates server-everything, with progress, sampling, cancellation, reloads and an audit trail", async () => {
  const variables = {
    OIDC_CLIENT_SECRET: "of-the-gate",
    CLAIMGATE_STORE: "of-the-gate",
    ITS_OWN: "of-the-server",
  };
  const args = ["--audit", "audit.jsonl", "--", process.execPath, findServer("everything")];
  const { url, connect, stop } = await serve(args, { policy: "watched.json", variables });

  const challenge = (await fetch(url, { method: "POST" })).headers.get("www-authenticate");
  expect(await (await fetch(/resource_metadata="(.*)"/.exec(challenge)[1])).json()).toMatchObject({
    resource: url.href,
    authorization_servers: [issuer.url],
  });
  await expect(connect("eve", "guest")).rejects.toMatchObject({ code: 403 });

  const sample = { role: "assistant", model: "m", content: { type: "text", text: "sampled" } };
  const admin = await connect("ana", "admin", {
    capabilities: { sampling: {} },
    setUp: (client) => client.setRequestHandler(CreateMessageRequestSchema, () => sample),
  });
  const steps = [];
  const onprogress = ({ progress }) => steps.push(progress);
  await callTool(
    admin,
    "trigger-long-running-operation",
    { duration: 0.3, steps: 3 },
    { onprogress },
  );
  expect(steps.slice(0, 2)).toEqual([1, 2]);
  expect(await callTool(admin, "trigger-sampling-request", { prompt: "?" })).toContain("sampled");
  const cancel = new AbortController();
  const cancelling = { signal: cancel.signal, onprogress: () => cancel.abort() };
  await expect(
    callTool(admin, "trigger-long-running-operation", { duration: 60, steps: 600 }, cancelling),
  ).rejects.toThrow(/abort/);
  const seen = await callTool(admin, "get-env");
  expect(seen).toContain("of-the-server");
  expect([seen.includes("of-the-gate"), seen.includes(admin.token)]).toEqual([false, false]);

  const reader = await connect("ben", "reader");
  expect(await listTools(reader)).toEqual(["echo"]);
  await expect(callTool(reader, "get-env")).rejects.toThrow("MCP error 403: access denied");
  let lists = [];
  reader.setNotificationHandler(ToolListChangedNotificationSchema, async () => {
    lists = await listTools(reader);
  });
  writeFileSync(join(folder, "next.json"), createPolicy(["echo", "get-sum"]));
  renameSync(join(folder, "next.json"), join(folder, "watched.json"));
  await expect.poll(() => lists, POLL_OPTIONS).toEqual(["echo", "get-sum"]);

  expect(await stop()).toEqual([0, null]);
  const records = readFileSync(join(folder, "audit.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map(JSON.parse);
  expect(records.filter(({ reason }) => reason.kind === "tool_not_allowed")).toMatchObject([
    { subject: "ben", question: { tool: "get-env" } },
  ]);
}, 60_000);

it("gates server-filesystem, whose folders a client's roots do not widen", async () => {
  const { connect } = await serve(["--", process.execPath, findServer("filesystem"), "shared"]);
  let wasAsked = false;
  const listRoots = () => {
    wasAsked = true;
    return { roots: [{ uri: pathToFileURL(join(folder, "private")).href }] };
  };
  const reader = await connect("ben", "reader", {
    capabilities: { roots: { listChanged: true } },
    setUp: (client) => client.setRequestHandler(ListRootsRequestSchema, listRoots),
  });
  await reader.sendRootsListChanged();
  const read = (path) => callTool(reader, "read_text_file", { path: join(folder, path) });
  expect(await read("shared/note.txt")).toBe("shared");
  const change = { path: join(folder, "shared/note.txt"), content: "changed" };
  await expect(callTool(reader, "write_file", change)).rejects.toThrow("access denied");
  expect(await read("private/note.txt")).toContain("outside allowed directories");
  expect([wasAsked, readFileSync(change.path, "utf8")]).toEqual([false, "shared"]);
});

it("gives each session its own process, within the limits, and leaves none behind", async () => {
  const limits = ["--max-sessions", "3", "--max-sessions-per-subject", "2"];
  const { connect, stop, getLog } = await serve([...limits, ...SMALL_SERVER]);
  await expect(connect("ana", "admin", { name: "fatal" })).rejects.toThrow(
    "stopped while it was starting",
  );
  await expect(callTool(await connect("ana"), "die")).rejects.toThrow("The MCP server stopped");
  await expect.poll(getLog).toContain("exit status 3");

  const clients = [await connect("ana"), await connect("ana"), await connect("ben")];
  expect(new Set(clients.map(({ pid }) => pid)).size).toBe(3);
  await expect(connect("cy")).rejects.toMatchObject({ code: 503 });
  clients.push(await connect("ana"));
  expect(clients.map(isRunning)).toEqual([false, true, true, true]);
  await expect(clients[0].ping()).rejects.toMatchObject({ code: 404 });
  await clients[1].transport.terminateSession();
  await expect.poll(() => isRunning(clients[1]), POLL_OPTIONS).toBe(false);

  const ben = clients[2];
  const cancel = new AbortController();
  const cancelling = { signal: cancel.signal, onprogress: () => cancel.abort("enough") };
  await expect(callTool(ben, "hang", {}, cancelling)).rejects.toThrow("enough");
  await expect
    .poll(async () => (await ben.callTool({ name: "report" })).cancelled)
    .toEqual(["enough"]);
  await stop();
  expect(clients.filter(isRunning)).toEqual([]);
});

it("ends the process of a client that left without ending its session", async () => {
  const { url, connect } = await serve(["--idle-timeout", "1", ...SMALL_SERVER]);
  const [stays, leaves] = [await connect("ana"), await connect("ben")];
  await leaves.close();
  await expect.poll(() => isRunning(leaves), POLL_OPTIONS).toBe(false);
  expect(await callTool(stays, "report")).toBeUndefined();

  // A client that tries the 2026 protocol first falls back to a session.
  const modern = new client2.Client(
    { name: "test", version: "1" },
    { versionNegotiation: { mode: "auto" } },
  );
  onTestFinished(() => modern.close());
  const requestInit = { headers: { authorization: `Bearer ${stays.token}` } };
  await modern.connect(new client2.StreamableHTTPClientTransport(url, { requestInit }));
  expect(modern.getNegotiatedProtocolVersion()).toBe("2025-11-25");
});

it("gates a remote server, which gets its own credential and not the caller's", async () => {
  const [received, transports] = [[], new Map()];
  let status: number | undefined;
  const remote = await listen(async (request, response) => {
    received.push(request.headers);
    if (status !== undefined) {
      return response.writeHead(status, { "www-authenticate": "Bearer" }).end();
    }
    let transport = transports.get(request.headers["mcp-session-id"]);
    if (transport === undefined) {
      const id = crypto.randomUUID();
      transport = new StreamableHTTPServerTransport({ sessionIdGenerator: () => id });
      transports.set(id, transport);
      const server = new McpServer({ name: "remote", version: "1" });
      server.registerTool("echo", {}, () => ({ content: [{ type: "text", text: "echoed" }] }));
      server.registerTool(
        "die",
        {},
        () => new Promise(() => setTimeout(() => remote.server.closeAllConnections(), 200)),
      );
      await server.connect(transport);
    }
    return transport.handleRequest(request, response);
  });
  onTestFinished(remote.close);
  const { connect } = await serve([
    "--url",
    `http://127.0.0.1:${remote.port}/mcp`,
    "--header",
    "X-Key: own",
  ]);

  const reader = await connect("ben", "reader");
  expect([await listTools(reader), await callTool(reader, "echo")]).toEqual([["echo"], "echoed"]);
  await expect(callTool(await connect("ana"), "die")).rejects.toThrow(
    /The MCP server (stopped|cannot be reached)/,
  );
  expect(await callTool(await connect("ana"), "echo")).toBe("echoed");
  expect(
    received.filter(
      (headers) => headers.authorization || headers.cookie || headers["x-key"] !== "own",
    ),
  ).toEqual([]);
  status = 401;
  await expect(callTool(reader, "echo")).rejects.toMatchObject({ code: 502 });
});

it.each([
  [[], "either the server's command"],
  [["--", "no-such-server"], "was not found"],
  [["--entity", "tols", ...SMALL_SERVER], "tols"],
])("stops at start-up with %j", async (args, message) => {
  const { code, stderr } = await claimgate(
    ["mcp", "--policy", "policy.json", "--port", "0", ...args],
    { cwd: folder, env },
  );
  expect([code > 0, stderr]).toEqual([true, expect.stringContaining(message)]);
});
