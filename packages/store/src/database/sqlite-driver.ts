import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ConfigError } from "@claimgate/core";
import { importPeer } from "@claimgate/gate";

/** Loads better-sqlite3, or says how to install one that runs on this Node. */
export async function importDriver() {
  const { default: Driver } = await importPeer(
    "better-sqlite3",
    "openStore",
    () => import("better-sqlite3"),
  );
  // The first connection loads the binary, which crashes a Node that is too old for it.
  const needs = await readOldestNode(Driver).catch(() => undefined);
  if (needs !== undefined && Number.parseInt(process.versions.node, 10) < needs.node) {
    throw new ConfigError("invalid_options", [
      {
        path: ["openStore"],
        message: `better-sqlite3 ${needs.version} needs Node ${needs.node} or later, and this is Node ${process.versions.node}`,
        hint: "Upgrade Node, or run `npm install better-sqlite3@12`.",
      },
    ]);
  }
  return Driver;
}

/** The driver's main file, unless the driver is inside a bundle. */
export function findDriverFile(driver: unknown): string | undefined {
  // The loaded modules tell where the driver is, also in a bundle that has no `import.meta`.
  const modules = Object.values(createRequire(process.execPath).cache);
  return modules.find((module) => module?.exports === driver)?.filename;
}

/** The driver's version, and the lowest major version of Node that its `engines` names. */
async function readOldestNode(driver: unknown) {
  const file = findDriverFile(driver);
  if (file === undefined) {
    return undefined;
  }
  const manifest: { name?: string; version: string; engines?: { node?: string } } = JSON.parse(
    await readFile(join(file, "../../package.json"), "utf8"),
  );
  const majors = manifest.engines?.node?.match(/(?<![\d.])\d+/g);
  return manifest.name === "better-sqlite3" && majors
    ? { version: manifest.version, node: Math.min(...majors.map(Number)) }
    : undefined;
}
