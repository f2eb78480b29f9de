import type { Server } from "node:http";
import type { Access, Gate } from "claimgate";

/** What a handler is given, the same on every framework. */
export interface Call {
  /** The framework's own `req`, `ctx` or `request`. */
  request: object;
  headers: object;
  body: unknown;
  access(): Access;
  optionalAccess(): Access | undefined;
}

export interface Route {
  /** Default: `GET`. `ALL` is every method. */
  method?: string;
  path: string;
  /** The requirement. Left out, the route has no guard. */
  access?: unknown;
  /** Puts the route in nested routers or plugins, one for each prefix, outermost first. */
  under?: string[];
  /**
   * Where Express and Koa parse JSON and forms. Default: before the guard. Fastify always parses
   * them itself.
   */
  parser?: "before" | "after" | "none";
  /** Its result is sent as JSON. */
  handler?(call: Call): unknown;
}

/** The framework's own objects. Fastify has only `app`, and only Koa has `router`. */
export interface Native {
  app: object;
  guard?: object;
  router?: object;
}

export interface AppOptions {
  gate: Gate;
  routes: Route[];
  /** Given to `expressGuard`, `koaGuard` or `fastifyGate`. */
  adapter?: object;
  /** Mounts the framework's usual CORS package first. */
  cors?: boolean;
  /** Mounts the framework's usual multipart parser before or after the guard. */
  multipart?: "before" | "after";
  /** Runs before the routes are added, for what only one framework can say. */
  setup?(native: Native): unknown;
  /** Told of each error that reaches the framework's own handling. */
  onError(error: unknown): void;
}

export interface Framework {
  name: string;
  family: "express" | "koa" | "fastify" | "hono" | "fetch" | "nest";
  /** What Nest runs on. */
  platform?: "express" | "fastify";
  start(
    options: AppOptions,
  ): Promise<Native & { server: Server; port: number; close(): Promise<unknown> }>;
  /** Answers from inside `onRefusal`, given the arguments that follow the refusal. */
  respond(native: unknown[], status: number, body: object): unknown;
  /** The `params`, `query` and `headers` of a request that does not have them as plain objects. */
  read?(request: object): { params: object; query: object; headers: object };
}

/** A route's middleware on Express or Koa, in order. */
export function listMiddleware(
  route: Route,
  options: AppOptions,
  { guard, parsers, multipartParser },
) {
  const parsersAt = (place: string) => [
    ...((route.parser ?? "before") === place ? parsers : []),
    ...(options.multipart === place ? [multipartParser] : []),
  ];
  return [
    ...parsersAt("before"),
    ...("access" in route ? [guard(route.access)] : []),
    ...parsersAt("after"),
  ];
}
