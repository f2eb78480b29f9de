import { createGate, resourceMetadata } from "claimgate";
import { expressGuard } from "claimgate/express";
import { createMcp } from "claimgate/mcp";
import express from "express";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { frameworks } from "../support/frameworks.ts";
import { listen } from "../support/listen.ts";
import { mount } from "../support/mount.ts";
import { publicClient, startProvider } from "../support/oidc-provider.ts";
import { recordingLogger } from "../support/recording-logger.ts";
import { INITIALIZE, policy, sign, start, tokens } from "./fixture.ts";
import { client1, handler2, modernClient, server1 } from "./sdks.ts";

const REDIRECT = "http://127.0.0.1/callback";
const RESOURCE = "https://api.example.com/mcp";
const METADATA =
  'resource_metadata="https://api.example.com/.well-known/oauth-protected-resource/mcp"';
const scoped = {
  ...policy,
  // Neither implies the other, so a client that steps up must keep the first.
  scopes: { "mcp.read": {}, "mcp.write": {} },
  methods: { "tools/call": { scopes: ["mcp.read"] } },
  governance: [{ type: "scopeCheck", tools: ["sql_execute"], scope: "mcp.write" }],
};

const known = publicClient("known", REDIRECT);
const provider = await startProvider({
  claims: { roles: ["engineer"] },
  scope: "mcp.read mcp.write",
  clients: [known],
});
afterAll(provider.close);

describe.each(frameworks)("the challenges on $name", (framework) => {
  const setup = (native, gate) =>
    mount(resourceMetadata(gate).path, resourceMetadata(gate))(native);
  const gate = { policy: scoped, protectedResource: { resource: RESOURCE } };
  const open = () => start({ framework, setup, gate, options: { sessions: false } });
  const getChallenge = ({ status, headers }) => [status, headers["www-authenticate"]];

  it("lead a caller without a good token to the metadata", async () => {
    const app = await open();
    expect(getChallenge(await app.rpc(undefined, "initialize", INITIALIZE))).toEqual([
      401,
      `Bearer ${METADATA}`,
    ]);
    expect(getChallenge(await app.rpc("wrong", "ping"))).toEqual([
      401,
      `Bearer error="invalid_token", ${METADATA}`,
    ]);
    const { json } = await app.get("/.well-known/oauth-protected-resource/mcp");
    expect(json).toMatchObject({ resource: RESOURCE, scopes_supported: ["mcp.read", "mcp.write"] });
  });

  it("name a scope only if it would help", async () => {
    const app = await open();
    const ask = async (token, name) => getChallenge(await app.rpc(token, "tools/call", { name }));
    const needs = (scope) => [
      403,
      `Bearer error="insufficient_scope", scope="${scope}", ${METADATA}`,
    ];
    const holding = (scope) => sign("engineer", ["engineer"], { scope });

    expect(await ask(tokens.engineer, "sql_query")).toEqual(needs("mcp.read"));
    expect(await ask(await holding("mcp.read email"), "sql_execute")).toEqual(
      needs("mcp.read mcp.write"),
    );
    expect(await ask(await holding("mcp.read mcp.write"), "sql_execute")).toEqual([200, undefined]);
    expect(await ask(tokens.engineer, "sql_drop")).toEqual([403, undefined]);
  });
});

/** A server that trusts the provider, for tokens made out to its own address. */
async function serveForProvider(server) {
  const app = express();
  const { port, close } = await listen(app);
  const resource = `http://127.0.0.1:${port}/mcp`;
  const gate = await createGate({
    policy: scoped,
    oidc: { issuer: provider.url, audience: resource },
    protectedResource: { resource, scopesSupported: ["mcp.read"] },
    logger: recordingLogger(),
  });
  onTestFinished(() => Promise.all([gate.close(), close()]));
  const source = server.createSource((McpServer) => {
    const made = new McpServer({ name: "warehouse", version: "1.0.0" });
    const whoAmI = (context) => ({
      content: [{ type: "text", text: mcp.access(context).identity.subject }],
    });
    for (const name of ["sql_query", "sql_execute"]) {
      made.registerTool(name, {}, whoAmI);
    }
    return made;
  });
  const [mcp, metadata, guard] = [
    await createMcp(gate, source),
    resourceMetadata(gate),
    expressGuard(gate),
  ];
  app.get(metadata.path, guard.serve(metadata)).all("/mcp", guard.serve(mcp));
  return new URL(resource);
}

/**
 * What an MCP host keeps for OAuth. It starts out knowing no provider, no client id and no token.
 */
function emptyHost() {
  const kept = {};
  const keep = (key) => (value) => void Object.assign(kept, { [key]: value });
  const authProvider = {
    redirectUrl: REDIRECT,
    clientMetadata: { redirect_uris: [REDIRECT], token_endpoint_auth_method: "none" },
    clientInformation: () => kept.client,
    saveClientInformation: keep("client"),
    tokens: () => kept.tokens,
    saveTokens: keep("tokens"),
    codeVerifier: () => kept.verifier,
    saveCodeVerifier: keep("verifier"),
    discoveryState: () => kept.discovery,
    saveDiscoveryState: keep("discovery"),
    redirectToAuthorization: keep("loginUrl"),
  };
  return { kept, authProvider };
}

it.each([
  [client1.name, server1, client1, (params) => params.get("code")],
  [modernClient.name, handler2, modernClient, (params) => params],
])(
  "%s goes from a bare 401 to a tool call, and steps up",
  async (_, server, { create, Transport }, readAnswer) => {
    const url = await serveForProvider(server);
    const { kept, authProvider } = emptyHost();
    const logIn = async (transport) =>
      transport.finishAuth(readAnswer((await provider.logIn(kept.loginUrl)).searchParams));

    const first = new Transport(url, { authProvider });
    await expect(create().connect(first)).rejects.toThrow(/Unauthorized/);
    const asked = { resource: url.href, scope: "mcp.read", code_challenge_method: "S256" };
    expect(Object.fromEntries(kept.loginUrl.searchParams)).toMatchObject(asked);
    await logIn(first);

    const [client, transport] = [create(), new Transport(url, { authProvider })];
    onTestFinished(() => client.close());
    await client.connect(transport);
    expect((await client.callTool({ name: "sql_query" })).content[0].text).toBe("user");

    await expect(client.callTool({ name: "sql_execute" })).rejects.toThrow(/Unauthorized/);
    expect(kept.loginUrl.searchParams.get("scope")).toContain("mcp.write");
    await logIn(transport);
    expect((await client.callTool({ name: "sql_execute" })).content[0].text).toBe("user");
  },
);

it("refuses a user's token that was made out to another server", async () => {
  const url = await serveForProvider(server1);
  async function connectWithTokenFor(resource) {
    const { access_token } = await provider.userTokens(known, { resource, scope: "mcp.read" });
    const client = client1.create();
    onTestFinished(() => client.close());
    const requestInit = { headers: { authorization: `Bearer ${access_token}` } };
    await client.connect(new client1.Transport(url, { requestInit }));
    return client;
  }
  expect(await (await connectWithTokenFor(url.href)).ping()).toEqual({});
  await expect(connectWithTokenFor(RESOURCE)).rejects.toMatchObject({ code: 401 });
});
