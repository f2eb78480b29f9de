import { expressGuard } from "claimgate/express";
import multer from "multer";
import { listen } from "../../support/listen.ts";
import { type Builder, copyHeader, listMiddleware } from "../shape.ts";

/** Builds shapes on one major version of Express. */
export function expressBuilder(name: string, express): Builder {
  const parsers = {
    json: express.json(),
    form: express.urlencoded({ extended: false }),
    multipart: multer().any(),
  };
  return {
    name,
    start(shape, gate, handle) {
      const guard = expressGuard(gate);
      const at = (place) => listMiddleware(shape, place, guard, parsers[shape.parser.format]);
      const app = express();
      let router = app;
      const use = (place, path = "/") => at(place).map((each) => router.use(path, each));

      use("app");
      use("mount", shape.prefixes.length > 0 ? shape.prefixes.join("") : shape.path);
      for (const prefix of shape.prefixes) {
        const inner = express.Router({ mergeParams: shape.mergeParams });
        router.use(prefix, inner);
        router = inner;
      }
      use("router");
      const copy = (req, _res, next) => {
        copyHeader(shape, req.headers, req);
        next();
      };
      router.post(shape.path, ...at("route"), copy, (req, res) => {
        const { params, query, body, headers } = req;
        handle({ params, query, body, headers, access: () => guard.access(req) });
        res.end();
      });
      return listen(app);
    },
    // A guard on the mount sees the prefixes. Those inside see them only with `mergeParams`.
    seesParameter({ prefixes, mergeParams }, place) {
      const isInPrefix = prefixes.some((prefix) => prefix.includes(":"));
      if (place === "mount") {
        return isInPrefix || prefixes.length === 0;
      }
      return isInPrefix ? mergeParams && place !== "app" : place === "route";
    },
  };
}
