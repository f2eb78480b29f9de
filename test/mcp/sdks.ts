import * as client2 from "@modelcontextprotocol/client";
import { Client as Client1 } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport as Transport1 } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { McpServer as McpServer1 } from "@modelcontextprotocol/sdk/server/mcp.js";
import { createMcpHandler, McpServer as McpServer2 } from "@modelcontextprotocol/server";

/** The ways to give `createMcp` a server. `build` is handed the SDK's `McpServer`. */
export const servers = [
  { name: "a 1.x server", createSource: (build) => () => build(McpServer1) },
  { name: "a 2.x server", createSource: (build) => () => build(McpServer2) },
  { name: "a 2.x handler", createSource: (build) => createMcpHandler(() => build(McpServer2)) },
];
export const [server1, server2, handler2] = servers;

const INFO = { name: "test-client", version: "1.0.0" };

/** The official clients. The second speaks the 2026 protocol where the server does. */
export const clients = [
  { name: "the 1.x client", create: () => new Client1(INFO), Transport: Transport1 },
  {
    name: "the 2.x client",
    create: () => new client2.Client(INFO, { versionNegotiation: { mode: "auto" } }),
    Transport: client2.StreamableHTTPClientTransport,
  },
];
export const [client1, modernClient] = clients;
