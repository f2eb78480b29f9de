import { createRequire, registerHooks } from "node:module";
import { pathToFileURL } from "node:url";

const require = createRequire(new URL("../test/heavy/node24/", import.meta.url));
const url = pathToFileURL(require.resolve("better-sqlite3-13")).href;

// The workspace's own better-sqlite3 12 is compiled for the Node that installed it.
registerHooks({
  resolve: (specifier, context, next) =>
    specifier === "better-sqlite3" ? { url, shortCircuit: true } : next(specifier, context),
});
