import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import {
  createGate,
  type Endpoint,
  type Gate,
  getRuntime,
  jsonLines,
  resourceMetadata,
} from "@claimgate/gate";
import { type Logger, oidcFromEnv } from "@claimgate/identity";
import { createMcpEndpoint, parseMcpOptions, type UpstreamFactory } from "@claimgate/mcp";
import { wrongUse } from "../output/failure.ts";
import { print, printJson, safe } from "../output/terminal.ts";
import { assertRunnable } from "./child.ts";
import { ChildPool } from "./child-pool.ts";
import type { McpFlags } from "./flags.ts";
import { createListener, MCP_PATH } from "./listener.ts";
import { createRemoteUpstreams } from "./remote.ts";
import { withoutRoots } from "./roots.ts";

const writeLog = (level: string) => (fields: object, message: string) =>
  void process.stderr.write(`${safe(`${level}: ${message} ${JSON.stringify(fields)}`)}\n`);

/** A response never says why it refuses, so the reasons are shown here. */
const logger: Logger = {
  debug() {},
  info: writeLog("info"),
  warn: writeLog("warning"),
  error: writeLog("error"),
};

/** Serves a command's or a remote MCP server behind a gate, until the process gets a signal. */
export async function serveMcp(command: readonly string[], flags: McpFlags): Promise<void> {
  const upstreams = createUpstreams(command, flags);
  const oidc = oidcFromEnv();
  // The metadata must name the address that clients call, so the port comes first.
  const server = await listen(flags);
  let gate: Gate | undefined;
  async function stop(): Promise<void> {
    server.close().closeAllConnections();
    await Promise.all([gate?.close(), upstreams instanceof ChildPool && upstreams.close()]);
  }

  const { url, resource } = describeAddress(server, flags);
  const refuseEarly = server.listeners("request")[0] as () => void;
  try {
    gate = await createGate({
      policy: flags.policy,
      oidc,
      strict: flags.strict,
      watch: true,
      protectedResource: { resource },
      audit: flags.audit === undefined ? undefined : jsonLines(flags.audit),
      logger,
    });
    const mcp = createEndpoint(gate, flags.allowRoots ? upstreams : withoutRoots(upstreams), flags);
    const listener = createListener(gate, mcp, resourceMetadata(gate), flags.origin ?? []);
    server.off("request", refuseEarly).on("request", listener);
  } catch (error) {
    await stop();
    throw error;
  }
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    // Not `once`: a second signal would end the process before its children.
    process.on(signal, () => void stop().finally(() => process.exit()));
  }
  if (flags.json) {
    return printJson({ ok: true, url, resource });
  }
  print([safe(`Serving MCP at ${url}`)]);
  process.stderr.write("Press Ctrl-C to stop.\n");
}

function createUpstreams(command: readonly string[], flags: McpFlags): UpstreamFactory {
  const [program, ...args] = command;
  if (program === undefined && flags.url !== undefined) {
    return createRemoteUpstreams(flags.url, flags.header ?? []);
  }
  if (program === undefined || flags.url !== undefined) {
    throw wrongUse("give either the server's command after --, or its --url");
  }
  if (flags.header !== undefined) {
    throw wrongUse("--header is for a remote server, so it needs --url");
  }
  assertRunnable(program);
  return new ChildPool({ program, args }, flags, logger);
}

async function listen({ port, host }: McpFlags): Promise<Server> {
  const server = createServer((_, response) =>
    response.writeHead(503, { "Retry-After": "1" }).end(),
  );
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw wrongUse(
      error.code === "EADDRINUSE"
        ? `the port ${port} is in use; choose another with --port`
        : `cannot listen on ${host}:${port} (${error.code}); check --host and --port`,
    );
  });
  return server;
}

function describeAddress(server: Server, flags: McpFlags): { url: string; resource: string } {
  const { address, port } = server.address() as AddressInfo;
  const { host } = flags;
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${port}${MCP_PATH}`;
  const isLoopback = address === "::1" || address.startsWith("127.");
  if (flags.resource !== undefined || isLoopback) {
    return { url, resource: flags.resource ?? url };
  }
  const resource = `http://127.0.0.1:${port}${MCP_PATH}`;
  logger.warn(
    { resource },
    "clients on other machines cannot log in until --resource gives the https URL that they call",
  );
  return { url, resource };
}

function createEndpoint(gate: Gate, upstreams: UpstreamFactory, flags: McpFlags): Endpoint {
  const { agent, channel, group, connectionArgument, workspaceArgument, maxMessageBytes } = flags;
  const settings = parseMcpOptions({
    agent,
    channel,
    group,
    connectionArgument,
    workspaceArgument,
    maxMessageBytes,
    origins: flags.origin,
    denials: "error",
  });
  const runtime = getRuntime(gate);
  const listEntities = () => [
    ...(runtime.snapshot.document.entities?.get("mcp_server")?.keys() ?? []),
  ];
  let { entity } = flags;
  if (entity === undefined && listEntities().length > 1) {
    throw wrongUse(`name this server with --entity; the policy has ${listEntities().join(", ")}`);
  }
  return createMcpEndpoint(gate, upstreams, {
    ...settings,
    // An entity that a reload adds must not go unchecked. One that it removes denies everybody.
    get entity() {
      entity ??= listEntities()[0];
      return entity;
    },
  });
}
