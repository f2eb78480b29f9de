import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { consolePage } from "../packages/console/page-plugin.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

const SLOW = /\/test\/(heavy\/install|test-runners|docs|console\/browser|examples)/;

/** Starts the slowest files first, so that no worker is left alone with one at the end. */
class SlowFirst extends BaseSequencer {
  override async sort(files) {
    const rank = ({ moduleId }) => (SLOW.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  root,
  plugins: [consolePage(root)],
  resolve: {
    alias: [
      { find: /^claimgate$/, replacement: `${root}packages/gate/src/public.ts` },
      { find: /^claimgate\/(\w+)$/, replacement: `${root}packages/$1/src/public.ts` },
      { find: /^@claimgate\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "test/heavy/**"],
    globalSetup: "test/package/global-setup.ts",
    testTimeout: 30_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    sequence: { sequencer: SlowFirst },
  },
});
