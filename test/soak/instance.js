// One instance under the soak, as a process of its own. Its parent asks it things through IPC.
import { once } from "node:events";
import express from "express";
import Fastify from "fastify";
import Redis from "ioredis";
import { expressGuard } from "../../dist/express.js";
import { fastifyGate } from "../../dist/fastify.js";
import { createGate } from "../../dist/index.js";
import { createRpc } from "../../dist/rpc.js";
import { createAdmin, openStore } from "../../dist/store.js";

const { framework, databaseUrl, redisUrl, policy, oidc } = JSON.parse(process.argv[2]);
const ignore = () => {};
const store = await openStore(databaseUrl);
const gate = await createGate({
  policy,
  oidc,
  store,
  audit: store.audit,
  rateLimit: { redis: new Redis(redisUrl) },
  logger: { debug: ignore, info: ignore, warn: ignore, error: ignore },
});
const admin = createAdmin(gate);

const WRITE = { capability: "docs:write", workspaceFrom: "body" };
const seen = ({ identity, workspace }) => ({ subject: identity.subject, workspace });
const rpc = createRpc(gate, { docs: { list: (_params, access) => seen(access) } });

const APPS = {
  async express() {
    const guard = expressGuard(gate);
    const handler = (req, res) => res.json(seen(guard.access(req)));
    const app = express()
      .get("/w/:workspace/docs", guard("docs:read"), handler)
      .post("/docs", express.json(), guard(WRITE), handler)
      .post("/rpc", guard.serve(rpc));
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    return server;
  },
  async fastify() {
    const app = Fastify();
    await app.register(fastifyGate, { gate });
    app.get("/w/:workspace/docs", { config: { access: "docs:read" } }, (request) =>
      seen(request.access),
    );
    app.post("/docs", { config: { access: WRITE } }, (request) => seen(request.access));
    app.post("/rpc", app.serve(rpc));
    await app.listen({ port: 0, host: "127.0.0.1" });
    return app.server;
  },
};
const server = await APPS[framework]();
// An idle connection that the server closes as the client reuses it would read as a lost answer.
server.keepAliveTimeout = 0;

const own = {
  reload: (source) => gate.reload(source),
  authenticate: async (credential) => (await gate.authenticate(credential)).subject,
  async measure() {
    globalThis.gc();
    const megabytes = (bytes) => Math.round(bytes / 1e5) / 10;
    const residentMb = megabytes(process.resourceUsage().maxRSS * 1024);
    return {
      heapMb: megabytes(process.memoryUsage().heapUsed),
      residentMb,
      dropped: store.audit.dropped,
    };
  },
};

// Nothing handles an unhandled rejection, so one ends the process and fails the soak.
process.on("message", ({ id, operation, input }) => {
  const [group, verb] = operation.split(".");
  ({ ...admin, own })[group][verb](input).then(
    (result) => process.send({ id, result }),
    ({ message }) => process.send({ id, message }),
  );
});
process.on("disconnect", () => process.exit());
process.send({ port: server.address().port });
