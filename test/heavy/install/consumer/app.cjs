// Run in a fresh install as `node app.cjs <framework> <import|require>`. Guards a route and prints the statuses.
const { once } = require("node:events");
const { createServer } = require("node:http");

const [framework, loader] = process.argv.slice(2);
const load = loader === "require" ? require : (specifier) => import(specifier);

const servers = {
  express(express, { expressGuard }, gate) {
    const guard = expressGuard(gate);
    return createServer(
      express().get("/", guard("documents:read"), (req, res) =>
        res.send(guard.access(req).workspace),
      ),
    );
  },
  koa(Koa, { koaGuard }, gate) {
    const guard = koaGuard(gate);
    const app = new Koa().use(guard("documents:read")).use((ctx) => {
      ctx.body = guard.access(ctx).workspace;
    });
    return createServer(app.callback());
  },
  async fastify(Fastify, { fastifyGate }, gate) {
    const app = Fastify();
    await app.register(fastifyGate, { gate });
    await app
      .get("/", { config: { access: "documents:read" } }, (request) => request.access.workspace)
      .ready();
    return app.server;
  },
};

async function main() {
  const { createGate } = await load("claimgate");
  const { startIssuer } = await load("claimgate/testing");
  const issuer = await startIssuer();
  const gate = await createGate({
    policy: {
      version: 1,
      capabilities: ["documents:read"],
      roles: { reader: { grants: ["documents:read"] } },
    },
    oidc: issuer.oidc,
  });
  const server = await servers[framework](
    require(framework),
    await load(`claimgate/${framework}`),
    gate,
  );
  await once(server.listen(0, "127.0.0.1"), "listening");

  async function get(roles) {
    const token = roles && (await issuer.sign({ sub: "caller", workspace: "north", roles }));
    const headers = token ? { authorization: `Bearer ${token}` } : {};
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`, { headers });
    return `${response.status} ${await response.text()}`;
  }
  console.log(JSON.stringify([await get(), await get([]), await get(["reader"])]));
  server.close();
  await Promise.all([gate.close(), issuer.close()]);
}

main();
