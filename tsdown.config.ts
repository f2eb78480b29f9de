import { defineConfig } from "tsdown";
import { consolePage } from "./packages/console/page-plugin.ts";
import { commonJsEntries, optionalPeers } from "./scripts/build-plugins.ts";

// `public.ts` is what a package publishes; its `index.ts`, if any, is what the other packages may
// import.
export default defineConfig({
  entry: {
    index: "packages/gate/src/public.ts",
    core: "packages/core/src/public.ts",
    express: "packages/express/src/public.ts",
    koa: "packages/koa/src/public.ts",
    fastify: "packages/fastify/src/public.ts",
    fetch: "packages/fetch/src/public.ts",
    hono: "packages/hono/src/public.ts",
    nest: "packages/nest/src/public.ts",
    client: "packages/client/src/public.ts",
    drizzle: "packages/drizzle/src/public.ts",
    kysely: "packages/kysely/src/public.ts",
    rpc: "packages/rpc/src/public.ts",
    trpc: "packages/trpc/src/public.ts",
    mcp: "packages/mcp/src/public.ts",
    store: "packages/store/src/public.ts",
    console: "packages/console/src/public.ts",
    testing: "packages/testing/src/public.ts",
    cli: "packages/cli/src/main.ts",
  },
  plugins: [consolePage(process.cwd()), optionalPeers(), commonJsEntries()],
  // Only a few of zod's hundred files are used. Loading them all was half of the time to import.
  deps: { onlyBundle: ["zod"] },
  copy: [{ from: "node_modules/zod/LICENSE", to: "dist", rename: "LICENSE.zod" }],
  format: "esm",
  target: "node20.19",
  fixedExtension: false,
  dts: true,
  logLevel: "warn",
});
