// The guarded GET on Hono, served by its Node adapter.
import { once } from "node:events";
import { AUDIENCE } from "../support/tokens.js";
import { HOST, ROUTES } from "./apps.js";
import { READ, setUp } from "./ours.js";
import { isAllowed } from "./peers.js";

async function serveHono(middleware = [], getWorkspace = (c) => c.req.param("workspace")) {
  const [{ Hono }, { serve }] = [await import("hono"), await import("@hono/node-server")];
  const app = new Hono().get(ROUTES.read, ...middleware, (c) =>
    c.json({ workspace: getWorkspace(c) }),
  );
  const server = serve({ fetch: app.fetch, port: 0, hostname: HOST });
  await once(server, "listening");
  return server.address().port;
}

export const HONO = {
  bare: () => serveHono(),
  async claimgate(settings) {
    const guard = (await import("../../dist/hono.js")).honoGuard((await setUp(settings)).gate);
    return serveHono([guard(READ)], (c) => guard.access(c).workspace);
  },
  async "hono/jwt"({ issuer, pem }) {
    const { jwt } = await import("hono/jwt");
    const { importSPKI } = await import("jose");
    const secret = await importSPKI(pem, "RS256", { extractable: true });
    const checkRole = (c, next) =>
      isAllowed(c.get("jwtPayload"), { params: c.req.param() }) ? next() : c.body(null, 403);
    return serveHono([
      jwt({ secret, alg: "RS256", verification: { iss: issuer, aud: AUDIENCE } }),
      checkRole,
    ]);
  },
};
