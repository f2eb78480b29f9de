import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { createGate, oidcFromEnv } from "claimgate";
import { openStore } from "claimgate/store";
import { startIssuer, type TestIssuer } from "claimgate/testing";
import { createExampleConsole, KEY_SCOPES, printConsoleSignIn } from "./console.ts";
import { Documents } from "./documents.ts";
import { type Options, readOptions, USAGE } from "./options.ts";
import { CALLERS, printCurlLines, type Tokens, tour } from "./tour.ts";

const SECONDS_IN_A_DAY = 86_400;

const APPS = {
  express: () => import("./apps/express.ts"),
  koa: () => import("./apps/koa.ts"),
  fastify: () => import("./apps/fastify.ts"),
};

async function signTokens(issuer: TestIssuer): Promise<Tokens> {
  const lifetime = { expiresInSeconds: SECONDS_IN_A_DAY };
  return {
    reader: await issuer.sign(CALLERS.reader, lifetime),
    writer: await issuer.sign(CALLERS.writer, lifetime),
    admin: await issuer.sign(CALLERS.admin, lifetime),
  };
}

async function main(options: Options) {
  const issuer = process.env.OIDC_ISSUER
    ? undefined
    : await startIssuer({ audience: "workspace-api" });
  const store = await openStore("sqlite::memory:");
  const gate = await createGate({
    strict: true,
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

  const { createApp } = await APPS[options.framework]();
  const server = await createApp(gate, new Documents(), await createExampleConsole(gate));
  await once(server.listen(options.port, options.host), "listening");
  const { address, family, port } = server.address() as AddressInfo;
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
    printCurlLines(url, tokens?.writer);
    printConsoleSignIn(url, tokens?.admin);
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
  const { code, port, message } = error as Error & { code?: string; port?: number };
  console.error(
    code === "EADDRINUSE" ? `Port ${port} is in use. Choose another with --port.` : message,
  );
  console.error("For the options, run: npm start -- --help");
  process.exit(1);
}
