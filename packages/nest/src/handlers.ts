import { MetadataScanner, type ModulesContainer } from "@nestjs/core";

/**
 * How a method is reached. A `field` resolver runs only below another resolver, and a `reference`
 * resolver for a federation gateway. A `message` has no request to authenticate.
 */
export type HandlerKind = "route" | "resolver" | "field" | "reference" | "message";

/** A method of a controller or a provider. */
export interface Method {
  readonly prototype: object;
  readonly name: string;
  /** `undefined` if Nest never calls it for a client. */
  readonly kind: HandlerKind | undefined;
  readonly module: object;
}

/** Metadata that gives a handler's name. Instrumentation copies metadata to its wrappers. */
export const NAME_METADATA = "claimgate:method";

/** The function of a method. */
export function getFunction({ prototype, name }: Pick<Method, "prototype" | "name">): object {
  return Reflect.get(prototype, name);
}

/** Every method of an app's controllers, and of its providers too once they are made. */
export function listMethods(modules: ModulesContainer, { withProviders = false } = {}): Method[] {
  const scanner = new MetadataScanner();
  const methods: Method[] = [];
  for (const { controllers, providers, metatype: module } of modules.values()) {
    for (const wrapper of [...controllers.values(), ...(withProviders ? providers.values() : [])]) {
      const isController = controllers.has(wrapper.token);
      const { instance, metatype } = wrapper;
      const prototype = isController ? metatype?.prototype : findPrototype(instance);
      for (const name of prototype ? scanner.getAllMethodNames(prototype) : []) {
        const kind = findKind(prototype, name, isController);
        methods.push({ prototype, name, kind, module });
      }
    }
  }
  return methods;
}

function findPrototype(instance: unknown): object | undefined {
  return typeof instance === "object" && instance !== null
    ? Object.getPrototypeOf(instance)
    : undefined;
}

/** By the keys of Nest's own packages, which are not imported because they may be absent. */
function findKind(prototype: object, name: string, isController: boolean): HandlerKind | undefined {
  const read = (key: string): unknown => Reflect.getMetadata(key, getFunction({ prototype, name }));
  // `@Resolver("Query")` on a class makes operations of its methods.
  const operation =
    read("graphql:resolver_type") ??
    Reflect.getMetadata("graphql:resolver_type", prototype.constructor);
  const isMessage = read("microservices:pattern") ?? read("websockets:message_mapping");
  if (isMessage !== undefined || operation === "Subscription") {
    return "message";
  }
  if (isController && read("path") !== undefined) {
    return "route";
  }
  if (read("graphql:resolve_reference")) {
    return "reference";
  }
  if (operation === "Query" || operation === "Mutation") {
    return "resolver";
  }
  return read("graphql:resolve_property") ? "field" : undefined;
}
