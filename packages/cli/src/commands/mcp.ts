import { InvalidArgumentError, Option } from "commander";
import { defineCommand, repeated, wholeNumber } from "../input/command.ts";
import type { McpFlags } from "../mcp/flags.ts";

const MB = 1024 * 1024;

/** `claimgate mcp`. */
export const mcpCommand = () =>
  defineCommand(
    "mcp",
    "put an MCP server behind the gate, until interrupted; OIDC_ISSUER and OIDC_AUDIENCE name the issuer",
    "claimgate mcp --policy policy.yaml --port 3000 -- npx @modelcontextprotocol/server-filesystem ./docs",
    "claimgate mcp --policy policy.yaml --url https://mcp.example.com/mcp --audit audit.jsonl",
  )
    .argument("[command...]", "after --, the command of a server that speaks MCP over stdio")
    .requiredOption(
      "--policy <file>",
      "the policy, reloaded when it changes; may be repeated",
      repeated,
    )
    .option("--url <url>", "a remote server, in place of a command", parseUrl)
    .option("--port <number>", "the port; 0 is any free one", wholeNumber(0, 65_535), 3000)
    .option("--host <address>", "the address to listen on", parseHost, "127.0.0.1")
    .option("--resource <url>", "the URL that clients call, if a proxy stands in front")
    .option("--audit <file>", "append the audit trail to this file")
    .option("--entity <id>", "the `mcp_server` entity to check (default: the policy's only one)")
    .option("--agent <name>", "the entry of `tools.agents` that applies")
    .option("--channel <name>", "the entry of `tools.channels` that applies")
    .option("--group <name>", "the entry of that channel's `groups` that applies")
    .option("--origin <origin>", "a web page that may call; may be repeated", repeated)
    .option("--connection-argument <name>", "the argument that names a connection")
    .option("--workspace-argument <name>", "the argument that names a workspace")
    .option("--no-workspace-argument", "no argument names a workspace")
    .option(
      "--max-message-bytes <number>",
      "the largest message of a client",
      wholeNumber(1, 64 * MB),
      MB,
    )
    .addOption(commandLimit("--max-sessions <number>", "child processes in all", 10_000, 32))
    .addOption(
      commandLimit("--max-sessions-per-subject <number>", "child processes of one caller", 100, 8),
    )
    .addOption(
      commandLimit(
        "--idle-timeout <seconds>",
        "how long a child outlives its last request",
        3600,
        600,
      ),
    )
    .option(
      "--header <header>",
      'send "Name: value" to the remote server; may be repeated',
      repeated,
    )
    .option("--allow-roots", "pass on the clients' roots, which may widen what the server reaches")
    .option("--strict", "refuse a policy that has warnings about tenants")
    .action(async (command: string[], flags: McpFlags) => {
      const { serveMcp } = await import("../mcp/serve.ts");
      await serveMcp(command, flags);
    });

function commandLimit(flags: string, description: string, most: number, initial: number): Option {
  return new Option(flags, description)
    .argParser(wholeNumber(1, most))
    .default(initial)
    .conflicts("url");
}

function parseUrl(text: string): URL {
  if (!URL.canParse(text) || !/^https?:$/.test(new URL(text).protocol)) {
    throw new InvalidArgumentError("It must be an http or https URL.");
  }
  return new URL(text);
}

/** Node would take an empty host, as from an unset variable, for every address. */
function parseHost(text: string): string {
  if (text.trim() === "") {
    throw new InvalidArgumentError("It must not be empty.");
  }
  return text;
}
