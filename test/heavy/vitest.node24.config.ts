import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import base from "../vitest.base.config.ts";

const importer = fileURLToPath(new URL("node24/package.json", import.meta.url));
const hooks = new URL("../../scripts/node24-hooks.js", import.meta.url);

// The adapter and store suites on Node 24, with better-sqlite3 13 and Hono 5. The hooks do for
// child processes and worker threads what the plugin does for the tests.
export default defineConfig({
  ...base,
  plugins: [
    ...base.plugins,
    {
      name: "newest-peers",
      enforce: "pre",
      resolveId(specifier) {
        const renamed = specifier
          .replace(/^better-sqlite3$/, "better-sqlite3-13")
          .replace(/^hono(?=\/|$)/, "hono5");
        return renamed === specifier ? null : this.resolve(renamed, importer);
      },
    },
  ],
  test: {
    ...base.test,
    include: ["test/{adapters,store,hono}/**/*.test.ts", "test/package/node24.check.ts"],
    env: { NODE_OPTIONS: `--import=${hooks}` },
    execArgv: [`--import=${hooks}`],
  },
});
