import fastifyMultipart from "@fastify/multipart";
import multer from "multer";
import type { Framework } from "./driver.ts";
import { toAccessors } from "./fetch.ts";

/** Applies a method's decorators as TypeScript would, and then one to each parameter. */
export function addMethod(type, name: string, method, decorators: unknown[], parameters = []) {
  const descriptor = { value: method, writable: true, configurable: true };
  for (const [index, decorate] of parameters.entries()) {
    decorate(type.prototype, name, index);
  }
  const decorated = Reflect.decorate(decorators, type.prototype, name, descriptor);
  Object.defineProperty(type.prototype, name, decorated);
  return type;
}

/** A class with these decorators. */
export function decorate(type, ...decorators: unknown[]) {
  return Reflect.decorate(decorators, type);
}

/**
 * Drives Nest on one platform. `nest` holds the exports of one major version's packages, and of
 * `claimgate/nest` loaded against them.
 */
export function nestDriver(name: string, platform: "express" | "fastify", nest): Framework {
  function createController(route, options) {
    const { method, path, under = [] } = route;
    const controller = decorate(class Routes {}, nest.Controller(under.join("")));
    const parsesLate = platform === "express" && options.multipart === "after";
    const decorators = [
      nest.RequestMapping({ path, method: nest.RequestMethod[method] }),
      nest.HttpCode(200),
      ...("access" in route ? [nest.Requires(route.access)] : []),
      ...(parsesLate ? [nest.UseInterceptors(nest.AnyFilesInterceptor())] : []),
    ];
    const handle = (request, body, access) =>
      route.handler({ request, headers: request.headers, body, ...toAccessors(access) });
    const parameters = [nest.Req(), nest.Body(), nest.CurrentAccess()];
    return addMethod(controller, "handle", handle, decorators, parameters);
  }

  return {
    name,
    family: "nest",
    platform,
    respond: ([, response], status, body) => response.status(status).send(body),
    async start(options) {
      const { onRefusal, ...adapter } = options.adapter ?? {};
      const imports = [nest.ClaimgateModule.forRoot({ gate: options.gate, ...adapter })];
      const controllers = options.routes.map((route) => createController(route, options));
      const app = await createNestApp(nest, platform, { imports, controllers });
      if (typeof onRefusal === "function") {
        // Nest's own way to hear of a refusal.
        const usual = new nest.BaseExceptionFilter(app.getHttpAdapter());
        app.useGlobalFilters({
          catch(exception, host) {
            onRefusal(exception.cause, ...host.getArgs().slice(0, 2));
            usual.catch(exception, host);
          },
        });
      }
      if (options.cors) {
        app.enableCors();
      }
      if (platform === "fastify" && options.multipart) {
        await app.register(fastifyMultipart, { attachFieldsToBody: "keyValues" });
      } else if (options.multipart === "before") {
        app.use(multer().any());
      }
      await app.listen(0, "127.0.0.1");
      const server = app.getHttpServer();
      return { app, server, port: server.address().port, close: () => app.close() };
    },
  };
}

/** An app with this root module, not yet started. */
export function createNestApp(nest, platform: string, metadata: object) {
  const adapter = platform === "express" ? new nest.ExpressAdapter() : new nest.FastifyAdapter();
  const options = { logger: false, abortOnError: false, forceCloseConnections: true };
  return nest.NestFactory.create(decorate(class App {}, nest.Module(metadata)), adapter, options);
}
