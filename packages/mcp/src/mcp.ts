import { ClaimgateError, ownProperty, type PolicyNames } from "@claimgate/core";
import { type Access, type Endpoint, type Gate, GrantedAccess } from "@claimgate/gate";
import { createMcpEndpoint } from "./endpoint.ts";
import { type McpOptions, parseMcpOptions } from "./options.ts";
import { createSdkUpstreams, type McpSource } from "./sdk-upstream.ts";

/** An MCP server behind a gate. Mount it with `guard.serve` on every method of its path. */
export interface Mcp<Names extends PolicyNames = PolicyNames> extends Endpoint {
  /**
   * The caller's access, from the last argument of a tool's, resource's or prompt's handler in
   * either SDK.
   */
  access(context: object): Access<Names>;
}

/**
 * Puts an MCP server behind a gate, over Streamable HTTP. `server` makes a new server of either
 * official SDK, or is the result of `createMcpHandler` in the 2.x package. `gate.close()` ends its
 * sessions.
 *
 * @example
 * const mcp = await createMcp(gate, () => buildServer(), { entity: "payroll", denials: "error" });
 * app.all("/mcp", guard.serve(mcp));
 */
export async function createMcp<Names extends PolicyNames>(
  gate: Gate<Names>,
  server: McpSource,
  options: McpOptions = {},
): Promise<Mcp<Names>> {
  const settings = parseMcpOptions(options);
  const endpoint = createMcpEndpoint(gate, await createSdkUpstreams(server, settings), settings);
  return Object.assign(endpoint, { access: readAccess });
}

function readAccess(context: object): Access {
  const authInfo =
    ownProperty(context, "authInfo") ?? ownProperty(ownProperty(context, "http"), "authInfo");
  const access = ownProperty(ownProperty(authInfo, "extra"), "access");
  if (access instanceof GrantedAccess) {
    return access;
  }
  throw new ClaimgateError(
    "no_access",
    "This call did not come through the gate. Pass the last argument of the handler.",
  );
}
