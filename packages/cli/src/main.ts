#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { checkCommand } from "./commands/check.ts";
import { diffCommand } from "./commands/diff.ts";
import { explainCommand } from "./commands/explain.ts";
import { initCommand } from "./commands/init.ts";
import { issuerCommand } from "./commands/issuer.ts";
import { matrixCommand } from "./commands/matrix.ts";
import { keysCommand, migrateCommand } from "./commands/store.ts";
import { testCommand } from "./commands/test.ts";
import { tokenCommand } from "./commands/token.ts";
import { typesCommand } from "./commands/types.ts";
import { refuseRepeats } from "./input/command.ts";
import { reportFailure } from "./output/failure.ts";
import { redact } from "./output/redact.ts";
import { hasColour, safe } from "./output/terminal.ts";

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const program = new Command("claimgate")
  .description("Check, test, explain and compare claimgate policies.")
  .version(version)
  .addHelpText(
    "after",
    "\nExample:\n  claimgate init && claimgate check policy.yaml\n\nExit status: 0 fine, 1 findings, 2 wrong use.",
  );

const commands = [
  initCommand,
  checkCommand,
  testCommand,
  explainCommand,
  matrixCommand,
  diffCommand,
  typesCommand,
  tokenCommand,
  issuerCommand,
  keysCommand,
  migrateCommand,
];
for (const command of commands) {
  program.addCommand(command());
}
configure(program);

// A reader that has seen enough, as `head` has, is no failure of ours, and must not turn findings
// into a pass.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? (process.exitCode ?? 1) : 2),
);

program.parseAsync().catch((error) => reportFailure(error, process.argv.includes("--json")));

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
