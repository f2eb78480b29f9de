import { bodyParser } from "@koa/bodyparser";
import cors from "@koa/cors";
import multer from "@koa/multer";
import Router from "@koa/router";
import { koaGuard } from "claimgate/koa";
import { listen } from "../listen.ts";
import { type Framework, listMiddleware } from "./driver.ts";

/** Drives one major version of Koa, with @koa/router. */
export function koaDriver(name: string, Koa): Framework {
  return {
    name,
    family: "koa",
    respond: ([ctx], status, body) => void Object.assign(ctx, { status, body }),
    async start(options) {
      const app = new Koa().on("error", options.onError);
      const router = new Router();
      const guard = koaGuard(options.gate, options.adapter);
      const parsers = [bodyParser()];
      const multipartParser = multer().any();
      if (options.cors) {
        app.use(cors());
      }
      await options.setup?.({ app, guard, router });

      for (const route of options.routes) {
        const middleware = listMiddleware(route, options, { guard, parsers, multipartParser });
        // A router copies the routes of one that it mounts, so the innermost is filled first.
        const innermost = new Router()[route.method.toLowerCase()](
          route.path,
          ...middleware,
          async (ctx) => {
            ctx.body = await route.handler({
              request: ctx,
              headers: ctx.headers,
              body: ctx.request.body,
              access: () => guard.access(ctx),
              optionalAccess: () => guard.optionalAccess(ctx),
            });
          },
        );
        const mount = (inner, prefix) => new Router().use(prefix, inner.routes());
        router.use((route.under ?? []).reduceRight(mount, innermost).routes());
      }
      app.use(router.routes());
      return { app, guard, router, ...(await listen(app.callback())) };
    },
  };
}
