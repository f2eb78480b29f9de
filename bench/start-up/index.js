import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { atMost, figure, table } from "../support/report.js";
import { median, medianRatio, range } from "../support/timing.js";

const BENCH = join(import.meta.dirname, "..");
const ROOT = join(BENCH, "..");
const node = (...args) =>
  JSON.parse(execFileSync(process.execPath, args, { cwd: BENCH, encoding: "utf8" }));

/** Compiles 10,000 roles of 8 grants each, and ten times that. */
export function compile({ quick }) {
  const once = (roles) =>
    node("--expose-gc", join(import.meta.dirname, "compile-once.js"), String(roles));
  const rounds = range(quick ? 1 : 5, () => [once(10_000), once(100_000)]);
  const series = (size, key) => rounds.map((round) => round[size][key]);
  const row = (label, size) => [
    label,
    figure(median(series(size, "ms"))),
    figure(median(series(size, "bytes")) / 2 ** 20),
  ];
  table("Compiling a policy", ["Roles", "ms", "MB kept"], [row("10,000", 0), row("100,000", 1)]);
  return [
    atMost("Compiling 10,000 roles", median(series(0, "ms")), 1000, (ms) => `${figure(ms)} ms`),
    atMost("Ten times the roles, time", medianRatio(series(1, "ms"), series(0, "ms")), 12),
    atMost("Ten times the roles, memory", medianRatio(series(1, "bytes"), series(0, "bytes")), 12),
  ];
}

const KITS = {
  "claimgate, claimgate/express": ["../dist/index.js", "../dist/express.js"],
  "jose + CASL": ["jose", "@casl/ability"],
  "express-oauth2-jwt-bearer": ["express-oauth2-jwt-bearer"],
  "express-jwt + jwks-rsa + casbin": ["express-jwt", "jwks-rsa", "casbin"],
};

/** The time to import each kit in a new process, and its size with all that it installs. */
export function imports({ quick }) {
  const timeOf = (specifiers) => {
    const loads = specifiers
      .map((specifier) => `await import(${JSON.stringify(specifier)});`)
      .join("");
    return node(
      "--input-type=module",
      "-e",
      `const start = performance.now(); ${loads} console.log(performance.now() - start)`,
    );
  };
  const rounds = range(quick ? 3 : 11, () => Object.values(KITS).map(timeOf));
  const rows = Object.entries(KITS).map(([name, specifiers], index) => {
    const packages = installedBy(
      index === 0 ? [ROOT] : specifiers.map((specifier) => folderOf(specifier, BENCH)),
    );
    const bytes = [...packages]
      .flatMap(filesOf)
      .reduce((sum, file) => sum + statSync(file).size, 0);
    return [
      name,
      figure(median(rounds.map((round) => round[index]))),
      packages.size,
      figure(bytes / 2 ** 20),
    ];
  });
  table("Importing", ["Kit", "ms", "Packages", "MB installed"], rows);
  return [];
}

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function folderOf(name, from) {
  const places = createRequire(join(from, "package.json"))
    .resolve.paths("any")
    .map((modules) => join(modules, name));
  return realpathSync(places.find(existsSync));
}

function installedBy(folders) {
  const found = new Set(folders);
  for (const folder of found) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
      found.add(folderOf(name, folder));
    }
  }
  return found;
}

function filesOf(path) {
  if (path === ROOT) {
    // Its `files` has patterns, and `npm pack` would build it again to list them.
    const patterns = manifestOf(ROOT).files.flatMap((name) => [name, `${name}/*`]);
    const listed = execFileSync("git", ["ls-files", "--", ...patterns], {
      cwd: ROOT,
      encoding: "utf8",
    });
    const tracked = listed.trim().split("\n");
    return ["dist", ...tracked].flatMap((name) => filesOf(join(ROOT, name)));
  }
  if (!statSync(path).isDirectory()) {
    return [path];
  }
  return readdirSync(path).flatMap((name) =>
    name === "node_modules" ? [] : filesOf(join(path, name)),
  );
}
