import { ConfigError, describeProblem, type Problem, type Snapshot } from "@claimgate/core";
import {
  admitsAnyone,
  CoverageReport,
  type CoveredRoute,
  checkGuards,
  failRoute,
  type GuardRequirement,
  type Pipeline,
  type RouteResult,
} from "@claimgate/gate";
import type { FastifyContextConfig, FastifyRequest, RouteOptions } from "fastify";
import { compilePublicPatterns } from "./coverage-public.ts";
import { ENDPOINT_REQUIREMENT } from "./serve.ts";

type RouteRequirement = GuardRequirement<FastifyRequest>;

const NO_REQUIREMENT = 'has no requirement. Set `config.access`, to "public" if the route is open';
const OPEN_BY_DEFAULT =
  "is covered only by the plugin's `default`, so anyone can reach it. Set `config.access`, or list the route in the plugin's `public` option";

/** The requirement of each route of one Fastify app. */
export class Routes {
  readonly #pipeline: Pipeline<FastifyRequest>;
  readonly #fallback: RouteRequirement | undefined;
  readonly #isPublic: (path: string) => boolean;
  /**
   * Fastify reuses a route's options for its twin with a final slash, so the path is kept apart.
   */
  readonly #added: { path: string; options: RouteOptions }[] = [];
  readonly #requirements = new WeakMap<object, RouteRequirement | string>();
  /**
   * Routes are compiled at their first request, but under the policy that they passed at start-up.
   */
  #checkedUnder: Snapshot | undefined;

  constructor(
    pipeline: Pipeline<FastifyRequest>,
    options: { default?: unknown; public?: unknown },
  ) {
    this.#pipeline = pipeline;
    this.#fallback = options.default === undefined ? undefined : pipeline.compile(options.default);
    this.#isPublic = compilePublicPatterns(options.public);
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
        requirement = this.#compileForRequests(config);
      } catch (error) {
        requirement = describeFailure(error);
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
    const report = new CoverageReport(this.#pipeline.runtime);
    const invalid: Problem[] = [];
    for (const { path, options } of this.#added) {
      const methods = [options.method].flat();
      try {
        report.add(methods, path, this.#compile(path, options.config ?? {}).result);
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

  /** A route that was added before the plugin is checked only here. */
  #compileForRequests(config: FastifyRequest["routeOptions"]["config"]): RouteRequirement | string {
    const { requirement, result } = this.#compile(config.url, config);
    const { runtime } = this.#pipeline;
    const fatal = result.problems.find(({ kind }) => kind === "error" || runtime.strict);
    if (requirement === undefined || fatal !== undefined) {
      return fatal?.message ?? NO_REQUIREMENT;
    }
    if (!this.#added.some(({ path }) => path === config.url)) {
      const report = new CoverageReport(runtime);
      report.add([config.method].flat(), config.url, result);
      report.finish();
    }
    return requirement;
  }

  #compile(
    path: string,
    config: FastifyContextConfig & { [ENDPOINT_REQUIREMENT]?: RouteRequirement },
  ): { requirement?: RouteRequirement; result: RouteResult } {
    const { access = this.#isPublic(path) ? "public" : undefined } = config;
    const endpointRequirement = config[ENDPOINT_REQUIREMENT];
    const own =
      access === undefined ? this.#fallback : this.#pipeline.compile(access, this.#checkedUnder);
    // An app may put a stricter requirement in front of an endpoint.
    const requirement =
      endpointRequirement !== undefined && endpointRequirement.info.requirement === access
        ? endpointRequirement
        : own;
    if (requirement === undefined) {
      return { result: failRoute(NO_REQUIREMENT) };
    }
    const route = { path, parameters: listParameters(path) };
    const result = checkGuards(route, [requirement.info], this.#pipeline.runtime.workspace);
    if (access !== undefined || !admitsAnyone(requirement.info)) {
      return { requirement, result };
    }
    const problems = [...result.problems, { kind: "doubt", message: OPEN_BY_DEFAULT } as const];
    return { requirement, result: { ...result, problems } };
  }
}

function describeFailure(error: unknown): string {
  if (!(error instanceof ConfigError)) {
    throw error;
  }
  return error.problems.map(describeProblem).join("; ");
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
