import { parse } from "node:querystring";
import cors from "@fastify/cors";
import multipart from "@fastify/multipart";
import { fastifyGate } from "claimgate/fastify";
import Fastify from "fastify";
import type { Framework, Route } from "./driver.ts";

function addRoute(app, route: Route, [prefix, ...inner]: string[]) {
  if (prefix !== undefined) {
    return void app.register(async (child) => addRoute(child, route, inner), { prefix });
  }
  const config = "access" in route ? { access: route.access } : {};
  app[route.method.toLowerCase()](route.path, { config }, (request) =>
    route.handler({
      request,
      headers: request.headers,
      body: request.body,
      access: () => request.access,
      optionalAccess: () => request.optionalAccess,
    }),
  );
}

/** Drives Fastify 5. */
export const fastifyDriver: Framework = {
  name: "Fastify 5",
  family: "fastify",
  respond: ([, reply], status, body) => void reply.code(status).send(body),
  async start(options) {
    const app = Fastify({ forceCloseConnections: true });
    app.addHook("onError", async (_request, _reply, error) => options.onError(error));
    app.addContentTypeParser(
      "application/x-www-form-urlencoded",
      { parseAs: "string" },
      async (_, text) => parse(text),
    );
    if (options.cors) {
      await app.register(cors);
    }
    if (options.multipart === "before") {
      await app.register(multipart, { attachFieldsToBody: "keyValues" });
    }
    await app.register(fastifyGate, { gate: options.gate, ...options.adapter });
    if (options.multipart === "after") {
      await app.register(multipart, { attachFieldsToBody: "keyValues" });
    }
    await options.setup?.({ app });

    for (const route of options.routes) {
      addRoute(app, route, route.under ?? []);
    }
    await app.listen({ host: "127.0.0.1", port: 0 });
    return { app, server: app.server, port: app.server.address().port, close: () => app.close() };
  },
};
