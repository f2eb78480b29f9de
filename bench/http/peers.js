// Each peer verifies the token and checks a role and the workspace, by hand where it offers no way.
import { createPublicKey } from "node:crypto";
import { enforcerOf } from "../support/casbin.js";
import { range } from "../support/timing.js";
import { AUDIENCE as audience } from "../support/tokens.js";
import { expressApp, fastifyApp, koaApp, require } from "./apps.js";

const algorithms = ["RS256"];
const roles = new Set(range(100, (index) => `role${index}`));
const isAtHome = (claims, { params }) => claims.workspace === params.workspace;
export const isAllowed = (claims, request) =>
  isAtHome(claims, request) && claims.roles.some((role) => roles.has(role));
const allowIf = (test) => (req, res, next) => (test(req) ? next() : res.sendStatus(403));
const bearerOf = ({ headers }) => headers.authorization.slice("Bearer ".length);

// A KeyObject, since a PEM text from jwks-rsa is parsed again for every request.
const expressJwt = ({ issuer, pem }) =>
  require("express-jwt").expressjwt({ secret: createPublicKey(pem), issuer, audience, algorithms });

const fastifyHook = (verify) => (app) =>
  app.addHook("onRequest", async (request, reply) => {
    let claims;
    try {
      claims = await verify(request);
    } catch {
      return reply.code(401).send();
    }
    if (!isAllowed(claims, request)) {
      return reply.code(403).send();
    }
  });

async function joseVerifier({ issuer, jwksUri }) {
  const { createRemoteJWKSet, jwtVerify } = await import("jose");
  const keys = createRemoteJWKSet(new URL(jwksUri));
  return async (request) =>
    (await jwtVerify(bearerOf(request), keys, { issuer, audience, algorithms })).payload;
}

const fastJwt = ({ issuer, pem }, cache) =>
  require("fast-jwt").createVerifier({
    key: pem,
    algorithms,
    allowedIss: issuer,
    allowedAud: audience,
    cache,
  });

/**
 * The least that a guard written by hand does: the status with which to refuse a request, if any.
 */
function cachingCheck(settings) {
  const verify = fastJwt(settings, 2000);
  return (request) => {
    try {
      return isAllowed(verify(bearerOf(request)), request) ? undefined : 403;
    } catch {
      return 401;
    }
  };
}

export const FLOOR = "the floor: a Map of tokens";

/** The floor: a Map from the header to its claims, with no expiry, bound or revocation. */
function mapCheck(settings) {
  const [verify, known] = [fastJwt(settings, false), new Map()];
  return (request) => {
    const { authorization } = request.headers;
    let claims = known.get(authorization);
    try {
      if (claims === undefined) {
        claims = verify(bearerOf(request));
        known.set(authorization, claims);
      }
    } catch {
      return 401;
    }
    return isAllowed(claims, request) ? undefined : 403;
  };
}

export const PEERS = {
  Express: {
    "express-oauth2-jwt-bearer": ({ issuer }) => {
      const { auth, requiredScopes } = require("express-oauth2-jwt-bearer");
      return expressApp({
        read: [
          auth({ issuerBaseURL: issuer, audience }),
          requiredScopes("read:data"),
          allowIf((req) => isAtHome(req.auth.payload, req)),
        ],
      });
    },
    "express-jwt": (settings) =>
      expressApp({ read: [expressJwt(settings), allowIf((req) => isAllowed(req.auth, req))] }),
    async "express-jwt + casbin"(settings) {
      const enforcer = await enforcerOf([...roles].map((role) => `p, ${role}, data, read`));
      const permits = ({ auth }) =>
        auth.roles.some((role) => enforcer.enforceSync(role, "data", "read"));
      return expressApp({
        read: [expressJwt(settings), allowIf((req) => isAtHome(req.auth, req) && permits(req))],
      });
    },
    async "jose + CASL"(settings) {
      const [verify, { createMongoAbility }] = [
        await joseVerifier(settings),
        await import("@casl/ability"),
      ];
      const abilities = new Map(
        [...roles].map((role) => [role, createMongoAbility([{ action: "read", subject: "data" }])]),
      );
      const guard = async (req, res, next) => {
        const claims = await verify(req);
        if (
          isAtHome(claims, req) &&
          claims.roles.some((role) => abilities.get(role)?.can("read", "data"))
        ) {
          next();
        } else {
          res.sendStatus(403);
        }
      };
      return expressApp({ read: [guard] });
    },
    "fast-jwt with its cache"(settings) {
      const refusalOf = cachingCheck(settings);
      const guard = (req, res, next) => {
        const status = refusalOf(req);
        return status ? res.sendStatus(status) : next();
      };
      return expressApp({ read: [guard] });
    },
  },
  Koa: {
    "koa-jwt": ({ issuer, pem }) => {
      const jwt = require("koa-jwt")({
        secret: createPublicKey(pem),
        issuer,
        audience,
        algorithms,
      });
      return koaApp({
        read: [jwt, (ctx, next) => (isAllowed(ctx.state.user, ctx) ? next() : ctx.throw(403))],
      });
    },
    "fast-jwt with its cache"(settings) {
      const refusalOf = cachingCheck(settings);
      const guard = (ctx, next) => {
        const status = refusalOf(ctx);
        return status ? ctx.throw(status) : next();
      };
      return koaApp({ read: [guard] });
    },
  },
  Fastify: {
    [FLOOR](settings) {
      const findRefusal = mapCheck(settings);
      const hook = (request, reply, done) => {
        const status = findRefusal(request);
        return status ? void reply.code(status).send() : done();
      };
      return fastifyApp({ setUp: (app) => app.addHook("onRequest", hook) });
    },
    "@fastify/jwt with its cache": ({ issuer, pem }) =>
      fastifyApp({
        async setUp(app) {
          const verify = { algorithms, allowedIss: issuer, allowedAud: audience, cache: 2000 };
          await app.register(require("@fastify/jwt"), { secret: { public: pem }, verify });
          fastifyHook((request) => request.jwtVerify())(app);
        },
      }),
  },
};

/** Plain verifiers on Fastify, for tokens that never come twice. */
export const VERIFIERS = {
  jose: async (settings) => fastifyApp({ setUp: fastifyHook(await joseVerifier(settings)) }),
  "fast-jwt": (settings) => {
    const verify = fastJwt(settings, false);
    return fastifyApp({ setUp: fastifyHook((request) => verify(bearerOf(request))) });
  },
};
