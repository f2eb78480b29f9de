import { McpServer } from "@modelcontextprotocol/server";
import { createMcp } from "claimgate/mcp";
import { describe, expect, it } from "vitest";
import { openGate } from "../adapters/fixture.ts";
import { frameworks } from "../support/frameworks.ts";
import { everythingIn } from "../support/recording-logger.ts";
import { INITIALIZE, policy, sign, start, tokens } from "./fixture.ts";
import { handler2, server2, servers } from "./sdks.ts";

const options = { sessions: false };
const newServer = () => new McpServer({ name: "plain", version: "1.0.0" });

describe("createMcp", () => {
  it.each([
    ["a server in place of a function", newServer(), {}, /One server cannot serve several callers/],
    ["an entity that the policy lacks", newServer, { entity: "warehose" }, /warehose/],
    ["a misspelt option", newServer, { entiti: "warehouse" }, /entiti/],
    [
      "an origin with a path",
      newServer,
      { origins: ["https://app.example.com/"] },
      /must be an origin/,
    ],
  ])("rejects %s", async (_, server, given, message) => {
    await expect(createMcp(await openGate({ policy }), server, given)).rejects.toThrow(message);
  });

  it("admits any known caller if no entity is named", async () => {
    const app = await start({ options: { entity: undefined } });
    expect((await app.rpc(tokens.outsider, "initialize", INITIALIZE)).status).toBe(200);
    expect((await app.rpc(undefined, "initialize", INITIALIZE)).status).toBe(401);
  });

  it("gives no access for a call that did not come through the gate", async () => {
    const mcp = await createMcp(await openGate({ policy }), newServer);
    const lookAlike = { authInfo: { extra: { access: { identity: { subject: "someone" } } } } };
    for (const context of [{}, undefined, lookAlike]) {
      expect(() => mcp.access(context)).toThrow(/through the gate/);
    }
  });
});

it.each(servers)(
  "the handlers of $name get the request's headers, but no credential",
  async (server) => {
    const app = await start({ server, options });
    const params = { name: "sql_query", arguments: {} };
    await app.rpc(tokens.analyst, "tools/call", params, { cookie: "sid=1", "x-note": "kept" });
    const [{ context }] = app.ran;
    const headers = context.requestInfo?.headers ?? Object.fromEntries(context.http.req.headers);

    expect(headers["x-note"]).toBe("kept");
    expect(Object.keys(headers).filter((name) => /authorization|cookie/.test(name))).toEqual([]);
    expect((context.http ?? context).authInfo).toMatchObject({ token: "", clientId: "analyst" });
    expect(app.mcp.access(context).can("schemas:read")).toBe(true);
    expect(app.mcp.access(context).can("prompts:use")).toBe(false);
  },
);

it.each([server2, handler2])("a tool of $name keeps its own scope challenge", async (server) => {
  const scopeChallenge = ({ authInfo }) =>
    authInfo.scopes.includes("export") ? undefined : { scopes: ["export"] };
  const extend = (made) =>
    made.registerTool("sql_export", { scopeChallenge }, () => ({ content: [] }));
  const gate = { protectedResource: { resource: "https://api.example.com/mcp" } };
  const app = await start({ server, options, extend, gate });
  const ask = (token) => app.rpc(token, "tools/call", { name: "sql_export" });

  const { status, headers } = await ask(tokens.engineer);
  expect(status).toBe(403);
  expect(headers["www-authenticate"]).toContain(
    "https://api.example.com/.well-known/oauth-protected-resource/mcp",
  );
  expect((await ask(await sign("engineer", ["engineer"], { scope: "export" }))).status).toBe(200);
});

it.each(frameworks)(
  "a server that cannot be made is logged, and tells the client nothing, on $name",
  async (framework) => {
    const app = await start({
      framework,
      server: { createSource: () => () => Promise.reject(new Error("no database")) },
    });
    const { status, message } = await app.rpc(tokens.analyst, "initialize", INITIALIZE);
    expect([status, message.error]).toEqual([500, { code: -32603, message: "Internal error" }]);
    expect(everythingIn(app.logs)).toContain("no database");
  },
);

it("refuses a function that gives the same server twice, and keeps the first session", async () => {
  const only = newServer();
  const app = await start({ server: { createSource: () => () => only } });
  const { headers } = await app.rpc(tokens.analyst, "initialize", INITIALIZE);
  expect((await app.rpc(tokens.engineer, "initialize", INITIALIZE)).status).toBe(500);
  expect(everythingIn(app.logs)).toContain("the same server twice");
  expect(
    (await app.rpc(tokens.analyst, "ping", {}, { "mcp-session-id": headers["mcp-session-id"] }))
      .status,
  ).toBe(200);
});
