// The guarded GET on Nest 11 with Fastify. Decorators are called by hand, so that nothing is
// compiled.
import { createPublicKey } from "node:crypto";
import { register } from "node:module";
import { AUDIENCE } from "../support/tokens.js";
import { HOST, ROUTES, require } from "./apps.js";
import { READ, setUp } from "./ours.js";
import { isAllowed } from "./peers.js";

/** The built package has no Nest beside it, so it takes the benchmark's. */
const RESOLVE_HERE = `export const resolve = (specifier, context, next) =>
  next(specifier, /^(@nestjs|rxjs)/.test(specifier) ? { ...context, parentURL: ${JSON.stringify(import.meta.url)} } : context);`;

async function serveNest({ imports = [], decorators = [], argument } = {}) {
  const { Controller, Get, Module, Param } = require("@nestjs/common");
  class DataController {
    read({ workspace }) {
      return { workspace };
    }
  }
  class AppModule {}
  const { prototype } = DataController;
  (argument ?? Param())(prototype, "read", 0);
  for (const decorate of [Get(ROUTES.read), ...decorators]) {
    decorate(prototype, "read", Object.getOwnPropertyDescriptor(prototype, "read"));
  }
  Controller()(DataController);
  Module({ imports, controllers: [DataController] })(AppModule);

  const adapter = new (require("@nestjs/platform-fastify").FastifyAdapter)();
  const app = await require("@nestjs/core").NestFactory.create(AppModule, adapter, {
    logger: ["error"],
  });
  return (await app.listen(0, HOST)).address().port;
}

export const NEST = {
  bare: () => serveNest(),
  async claimgate(settings) {
    register(`data:text/javascript,${encodeURIComponent(RESOLVE_HERE)}`);
    const { ClaimgateModule, CurrentAccess, Requires } = await import("../../dist/nest.js");
    const { gate } = await setUp(settings);
    return serveNest({
      imports: [ClaimgateModule.forRoot({ gate })],
      decorators: [Requires(READ)],
      argument: CurrentAccess(),
    });
  },
  "@nestjs/jwt"({ issuer, pem }) {
    const { UnauthorizedException, UseGuards } = require("@nestjs/common");
    const verifyOptions = { algorithms: ["RS256"], issuer, audience: AUDIENCE };
    const jwt = new (require("@nestjs/jwt").JwtService)({
      publicKey: createPublicKey(pem),
      verifyOptions,
    });
    const guard = {
      async canActivate(context) {
        const request = context.switchToHttp().getRequest();
        const claims = await jwt
          .verifyAsync(request.headers.authorization.slice("Bearer ".length))
          .catch(() => Promise.reject(new UnauthorizedException()));
        return isAllowed(claims, request);
      },
    };
    return serveNest({ decorators: [UseGuards(guard)] });
  },
};
