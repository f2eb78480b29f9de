import type { PolicyNames } from "@claimgate/core";
import type { Access, CoveredRoute, Endpoint, Gate, Requirement } from "@claimgate/gate";
import type { EndpointRoute } from "./serve.ts";

export { type FastifyGateOptions, fastifyGate } from "./plugin.ts";

/**
 * Name your gate here, and a misspelt capability or role in `config.access` or `request.access`
 * does not compile.
 *
 * @example
 * declare module "claimgate/fastify" {
 *   interface FastifyGateTypes { gate: typeof gate }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps merge into it, which a type alias does not allow.
export interface FastifyGateTypes {}

type AppNames = FastifyGateTypes extends { gate: Gate<infer Names> } ? Names : PolicyNames;

/** The row that a route's `load` gives. */
type LoadedRow<Config> = Config extends { access: { load(...parameters: never[]): infer Result } }
  ? NonNullable<Awaited<Result>>
  : unknown;

declare module "fastify" {
  interface FastifyContextConfig {
    /** What the route demands of its callers. */
    access?: Requirement<AppNames, FastifyRequest<{ Params: Record<string, string> }>>;
  }
  // The type parameters repeat Fastify's own, up to the one that holds the route's config.
  interface FastifyRequest<
    RouteGeneric,
    RawServer,
    RawRequest,
    SchemaCompiler,
    TypeProvider,
    ContextConfig,
  > {
    /**
     * The admitted caller. Throws if the caller is anonymous, or before the request has been
     * decided.
     */
    readonly access: Access<AppNames, LoadedRow<ContextConfig>>;
    /** The admitted caller, or `undefined`. */
    readonly optionalAccess: Access<AppNames> | undefined;
  }
  interface FastifyInstance {
    /** The route options for an endpoint, which guards itself. */
    serve(endpoint: Endpoint): EndpointRoute;
    /**
     * Lists the routes added after the plugin, each with its requirement. Throws if one is not
     * guarded.
     */
    assertCovered(): CoveredRoute[];
  }
}
