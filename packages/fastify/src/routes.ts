import { ConfigError, describeProblem, type Problem, type Snapshot } from "@claimgate/core";
import {
  CoverageTally,
  type CoveredRoute,
  type Pipeline,
  type Plan,
  parameterProblem,
} from "@claimgate/gate";
import type { FastifyContextConfig, FastifyRequest, RouteOptions } from "fastify";
import { ENDPOINT_PLAN } from "./serve.ts";

type RoutePlan = Plan<FastifyRequest>;

const NO_REQUIREMENT = 'has no requirement. Set `config.access`, to "public" if the route is open';

/** The requirement of each route of one Fastify app. */
export class Routes {
  readonly #pipeline: Pipeline<FastifyRequest>;
  readonly #fallback: RoutePlan | undefined;
  /** Fastify reuses a route's options for its twin with a final slash, so the path is kept apart. */
  readonly #added: { path: string; options: RouteOptions }[] = [];
  readonly #plans = new WeakMap<object, RoutePlan | string>();
  /** Routes are planned at their first request, but under the policy that they passed at start-up. */
  #checkedUnder: Snapshot | undefined;

  constructor(pipeline: Pipeline<FastifyRequest>, fallback: unknown) {
    this.#pipeline = pipeline;
    this.#fallback = fallback === undefined ? undefined : pipeline.plan(fallback);
  }

  /** Notes a route. Its config is read later, once every other `onRoute` hook has had its say. */
  add(options: RouteOptions): void {
    const last = this.#added.at(-1)?.options;
    const isTwinOfGet =
      options.method === "HEAD" &&
      [last?.method].flat().includes("GET") &&
      last?.handler === options.handler &&
      last.config === options.config &&
      last.url.replace(/\/$/, "") === options.url.replace(/\/$/, "");
    if (!isTwinOfGet) {
      this.#added.push({ path: options.url, options });
    }
  }

  /** The plan of the route that a request matched, or why that route may not be served. */
  planOf(request: FastifyRequest): RoutePlan | string {
    const { config } = request.routeOptions;
    let plan = this.#plans.get(config);
    if (plan === undefined) {
      try {
        plan = this.#plan(config.url, config);
      } catch (error) {
        if (!(error instanceof ConfigError)) {
          throw error;
        }
        plan = error.problems.map(describeProblem).join("; ");
      }
      this.#plans.set(config, plan);
      if (typeof plan === "string") {
        const fields = { method: config.method, path: config.url, problem: plan };
        this.#pipeline.runtime.logger.error(
          fields,
          "a route is not guarded, so every request to it is refused",
        );
      }
    }
    return plan;
  }

  /** Lists the routes. Throws a `ConfigError` for requirements that are not valid, or else a `CoverageError`. */
  assertCovered(): CoveredRoute[] {
    const tally = new CoverageTally();
    const invalid: Problem[] = [];
    for (const { path, options } of this.#added) {
      const methods = [options.method].flat();
      try {
        const plan = this.#plan(path, options.config ?? {});
        tally.add(methods, path, typeof plan === "string" ? plan : [plan.info.requirement]);
      } catch (error) {
        if (!(error instanceof ConfigError)) {
          throw error;
        }
        invalid.push(
          ...error.problems.map((problem) => ({ ...problem, source: `${methods.join()} ${path}` })),
        );
      }
    }
    if (invalid.length > 0) {
      throw new ConfigError("invalid_requirement", invalid);
    }
    this.#checkedUnder ??= this.#pipeline.runtime.snapshot;
    return this.#pipeline.runtime.surface.setRoutes(this, tally.conclude());
  }

  #plan(
    path: string,
    config: FastifyContextConfig & { [ENDPOINT_PLAN]?: RoutePlan },
  ): RoutePlan | string {
    const { access, [ENDPOINT_PLAN]: ofEndpoint } = config;
    const own =
      access === undefined ? this.#fallback : this.#pipeline.plan(access, this.#checkedUnder);
    // An app may put a stricter requirement in front of an endpoint.
    const plan =
      ofEndpoint !== undefined && ofEndpoint.info.requirement === access ? ofEndpoint : own;
    if (plan === undefined) {
      return NO_REQUIREMENT;
    }
    return (
      parameterProblem(parametersOf(path), [plan.info], this.#pipeline.runtime.workspace.field) ??
      plan
    );
  }
}

/** The parameter names in a route's pattern. `::` is a plain colon, and `(?:` opens a group of a regular expression. */
function parametersOf(path: string): string[] {
  return Array.from(
    path.replace(/::|\(\?:/g, "(").matchAll(/:([^/(.?:-]+)/g),
    ([, name = ""]) => name,
  );
}
