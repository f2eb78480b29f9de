import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createMcpHandler } from "@modelcontextprotocol/server";
import { createGate, oidcFromEnv, resourceMetadata } from "claimgate";
import { expressGuard } from "claimgate/express";
import { createMcp } from "claimgate/mcp";
import { startIssuer } from "claimgate/testing";
import express from "express";
import { CALLERS, tour } from "./tour.js";
import { buildServer } from "./warehouse.js";

const USAGE = `Usage: node examples/mcp-server/src/main.js [--port <number>] [--once]

  --port <number>  default: PORT, or else 3000; with --once, any free port
  --once           exit after the tour, with status 1 if an answer was wrong

Set OIDC_ISSUER and OIDC_AUDIENCE to use your own provider instead of the local issuer.`;

async function main(options) {
  const port = options.port ?? (process.env.PORT || (options.once ? "0" : "3000"));
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`The port must be a number from 0 to 65535, not "${port}".`);
  }
  // The metadata must name the address that clients call, so the port comes first.
  const app = express();
  const server = app.listen(Number(port), "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/mcp`;

  const records = [];
  const issuer = process.env.OIDC_ISSUER ? undefined : await startIssuer({ audience: url });
  const gate = await createGate({
    policy: fileURLToPath(new URL("../../../templates/mcp/policy.yaml", import.meta.url)),
    oidc: issuer?.oidc ?? oidcFromEnv(),
    protectedResource: { resource: url },
    // Keeps the latest record, from which the tour tells why a call was refused.
    audit: (record) => void records.splice(0, 1, record),
  });

  const handler = createMcpHandler(() => buildServer(mcp.access));
  const mcp = await createMcp(gate, handler, { entity: "warehouse" });
  const metadata = resourceMetadata(gate);
  const guard = expressGuard(gate);
  app.all("/mcp", guard.serve(mcp));
  app.all(metadata.path, guard.serve(metadata));
  guard.assertCovered(app);
  console.log(`MCP server at ${url}\n`);

  if (issuer) {
    const tokens = {};
    for (const [name, claims] of Object.entries(CALLERS)) {
      tokens[name] = await issuer.sign({ sub: name, ...claims }, { expiresInSeconds: 86_400 });
    }
    if (!(await tour({ url, tokens, lastReason: () => records[0]?.reason.kind }))) {
      process.exitCode = 1;
    }
    if (!options.once) {
      console.log(`\nGive your MCP client this header:\nAuthorization: Bearer ${tokens.engineer}`);
    }
  } else {
    console.log(`Tokens come from ${process.env.OIDC_ISSUER}, so there is no tour.`);
  }

  if (!options.once) {
    return console.log("\nServing. Press Ctrl+C to stop.");
  }
  server.close().closeAllConnections();
  await Promise.all([handler.close(), gate.close(), issuer?.close()]);
}

try {
  const options = {
    port: { type: "string" },
    once: { type: "boolean" },
    help: { type: "boolean" },
  };
  const { values } = parseArgs({ options });
  if (values.help) {
    console.log(USAGE);
  } else {
    await main(values);
  }
} catch (error) {
  console.error(
    error.code === "EADDRINUSE"
      ? `Port ${error.port} is in use. Choose another with --port.`
      : error.message,
  );
  console.error("For the options, add --help.");
  process.exit(1);
}
