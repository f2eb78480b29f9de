import { ConfigError, isRecord, type PolicyNames } from "@claimgate/core";
import { assertAdapterOptions, type Gate, Pipeline, type Requirement } from "@claimgate/gate";
import type { DynamicModule, FactoryProvider, ModuleMetadata } from "@nestjs/common";
import { APP_GUARD, ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { compileHandlers } from "./coverage.ts";
import { GlobalGuard } from "./guard.ts";
import { getFunction, listMethods, NAME_METADATA } from "./handlers.ts";
import { addLastCheck } from "./last-check.ts";
import { type PlatformRequest, reader } from "./reader.ts";

/** The options of `ClaimgateModule.forRoot`. */
export interface ClaimgateModuleOptions {
  readonly gate: Gate;
  /** The requirement of every route that has no `@Requires`, such as those of other packages. */
  readonly default?: Requirement<PolicyNames, PlatformRequest>;
}

/** The options of `ClaimgateModule.forRootAsync`. */
export interface ClaimgateAsyncOptions {
  readonly imports?: ModuleMetadata["imports"];
  readonly inject?: FactoryProvider["inject"];
  /** Gets what `inject` lists. */
  useFactory(...injected: never[]): ClaimgateModuleOptions | PromiseLike<ClaimgateModuleOptions>;
}

const OPTIONS = Symbol("claimgate.options");

/**
 * Puts a gate in front of every handler of a NestJS 11 or 12 app. Import it once, in the root
 * module. The app then starts only if each handler has a valid `@Requires`.
 */
// biome-ignore lint/complexity/noStaticOnlyClass: a Nest module is a class
export class ClaimgateModule {
  /** For a gate that exists already. */
  static forRoot(options: ClaimgateModuleOptions): DynamicModule {
    assertOptions(options);
    return ClaimgateModule.forRootAsync({ useFactory: () => options });
  }

  /** For a gate that a factory makes, from other providers or with `await`. */
  static forRootAsync({
    imports = [],
    inject = [],
    useFactory,
  }: ClaimgateAsyncOptions): DynamicModule {
    if (typeof useFactory !== "function") {
      const problem = { path: ["useFactory"], message: "must be a function that gives { gate }" };
      throw new ConfigError("invalid_options", [problem]);
    }
    return {
      module: ClaimgateModule,
      imports,
      providers: [
        { provide: OPTIONS, inject, useFactory: useFactory as FactoryProvider["useFactory"] },
        {
          provide: APP_GUARD,
          inject: [OPTIONS, ModulesContainer, ApplicationConfig, HttpAdapterHost],
          useFactory: createGuard,
        },
      ],
    };
  }
}

function createGuard(
  options: ClaimgateModuleOptions,
  modules: ModulesContainer,
  config: ApplicationConfig,
  host: HttpAdapterHost,
): GlobalGuard {
  assertOptions(options);
  const pipeline = new Pipeline(options.gate, reader);
  for (const method of listMethods(modules).filter(({ kind }) => kind === "route")) {
    addLastCheck(method);
    // Now, since instrumentation copies a handler's metadata when Nest reads the routes.
    Reflect.defineMetadata(NAME_METADATA, method.name, getFunction(method));
  }
  const guard = new GlobalGuard(pipeline, host);
  return Object.assign(guard, {
    onModuleInit() {
      guard.requirements = compileHandlers(pipeline, modules, config, options.default);
    },
    onApplicationShutdown: () => pipeline.runtime.postChecks.trail.settle(),
  });
}

function assertOptions(options: unknown): void {
  if (isRecord(options) && "onRefusal" in options) {
    const hint = "Use an exception filter. The exception's `cause` is the `RefusalError`.";
    throw new ConfigError("invalid_options", [
      { path: ["onRefusal"], message: "unknown option", hint },
    ]);
  }
  assertAdapterOptions(options, ["gate", "default"]);
}
