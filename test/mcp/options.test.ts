import { InMemoryEventStore } from "@modelcontextprotocol/sdk/examples/shared/inMemoryEventStore.js";
import { ElicitRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { describe, expect, it } from "vitest";
import { secrets } from "../governance/samples.ts";
import {
  ACCEPT,
  call,
  INITIALIZE,
  listen,
  listTools,
  openSession,
  POLL_OPTIONS,
  policy,
  sendStateless,
  sign,
  start,
  tokens,
} from "./fixture.ts";
import { client1, handler2, server1, server2 } from "./sdks.ts";

const query = (args = {}) => ({ name: "sql_query", arguments: args });

it('`denials: "error"` keeps the statuses that a client acts on', async () => {
  const methods = { "resources/*": { scopes: ["mcp.read"] } };
  const path = "/w/:workspace/mcp";
  const app = await start({
    options: { denials: "error" },
    gate: { policy: { ...policy, methods } },
  });
  const session = await openSession(app, tokens.analyst);
  const ask = async (token, method, params, headers = session) => {
    const { status, message } = await app.rpc(token, method, params, headers);
    return [status, message.error?.code];
  };
  expect(await ask(tokens.analyst, "tools/call", { name: "sql_drop" })).toEqual([200, 403]);
  expect(await ask(tokens.analyst, "tools/call", query({ workspace: "east" }))).toEqual([200, 403]);
  expect(await ask(tokens.analyst, "made/up")).toEqual([200, 403]);
  expect((await ask(undefined, "ping"))[0]).toBe(401);
  expect(await ask(tokens.analyst, "resources/list")).toEqual([403, 403]);
  expect(await ask(tokens.engineer, "ping")).toEqual([403, 403]);
  expect(await ask(tokens.analyst, "ping", {}, { origin: "https://other.example.com" })).toEqual([
    403, 403,
  ]);
  for (const method of ["initialize", "tools/list", "made/up"]) {
    expect(await ask(await sign("analyst", []), method, INITIALIZE), method).toEqual([403, 403]);
  }
  const routed = await start({ path, options: { denials: "error" } });
  await routed.refused(
    routed.connect(tokens.analyst, client1, "/w/east/mcp"),
    403,
    "wrong_workspace",
  );
});

it.each([300, 2 * 1024 * 1024])("`maxMessageBytes: %i` is the limit", async (maxMessageBytes) => {
  const app = await start({ options: { maxMessageBytes, sessions: false } });
  const send = (length) =>
    app.rpc(tokens.analyst, "tools/call", query({ sql: "x".repeat(length) }));
  expect((await send(maxMessageBytes - 200)).status).toBe(200);
  expect((await send(maxMessageBytes)).status).toBe(413);
});

describe("`workspaceArgument`", () => {
  it("names the argument, and `workspace` then means nothing", async () => {
    const app = await start({ options: { workspaceArgument: "tenant" } });
    const client = await app.connect(tokens.analyst);
    expect(await call(client, "sql_query", { tenant: "south", workspace: "/src" })).toMatchObject({
      workspace: "south",
    });
    await app.refused(call(client, "sql_query", { tenant: "east" }), 403, "wrong_workspace");
  });

  it("`false` leaves the route's workspace in force", async () => {
    const app = await start({ path: "/w/:workspace/mcp", options: { workspaceArgument: false } });
    const client = await app.connect(tokens.analyst, client1, "/w/south/mcp");
    expect(await call(client, "sql_query", { workspace: { path: "/src" } })).toMatchObject({
      workspace: "south",
    });
    await app.refused(app.connect(tokens.analyst, client1, "/w/east/mcp"), 403, "wrong_workspace");
  });
});

it("`group` adds its layer to the channel's", async () => {
  const tools = { channels: { chat: { groups: { guests: { deny: ["sql_execute"] } } } } };
  const app = await start({
    options: { channel: "chat", group: "guests" },
    gate: { policy: { ...policy, tools } },
  });
  const client = await app.connect(tokens.engineer);
  expect(await listTools(client)).toEqual(["sql_query"]);
  await app.refused(call(client, "sql_execute"), 403, "tool_deny");
});

it.each([server1, server2])(
  "`eventStore` replays to its own session only, with $name",
  async (server) => {
    const app = await start({ server, options: { eventStore: new InMemoryEventStore() } });
    const version = { "mcp-protocol-version": "2025-11-25" };
    const session = { ...(await openSession(app, tokens.analyst)), ...version };
    const { text } = await app.rpc(tokens.analyst, "tools/list", {}, session);
    const resume = { "last-event-id": /^id: (.+)$/m.exec(text)[1] };
    const other = await listen(app, tokens.engineer, {
      ...(await openSession(app, tokens.engineer)),
      ...resume,
    });
    const own = await listen(app, tokens.analyst, { ...session, ...resume });
    const read = ({ chunks }) => Buffer.concat(chunks).toString();
    await expect.poll(() => read(own), POLL_OPTIONS).toContain("sql_query");
    expect(read(own)).not.toContain("sql_drop");
    expect(read(other)).not.toContain("sql_query");
  },
);

it.each([
  [{ denials: "errors" }, /denials/],
  [{ maxMessageBytes: 0 }, /maxMessageBytes/],
  [{ workspaceArgument: true }, /workspaceArgument/],
  [{ group: "guests" }, /channel/],
  [{ eventStore: {} }, /storeEvent/],
  [{ eventStore: new InMemoryEventStore(), sessions: false }, /needs sessions/],
])("refuses the options %j", async (options, message) => {
  await expect(start({ options })).rejects.toThrow(message);
});

describe("the secret scan", () => {
  const gate = { policy: { ...policy, governance: [{ type: "secretScan" }] } };
  const secret = secrets.github_token;

  it("reads all of a tool call", async () => {
    const app = await start({ server: handler2, gate });
    const send = (more) =>
      sendStateless(app, tokens.analyst, "tools/call", { ...query(), ...more });
    for (const [more, location] of [
      [
        { inputResponses: { ask: { action: "accept", content: { q: secret } } } },
        "inputResponses.ask.content.q",
      ],
      [{ _meta: { note: secret } }, "_meta.note"],
      [{ requestState: secret }, "requestState"],
    ]) {
      expect((await send(more)).status).toBe(403);
      expect(app.records.at(-1).reason).toMatchObject({ kind: "secret_leak", location });
    }
    expect(app.ran).toEqual([]);
    expect((await send({ requestState: secrets.jwt })).status).toBe(200);
  });

  it("reads the answer to a tool's question, and does not leave the tool waiting", async () => {
    const requestedSchema = { type: "object", properties: { q: { type: "string" } } };
    const extend = (server) =>
      server.registerTool("sql_ask", {}, async ({ requestId }) => {
        const { content } = await server.server.elicitInput(
          { message: "?", requestedSchema },
          { relatedRequestId: requestId },
        );
        return { content: [{ type: "text", text: content.q }] };
      });
    const app = await start({ gate, extend });
    const answers = ["plain", secret];
    const create = () => {
      const client = client1.create();
      client.registerCapabilities({ elicitation: {} });
      client.setRequestHandler(ElicitRequestSchema, () => ({
        action: "accept",
        content: { q: answers.shift() },
      }));
      return client;
    };
    const client = await app.connect(tokens.engineer, { ...client1, create });
    const ask = async () => (await client.callTool({ name: "sql_ask" })).content[0].text;
    expect(await ask()).toBe("plain");
    expect(await ask()).toContain("access denied");
  });
});

it("ignores a left-over session id where there are no sessions", async () => {
  const leftOver = { "mcp-session-id": "abc" };
  const handler = await start({ server: handler2 });
  expect(
    (await sendStateless(handler, tokens.analyst, "tools/call", query(), leftOver)).status,
  ).toBe(200);
  const stateless = await start({ options: { sessions: false } });
  expect((await stateless.rpc(tokens.analyst, "ping", {}, leftOver)).status).toBe(200);
  expect((await (await start()).rpc(tokens.analyst, "ping", {}, leftOver)).status).toBe(404);
});

it("takes the trace from `_meta.traceparent` if it meets the W3C grammar", async () => {
  const app = await start({ server: handler2 });
  const [trace, inHeader, span] = ["ab".repeat(16), "cd".repeat(16), "12".repeat(8)];
  async function getTraceId(traceparent) {
    const headers = { traceparent: `00-${inHeader}-${span}-01` };
    await sendStateless(
      app,
      tokens.analyst,
      "tools/call",
      { ...query(), _meta: { traceparent } },
      headers,
    );
    return app.records.at(-1).traceId;
  }
  for (const valid of [`00-${trace}-${span}-00`, `01-${trace}-${span}-01-later`]) {
    expect(await getTraceId(valid)).toBe(trace);
  }
  for (const invalid of [
    `00-${trace}-${"0".repeat(16)}-01`,
    `00-${trace}-${span}-01-more`,
    `00-${trace}-${span}-01-`,
    `01-${trace}-${span}-01.more`,
    `ff-${trace}-${span}-01`,
    `00-${trace.toUpperCase()}-${span}-01`,
    [`00-${trace}-${span}-01`],
  ]) {
    expect(await getTraceId(invalid), String(invalid)).toBe(inHeader);
  }
});

it("refuses an id that cannot be echoed exactly", async () => {
  const app = await start({ options: { sessions: false } });
  const body = '{"jsonrpc":"2.0","id":9007199254740993,"method":"ping"}';
  const headers = { ...ACCEPT, "content-type": "application/json" };
  expect(await app.post("/mcp", { token: tokens.analyst, body, headers })).toMatchObject({
    status: 400,
    json: { id: null, error: { code: -32600 } },
  });
});
