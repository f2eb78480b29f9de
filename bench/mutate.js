// npm run mutate -- [part...]
// Changes the source in small ways with Stryker, and lists the changes that no test noticed.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Stryker } from "@stryker-mutator/core";
import { percent, table } from "./support/report.js";

const core = (path) => `packages/core/src/${path}.ts`;
const identity = (path) => `packages/identity/src/${path}.ts`;

/**
 * Each part is run against its own tests alone, which is many times quicker than the whole suite.
 */
const PARTS = {
  evaluator: {
    mutate: [
      "*/decide",
      "question/{check,asking,parts}",
      "roles/active",
      "capabilities/shortcut",
      "conditions/{compare,compile,operands}",
      "personas/api-routes",
      "tools/lists",
    ].map(core),
    tests: [
      core("**/*.test"),
      "test/conformance/conformance.test.ts",
      "test/reference/decisions.test.ts",
    ],
  },
  tokens: {
    mutate: [
      "{verify,issuer,authenticator,token-cache}",
      "claims/rules",
      "keys/{key-set,key-store}",
    ].map(identity),
    tests: ["test/{credentials,faults,providers}/*.test.ts"],
  },
  pipeline: {
    mutate: ["packages/gate/src/pipeline/*.ts"],
    tests: [
      "test/adapters/*.test.ts",
      "test/governance/{guards,unparsed-body}.test.ts",
      "test/audit/{hooks,shadow}.test.ts",
      "test/rpc/trpc.test.ts",
    ],
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
mkdirSync("reports", { recursive: true });
const rows = [];
for (const name of names) {
  const mutants = await new Stryker({
    mutate: PARTS[name].mutate,
    testFiles: PARTS[name].tests,
    testRunner: "vitest",
    plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
    vitest: { configFile: "test/vitest.base.config.ts", related: false },
    reporters: ["progress-append-only", "html"],
    htmlReporter: { fileName: `reports/${name}.html` },
    tempDirName: "reports/sandbox",
    concurrency: 2,
    timeoutMS: 15_000,
    ignoreStatic: true,
    disableTypeChecks: false,
  }).runMutationTest();

  const counted = mutants.filter(({ status }) => status !== "Ignored");
  const left = counted.filter(({ status }) => status === "Survived" || status === "NoCoverage");
  const lines = left.map(({ fileName, location: { start, end }, replacement }) => {
    const place = `${fileName.slice(process.cwd().length + 1)}:${start.line}:${start.column}-${end.line}:${end.column}`;
    return `${place} ${replacement.replace(/\s+/g, " ")}\n`;
  });
  writeFileSync(`reports/${name}.txt`, lines.join(""));
  rows.push([name, counted.length, left.length, percent(1 - left.length / counted.length)]);
}
table(
  "Mutants. Those that are left are listed under reports/.",
  ["Part", "Mutants", "Left", "Noticed"],
  rows,
);
