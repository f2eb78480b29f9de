import { ResourceTemplate } from "@modelcontextprotocol/sdk/server/mcp.js";
import { describe, expect, it } from "vitest";
import { listen, listTools, openSession, POLL_OPTIONS, policy, start, tokens } from "./fixture.ts";
import { client1, handler2, modernClient, server1 } from "./sdks.ts";

const withAnalyst = (changes) => ({
  ...policy,
  personas: { ...policy.personas, analyst: { ...policy.personas.analyst, ...changes } },
  methods: {
    ...policy.methods,
    "prompts/*": "authenticated",
    "completion/complete": "authenticated",
  },
});
const restricted = withAnalyst({
  resources: {
    allow: ["file:///docs/*", "file:///*.md"],
    deny: ["file:///docs/hr/*", "file:///docs/pay.csv"],
  },
  prompts: { allow: ["*"], deny: ["review"] },
});

function extend(server) {
  const read = ({ href }) => ({ contents: [{ uri: href, text: "text" }] });
  server.registerResource("guide", "file:///docs/guide.txt", {}, read);
  server.registerResource("pay", "file:///docs/pay.csv", {}, read);
  server.registerPrompt("summary", {}, () => ({ messages: [] }));
}

describe.each([
  ["2025", server1, client1],
  ["2026", handler2, modernClient],
])("in the protocol of %s", (_, server, sdk) => {
  it("a persona's patterns decide resources and prompts, and their lists", async () => {
    const app = await start({ server, extend, gate: { policy: restricted } });
    const [analyst, engineer] = [
      await app.connect(tokens.analyst, sdk),
      await app.connect(tokens.engineer, sdk),
    ];
    expect((await analyst.listResources()).resources).toMatchObject([{ name: "guide" }]);
    expect((await analyst.listPrompts()).prompts).toMatchObject([{ name: "summary" }]);
    expect((await analyst.readResource({ uri: "file:///docs/guide.txt" })).contents).toHaveLength(
      1,
    );
    expect(await analyst.getPrompt({ name: "summary" })).toMatchObject({ messages: [] });
    await app.refused(analyst.readResource({ uri: "file:///docs/pay.csv" }), 403, "resource_deny");
    await app.refused(analyst.readResource({ uri: "schema://crm" }), 403, "resource_not_allowed");
    await app.refused(analyst.getPrompt({ name: "review" }), 403, "prompt_deny");

    expect((await engineer.listResources()).resources).toHaveLength(3);
    expect((await engineer.getPrompt({ name: "review" })).messages).toHaveLength(1);
  });

  it('`denials: "error"` leaves the client connected, with empty lists', async () => {
    const app = await start({ server, options: { denials: "error" } });
    const visitor = await app.connect(tokens.visitor, sdk);
    await expect(visitor.callTool({ name: "sql_query" })).rejects.toThrow("access denied");
    expect((await visitor.listResources()).resources).toEqual([]);
    expect((await visitor.listResourceTemplates()).resourceTemplates).toEqual([]);
    expect((await visitor.listPrompts()).prompts).toEqual([]);
    expect(app.ran).toEqual([]);
    expect(app.records.at(-1)).toMatchObject({ reason: { kind: "missing_capability" } });
  });
});

it("refuses every other way to name a denied resource or prompt", async () => {
  const withTemplates = (server) => {
    for (const uri of ["file:///docs/{+path}", "file:///etc/{+path}"]) {
      server.registerResource(uri, new ResourceTemplate(uri, { list: undefined }), {}, () => ({
        contents: [
          { uri: "file:///docs/a", text: "" },
          { uri: "file:///docs/pay.csv", text: "" },
        ],
      }));
    }
  };
  const app = await start({
    extend: withTemplates,
    options: { sessions: false },
    gate: { policy: restricted },
  });
  const ask = (method, params) => app.rpc(tokens.analyst, method, params);
  const paths = [
    "../etc/x",
    "%2e%2e/etc/x",
    "..%2Fetc/x",
    "%252e%252e/x",
    ".\t./etc/x",
    "..\\etc",
    "%70ay.csv",
    "PAY.csv",
    "./pay.csv",
    "/pay.csv",
    "pay.csv/",
    "pay.csv?x",
    "pay.csv#x",
    "hr%2Fx",
    "%zz/../hr/x",
  ];
  for (const uri of [
    ...paths.map((path) => `file:///docs/${path}`),
    "file:///etc/x#.md",
    "file:///etc/x?.md",
    ["file:///docs/a"],
  ]) {
    expect((await ask("resources/read", { uri })).status, String(uri)).toBe(403);
  }
  const uri = "file:///docs/pay.csv";
  for (const [method, params] of [
    ["resources/subscribe", { uri }],
    ["subscriptions/listen", { notifications: { resourceSubscriptions: ["file:///docs/a", uri] } }],
    ["completion/complete", { ref: { type: "ref/resource", uri: "file:///etc/{+path}" } }],
    ["completion/complete", { ref: { type: "ref/prompt", name: "review" } }],
  ]) {
    expect((await ask(method, params)).status, method).toBe(403);
  }
  const { contents } = (await ask("resources/read", { uri: "file:///docs/a%20b..c" })).message
    .result;
  expect(contents).toMatchObject([{ uri: "file:///docs/a" }]);
  const { resourceTemplates } = (await ask("resources/templates/list")).message.result;
  expect(resourceTemplates).toMatchObject([{ uriTemplate: "file:///docs/{+path}" }]);
});

describe("a reload", () => {
  const getMethods = ({ chunks }) =>
    Buffer.concat(chunks)
      .toString()
      .match(/(?<=notifications\/)[\w/]+/g) ?? [];

  it.each([true, false])(
    "sends list_changed to those whom it affects (listed: %s)",
    async (hasListed) => {
      const app = await start({ gate: { policy: withAnalyst({}) } });
      const session = await openSession(app, tokens.analyst);
      for (const kind of hasListed ? ["tools", "resources", "prompts"] : []) {
        await app.rpc(tokens.analyst, `${kind}/list`, {}, session);
      }
      const other = await listen(app, tokens.engineer, await openSession(app, tokens.engineer));
      // Before the stream opens, which must not lose it.
      await app.gate.reload(withAnalyst({ tools: { allow: ["sql_*"] }, resources: { allow: [] } }));
      const stream = await listen(app, tokens.analyst, session);
      await expect
        .poll(() => getMethods(stream), POLL_OPTIONS)
        .toEqual(["tools/list_changed", "resources/list_changed"]);
      expect(getMethods(other)).toEqual([]);

      await app.made[0].server.sendResourceUpdated({ uri: "schema://crm" });
      await app.made[0].server.sendPromptListChanged();
      await expect
        .poll(() => getMethods(stream).slice(2), POLL_OPTIONS)
        .toEqual(["prompts/list_changed"]);
    },
  );

  it("tells a subscription of the 2026 protocol", async () => {
    const app = await start({ server: handler2 });
    const client = await app.connect(tokens.analyst, modernClient);
    const changed = new Promise((resolve) =>
      client.setNotificationHandler("notifications/tools/list_changed", resolve),
    );
    await client.listen({ toolsListChanged: true });
    await app.gate.reload(withAnalyst({ tools: { allow: ["sql_execute"] } }));
    await changed;
    expect(await listTools(client)).toEqual(["sql_execute"]);
  });
});
