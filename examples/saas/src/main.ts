import { openStore } from "claimgate/store";
import { startIssuer } from "claimgate/testing";
import { createApp } from "./app.ts";
import { openGate } from "./gate.ts";
import { tour } from "./tour.ts";

const exitsAfterTour = process.argv.includes("--once");
const databaseUrl = process.env.DATABASE_URL || "sqlite:saas.db";
const { openIssues } = await (databaseUrl.startsWith("sqlite:")
  ? import("./issues/sqlite.ts")
  : import("./issues/postgres.ts"));

const issuer = await startIssuer();
const store = await openStore(databaseUrl);
const gate = await openGate(issuer.oidc, store);
const app = await createApp(gate, await openIssues(databaseUrl));
const port = Number(process.env.PORT || (exitsAfterTour ? 0 : 3000));
const url = await app.listen({ port, host: "127.0.0.1" });
process.exitCode = (await tour(url, issuer)) ? 0 : 1;

async function stop() {
  await app.close();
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
