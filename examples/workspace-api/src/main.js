import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { createGate, oidcFromEnv } from "claimgate";
import { openStore } from "claimgate/store";
import { startIssuer } from "claimgate/testing";
import { createExampleConsole, KEY_SCOPES, printWayIn } from "./console.js";
import { createDocuments } from "./documents.js";
import { readOptions, USAGE } from "./options.js";
import { CALLERS, printCurlLines, tour } from "./tour.js";

const SECONDS_IN_A_DAY = 86_400;

async function signTokens(issuer) {
  const tokens = {};
  for (const [name, claims] of Object.entries(CALLERS)) {
    tokens[name] = await issuer.sign(claims, { expiresInSeconds: SECONDS_IN_A_DAY });
  }
  return tokens;
}

async function main(options) {
  const issuer = process.env.OIDC_ISSUER
    ? undefined
    : await startIssuer({ audience: "workspace-api" });
  const store = await openStore("sqlite::memory:");
  const gate = await createGate({
    policy: [
      fileURLToPath(new URL("../../../templates/workspaces/policy.yaml", import.meta.url)),
      KEY_SCOPES,
    ],
    store,
    audit: store.audit,
    oidc: issuer?.oidc ?? oidcFromEnv(),
    // With this option a caller who has no workspace is refused, so no handler sees an undefined
    // one.
    workspace: { field: "workspace" },
  });

  const { createApp } = await import(`./apps/${options.framework}.js`);
  const server = await createApp(gate, createDocuments(), await createExampleConsole(gate));
  await once(server.listen(options.port, options.host), "listening");
  const { address, family, port } = server.address();
  const url = `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;

  console.log(`Documents API on ${options.framework} at ${url}`);
  console.log(
    issuer
      ? `Tokens come from a local issuer at ${issuer.url}\n`
      : `Tokens come from ${process.env.OIDC_ISSUER}, so the tour has only the requests that need none.\n`,
  );
  const tokens = issuer && (await signTokens(issuer));
  const allRight = await tour({ url, gate, tokens });

  if (options.once) {
    server.close();
    await Promise.all([gate.close(), issuer?.close()]);
    await store.close();
    process.exitCode = allRight ? 0 : 1;
  } else {
    printCurlLines({ url, tokens });
    printWayIn({ url, tokens });
    console.log("\nServing. Press Ctrl+C to stop.");
  }
}

try {
  const options = readOptions();
  if (options.help) {
    console.log(USAGE);
  } else {
    await main(options);
  }
} catch (error) {
  console.error(
    error.code === "EADDRINUSE"
      ? `Port ${error.port} is in use. Choose another with --port.`
      : error.message,
  );
  console.error("For the options, run: npm start -- --help");
  process.exit(1);
}
