import express from "express";
import { describe, expect, it } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { ACCEPT, INITIALIZE, policy, start, tokens } from "./fixture.ts";

const options = { sessions: false };
const token = tokens.analyst;
const toolCall = (name) => ({
  jsonrpc: "2.0",
  id: 1,
  method: "tools/call",
  params: { name, arguments: {} },
});
const wrapped = (text) => `=?base64?${btoa(text)}?=`;

describe.each(frameworks)("on $name", (framework) => {
  it("refuses a batch, though every call in it is allowed", async () => {
    const app = await start({ framework, options });
    const post = (json) => app.post("/mcp", { token, json, headers: ACCEPT });
    expect(await post([toolCall("sql_query")])).toMatchObject({
      status: 400,
      json: { error: { code: -32600 } },
    });
    expect(app.made).toEqual([]);
    expect((await post(toolCall("sql_query"))).status).toBe(200);
  });

  it("hands the server nothing that it could not read", async () => {
    const app = await start({ framework, options });
    const post = async (body, type = "application/json") =>
      (await app.post("/mcp", { token, body, headers: { ...ACCEPT, "content-type": type } }))
        .status;
    const changed = (change) => JSON.stringify({ ...toolCall("sql_query"), ...change });
    const malformed = [
      { jsonrpc: "1.0" },
      { method: ["tools/call"] },
      { method: undefined },
      { params: [] },
    ];

    for (const body of ["", "{", "null", "7", ...malformed.map(changed)]) {
      expect(await post(body), body).toBe(400);
    }
    expect(await post(changed({}), "text/plain")).toBe(415);
    expect((await app.request("PUT", "/mcp", { token, json: toolCall("sql_query") })).status).toBe(
      405,
    );
    expect(app.made).toEqual([]);
  });

  it("refuses a message that is nested too deeply to pass on", async () => {
    const app = await start({ framework, options });
    const headers = { ...ACCEPT, "content-type": "application/json" };
    const nested = (depth) =>
      `{"jsonrpc":"2.0","id":1,"method":"ping","params":{"a":${"[".repeat(depth)}${"]".repeat(depth)}}}`;
    const post = (depth) => app.post("/mcp", { token, body: nested(depth), headers });
    expect(await post(50_000)).toMatchObject({
      status: 400,
      json: { id: 1, error: { code: -32600 } },
    });
    expect(app.made).toEqual([]);
    expect((await post(500)).status).toBe(200);
  });

  it("keeps lists from caches, and keeps the headers of CORS", async () => {
    const origin = "https://app.example.com";
    const app = await start({ framework, cors: true, options: { ...options, origins: [origin] } });
    const { status, headers } = await app.rpc(token, "tools/list", {}, { origin });
    expect(status).toBe(200);
    expect(headers["cache-control"]).toMatch(/private, no-store/);
    expect(headers).toHaveProperty("access-control-allow-origin");
    expect(
      (await app.rpc(token, "tools/list", {}, { origin: "https://other.example.com" })).status,
    ).toBe(403);
  });
});

describe("a message", () => {
  it("is read from the app's own parser, if one ran", async () => {
    const app = await start({
      options,
      setup: ({ app }) => app.use(express.json({ limit: "5mb" })),
    });
    const ask = async (name, sql) =>
      (await app.rpc(token, "tools/call", { name, arguments: { sql } })).status;
    expect([await ask("sql_query"), await ask("sql_drop")]).toEqual([200, 403]);
    expect(await ask("sql_query", "x".repeat(1024 * 1024))).toBe(413);
  });

  it("is refused from any web page by default", async () => {
    const app = await start();
    expect(
      (await app.rpc(token, "initialize", INITIALIZE, { origin: app.url().origin })).status,
    ).toBe(403);
  });

  it.each([
    ["sql_query", { "mcp-method": "tools/call", "mcp-name": "sql_query" }, 200, undefined],
    ["sql_query", { "mcp-name": wrapped("sql_query") }, 200, undefined],
    ["sql_drop", { "mcp-method": "tools/call", "mcp-name": "sql_drop" }, 403, 403],
    ["sql_drop", { "mcp-name": "sql_query" }, 400, -32020],
    ["sql_drop", { "mcp-name": wrapped("sql_query") }, 400, -32020],
    ["sql_drop", { "mcp-method": "ping" }, 400, -32020],
    ["sql_query", { "mcp-name": "SQL_QUERY" }, 400, -32020],
  ])(
    "that calls %s under the headers %j is answered with %i",
    async (name, headers, status, code) => {
      const app = await start({ options });
      const response = await app.rpc(token, "tools/call", { name, arguments: {} }, headers);
      expect([response.status, response.message.error?.code, response.message.id]).toEqual([
        status,
        code,
        1,
      ]);
      expect(app.ran).toHaveLength(status === 200 ? 1 : 0);
    },
  );

  it("is decided also without an id, or without a tool's name", async () => {
    const app = await start({ options });
    const post = async (json) => (await app.post("/mcp", { token, json, headers: ACCEPT })).status;
    expect(await post({ ...toolCall("sql_drop"), id: undefined })).toBe(403);
    for (const name of [undefined, "", ["sql_query"]]) {
      expect(await post(toolCall(name))).toBe(403);
    }
    expect(app.made).toEqual([]);
  });
});

