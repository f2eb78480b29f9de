import { execFileSync } from "node:child_process";
import { chownSync } from "node:fs";
import { join } from "node:path";
import { findPostgres } from "../../scripts/find-postgres.js";

const readId = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));

/** Starts a PostgreSQL server on loopback, with its data in `folder`. Gives what stops it. */
export function startPostgres(folder, port) {
  const programs = findPostgres();
  if (programs === undefined) {
    throw new Error("PostgreSQL is not installed. Install it, or set POSTGRES_BIN to its folder");
  }
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: readId("-u"), gid: readId("-g") } : undefined;
  if (user !== undefined) {
    chownSync(folder, user.uid, user.gid);
  }
  const run = (program, ...flags) =>
    execFileSync(join(programs, program), ["--pgdata=data", ...flags], { ...user, cwd: folder });
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
  run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-sync");
  run("pg_ctl", "start", "--wait", "--log=server.log", `--options=${settings}`);
  return () => run("pg_ctl", "stop", "--wait");
}
