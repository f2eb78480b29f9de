import { join } from "node:path";
import { range } from "../support/timing.js";
import { AUDIENCE } from "../support/tokens.js";
import { expressApp, fastifyApp, koaApp } from "./apps.js";

export const READ = "data:read";
const WRITE = { capability: "data:write", workspaceFrom: "body" };
const policy = {
  version: 1,
  capabilities: ["data:read", "data:write"],
  roles: Object.fromEntries(range(100, (index) => [`role${index}`, { grants: ["data:*"] }])),
  methods: { "data.get": { capability: READ, workspaceFrom: "body" } },
};

/** What the server reports beside its CPU time. */
export const health = { dropped: () => 0 };

export async function setUp({ issuer, folder, store: hasStore, audit, cache }) {
  const [{ createGate }, { createRpc }] = [
    await import("../../dist/index.js"),
    await import("../../dist/rpc.js"),
  ];
  const store =
    hasStore &&
    (await (
      await import("../../dist/store.js")
    ).openStore(`sqlite:${join(folder, `${process.pid}.db`)}`));
  if (store) {
    health.dropped = () => store.audit.dropped;
  }
  const gate = await createGate({
    policy,
    oidc: { issuer, audience: AUDIENCE, cache },
    store,
    audit: audit && store.audit,
  });
  return {
    gate,
    rpc: createRpc(gate, { data: { get: (_params, { workspace }) => ({ workspace }) } }),
  };
}

const withMiddleware = (app, guardOf) => async (settings) => {
  const { gate, rpc } = await setUp(settings);
  const guard = await guardOf(gate);
  const workspaceOf = (request) => guard.access(request).workspace;
  return app({ read: [guard(READ)], write: [guard(WRITE)], rpc: guard.serve(rpc), workspaceOf });
};

/** claimgate with its default options. Its handlers read `access`. */
export const OURS = {
  Express: withMiddleware(expressApp, async (gate) =>
    (await import("../../dist/express.js")).expressGuard(gate),
  ),
  Koa: withMiddleware(koaApp, async (gate) => (await import("../../dist/koa.js")).koaGuard(gate)),
  async Fastify(settings) {
    const [{ gate, rpc }, { fastifyGate }] = [
      await setUp(settings),
      await import("../../dist/fastify.js"),
    ];
    return fastifyApp({
      setUp: (app) => app.register(fastifyGate, { gate }),
      read: { config: { access: READ } },
      write: { config: { access: WRITE } },
      rpc: (app) => app.serve(rpc),
      workspaceOf: (request) => request.access.workspace,
    });
  },
};
