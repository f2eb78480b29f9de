#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { refuseRepeats } from "./input/command.ts";
import { reportFailure } from "./output/failure.ts";
import { redact } from "./output/redact.ts";
import { hasColour, safe } from "./output/terminal.ts";

const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  init: async () => (await import("./commands/init.ts")).initCommand(),
  check: async () => (await import("./commands/check.ts")).checkCommand(),
  test: async () => (await import("./commands/test.ts")).testCommand(),
  explain: async () => (await import("./commands/explain.ts")).explainCommand(),
  matrix: async () => (await import("./commands/matrix.ts")).matrixCommand(),
  diff: async () => (await import("./commands/diff.ts")).diffCommand(),
  types: async () => (await import("./commands/types.ts")).typesCommand(),
  token: async () => (await import("./commands/token.ts")).tokenCommand(),
  issuer: async () => (await import("./commands/issuer.ts")).issuerCommand(),
  keys: async () => (await import("./commands/store.ts")).keysCommand(),
  migrate: async () => (await import("./commands/store.ts")).migrateCommand(),
  backup: async () => (await import("./commands/backup.ts")).backupCommand(),
  rls: async () => (await import("./commands/rls.ts")).rlsCommand(),
  mcp: async () => (await import("./commands/mcp.ts")).mcpCommand(),
};

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const program = new Command("claimgate")
  .description("Check, test, explain and compare claimgate policies.")
  .version(version)
  .addHelpText(
    "after",
    "\nExample:\n  claimgate init && claimgate check policy.yaml\n\nExit status: 0 fine, 1 findings, 2 wrong use.",
  );

// A reader that has seen enough, as `head` has, is no failure of ours, and must not turn findings
// into a pass.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? (process.exitCode ?? 1) : 2),
);

run().catch((error) => reportFailure(error, process.argv.includes("--json")));

/** Loads only the command that is named. The help and a misspelt name need them all. */
async function run(): Promise<void> {
  const loaders = Object.entries(COMMANDS);
  const named = loaders.filter(([name]) => name === process.argv[2]);
  for (const [, load] of named.length > 0 ? named : loaders) {
    program.addCommand(await load());
  }
  configure(program);
  await program.parseAsync();
}

function configure(command: Command): void {
  command
    .exitOverride()
    .showHelpAfterError("Add --help for the options and an example.")
    .configureOutput({
      outputError: (text, write) => write(redact(text).split("\n").map(safe).join("\n")),
      getOutHasColors: () => hasColour(process.stdout),
      getErrHasColors: () => hasColour(process.stderr),
    });
  refuseRepeats(command);
  for (const inner of command.commands) {
    configure(inner);
  }
}
