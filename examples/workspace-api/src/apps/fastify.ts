import type { Endpoint, Gate } from "claimgate";
import { fastifyGate } from "claimgate/fastify";
import Fastify from "fastify";
import type { Documents } from "../documents.ts";

/** The documents API on Fastify, as a server that is not yet listening. */
export async function createApp(gate: Gate, documents: Documents, adminConsole: Endpoint) {
  const app = Fastify();
  await app.register(fastifyGate, { gate });

  app.get("/health", { config: { access: "public" } }, () => ({ ok: true }));
  app.get("/w/:workspace/documents", { config: { access: "documents:read" } }, (request) =>
    documents.list(request.access),
  );
  app.post(
    "/documents",
    { config: { access: { capability: "documents:write", workspaceFrom: "body" } } },
    (request, reply) => {
      const { status, body } = documents.add(request.access, request.body);
      reply.code(status).send(body);
    },
  );
  app.all("/console", app.serve(adminConsole));
  app.all("/console/*", app.serve(adminConsole));

  // Rejects if a route has no requirement.
  await app.ready();
  return app.server;
}
