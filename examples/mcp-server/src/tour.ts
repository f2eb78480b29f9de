import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";

/** The claims of the callers that the local issuer signs for. */
export const CALLERS = {
  analyst: { roles: ["analyst"], scope: "mcp.read" },
  engineer: { roles: ["engineer"], scope: "mcp.write" },
  "read-only engineer": { roles: ["engineer"], scope: "mcp.read" },
  "suspended engineer": { roles: ["engineer", "suspended"], scope: "mcp.write" },
};

type Action = (client: Client) => Promise<string | undefined>;

const list: Action = async (client) =>
  (await client.listTools()).tools.map(({ name }) => name).join(", ");
const describe: Action = async (client) =>
  client.getServerVersion()?.description?.replace("\n\n", " ");

function call(name: string, connection: string, sql = "select 1"): Action {
  return async (client) => {
    const [first] = (await client.callTool({ name, arguments: { connection, sql } })).content;
    return first?.type === "text" ? first.text : undefined;
  };
}

// Put together here, so that no scanner takes it for a real one.
const KEY = ["ghp", "a1B2c3".repeat(6)].join("_");

/** Who acts, what they do, and the reason for which they are refused, if they are. */
const STEPS: [caller: keyof typeof CALLERS, story: string, act: Action, refusal?: string][] = [
  ["analyst", "reads the description", describe],
  ["analyst", "lists the tools", list],
  ["engineer", "lists the tools", list],
  ["analyst", "queries crm-eu", call("sql_query", "crm-eu")],
  ["analyst", "queries crm-payroll", call("sql_query", "crm-payroll"), "connection_deny"],
  ["analyst", "calls a hidden tool", call("sql_execute", "crm-eu"), "tool_not_allowed"],
  ["engineer", "changes rows", call("sql_execute", "staging")],
  ["read-only engineer", "changes rows", call("sql_execute", "staging"), "scope_violation"],
  ["engineer", "pastes a key", call("sql_query", "staging", `select '${KEY}'`), "secret_leak"],
  ["suspended engineer", "connects", list, "role_deny"],
];

interface TourOptions {
  url: string;
  tokens: Record<string, string>;
  getLastReason(): string | undefined;
}

/**
 * Makes real calls with the official client, and prints each answer. Resolves to whether all were
 * as expected.
 */
export async function tour({ url, tokens, getLastReason }: TourOptions): Promise<boolean> {
  let allRight = true;
  for (const [caller, story, act, expected] of STEPS) {
    const client = new Client(
      { name: "tour", version: "1.0.0" },
      { versionNegotiation: { mode: "auto" } },
    );
    const requestInit = { headers: { authorization: `Bearer ${tokens[caller]}` } };
    let answer: string | undefined;
    let refusal: string | undefined;
    try {
      await client.connect(new StreamableHTTPClientTransport(new URL(url), { requestInit }));
      answer = await act(client);
    } catch (error) {
      // A response never says why. The audit record does.
      refusal = getLastReason() ?? String(error);
    }
    await client.close();
    const right = refusal === expected;
    allRight &&= right;
    const wrong = right ? "" : `  WRONG, expected ${expected ?? "an answer"}`;
    console.log(
      `${refusal ? "refused" : "allowed"}  The ${caller} ${story}: ${refusal ?? answer}${wrong}`,
    );
  }
  return allRight;
}
