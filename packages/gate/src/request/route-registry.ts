import { RequiredNames } from "@claimgate/core";

/** A route, and what its guards demand. */
export interface CoveredRoute {
  /** In upper case, or `ALL`. */
  readonly method: string;
  readonly path: string;
  /** The requirement of each guard that a request passes, in order. */
  readonly requirements: readonly unknown[];
}

/** The names of some RPC methods, each with its own requirement if it has one. */
type Methods = () => (readonly [name: string, method: { readonly requirement: unknown }])[];

/** The routes and RPC methods that an app has put behind a gate, for the console to list. */
export class RouteRegistry {
  /** The roles and scopes that fixed requirements ask for. */
  readonly requiredNames = new RequiredNames();
  readonly #routes = new Map<object, readonly CoveredRoute[]>();
  readonly #methods: Methods[] = [];

  /** Keeps the latest listing of an app or router, and passes it on. */
  setRoutes(app: object, routes: CoveredRoute[]): CoveredRoute[] {
    this.#routes.set(app, [...routes]);
    return routes;
  }

  addMethods(methods: Methods): void {
    this.#methods.push(methods);
  }

  routes(): CoveredRoute[] {
    return [...this.#routes.values()].flat();
  }

  methods(): ReturnType<Methods> {
    return this.#methods.flatMap((list) => list());
  }
}
