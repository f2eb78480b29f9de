import { defineConfig } from "vitest/config";
import base from "./vitest.base.config.ts";

// These tests patch no framework and keep no state in a shared module. So a worker can load the
// source once for all of them, which saves about a second for each file.
const SHARING_A_WORKER = [
  "packages/*/src/**/*.test.ts",
  "test/{analysis,cli,client,conformance,lists,providers,reference,rls,store}/**/*.test.ts",
];

const { include, exclude, globalSetup, sequence, maxWorkers, ...timeouts } = base.test;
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
