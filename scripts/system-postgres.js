import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

// Debian and Ubuntu keep each version's server off the PATH.
const DEBIAN_FOLDER = "/usr/lib/postgresql";

function listDebianFolders() {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER) : [];
  return versions
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(DEBIAN_FOLDER, version, "bin"));
}

/**
 * The folder with PostgreSQL's `initdb` and `postgres`, if they are installed. `POSTGRES_BIN` names
 * the only folder to look in.
 */
export function findPostgres() {
  const { POSTGRES_BIN, PATH = "" } = process.env;
  const folders = POSTGRES_BIN
    ? [POSTGRES_BIN]
    : [...listDebianFolders(), ...PATH.split(delimiter)];
  return folders.find((folder) =>
    ["initdb", "postgres"].every((program) => existsSync(join(folder, program))),
  );
}

/** The path of one of PostgreSQL's programs. Throws if they are not installed. */
export function findPostgresProgram(name) {
  const folder = findPostgres();
  if (folder === undefined) {
    throw new Error("PostgreSQL is not installed. Install it, or set POSTGRES_BIN to its folder");
  }
  return join(folder, name);
}

/** The `uid` and `gid` to start PostgreSQL with, if this is root, as which it refuses to run. */
export function findPostgresUser() {
  const readId = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return process.getuid?.() === 0 ? { uid: readId("-u"), gid: readId("-g") } : undefined;
}
