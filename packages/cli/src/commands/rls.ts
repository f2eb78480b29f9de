import { writeRowSecurity } from "@claimgate/core";
import { Option } from "commander";
import { defineCommand, type JsonFlag, names } from "../input/command.ts";
import { wrongUse } from "../output/failure.ts";
import { print, printJson } from "../output/terminal.ts";

type Flags = JsonFlag & Parameters<typeof writeRowSecurity>[0];

/** PostgreSQL cuts a longer name short, and might so find another table. */
const MAX_NAME_BYTES = 63;

/** `claimgate rls`. */
export const rlsCommand = () =>
  defineCommand(
    "rls",
    "print PostgreSQL row-level security policies for `withWorkspace`",
    "claimgate rls --tables issues,comments --column tenant_id --type uuid",
  )
    .requiredOption("--tables <names>", "the tables to confine, as name or schema.name", names)
    .option("--column <name>", "the column that holds a row's workspace", "workspace")
    .addOption(
      new Option("--type <type>", "that column's type")
        .choices(["text", "uuid", "integer"])
        .default("text"),
    )
    .action(printPolicies);

function printPolicies({ tables, column, type, json }: Flags): void {
  for (const table of tables) {
    const parts = table.split(".");
    if (parts.length > 2 || !parts.every(isIdentifier)) {
      throw wrongUse(
        `--tables: ${JSON.stringify(table)} must be name or schema.name, each of 1 to ${MAX_NAME_BYTES} printable bytes`,
      );
    }
  }
  if (!isIdentifier(column)) {
    throw wrongUse(`--column must be a name of 1 to ${MAX_NAME_BYTES} printable bytes`);
  }
  const sql = writeRowSecurity({ tables, column, type });
  if (json) {
    printJson({ ok: true, sql });
  } else {
    print(sql.trimEnd().split("\n"));
  }
}

function isIdentifier(name: string): boolean {
  return name !== "" && Buffer.byteLength(name) <= MAX_NAME_BYTES && !/\p{C}/u.test(name);
}
