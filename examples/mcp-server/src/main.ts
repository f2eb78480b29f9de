import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createMcpHandler } from "@modelcontextprotocol/server";
import { createGate, oidcFromEnv, resourceMetadata } from "claimgate";
import { expressGuard } from "claimgate/express";
import { createMcp, type Mcp } from "claimgate/mcp";
import { startIssuer } from "claimgate/testing";
import express from "express";
import { CALLERS, tour } from "./tour.ts";
import { buildServer } from "./warehouse.ts";

const USAGE = `Usage: node --import tsx src/main.ts [--port <number>] [--once]

  --port <number>  default: PORT, or else 3000; with --once, any free port
  --once           exit after the tour, with status 1 if an answer was wrong

Set OIDC_ISSUER and OIDC_AUDIENCE to use your own provider instead of the local issuer.`;

async function main(options: { port?: string; once?: boolean }): Promise<void> {
  const port = options.port ?? (process.env.PORT || (options.once ? "0" : "3000"));
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`The port must be a number from 0 to 65535, not "${port}".`);
  }
  // The metadata must name the address that clients call, so the port comes first.
  const app = express();
  const server = app.listen(Number(port), "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/mcp`;

  let lastReason: string | undefined;
  const issuer = process.env.OIDC_ISSUER ? undefined : await startIssuer({ audience: url });
  const gate = await createGate({
    policy: fileURLToPath(new URL("../../../templates/mcp/policy.yaml", import.meta.url)),
    strict: true,
    oidc: issuer?.oidc ?? oidcFromEnv(),
    protectedResource: { resource: url },
    // The tour tells from this why a call was refused.
    audit: (record) => {
      lastReason = record.reason.kind;
    },
  });

  const handler = createMcpHandler(() => buildServer(mcp.access));
  const mcp: Mcp = await createMcp(gate, handler, { entity: "warehouse", denials: "error" });
  const metadata = resourceMetadata(gate);
  const guard = expressGuard(gate);
  app.all("/mcp", guard.serve(mcp));
  app.all(metadata.path, guard.serve(metadata));
  guard.assertCovered(app);
  console.log(`MCP server at ${url}\n`);

  if (issuer) {
    const tokens: Record<string, string> = {};
    for (const [name, claims] of Object.entries(CALLERS)) {
      tokens[name] = await issuer.sign({ sub: name, ...claims }, { expiresInSeconds: 86_400 });
    }
    if (!(await tour({ url, tokens, getLastReason: () => lastReason }))) {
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
  } as const;
  const { values } = parseArgs({ options });
  if (values.help) {
    console.log(USAGE);
  } else {
    await main(values);
  }
} catch (error) {
  const { code, port, message } = error as NodeJS.ErrnoException & { port?: number };
  console.error(
    code === "EADDRINUSE" ? `Port ${port} is in use. Choose another with --port.` : message,
  );
  console.error("For the options, add --help.");
  process.exit(1);
}
