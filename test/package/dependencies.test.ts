import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { entryPoints, manifest, root } from "./built.ts";

const CORE = ["picomatch"];
const GATE = [...CORE, "jose", "lru-cache", "yaml", "rate-limiter-flexible", "@opentelemetry/api"];

/**
 * The packages that each entry point may import, in its code or its types. A new entry point needs
 * a row.
 */
const MAY_IMPORT = {
  index: GATE,
  core: CORE,
  express: [...GATE, "express"],
  koa: [...GATE, "koa"],
  fastify: [...GATE, "fastify", "fastify-plugin"],
  fetch: GATE,
  hono: [...GATE, "hono"],
  nest: [...GATE, "@nestjs/common", "@nestjs/core"],
  client: CORE,
  drizzle: [...CORE, "drizzle-orm"],
  kysely: [...CORE, "kysely"],
  rpc: [...GATE, "json-rpc-2.0", "ws"],
  trpc: [...GATE, "@trpc/server"],
  mcp: GATE,
  store: [...GATE, "kysely", "better-sqlite3", "pg"],
  console: [...GATE, "kysely", "better-sqlite3", "pg"],
  testing: GATE,
};

/** What a built file imports from outside the package, through all its chunks. */
function importsOf(path, seen = new Set()) {
  if (seen.has(path)) {
    return [];
  }
  seen.add(path);
  return ts
    .preProcessFile(readFileSync(path, "utf8"), true, true)
    .importedFiles.flatMap(({ fileName }) => {
      if (!fileName.startsWith(".")) {
        return fileName;
      }
      const chunk = path.endsWith(".d.ts") ? fileName.replace(/\.js$/, ".d.ts") : fileName;
      return importsOf(join(dirname(path), chunk), seen);
    });
}

const packagesOf = ({ code, types = undefined }) =>
  [...importsOf(code), ...(types ? importsOf(types) : [])]
    .filter((specifier) => !isBuiltin(specifier))
    .map((specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0]);

const ofCommand = [...new Set(packagesOf({ code: join(root, manifest.bin.claimgate) }))];

describe("dependencies", () => {
  it.each(entryPoints)("$specifier imports no other entry point's", (entry) => {
    expect(MAY_IMPORT).toHaveProperty([entry.name]);
    expect(packagesOf(entry).filter((name) => !MAY_IMPORT[entry.name].includes(name))).toEqual([]);
  });

  it("claimgate/core imports nothing from Node", () => {
    expect(
      importsOf(entryPoints.find(({ name }) => name === "core").code).filter(isBuiltin),
    ).toEqual([]);
  });

  it("the command imports commander, the gate's and the store's", () => {
    expect(ofCommand.filter((name) => !MAY_IMPORT.store.includes(name))).toEqual(["commander"]);
  });

  it("are all used, and all declared", () => {
    const used = new Set([...entryPoints.flatMap(packagesOf), ...ofCommand]);
    const { dependencies, peerDependencies } = manifest;
    expect([...used].filter((name) => !(name in peerDependencies)).sort()).toEqual(
      Object.keys(dependencies).sort(),
    );
  });

  it("are locked without a registry host, so that any mirror serves them", () => {
    const lines = readFileSync(join(root, "pnpm-lock.yaml"), "utf8").split("\n");
    expect(
      lines.filter((line) => /:\/\/|tarball:/.test(line) && !/^\s*deprecated:/.test(line)),
    ).toEqual([]);
  });
});
