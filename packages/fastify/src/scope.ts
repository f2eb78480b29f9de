import { CoverageError, denied, type Refusal } from "@claimgate/gate";
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
  RouteOptions,
} from "fastify";

const OUT_OF_SCOPE =
  "has a requirement, but stands outside the scope that fastifyGate was registered in. Register it on the root";

type Refuse = (
  refusal: Refusal,
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
) => void;

/**
 * A plugin's hooks end at its scope. A route outside that states a requirement would look guarded,
 * and be open.
 */
export function refuseOutsideScope(scope: FastifyInstance, refuse: Refuse): void {
  const root = findRoot(scope);
  if (root === scope) {
    return;
  }
  const isUnguarded = (server: FastifyInstance, config: RouteOptions["config"]) =>
    config?.access !== undefined &&
    config.access !== "public" &&
    !server.hasRequestDecorator("access");

  const outside: { server: FastifyInstance; route: RouteOptions }[] = [];
  root.addHook("onRoute", function (route) {
    outside.push({ server: this, route });
  });
  root.addHook("onReady", async () => {
    const routes = outside.filter(({ server, route }) => isUnguarded(server, route.config));
    if (routes.length > 0) {
      throw new CoverageError(
        routes.map(({ route }) => `${route.method} ${route.url}: ${OUT_OF_SCOPE}`),
      );
    }
  });
  root.addHook("onRequest", (request, reply, done) => {
    if (!isUnguarded(request.server, request.routeOptions.config)) {
      return done();
    }
    refuse(denied({ kind: "unguarded_route", problem: OUT_OF_SCOPE }), request, reply, done);
  });
}

/** Each scope has its parent as its prototype. */
function findRoot(scope: FastifyInstance): FastifyInstance {
  const parent: FastifyInstance | null = Object.getPrototypeOf(scope);
  return typeof parent?.addHook === "function" ? findRoot(parent) : scope;
}
