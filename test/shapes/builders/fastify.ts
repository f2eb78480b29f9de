import { parse } from "node:querystring";
import multipart from "@fastify/multipart";
import { fastifyGate } from "claimgate/fastify";
import Fastify from "fastify";
import { type Builder, copyHeader, withOneGuard } from "../shape.ts";

/** Builds shapes on Fastify, where the parser's place says which hook copies the header. */
export const fastifyBuilder: Builder = {
  name: "Fastify 5",
  adapt: withOneGuard,
  async start(shape, gate, handle) {
    const app = Fastify({ forceCloseConnections: true });
    const [{ requirement: access }] = shape.guards;
    const { place, isFirst, format } = shape.parser;
    const hook = isFirst ? "preValidation" : "preHandler";
    const copy = async (request) => copyHeader(shape, request.headers, request);
    const handler = async (request) => {
      const { params, query, body, headers } = request;
      handle({ params, query, body, headers, access: () => request.access });
      return "";
    };
    function addRoute(scope, [prefix, ...inner]: string[]) {
      if (prefix !== undefined) {
        scope.register(async (child) => addRoute(child, inner), { prefix });
        return;
      }
      const config = shape.readsAccess ? { access } : {};
      scope.post(shape.path, { config, ...(place === "route" && { [hook]: copy }) }, handler);
      if (place === "router") {
        scope.addHook(hook, copy);
      }
    }

    const form = "application/x-www-form-urlencoded";
    app.addContentTypeParser(form, { parseAs: "string" }, async (_, text) => parse(text));
    if (place === "app") {
      app.addHook(hook, copy);
    }
    await app.register(fastifyGate, { gate, default: access });
    if (format === "multipart") {
      await app.register(multipart, { attachFieldsToBody: "keyValues" });
    }
    if (place === "mount") {
      app.addHook(hook, copy);
    }
    addRoute(app, shape.prefixes);
    await app.listen({ host: "127.0.0.1", port: 0 });
    return { port: app.server.address().port, close: () => app.close() };
  },
};
