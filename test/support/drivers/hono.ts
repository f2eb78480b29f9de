import { getRequestListener } from "@hono/node-server";
import { honoGuard } from "claimgate/hono";
import { Hono } from "hono";
import { cors } from "hono/cors";
import { listen } from "../listen.ts";
import type { Framework, Route } from "./driver.ts";

/** Serves a Hono app on Node, and leaves the global `Request` and `Response` as they are. */
export function listenToHono(app) {
  return listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
}

/** An app that tells `onError` of each error, and answers as Hono does by default. */
export function createApp(options) {
  const app = new Hono().onError((error, c) => {
    options.onError(error);
    return error.getResponse?.() ?? c.text("Internal Server Error", 500);
  });
  return options.cors ? app.use(cors()) : app;
}

/** Adds a route's functions, in one nested app for each of its prefixes. */
export function addRoute(app, { method, path, under = [] }: Route, ...functions) {
  const innermost = new Hono().on(method, path, ...functions);
  const mount = (inner, prefix) => new Hono().route(prefix, inner);
  app.route("/", under.reduceRight(mount, innermost));
}

/** The body as a handler would read it, from `c.req` or a `Request`. */
export async function readBody(request, type = "") {
  if (/form/i.test(type)) {
    return Object.fromEntries(await request.formData().catch(() => []));
  }
  return request.json().catch(() => undefined);
}

/** Drives Hono on Node. */
export const honoDriver: Framework = {
  name: "Hono",
  family: "hono",
  respond: ([c], status, body) => c.json(body, status),
  read: ({ req }) => ({ params: req.param(), query: req.query(), headers: req.header() }),
  async start(options) {
    const app = createApp(options);
    const guard = honoGuard(options.gate, options.adapter);
    await options.setup?.({ app, guard });

    for (const route of options.routes) {
      const guards = "access" in route ? [guard(route.access)] : [];
      addRoute(app, route, ...guards, async (c) => {
        const call = {
          request: c,
          headers: c.req.header(),
          body: await readBody(c.req, c.req.header("content-type")),
          access: () => guard.access(c),
          optionalAccess: () => guard.optionalAccess(c),
        };
        return c.json((await route.handler(call)) ?? null);
      });
    }
    return { app, guard, ...(await listenToHono(app)) };
  },
};
