import { isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import { createContext, runInContext } from "node:vm";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";

const imported = new Set<string>();
let bundle: { code: string; imports: string[] };

beforeAll(async () => {
  const entry = fileURLToPath(new URL("../../packages/core/src/public.ts", import.meta.url));
  // Vite swaps Node's modules for empty ones, so they are looked for on the way in, not in the
  // output.
  const recorder = {
    name: "record-imports",
    enforce: "pre",
    resolveId: (id) => void imported.add(id),
  };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    plugins: [recorder],
    build: { write: false, minify: false, lib: { entry, name: "claimgate", formats: ["iife"] } },
  });
  [bundle] = output;
});

test("claimgate/core and its dependencies import nothing from Node", () => {
  expect([...imported]).toContain("./policy/compile.ts");
  expect([...imported].filter(isBuiltin)).toEqual([]);
  expect(bundle.imports).toEqual([]);
});

test("the bundle decides with no globals of Node, and with eval forbidden", () => {
  const page = createContext({}, { codeGeneration: { strings: false } });
  runInContext(bundle.code, page);
  const kinds = runInContext(
    `const policy = claimgate.compilePolicy({
      version: 1,
      capabilities: ["documents:delete"],
      roles: { writer: { grants: ["delete on documents where author = $subject"] } },
      personas: { analyst: { roles: ["writer"], tools: { allow: ["{sql,csv}_[a-r]?*"] } } },
    });
    [
      { capability: "documents:delete", resource: { author: "ana" } },
      { capability: "documents:delete", resource: { author: "bo" } },
      { tool: "sql_read" },
      { tool: "sql_write" },
    ].map((question) => policy.check({ subject: "ana", roles: ["writer"] }, question).reason.kind);`,
    page,
  );
  expect([...kinds]).toEqual(["granted", "condition_failed", "tool_allow", "tool_not_allowed"]);
});
