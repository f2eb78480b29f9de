import { honoGuard } from "claimgate/hono";
import { Hono } from "hono";
import { listenToHono, readBody } from "../../support/drivers/hono.ts";
import { type Builder, listMiddleware } from "../shape.ts";

/** Builds shapes on Hono, where the parser is a middleware that reads the body into its cache. */
export const honoBuilder: Builder = {
  name: "Hono",
  adapt: (shape) => ({ ...shape, copyTo: "none" }),
  start(shape, gate, handle) {
    const guard = honoGuard(gate);
    const read = (c) => readBody(c.req, c.req.header("content-type"));
    const parser = (c, next) => read(c).then(next);
    const at = (place) => listMiddleware(shape, place, guard, parser);
    const use = (place, path = "*") =>
      at(place).reduce((app, one) => app.use(path, one), new Hono());

    const innermost = use("router").post(shape.path, ...at("route"), async (c) => {
      const [params, query, headers] = [c.req.param(), c.req.query(), c.req.header()];
      handle({ params, query, headers, body: await read(c), access: () => guard.access(c) });
      return c.body(null);
    });
    const mount = (inner, prefix) => new Hono().route(prefix, inner);
    const nested = shape.prefixes.reduceRight(mount, innermost);
    const mounted = use("mount", `${shape.prefixes.join("")}/*`).route("/", nested);
    return listenToHono(use("app").route("/", mounted));
  },
};
