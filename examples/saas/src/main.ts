import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createGate } from "claimgate";
import { openStore } from "claimgate/store";
import { startIssuer } from "claimgate/testing";
import { createApp } from "./app.ts";
import { openProjects } from "./projects.ts";
import { tour } from "./tour.ts";

const exitsAfterTour = process.argv.includes("--once");
const databaseUrl = process.env.DATABASE_URL || "sqlite:saas.db";
const issuer = await startIssuer();
const store = await openStore(databaseUrl);
const gate = await createGate({
  policy: new URL("../../../templates/organizations/policy.yaml", import.meta.url),
  oidc: issuer.oidc,
  store,
  audit: store.audit,
});

const app = createApp(gate, await openProjects(databaseUrl));
const server = app.listen(Number(process.env.PORT || (exitsAfterTour ? 0 : 3000)), "127.0.0.1");
await once(server, "listening");
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
process.exitCode = (await tour(url, issuer)) ? 0 : 1;

async function stop() {
  server.close();
  await Promise.all([gate.close(), issuer.close()]);
  await store.close();
}

if (exitsAfterTour) {
  await stop();
} else {
  process.once("SIGINT", stop);
  console.log(
    `\nServing at ${url}. The founder's token:\n${await issuer.sign({ sub: "founder" })}`,
  );
}