it.each([
  ["prompts/get", (given) => ({ name: "review", arguments: given })],
  ["completion/complete", (given) => ({ context: { arguments: given } })],
])(
  "%s is decided with the workspace and the connection in its arguments",
  async (method, createParams) => {
    const app = await start({
      options,
      gate: { policy: { ...policy, methods: { [method]: "authenticated" } } },
    });
    async function decided(given) {
      const { status } = await app.rpc(token, method, createParams(given));
      const { reason, workspace } = app.records.at(-1);
      return [status, status === 200 ? workspace : reason.kind];
    }
    expect(await decided({ connection: "crm-eu" })).toEqual([200, "north"]);
    expect(await decided({ connection: "", workspace: "south" })).toEqual([200, "south"]);
    expect(await decided({ workspace: "west" })).toEqual([403, "wrong_workspace"]);
    expect(await decided({ connection: "crm-payroll" })).toEqual([403, "connection_deny"]);
    expect(await decided({ connection: null })).toEqual([403, "invalid_question"]);
  },
);

describe("a policy with no methods", () => {
  const open = (methods = {}) => start({ options, gate: { policy: { ...policy, methods } } });

  it("admits the protocol's housekeeping", async () => {
    const app = await open();
    const post = async (json) =>
      (await app.post("/mcp", { token, json: { jsonrpc: "2.0", ...json }, headers: ACCEPT }))
        .status;
    expect((await app.rpc(token, "initialize", INITIALIZE)).message.result.serverInfo.name).toBe(
      "warehouse",
    );
    expect((await app.rpc(token, "ping")).message.result).toEqual({});
    expect(await post({ method: "notifications/initialized" })).toBe(202);
    expect(await post({ id: 7, result: {} })).toBe(202);
    expect(await post({ method: "notifications/custom" })).toBe(403);
    expect(await post({ id: 7, method: "notifications/initialized" })).toBe(403);
  });

  it("refuses every other method, and never says why", async () => {
    const app = await open();
    for (const method of [
      "resources/list",
      "prompts/get",
      "completion/complete",
      "tasks/list",
      "Ping",
      "__proto__",
    ]) {
      const { status, message } = await app.rpc(tokens.engineer, method, {});
      expect([status, message.error], method).toEqual([
        403,
        { code: 403, message: "access denied" },
      ]);
    }
    expect(app.made).toEqual([]);
  });

  it.each([
    ["resources/subscribe", { uri: "schema://crm" }],
    ["subscriptions/listen", { notifications: { resourceSubscriptions: ["schema://crm"] } }],
  ])("admits %s only for those who may read resources", async (method, params) => {
    const unread = await open({ [method]: "authenticated" });
    expect((await unread.rpc(token, method, params)).status).toBe(403);
    const app = await open({ [method]: "authenticated", "resources/read": "schemas:read" });
    expect((await app.rpc(tokens.visitor, method, params)).status).toBe(403);
    expect((await app.rpc(token, method, params)).status).toBe(200);
  });

  it("may still say who lists and calls tools", async () => {
    const app = await open({ "tools/*": { role: "engineer" } });
    for (const [method, params] of [
      ["tools/list"],
      ["tools/call", { name: "sql_query", arguments: {} }],
    ]) {
      expect((await app.rpc(tokens.engineer, method, params)).status).toBe(200);
      expect((await app.rpc(tokens.analyst, method, params)).status).toBe(403);
    }
  });
});
