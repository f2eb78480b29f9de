// Usage: node --import tsx src/main.ts [--port 3000] [--once]
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createGate } from "claimgate";
import { startIssuer } from "claimgate/testing";
import { createGateway } from "./server.ts";
import { CALLERS, tour } from "./tour.ts";

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { port: { type: "string" }, once: { type: "boolean" } },
  });
  const port = Number(values.port ?? (values.once ? 0 : 3000));

  // The local issuer stands in for your provider. To use that, write `oidc: oidcFromEnv()`.
  const issuer = await startIssuer({ audience: "rpc-gateway" });
  const gate = await createGate({
    policy: fileURLToPath(new URL("../../../templates/gateway/policy.yaml", import.meta.url)),
    strict: true,
    oidc: issuer.oidc,
  });
  const server = await createGateway(gate);
  await once(server.listen(port, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/rpc`;
  console.log(`RPC gateway at ${url}`);

  const tokens: Record<string, string> = {};
  for (const [name, claims] of Object.entries(CALLERS)) {
    tokens[name] = await issuer.sign(claims);
  }
  const allRight = await tour(url, tokens);

  if (values.once) {
    server.close();
    await Promise.all([gate.close(), issuer.close()]);
    process.exitCode = allRight ? 0 : 1;
    return;
  }
  console.log(`
Call it as the writer, for the next hour:

TOKEN=${tokens.writer}
curl ${url} -H "Authorization: Bearer $TOKEN" -H "Content-Type: application/json" \\
  -d '{"jsonrpc":"2.0","id":1,"method":"chat.history"}'

Serving. Press Ctrl+C to stop.`);
}

main().catch((error) => {
  console.error(
    error.code === "EADDRINUSE"
      ? `Port ${error.port} is in use. Choose another with --port.`
      : error.message,
  );
  process.exit(1);
});
