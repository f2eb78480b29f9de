import { describe, expect, it } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { call, listTools, policy, sign, start, tokens } from "./fixture.ts";
import { client1, handler2, modernClient, server1 } from "./sdks.ts";

describe.each([
  ["2025", server1, client1],
  ["2026", handler2, modernClient],
])("a tool call of %s", (_, server, sdk) => {
  async function open(token, more = {}, given = {}) {
    const app = await start({
      server,
      ...given,
      gate: { policy: { ...policy, ...more }, ...given.gate },
    });
    return [app, await app.connect(token, sdk)];
  }

  it("is decided with the connection in its arguments", async () => {
    const [app, client] = await open(tokens.analyst);
    expect(await call(client, "sql_query", { connection: "crm-eu" })).toMatchObject({
      subject: "analyst",
    });
    await app.refused(
      call(client, "sql_query", { connection: "crm-payroll" }),
      403,
      "connection_deny",
    );
    await app.refused(
      call(client, "sql_query", { connection: "hr" }),
      403,
      "connection_not_allowed",
    );
    expect(await call(client, "sql_query", { connection: "" })).toMatchObject({
      subject: "analyst",
    });
    for (const connection of [["crm-payroll"], { name: "crm-payroll" }, 0, false, null]) {
      await app.refused(call(client, "sql_query", { connection }), 403, "invalid_question");
    }
  });

  it("finds the connection under the name that the options give", async () => {
    const [app, client] = await open(tokens.analyst, {}, { options: { connectionArgument: "db" } });
    expect(await call(client, "sql_query", { db: "crm-eu" })).toMatchObject({ subject: "analyst" });
    await app.refused(call(client, "sql_query", { db: "crm-payroll" }), 403, "connection_deny");
  });

  it("is decided in the workspace in its arguments, with the persona held there", async () => {
    const [app, client] = await open(tokens.analyst);
    const inSouth = await call(client, "sql_execute", { workspace: "south" });
    expect(inSouth).toEqual({ subject: "analyst", workspace: "south", persona: "engineer" });
    await app.refused(call(client, "sql_execute", { workspace: "north" }), 403, "tool_not_allowed");
    await app.refused(call(client, "sql_query", { workspace: "east" }), 403, "wrong_workspace");
    await app.refused(
      call(client, "sql_query", { workspace: ["south"] }),
      400,
      "invalid_workspace",
    );
  });

  it("needs a workspace where the gate has them", async () => {
    const [app, client] = await open(await sign("homeless", ["analyst"], { workspace: undefined }));
    await app.refused(call(client, "sql_query"), 403, "no_workspace");
  });

  it("is held to the agent's and the channel's tools, in the list too", async () => {
    const tools = {
      agents: { bot: { deny: ["sql_query"] }, "*": {} },
      channels: { web: { deny: ["sql_execute"] } },
    };
    const [app, client] = await open(tokens.engineer, { tools }, { options: { agent: "bot" } });
    expect(await listTools(client)).toEqual(["sql_execute"]);
    await app.refused(call(client, "sql_query"), 403, "tool_deny");
    const [web, visitor] = await open(tokens.engineer, { tools }, { options: { channel: "web" } });
    expect(await listTools(visitor)).toEqual(["sql_query"]);
    await web.refused(call(visitor, "sql_execute"), 403, "tool_deny");
  });

  it("follows a reloaded policy on a connection that is open", async () => {
    const [app, client] = await open(tokens.engineer);
    await app.gate.reload({ ...policy, tools: { deny: ["sql_execute"] } });
    expect(await listTools(client)).toEqual(["sql_query"]);
    await app.refused(call(client, "sql_execute"), 403, "tool_deny");
    await app.gate.reload({ ...policy, entities: { mcp_server: { warehouse: { rules: [] } } } });
    await app.refused(call(client, "sql_query"), 403, "not_assigned");
  });

  it("goes through governance, which charges nothing else", async () => {
    const governance = [
      { type: "secretScan" },
      { type: "blocklist", id: "frozen", tools: ["sql_execute"] },
      { type: "rateLimit", limit: 1, seconds: 600 },
    ];
    const [app, client] = await open(tokens.engineer, { governance });
    const secret = ["ghp", "a1B2c3".repeat(6)].join("_");
    await listTools(client);
    await app.refused(call(client, "sql_query", { jobs: [{ note: secret }] }), 403, "secret_leak");
    await app.refused(call(client, "sql_execute"), 403, "tool_blocked");
    expect(await call(client, "sql_query")).toMatchObject({ subject: "engineer" });
    await app.refused(call(client, "sql_query"), 429, "rate_limit_exceeded");
    expect(everythingIn(app.logs)).not.toContain(secret);
  });

  it("goes through hooks, and is 503 when one fails", async () => {
    let isDown = false;
    const hooks = [async () => (isDown ? Promise.reject(new Error("down")) : true)];
    const [app, client] = await open(tokens.engineer, {}, { gate: { hooks } });
    expect(await call(client, "sql_query")).toMatchObject({ subject: "engineer" });
    isDown = true;
    await app.refused(call(client, "sql_query"), 503, "hook_unavailable");
  });

  it("is audited without its arguments", async () => {
    const [app, client] = await open(tokens.analyst);
    await call(client, "sql_query", { sql: "select salary" });
    await expect
      .poll(() => app.records.find(({ question }) => question?.tool))
      .toMatchObject({
        subject: "analyst",
        question: { tool: "sql_query", entity: { kind: "mcp_server", id: "warehouse" } },
      });
    expect(everythingIn(app.records)).not.toContain("salary");
  });

  it("is listed and let through in shadow mode, but not into another workspace", async () => {
    const [app, client] = await open(tokens.analyst, {}, { gate: { mode: "shadow" } });
    expect(await listTools(client)).toEqual(["sql_query", "sql_execute", "sql_drop"]);
    expect(await call(client, "sql_drop")).toMatchObject({ subject: "analyst" });
    await app.refused(call(client, "sql_query", { workspace: "east" }), 403, "wrong_workspace");
  });
});

it.each(frameworks)("a workspace in the route binds every message on $name", async (framework) => {
  const app = await start({ framework, path: "/w/:workspace/mcp" });
  const client = await app.connect(tokens.analyst, client1, "/w/south/mcp");
  expect(await listTools(client)).toEqual(["sql_query", "sql_execute"]);
  expect(await call(client, "sql_execute")).toMatchObject({ workspace: "south" });
  await app.refused(call(client, "sql_query", { workspace: "north" }), 400, "invalid_workspace");
  await app.refused(app.connect(tokens.analyst, client1, "/w/east/mcp"), 403, "wrong_workspace");
});
