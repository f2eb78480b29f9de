import { defineConfig } from "vitest/config";
import { findPostgres } from "../scripts/system-postgres.js";
import { skipsWithout } from "./support/skipping.ts";
import base from "./vitest.base.config.ts";

// These tests patch no framework and keep no state in a shared module. So a worker can load the
// source once for all of them, which saves about a second for each file.
const SHARING_A_WORKER = [
  "packages/*/src/**/*.test.ts",
  "test/{analysis,cli,client,conformance,lists,providers,reference,rls,store}/**/*.test.ts",
];

// Each of these files starts PostgreSQL for all of its tests.
const NEEDING_POSTGRES = [
  "test/cli/store.test.ts",
  "test/lists/{column-types,sql,typed-sql}.test.ts",
  "test/rls/with-workspace.test.ts",
  "test/soak/soak.test.ts",
];
const hasPostgres = findPostgres() !== undefined;
const skips = skipsWithout("PostgreSQL", hasPostgres, NEEDING_POSTGRES.join(", "));

const { include, exclude: notTests, globalSetup, sequence, maxWorkers, ...timeouts } = base.test;
const exclude = skips ? [...notTests, ...NEEDING_POSTGRES] : notTests;
const project = (options) => ({ ...base, test: { ...timeouts, maxWorkers, ...options } });

export default defineConfig({
  root: base.root,
  test: {
    globalSetup,
    sequence,
    maxWorkers,
    projects: [
      project({ name: "isolated", include, exclude: [...exclude, ...SHARING_A_WORKER] }),
      project({ name: "shared", include: SHARING_A_WORKER, exclude, isolate: false }),
    ],
  },
});
