import { describe, expect, it } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { call, listTools, start, tokens } from "./fixture.ts";
import { clients, handler2, modernClient, servers } from "./sdks.ts";

const pairs = servers.flatMap((server) =>
  clients.map((sdk) => [server.name, sdk.name, server, sdk]),
);

describe.each(frameworks)("on $name", (framework) => {
  it.each(pairs)("%s serves %s the tools of its persona", async (_, __, server, sdk) => {
    const app = await start({ framework, server });
    const analyst = await app.connect(tokens.analyst, sdk);
    const engineer = await app.connect(tokens.engineer, sdk);

    expect(await listTools(analyst)).toEqual(["sql_query"]);
    expect(await listTools(engineer)).toEqual(["sql_query", "sql_execute"]);
    expect(await call(analyst, "sql_query")).toEqual({
      subject: "analyst",
      workspace: "north",
      persona: "analyst",
    });
    expect(await call(engineer, "sql_execute")).toMatchObject({ subject: "engineer" });
    await app.refused(call(analyst, "sql_execute"), 403, "tool_not_allowed");
    await app.refused(call(engineer, "sql_drop"), 403, "tool_deny");
    expect(app.errors).toEqual([]);
  });
});

describe.each(pairs)("%s and %s", (_, __, server, sdk) => {
  it("mark the list of tools private, also when it is empty", async () => {
    const app = await start({ server });
    const visitor = await app.connect(tokens.visitor, sdk);
    expect(await visitor.listTools()).toMatchObject({ tools: [], cacheScope: "private" });
    await app.refused(call(visitor, "sql_query"), 403, "no_persona");
  });

  it("keep out whom the server's entity does not name", async () => {
    const app = await start({ server });
    await app.refused(app.connect(tokens.outsider, sdk), 403, "not_assigned");
    expect(app.made).toEqual([]);
  });

  it("put resources and prompts through the policy's methods", async () => {
    const app = await start({ server });
    const [analyst, engineer, visitor] = await Promise.all(
      [tokens.analyst, tokens.engineer, tokens.visitor].map((token) => app.connect(token, sdk)),
    );
    const { contents } = await analyst.readResource({ uri: "schema://crm" });
    const { messages } = await engineer.getPrompt({ name: "review" });

    expect(JSON.parse(contents[0].text)).toEqual({
      subject: "analyst",
      workspace: "north",
      persona: "analyst",
    });
    expect(JSON.parse(messages[0].content.text)).toMatchObject({ subject: "engineer" });
    expect((await analyst.listResources()).resources).toHaveLength(1);
    await app.refused(visitor.listResources(), 403, "missing_capability");
    await app.refused(visitor.readResource({ uri: "schema://crm" }), 403, "missing_capability");
    await app.refused(analyst.getPrompt({ name: "review" }), 403, "missing_capability");
  });

  it.each([
    ["analyst", "Read-only.\n\nThe warehouse.", "Ask in SQL.\n\nChange nothing."],
    ["engineer", "All of it.", "Take care."],
    ["visitor", "The warehouse.", "Ask in SQL."],
  ])(
    "shape the description and the instructions for the %s",
    async (caller, description, instructions) => {
      const client = await (await start({ server })).connect(tokens[caller], sdk);
      expect([client.getServerVersion().description, client.getInstructions()]).toEqual([
        description,
        instructions,
      ]);
    },
  );
});

it("speaks the 2026 protocol through a handler, and falls back with a function", async () => {
  const versions = [];
  for (const server of servers) {
    const client = await (await start({ server })).connect(tokens.analyst, modernClient);
    versions.push(client.getNegotiatedProtocolVersion());
  }
  expect(versions).toEqual(["2025-11-25", "2025-11-25", "2026-07-28"]);
});

it("overrules a server that calls its list public", async () => {
  const extend = ({ server }) =>
    server.setRequestHandler("tools/list", () => ({
      tools: [],
      ttlMs: 60_000,
      cacheScope: "public",
    }));
  const client = await (await start({ server: handler2, extend })).connect(
    tokens.analyst,
    modernClient,
  );
  expect(await client.listTools()).toMatchObject({ ttlMs: 60_000, cacheScope: "private" });
});
