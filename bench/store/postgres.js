import { execFileSync } from "node:child_process";
import { chownSync } from "node:fs";
import { findPostgresProgram, findPostgresUser } from "../../scripts/system-postgres.js";

/** Starts a PostgreSQL server on loopback, with its data in `folder`. Gives what stops it. */
export function startPostgres(folder, port) {
  const user = findPostgresUser();
  if (user !== undefined) {
    chownSync(folder, user.uid, user.gid);
  }
  const run = (program, ...flags) =>
    execFileSync(findPostgresProgram(program), ["--pgdata=data", ...flags], {
      ...user,
      cwd: folder,
    });
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
  run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-sync");
  run("pg_ctl", "start", "--wait", "--log=server.log", `--options=${settings}`);
  return () => run("pg_ctl", "stop", "--wait");
}
