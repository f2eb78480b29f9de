import { createMcp } from "claimgate/mcp";
import { expect, onTestFinished } from "vitest";
import * as z from "zod";
import { issuer, openGate } from "../adapters/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { mount } from "../support/mount.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { serve } from "../support/serve.ts";
import { client1, server1 } from "./sdks.ts";

export const policy = {
  version: 1,
  capabilities: ["schemas:read", "prompts:use"],
  roles: { analyst: { grants: ["schemas:read"] }, engineer: { grants: ["*"] }, visitor: {} },
  scopes: { "mcp.read": {}, "mcp.write": { implies: ["mcp.read"] } },
  personas: {
    analyst: {
      roles: ["analyst"],
      tools: { allow: ["sql_query"] },
      connections: { allow: ["crm-*"], deny: ["crm-payroll"] },
      context: { descriptionPrefix: "Read-only.", agentInstructionsSuffix: "Change nothing." },
    },
    engineer: {
      roles: ["engineer"],
      tools: { allow: ["sql_*"], deny: ["sql_drop"] },
      context: { descriptionOverride: "All of it.", agentInstructionsOverride: "Take care." },
    },
  },
  entities: {
    mcp_server: {
      warehouse: { rules: [{ role: "analyst" }, { role: "engineer" }, { role: "visitor" }] },
    },
  },
  methods: {
    "resources/*": "schemas:read",
    "prompts/*": "prompts:use",
    "subscriptions/listen": "authenticated",
  },
};

export const sign = (sub, roles, claims = {}, options = {}) =>
  issuer.sign({ sub, roles, workspace: "north", ...claims }, options);

/**
 * Everyone is at home in north. A visitor may reach the server and nothing on it; an outsider not
 * even that.
 */
export const tokens = {
  analyst: await sign("analyst", ["analyst"], { memberships: { south: ["engineer"] } }),
  engineer: await sign("engineer", ["engineer"]),
  visitor: await sign("visitor", ["visitor"]),
  outsider: await sign("outsider", []),
};

export const INITIALIZE = {
  protocolVersion: "2025-11-25",
  capabilities: {},
  clientInfo: { name: "raw", version: "1" },
};
export const ACCEPT = { accept: "application/json, text/event-stream" };

/** Each handler answers with who called it, and notes its name and context in `ran`. */
function buildServer(McpServer, ran, getAccess, options) {
  const info = { name: "warehouse", version: "1.0.0", description: "The warehouse." };
  const server = new McpServer(info, {
    instructions: "Ask in SQL.",
    capabilities: { resources: { subscribe: true } },
    ...options,
  });
  const run = (name, context) => {
    ran.push({ name, context });
    const { identity, workspace, persona } = getAccess(context);
    return JSON.stringify({ subject: identity.subject, workspace, persona });
  };
  for (const name of ["sql_query", "sql_execute", "sql_drop"]) {
    server.registerTool(name, { inputSchema: z.looseObject({}) }, (_, context) => ({
      content: [{ type: "text", text: run(name, context) }],
    }));
  }
  server.registerResource("schema", "schema://crm", {}, ({ href }, context) => ({
    contents: [{ uri: href, text: run("schema", context) }],
  }));
  server.registerPrompt("review", {}, (context) => ({
    messages: [{ role: "user", content: { type: "text", text: run("review", context) } }],
  }));
  return server;
}

/**
 * Serves the warehouse behind a new gate until the test ends. `extend` may add to each server that
 * is made.
 */
export async function start({
  framework = frameworks[1],
  server = server1,
  path = "/mcp",
  ...given
} = {}) {
  const [ran, made, records, logger] = [[], [], [], recordingLogger()];
  const gate = await openGate({
    policy,
    logger,
    audit: (record) => void records.push(record),
    ...given.gate,
  });
  const source = server.createSource((McpServer) => {
    made.push(buildServer(McpServer, ran, mcp.access, given.serverOptions));
    given.extend?.(made.at(-1));
    return made.at(-1);
  });
  const mcp = await createMcp(gate, source, { entity: "warehouse", ...given.options });
  const setup = (native) => {
    given.setup?.(native, gate);
    mount(path, mcp)(native);
  };
  const app = await serve(framework, { gate, routes: [], setup, cors: given.cors });
  const url = (target = path) => new URL(`http://127.0.0.1:${app.port}${target}`);

  async function connect(token, { create, Transport } = client1, target = path) {
    const client = create();
    onTestFinished(() => client.close());
    await client.connect(
      new Transport(url(target), {
        requestInit: { headers: { authorization: `Bearer ${token}` } },
      }),
    );
    return client;
  }

  /** One request without a client. `message` is the answer, from JSON or from a stream. */
  async function rpc(token, method, params, headers = {}) {
    const json = { jsonrpc: "2.0", id: 1, method, params };
    const response = await app.post(path, { token, json, headers: { ...ACCEPT, ...headers } });
    return {
      ...response,
      message: response.json ?? JSON.parse(/^data: (.+)$/m.exec(response.text)?.[1] ?? "null"),
    };
  }

  /** A call was refused with this status, and the audit record gives this reason. */
  async function refused(call, status, kind) {
    const before = ran.length;
    const error = await call.then(
      () => "admitted",
      (thrown) => thrown,
    );
    expect(error.data?.status ?? error.code ?? error).toBe(status);
    await expect.poll(() => records.map(({ reason }) => reason.kind)).toContain(kind);
    records.length = 0;
    expect(ran.length).toBe(before);
  }

  return {
    ...app,
    gate,
    mcp,
    source,
    ran,
    made,
    records,
    logs: logger.entries,
    url,
    connect,
    rpc,
    refused,
  };
}

/** Calls a tool, and gives what its handler saw. */
export async function call(client, name, args = {}) {
  return JSON.parse((await client.callTool({ name, arguments: args })).content[0].text);
}

export const listTools = async (client) => (await client.listTools()).tools.map(({ name }) => name);

export const POLL_OPTIONS = { timeout: 15_000 };

export async function openSession(app, token) {
  const { headers } = await app.rpc(token, "initialize", INITIALIZE);
  return { "mcp-session-id": headers["mcp-session-id"] };
}

/** Opens a session's stream of events, and collects it. */
export async function listen(app, token, session) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const headers = { ...ACCEPT, ...session, authorization: `Bearer ${token}` };
  const response = await fetch(app.url(), { headers, signal: stop.signal });
  const chunks = [];
  const stream = { status: response.status, chunks, ended: false, stop: () => stop.abort() };
  const collect = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
  const end = () => Object.assign(stream, { ended: true });
  response.body.pipeTo(collect).then(end, end);
  return stream;
}

/** One request of the 2026 protocol, without a client. */
export function sendStateless(app, token, method, params = {}, headers = {}) {
  const name = params.name ?? params.uri ?? params.taskId;
  const _meta = {
    "io.modelcontextprotocol/protocolVersion": "2026-07-28",
    "io.modelcontextprotocol/clientCapabilities": {
      extensions: { "io.modelcontextprotocol/tasks": {} },
    },
    ...params._meta,
  };
  const mirrored = { "mcp-method": method, ...(name && { "mcp-name": name }) };
  return app.rpc(
    token,
    method,
    { ...params, _meta },
    { "mcp-protocol-version": "2026-07-28", ...mirrored, ...headers },
  );
}
