import type { PolicyNames } from "@claimgate/core";
import {
  assertAdapterOptions,
  denied,
  type Gate,
  type GuardRequirement,
  hasNodeBody,
  type Outcome,
  Pipeline,
  type RequestReader,
  type Requirement,
} from "@claimgate/gate";
import { andThen } from "@claimgate/identity";
import type {
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
} from "fastify";
import fastifyPlugin from "fastify-plugin";
import { answer, type OnRefusal } from "./answer.ts";
import { Routes } from "./routes.ts";
import { refuseOutsideScope } from "./scope.ts";
import { createEndpointRoute } from "./serve.ts";

/** The options of `fastifyGate`. */
export interface FastifyGateOptions {
  readonly gate: Gate;
  /**
   * The requirement of every route that has no `config.access`, such as those that other plugins
   * add.
   */
  readonly default?: Requirement<PolicyNames, FastifyRequest>;
  /**
   * Answers a refusal in the app's own format. Status and headers are already set, and the default
   * body follows if the function has sent none when it ends. `"throw"` hands a `RefusalError` to
   * the app's error handler.
   */
  readonly onRefusal?: OnRefusal;
}

/** Fastify passes the options of `register` itself on to the plugin. */
const OTHER_OPTIONS = ["gate", "default", "prefix", "logLevel", "logSerializers"];

const reader: RequestReader<FastifyRequest> = {
  // `request.headers` also holds what earlier hooks have assigned to it.
  headers: ({ headers, raw }) =>
    headers === raw.headers ? raw : { headers, rawHeaders: raw.rawHeaders },
  params: (request) => request.params,
  query: (request) => request.query,
  body: (request) => request.body,
  hasBody: (request) => hasNodeBody(request.raw),
  // Fastify leaves a body that it did not parse `undefined`.
  bodyWasRead: () => true,
};

type WithRequirement = Record<symbol, GuardRequirement<FastifyRequest> | undefined>;

const plugin: FastifyPluginAsync<FastifyGateOptions> = async (app, options) => {
  assertAdapterOptions(options, OTHER_OPTIONS);
  const pipeline = new Pipeline(options.gate, reader);
  const routes = new Routes(pipeline, options.default);
  const requirementKey = Symbol("claimgate.requirement");

  function finish(
    outcome: Outcome,
    request: FastifyRequest,
    reply: FastifyReply,
    done: HookHandlerDoneFunction,
  ) {
    andThen(outcome, (refusal) =>
      refusal === undefined ? done() : answer(refusal, request, reply, options.onRefusal, done),
    );
  }

  // Declared up front, so that every request has the same shape.
  app.decorateRequest(requirementKey, undefined);
  app.decorateRequest(pipeline.runtime.stateKey, undefined);
  app.decorateRequest("access", {
    getter() {
      return pipeline.access(this);
    },
  });
  app.decorateRequest("optionalAccess", {
    getter() {
      return pipeline.optionalAccess(this);
    },
  });
  app.decorate("serve", (endpoint) => createEndpointRoute(pipeline, endpoint, options.onRefusal));
  app.decorate("assertCovered", () => routes.assertCovered());

  app.addHook("onRoute", (route) => routes.add(route));
  app.addHook("onReady", async () => {
    if (routes.assertCovered().length > 0 || !app.printRoutes().includes("──")) {
      return;
    }
    pipeline.runtime.logger.warn(
      {},
      "no route was checked at start-up; `await` the registration of fastifyGate, and add routes after it",
    );
  });
  refuseOutsideScope(app, (refusal, request, reply, done) =>
    finish(pipeline.refuse(request, refusal), request, reply, done),
  );

  // Global hooks, since they also reach the routes that were added before the plugin, which
  // `onRoute` misses.
  app.addHook("onRequest", (request, reply, done) => {
    if (request.is404) {
      return done();
    }
    const requirement = routes.findRequirement(request);
    if (typeof requirement === "string") {
      return finish(
        pipeline.refuse(request, denied({ kind: "unguarded_route", problem: requirement })),
        request,
        reply,
        done,
      );
    }
    (request as unknown as WithRequirement)[requirementKey] = requirement;
    finish(pipeline.authenticate(requirement, request), request, reply, done);
  });
  app.addHook("preValidation", (request, reply, done) => {
    const requirement = (request as unknown as WithRequirement)[requirementKey];
    finish(
      requirement === undefined ? undefined : pipeline.authorize(requirement, request),
      request,
      reply,
      done,
    );
  });
};

/**
 * Puts a gate in front of every Fastify 5 route. Register it, with `await`, after CORS and before
 * the routes.
 *
 * @example
 * await app.register(fastifyGate, { gate });
 * app.get("/w/:workspace/documents", { config: { access: "documents:read" } }, (request) => list(request.access.workspace));
 */
export const fastifyGate: FastifyPluginAsync<FastifyGateOptions> = fastifyPlugin(plugin, {
  name: "claimgate",
  fastify: "5.x",
});
