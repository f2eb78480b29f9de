import type { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import { RoutePathFactory } from "@nestjs/core/router/route-path-factory.js";
import { getFunction, type Method } from "./handlers.ts";

const MODULE_PATH_METADATA = "__module_path__";
const VERSION_METADATA = "__version__";
const PARAMETER = /[:*]"?([A-Za-z_$][\w$]*)/g;

/** The whole patterns of a route, with the global prefix, the module's path and the version. */
export function listPaths(
  method: Method,
  { applicationId }: ModulesContainer,
  config: ApplicationConfig,
): string[] {
  const handler = getFunction(method);
  const controller = method.prototype.constructor;
  const versioningOptions = config.getVersioning();
  const shared = {
    globalPrefix: config.getGlobalPrefix(),
    modulePath:
      Reflect.getMetadata(MODULE_PATH_METADATA + applicationId, method.module) ??
      Reflect.getMetadata(MODULE_PATH_METADATA, method.module),
    versioningOptions,
    controllerVersion:
      Reflect.getMetadata(VERSION_METADATA, controller) ?? versioningOptions?.defaultVersion,
    methodVersion: Reflect.getMetadata(VERSION_METADATA, handler),
  };
  const factory = new RoutePathFactory(config);
  const verb = Reflect.getMetadata("method", handler);
  return readList("path", controller)
    .flatMap((ctrlPath) =>
      readList("path", handler).flatMap((methodPath) =>
        factory.create({ ...shared, ctrlPath: `/${ctrlPath}`, methodPath }, verb),
      ),
    )
    .map((path) => path.replace(/\/{2,}/g, "/"));
}

/** The names of the parameters in a route's pattern, after those in its controller's `host`. */
export function listParameters({ prototype }: Method, path: string): string[] {
  const patterns = [...readList("host", prototype.constructor), path].join("/");
  return Array.from(patterns.matchAll(PARAMETER), ([, name = ""]) => name);
}

function readList(key: string, target: object): string[] {
  return [Reflect.getMetadata(key, target) ?? ""].flat().map(String);
}
