import { ConfigError, describeProblem, type Problem, type Snapshot } from "@claimgate/core";
import {
  CoverageReport,
  type CoveredRoute,
  findParameterProblem,
  type GuardRequirement,
  type Pipeline,
} from "@claimgate/gate";
import type { FastifyContextConfig, FastifyRequest, RouteOptions } from "fastify";
import { ENDPOINT_REQUIREMENT } from "./serve.ts";

type RouteRequirement = GuardRequirement<FastifyRequest>;

const NO_REQUIREMENT = 'has no requirement. Set `config.access`, to "public" if the route is open';

/** The requirement of each route of one Fastify app. */
export class Routes {
  readonly #pipeline: Pipeline<FastifyRequest>;
  readonly #fallback: RouteRequirement | undefined;
  /**
   * Fastify reuses a route's options for its twin with a final slash, so the path is kept apart.
   */
  readonly #added: { path: string; options: RouteOptions }[] = [];
  readonly #requirements = new WeakMap<object, RouteRequirement | string>();
  /**
   * Routes are compiled at their first request, but under the policy that they passed at start-up.
   */
  #checkedUnder: Snapshot | undefined;

  constructor(pipeline: Pipeline<FastifyRequest>, fallback: unknown) {
    this.#pipeline = pipeline;
    this.#fallback = fallback === undefined ? undefined : pipeline.compile(fallback);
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

  /** The requirement of the route that a request matched, or why that route may not be served. */
  findRequirement(request: FastifyRequest): RouteRequirement | string {
    const { config } = request.routeOptions;
    let requirement = this.#requirements.get(config);
    if (requirement === undefined) {
      try {
        requirement = this.#compile(config.url, config);
      } catch (error) {
        if (!(error instanceof ConfigError)) {
          throw error;
        }
        requirement = error.problems.map(describeProblem).join("; ");
      }
      this.#requirements.set(config, requirement);
      if (typeof requirement === "string") {
        const fields = { method: config.method, path: config.url, problem: requirement };
        this.#pipeline.runtime.logger.error(
          fields,
          "a route is not guarded, so every request to it is refused",
        );
      }
    }
    return requirement;
  }

  /**
   * Lists the routes. Throws a `ConfigError` for requirements that are not valid, or else a
   * `CoverageError`.
   */
  assertCovered(): CoveredRoute[] {
    const report = new CoverageReport();
    const invalid: Problem[] = [];
    for (const { path, options } of this.#added) {
      const methods = [options.method].flat();
      try {
        const requirement = this.#compile(path, options.config ?? {});
        report.add(
          methods,
          path,
          typeof requirement === "string" ? requirement : [requirement.info.requirement],
        );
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
    return this.#pipeline.runtime.routes.setRoutes(this, report.finish());
  }

  #compile(
    path: string,
    config: FastifyContextConfig & { [ENDPOINT_REQUIREMENT]?: RouteRequirement },
  ): RouteRequirement | string {
    const { access, [ENDPOINT_REQUIREMENT]: endpointRequirement } = config;
    const own =
      access === undefined ? this.#fallback : this.#pipeline.compile(access, this.#checkedUnder);
    // An app may put a stricter requirement in front of an endpoint.
    const requirement =
      endpointRequirement !== undefined && endpointRequirement.info.requirement === access
        ? endpointRequirement
        : own;
    if (requirement === undefined) {
      return NO_REQUIREMENT;
    }
    return (
      findParameterProblem(
        listParameters(path),
        [requirement.info],
        this.#pipeline.runtime.workspace.field,
      ) ?? requirement
    );
  }
}

/**
 * The parameter names in a route's pattern. `::` is a plain colon, and `(?:` opens a group of a
 * regular expression.
 */
function listParameters(path: string): string[] {
  return Array.from(
    path.replace(/::|\(\?:/g, "(").matchAll(/:([^/(.?:-]+)/g),
    ([, name = ""]) => name,
  );
}
