import { ConfigError, isRecord, type Problem } from "@claimgate/core";
import { CoverageReport, checkGuards, failRoute, type Pipeline } from "@claimgate/gate";
import { RequestMethod } from "@nestjs/common";
import type { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import type { HandlerRequirements } from "./guard.ts";
import { getFunction, listMethods, type Method, NAME_METADATA } from "./handlers.ts";
import { listParameters, listPaths } from "./paths.ts";
import type { NestRequest } from "./reader.ts";
import { listMethodRequirements, listRequirements } from "./requirements.ts";

const UNGUARDED =
  'has no requirement. Add @Requires(...) to it or its class, with "public" if it is open';
const NOT_A_HANDLER = "has @Requires, but is no route or resolver, so nothing would check it";
const MESSAGE =
  'takes messages, which have no request to authenticate. Check the caller in the handler, with gate.authenticate and gate.accessFor, and mark it @Requires("public")';
const FIELD =
  'has a requirement, but Nest runs no guard on it. Give GraphQLModule fieldResolverEnhancers: ["guards"], or mark it @Requires("public")';

/**
 * Compiles the requirements of every handler. Throws a `ConfigError` for those that are not valid,
 * and a `CoverageError` for handlers that nothing would guard.
 */
export function compileHandlers(
  pipeline: Pipeline<NestRequest>,
  modules: ModulesContainer,
  config: ApplicationConfig,
  fallback: unknown,
): HandlerRequirements {
  const { runtime } = pipeline;
  const compiled: HandlerRequirements = new Map();
  const report = new CoverageReport(runtime);
  const invalid: Problem[] = [];
  const compile = (requirements: readonly unknown[], place: string) =>
    requirements.flatMap((requirement) => {
      try {
        return [pipeline.compile(requirement)];
      } catch (error) {
        if (!(error instanceof ConfigError)) {
          throw error;
        }
        invalid.push(...error.problems.map((each) => ({ ...each, path: [place, ...each.path] })));
        return [];
      }
    });
  const byDefault = compile(fallback === undefined ? [] : [fallback], "default");
  const guardsFields = hasFieldGuards(modules);

  for (const method of listMethods(modules, { withProviders: true })) {
    const { prototype, name, kind } = method;
    const place = `${prototype.constructor.name}.${name}`;
    const declared = (kind ? listRequirements : listMethodRequirements)(prototype, name);
    const problem = findProblem(method, declared, guardsFields);
    const usesDefault = kind === "route" && declared.length === 0;
    const requirements = usesDefault ? byDefault : compile(declared, place);
    if (kind !== undefined) {
      Reflect.defineMetadata(NAME_METADATA, name, getFunction(method));
      compiled.set(prototype, (compiled.get(prototype) ?? new Map()).set(name, requirements));
    }
    if (kind === "route") {
      const verb = RequestMethod[Reflect.getMetadata("method", getFunction(method))] ?? "ALL";
      const guards = requirements.map(({ info }) => info);
      for (const path of listPaths(method, modules, config)) {
        const route = { path, parameters: listParameters(method, path) };
        const result =
          guards.length === 0
            ? failRoute(`${place} ${UNGUARDED}`)
            : checkGuards(route, guards, runtime.workspace);
        report.add([verb], path, result);
      }
    } else if (problem !== undefined) {
      report.addProblems([kind ?? "method"], place, failRoute(problem).problems);
    }
  }
  if (invalid.length > 0) {
    throw new ConfigError("invalid_requirement", invalid);
  }
  runtime.routes.setRoutes(modules, report.finish());
  return compiled;
}

/** What is wrong with a method that is no route. */
function findProblem(
  { kind }: Method,
  requirements: readonly unknown[],
  guardsFields: boolean,
): string | undefined {
  const demandsCaller = requirements.some((each) => each !== "public");
  if (kind === undefined) {
    return requirements.length > 0 ? NOT_A_HANDLER : undefined;
  }
  if (kind === "message") {
    return demandsCaller || requirements.length === 0 ? MESSAGE : undefined;
  }
  if (requirements.length === 0) {
    // A field is reached only through a resolver above it, which has a requirement.
    return kind === "field" ? undefined : UNGUARDED;
  }
  return kind !== "resolver" && demandsCaller && !guardsFields ? FIELD : undefined;
}

/** Whether every GraphQL module runs guards on its field resolvers. */
function hasFieldGuards(modules: ModulesContainer): boolean {
  return [...modules.values()]
    .map(({ providers }): unknown => providers.get("GqlModuleOptions")?.instance)
    .filter(isRecord)
    .every(({ fieldResolverEnhancers }) => [fieldResolverEnhancers].flat().includes("guards"));
}
