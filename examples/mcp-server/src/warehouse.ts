import { McpServer } from "@modelcontextprotocol/server";
import type { Mcp } from "claimgate/mcp";
import * as z from "zod";

const TOOLS = {
  sql_query: "Reads rows.",
  sql_execute: "Changes rows.",
  sql_drop: "Drops a table.",
};

/**
 * An ordinary MCP server, with no checks of its own. Its tools only say what they would do, and for
 * whom.
 */
export function buildServer(getAccess: Mcp["access"]): McpServer {
  const server = new McpServer(
    { name: "warehouse", version: "1.0.0", description: "The company's data warehouse." },
    { instructions: "Read schema://crm before you write SQL." },
  );
  const inputSchema = z.object({ connection: z.string().min(1), sql: z.string() });
  for (const [name, description] of Object.entries(TOOLS)) {
    server.registerTool(name, { description, inputSchema }, ({ connection }, context) => {
      const { identity, persona } = getAccess(context);
      return {
        content: [
          {
            type: "text",
            text: `Would run on ${connection} for ${identity.subject} (${persona}).`,
          },
        ],
      };
    });
  }
  server.registerResource("schema", "schema://crm", { mimeType: "text/plain" }, (uri) => ({
    contents: [{ uri: uri.href, text: "leads(id, name, stage)" }],
  }));
  return server;
}
