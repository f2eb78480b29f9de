import { expressGuard } from "claimgate/express";
import cors from "cors";
import multer from "multer";
import { listen } from "../listen.ts";
import { type Framework, listMiddleware } from "./driver.ts";

/** Drives one major version of Express. */
export function expressDriver(name: string, express): Framework {
  return {
    name,
    family: "express",
    respond: ([, res], status, body) => void res.status(status).json(body),
    async start(options) {
      const app = express();
      const guard = expressGuard(options.gate, options.adapter);
      const parsers = [express.json(), express.urlencoded({ extended: false })];
      const multipartParser = multer().any();
      if (options.cors) {
        app.use(cors());
      }
      await options.setup?.({ app, guard });

      for (const route of options.routes) {
        let router = app;
        for (const prefix of route.under ?? []) {
          const inner = express.Router({ mergeParams: true });
          router.use(prefix, inner);
          router = inner;
        }
        const middleware = listMiddleware(route, options, { guard, parsers, multipartParser });
        router[route.method.toLowerCase()](route.path, ...middleware, (req, res, next) => {
          const call = {
            request: req,
            headers: req.headers,
            body: req.body,
            access: () => guard.access(req),
            optionalAccess: () => guard.optionalAccess(req),
          };
          route
            .handler(call)
            .then((result) => res.json(result))
            .catch(next);
        });
      }
      app.use((error, _req, _res, next) => {
        options.onError(error);
        next(error);
      });
      return { app, guard, ...(await listen(app)) };
    },
  };
}
