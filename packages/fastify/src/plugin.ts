import type { PolicyNames } from "@claimgate/core";
import {
  assertAdapterOptions,
  denied,
  describeNodeRequest,
  type Gate,
  type GuardRequirement,
  hasNodeBody,
  type Outcome,
  Pipeline,
  precheck,
  type RequestReader,
  type Requirement,
} from "@claimgate/gate";
import { andThen } from "@claimgate/identity";
import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import fastifyPlugin from "fastify-plugin";
import { answer, type OnRefusal } from "./answer.ts";
import { addLastChecks, type Enforcer, finishHook, orNull } from "./last-check.ts";
import { findHook, getRouteContext, type Hook, type RouteContext } from "./route-context.ts";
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
   * Patterns of the routes that are open unless they have `config.access`, such as `"/docs/*"`.
   * They are matched against route patterns, never against a request's URL.
   */
  readonly public?: readonly string[];
  /**
   * Answers a refusal in the app's own format. Status and headers are already set, and the default
   * body follows if the function has sent none when it ends. `"throw"` hands a `RefusalError` to
   * the app's error handler.
   */
  readonly onRefusal?: OnRefusal;
}

/** Fastify passes the options of `register` itself on to the plugin. */
const OTHER_OPTIONS = ["gate", "default", "public", "prefix", "logLevel", "logSerializers"];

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
  describe: (request) => ({
    ...describeNodeRequest(request.raw, request.originalUrl),
    isSecure: request.protocol === "https",
    host: request.host,
  }),
  pattern: (request) => ({ method: request.method, path: getRouteContext(request).config.url }),
};

/** A route's requirement, or why it may not be served, and whether `onRequest` decides it whole. */
interface PreparedRoute {
  readonly requirement: GuardRequirement<FastifyRequest> | string;
  readonly decidesEarly: boolean;
  /** Whether hooks of the app's, which could answer, come before the decision under `strict`. */
  readonly isPrechecked: boolean;
}

let registrations = 0;

const plugin: FastifyPluginAsync<FastifyGateOptions> = async (app, options) => {
  assertAdapterOptions(options, OTHER_OPTIONS);
  const pipeline = new Pipeline(options.gate, reader, { defersLoad: true });
  const routes = new Routes(pipeline, options);
  const prepared = new WeakMap<RouteContext, PreparedRoute>();
  const enforcer: Enforcer = {
    pipeline,
    refuse: (refusal, request, reply, fail) =>
      answer(refusal, request, reply, options.onRefusal, fail),
  };

  // Declared up front, so that every request has the same shape.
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
    finishHook(enforcer, pipeline.refuse(request, refusal), request, reply, done),
  );

  const authenticateAndPrecheck = (
    requirement: GuardRequirement<FastifyRequest>,
    request: FastifyRequest,
  ) =>
    andThen(
      pipeline.authenticate(requirement, request),
      (refusal) => refusal ?? precheck(pipeline, requirement, request),
    );
  const authenticate: Hook = (request, reply, done) => {
    const context = getRouteContext(request);
    const route = prepared.get(context) ?? prepare(request, context);
    if (route === undefined) {
      return done();
    }
    const { requirement, decidesEarly } = route;
    let outcome: Outcome;
    if (typeof requirement === "string") {
      outcome = pipeline.refuse(request, denied({ kind: "unguarded_route", problem: requirement }));
    } else if (decidesEarly) {
      outcome = pipeline.run(requirement, request);
    } else if (route.isPrechecked) {
      outcome = authenticateAndPrecheck(requirement, request);
    } else {
      outcome = pipeline.authenticate(requirement, request);
    }
    finishHook(enforcer, outcome, request, reply, done);
  };
  const authorize: Hook = (request, reply, done) => {
    const requirement = prepared.get(getRouteContext(request))?.requirement;
    const outcome =
      typeof requirement === "object" ? pipeline.authorize(requirement, request) : undefined;
    finishHook(enforcer, outcome, request, reply, done);
  };
  registrations++;
  Object.defineProperty(authenticate, "name", { value: `claimgate${registrations}Authenticate` });
  Object.defineProperty(authorize, "name", { value: `claimgate${registrations}Authorize` });

  /** Runs at a route's first request, when Fastify has settled its hooks. */
  function prepare(request: FastifyRequest, context: RouteContext): PreparedRoute | undefined {
    if (request.is404) {
      return undefined;
    }
    const requirement = routes.findRequirement(request);
    const decidedAt = findHook(context.preValidation, authorize);
    // With no body to parse and no hook of the app's in between, one hook can do the work of two.
    const hasHooksBetween =
      findHook(context.onRequest, authenticate) + 1 !== context.onRequest?.length ||
      context.preParsing !== null ||
      decidedAt !== 0;
    const { method } = context.config;
    const decidesEarly = !hasHooksBetween && (method === "GET" || method === "HEAD");
    if (
      typeof requirement === "object" &&
      requirement.info.requirement !== "public" &&
      !requirement.info.isHandler
    ) {
      addLastChecks(context, enforcer, requirement, decidedAt);
    }
    if (decidesEarly) {
      context.preValidation = orNull(context.preValidation?.slice(1) ?? []);
    }
    const route = {
      requirement,
      decidesEarly,
      isPrechecked: hasHooksBetween && pipeline.runtime.strict,
    };
    prepared.set(context, route);
    return route;
  }

  // Global hooks, since they also reach the routes that were added before the plugin, which
  // `onRoute` misses.
  app.addHook("onRequest", authenticate);
  app.addHook("preValidation", authorize);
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
