import { createRequire } from "node:module";
import { describe, vi } from "vitest";
import { fromDriver } from "../../shapes/builders/from-driver.ts";
import { testShapes } from "../../shapes/suite.ts";
import { nestDriver } from "../../support/drivers/nest.ts";
import { describeHandlers } from "./handlers.ts";

const ADAPTER_SUITE = [
  "access",
  "bodies",
  "requirements",
  "responses",
  "routing",
  "rows",
  "workspace-sources",
  "workspaces",
];
/**
 * These try the gate and the platform, which are alike under each major, so one major runs them.
 */
const PLATFORM_SUITE = [
  "authentication",
  "credential-sources",
  "fuzzed-requests",
  "policy-changes",
];
const NEWEST_MAJOR = 12;
const IMPORTED_BY_ADAPTER = [
  "@nestjs/common",
  "@nestjs/core",
  "@nestjs/core/router/route-path-factory.js",
];

/** The exports of the Nest that is installed beside a test, with `claimgate/nest` on that Nest. */
export async function loadNest(testUrl: string) {
  const beside = createRequire(testUrl);
  const ofAdapter = createRequire(new URL("../../../packages/nest/package.json", import.meta.url));
  // Express comes last, since both platforms export a `FileInterceptor`.
  const names = ["common", "core", "platform-fastify", "platform-express"];
  const packages = await Promise.all(
    names.map((name) => import(beside.resolve(`@nestjs/${name}`))),
  );
  const exports = packages.flatMap((each) => [each.default, each]);
  for (const name of IMPORTED_BY_ADAPTER) {
    const own = await import(beside.resolve(name));
    vi.doMock(ofAdapter.resolve(name), () => ({ ...own.default, ...own }));
  }
  return Object.assign({}, ...exports, await import("claimgate/nest"));
}

/** Runs the adapter suite and Nest's own tests on both platforms of one major version. */
export async function describeNest(major: number, nest) {
  const adapters = [
    nestDriver(`Nest ${major} on Express`, "express", nest),
    nestDriver(`Nest ${major} on Fastify`, "fastify", nest),
  ];
  vi.doMock("../../support/adapters.ts", () => ({
    adapters,
    selectAdapters: (...families) => (families.includes("nest") ? adapters : []),
  }));
  for (const topic of [...ADAPTER_SUITE, ...(major === NEWEST_MAJOR ? PLATFORM_SUITE : [])]) {
    await import(`../../adapters/${topic}.test.ts`);
  }
  for (const [index, adapter] of adapters.entries()) {
    testShapes(fromDriver(adapter), major * 2 + index);
  }
  describe.each(adapters)("$name", ({ platform }) => describeHandlers(nest, platform));
}
