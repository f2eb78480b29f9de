import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { startIssuer } from "claimgate/testing";
import { expect, it, onTestFinished } from "vitest";
import { root } from "../package/built.ts";
import { run, serve } from "../package/processes.ts";
import { listen } from "../support/listen.ts";

const cwd = join(root, "examples/mcp-server");
const main = ["--import", "tsx", "src/main.ts"];
const start = (...args) => run(process.execPath, [...main, ...args], { cwd });

async function keepServing(env) {
  const output = await serve(main, { cwd, env: { PORT: "0", ...env }, ready: /Serving/ });
  return { output, url: new URL(output.match(/http:\/\/127\.0\.0\.1:\d+\/mcp/)[0]) };
}

async function connect(url, token) {
  const client = new Client({ name: "test-client", version: "1.0.0" });
  onTestFinished(() => client.close());
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(url, { requestInit }));
  return client;
}

it("tours personas, the entity and governance, and exits with --once", async () => {
  const output = await start("--once");
  expect(output).toContain(
    "The analyst reads the description: Read-only access. The company's data warehouse.\n",
  );
  expect(output).toContain("The analyst lists the tools: sql_query\n");
  expect(output).toContain("The engineer lists the tools: sql_query, sql_execute\n");
  expect(output.match(/(?<=^refused .*: )\w+$/gm)).toEqual([
    "connection_deny",
    "tool_not_allowed",
    "scope_violation",
    "secret_leak",
    "role_deny",
  ]);
});

it("keeps serving, admits the token that it prints, and tells others where to log in", async () => {
  const { output, url } = await keepServing();
  const client = await connect(url, output.match(/Bearer (.*)$/m)[1]);
  expect((await client.readResource({ uri: "schema://crm" })).contents[0].text).toContain("leads");

  const challenge = (await fetch(url, { method: "POST" })).headers.get("www-authenticate");
  const metadata = await (await fetch(challenge.match(/resource_metadata="(.*)"/)[1])).json();
  expect(metadata).toMatchObject({
    resource: url.href,
    scopes_supported: ["mcp.read", "mcp.write"],
  });
});

it("trusts the provider in OIDC_ISSUER", async () => {
  const issuer = await startIssuer();
  onTestFinished(() => issuer.close());
  const { url } = await keepServing({ OIDC_ISSUER: issuer.url, OIDC_AUDIENCE: issuer.audience });
  const client = await connect(url, await issuer.sign({ sub: "caller", roles: ["analyst"] }));
  expect((await client.listTools()).tools).toMatchObject([{ name: "sql_query" }]);
  await expect(connect(url, await issuer.sign({ sub: "caller" }))).rejects.toMatchObject({
    code: 403,
  });
});

it("says what is wrong with a port", async () => {
  const { port, close } = await listen(() => {});
  onTestFinished(close);
  await expect(start("--port", String(port))).rejects.toMatchObject({
    stderr: expect.stringContaining("is in use"),
  });
  await expect(start("--port", "x")).rejects.toMatchObject({
    stderr: expect.stringContaining("must be a number"),
  });
});
