import { randomUUID } from "node:crypto";
import { ConfigError, isRecord } from "@claimgate/core";

/** What the SDKs hand on to a tool's handler as `authInfo`. */
interface AuthInfo {
  token: string;
  clientId: string;
  scopes: string[];
  expiresAt?: number;
  resource?: URL;
  extra?: Record<string, unknown>;
}

type Fetch = (
  request: Request,
  options: { authInfo: AuthInfo; parsedBody?: unknown },
) => Promise<Response>;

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

/** What serves one session, or one request without a session. */
export interface Upstream {
  readonly fetch: Fetch;
  release(): void;
}

interface TransportModule {
  WebStandardStreamableHTTPServerTransport: new (options: {
    sessionIdGenerator?: () => string;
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

/** Gives the function that opens an upstream. */
export async function createUpstreamFactory(
  source: McpSource,
  hasSessions: boolean,
): Promise<() => Promise<Upstream>> {
  if (isRecord(source) && typeof source.fetch === "function") {
    const shared: Upstream = {
      fetch: (request, options) => source.fetch(request, options),
      release() {},
    };
    return async () => shared;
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
  const made = new WeakSet<SdkServer>();
  return async () => {
    const server = await source();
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
    const transport = new Transport(hasSessions ? { sessionIdGenerator: randomUUID } : {});
    await server.connect(transport as never);
    return {
      fetch: (request, options) => transport.handleRequest(request, options),
      release: () => void server.close().catch(() => {}),
    };
  };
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
