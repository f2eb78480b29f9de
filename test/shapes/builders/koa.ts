import { bodyParser } from "@koa/bodyparser";
import multer from "@koa/multer";
import Router from "@koa/router";
import { koaGuard } from "claimgate/koa";
import { listen } from "../../support/listen.ts";
import { type Builder, copyHeader, listMiddleware } from "../shape.ts";

const parsers = { json: bodyParser(), form: bodyParser(), multipart: multer().any() };

/** Builds shapes on one major version of Koa, with @koa/router. */
export function koaBuilder(name: string, Koa): Builder {
  return {
    name,
    start(shape, gate, handle) {
      const guard = koaGuard(gate);
      const at = (place) => listMiddleware(shape, place, guard, parsers[shape.parser.format]);
      const use = (target, place) => at(place).reduce((each, one) => each.use(one), target);
      const copy = (ctx, next) => {
        copyHeader(shape, ctx.headers, { params: ctx.params, body: ctx.request.body });
        return next();
      };
      // @koa/router cannot mount `use` without a path below a parameter.
      const inside = at("router").reduce((router, each) => router.use("", each), new Router());
      const innermost = inside.post(shape.path, ...at("route"), copy, (ctx) => {
        const { params, query, headers } = ctx;
        handle({
          params,
          query,
          headers,
          body: ctx.request.body,
          access: () => guard.access(ctx),
        });
        ctx.body = "";
      });
      // A router copies the routes of one that it mounts, so the innermost is filled first.
      const mount = (inner, prefix) => new Router().use(prefix, inner.routes());
      const nested = shape.prefixes.reduceRight(mount, innermost);
      const router = use(new Router(), "mount").use(nested.routes());
      return listen(use(new Koa(), "app").use(router.routes()).callback());
    },
  };
}
