import { randomUUID } from "node:crypto";
import { ConfigError, isRecord } from "@claimgate/core";

import { type EventStore, isolateEventStore } from "./event-store.ts";
import type { McpSettings } from "./options.ts";
import type { Fetch, Upstream, UpstreamFactory } from "./upstream.ts";

/** An `McpServer` or a `Server` of either SDK. */
interface SdkServer {
  connect(transport: never): Promise<void>;
  close(): Promise<void>;
}

/**
 * What `createMcpHandler` of the 2.x package gives, or a function that makes a new server of either
 * SDK.
 */
export type McpSource =
  { fetch: Fetch; close?(): Promise<void> } | (() => SdkServer | PromiseLike<SdkServer>);

interface TransportModule {
  WebStandardStreamableHTTPServerTransport: new (options: {
    sessionIdGenerator?: () => string;
    eventStore?: EventStore;
  }) => { handleRequest: Fetch };
}

/**
 * Where the 1.x SDK and the 2.x package keep this transport. Either may be missing, so no bundler
 * must follow them.
 */
const TRANSPORT_MODULES = [
  "@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js",
  "@modelcontextprotocol/server",
];
const INSTALL_HINT =
  "Install @modelcontextprotocol/sdk 1.25 or later, or @modelcontextprotocol/server.";
const FACTORY_HINT = "One server cannot serve several callers: pass `() => buildServer()`.";

/** Serves requests from a server of either official SDK. */
export async function createSdkUpstreams(
  source: McpSource,
  { sessions: hasSessions, eventStore }: McpSettings,
): Promise<UpstreamFactory> {
  if (isRecord(source) && typeof source.fetch === "function") {
    if (eventStore !== undefined) {
      throw invalidOption("has no sessions, which `eventStore` needs", FACTORY_HINT);
    }
    return createSharedUpstream((request, options) => source.fetch(request, options));
  }
  if (typeof source !== "function") {
    throw invalidOption(
      "must be a function that makes a server, or the result of `createMcpHandler`",
      FACTORY_HINT,
    );
  }
  const [first, second] = await Promise.all(TRANSPORT_MODULES.map(importIfInstalled));
  if (first === undefined && second === undefined) {
    throw invalidOption("needs an MCP SDK", INSTALL_HINT);
  }
  const createServer = source;
  const made = new WeakSet<SdkServer>();
  async function open(): Promise<Upstream> {
    const server = await createServer();
    if (made.has(server)) {
      throw invalidOption("gave the same server twice", FACTORY_HINT);
    }
    made.add(server);
    // The other generation's transport would connect too, and silently skip a 2.x tool's
    // `scopeChallenge`.
    const Transport = (isSecondGeneration(server) ? second : first)
      ?.WebStandardStreamableHTTPServerTransport;
    if (Transport === undefined) {
      throw invalidOption("comes from an SDK that claimgate cannot import", INSTALL_HINT);
    }
    const transport = new Transport({
      sessionIdGenerator: hasSessions ? randomUUID : undefined,
      eventStore: eventStore && isolateEventStore(eventStore),
    });
    await server.connect(transport as never);
    return {
      fetch: (request, options) => transport.handleRequest(request, options),
      release: () => void server.close().catch(() => {}),
    };
  }
  return { hasSessions, open };
}

/** `createMcpHandler` has no sessions, but a handler of the app's own may turn out to. */
function createSharedUpstream(fetch: Fetch): UpstreamFactory {
  const factory = { hasSessions: false, open: async () => upstream };
  const upstream: Upstream = {
    async fetch(request, options) {
      const response = await fetch(request, options);
      factory.hasSessions ||= response.headers.has("mcp-session-id");
      return response;
    },
    release() {},
  };
  return factory;
}

/**
 * By form, since `instanceof` fails between a package's ESM and CommonJS builds. An `McpServer`
 * wraps a `Server`.
 */
function isSecondGeneration(server: SdkServer): boolean {
  return "buildContext" in ("server" in server && isRecord(server.server) ? server.server : server);
}

function importIfInstalled(specifier: string): Promise<TransportModule | undefined> {
  return import(/* @vite-ignore */ specifier).catch((error) => {
    if (!/MODULE_NOT_FOUND|PATH_NOT_EXPORTED/.test(String(error?.code))) {
      throw error;
    }
  });
}

function invalidOption(message: string, hint: string): ConfigError {
  return new ConfigError("invalid_options", [{ path: ["server"], message, hint }]);
}
