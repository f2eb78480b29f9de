import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Option } from "commander";
import { defineCommand, type JsonFlag } from "../input/command.ts";
import { wrongUse } from "../output/failure.ts";
import { print, printJson, safe } from "../output/terminal.ts";

/** `claimgate backup`. */
export const backupCommand = () =>
  defineCommand(
    "backup",
    "copy a SQLite store to a new file, also while it is in use",
    "claimgate backup --store sqlite:access.db access-backup.db",
  )
    .addOption(
      new Option("--store <url>", "sqlite:PATH").env("CLAIMGATE_STORE").makeOptionMandatory(),
    )
    .argument("<file>", "the copy, which must not exist yet")
    .action(backUp);

async function backUp(file: string, flags: JsonFlag & { store: string }): Promise<void> {
  const { backUpSqlite, parseSqlitePath } = await import("@claimgate/store");
  const source = parseSqlitePath(flags.store);
  if (source === undefined) {
    throw wrongUse("--store, or CLAIMGATE_STORE, must be sqlite:PATH. For PostgreSQL, use pg_dump");
  }
  if (!existsSync(source)) {
    throw wrongUse(`${source}: there is no such database`);
  }
  if (!existsSync(dirname(file))) {
    throw wrongUse(`${dirname(file)}: there is no such folder`);
  }
  await backUpSqlite(source, file);
  if (flags.json) {
    printJson({ ok: true, file: resolve(file) });
  } else {
    print([safe(`Copied the store to ${resolve(file)}.`)]);
  }
}
