// One instance of an app, as a process of its own. Its parent calls the admin operations through
// IPC.
import { once } from "node:events";
import express from "express";
import { expressGuard } from "../../dist/express.js";
import { createGate } from "../../dist/index.js";
import { createRpc, createRpcSockets, requires } from "../../dist/rpc.js";
import { createAdmin, openStore } from "../../dist/store.js";

const { url, policy, oidc, storeOptions } = JSON.parse(process.argv[2]);
const store = await openStore(url, storeOptions);
const gate = await createGate({ policy, oidc, store, audit: store.audit });
const admin = createAdmin(gate);

const app = express();
app.get("/w/:workspace/docs", expressGuard(gate)("docs:read"), (_request, response) =>
  response.end(),
);
const sockets = await createRpcSockets(
  createRpc(gate, { read: requires("docs:read", () => "read") }),
);
const server = app.listen(0, "127.0.0.1").on("upgrade", sockets.upgrade);
await once(server, "listening");

/** A change's audit record is serialised after its rows are written, and before it commits. */
async function signalBeforeCommit(signal) {
  const { stringify } = JSON;
  JSON.stringify = (value, ...rest) => {
    if (value?.reason?.kind === "admin_change") {
      JSON.stringify = stringify;
      process.kill(process.pid, signal);
    }
    return stringify(value, ...rest);
  };
}
const faults = { signalBeforeCommit };

process.on("message", ({ id, operation, input }) => {
  const [group, verb] = operation.split(".");
  ({ ...admin, faults })[group][verb](input).then(
    (result) => process.send({ id, result }),
    ({ code }) => process.send({ id, code }),
  );
});
process.on("disconnect", () => process.exit());
process.send({ port: server.address().port });
