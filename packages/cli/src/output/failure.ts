import { ClaimgateError, ConfigError, type Problem } from "@claimgate/core";
import { CommanderError } from "commander";
import { describeFindings } from "./findings.ts";
import { redact, redactProblem } from "./redact.ts";
import { printJson, safe } from "./terminal.ts";

/** The exit status for findings. */
export const FINDINGS = 1;
const WRONG_USE = 2;
const CODES_OF_WRONG_USE = new Set(["wrong_use", "invalid_options", "invalid_input"]);

/** The error for a command that was called wrongly. */
export function wrongUse(message: string): ClaimgateError {
  return new ClaimgateError("wrong_use", message);
}

/** Says why a command could not do its work, and sets the exit status. */
export async function reportFailure(error: unknown, isJson: boolean | undefined): Promise<void> {
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) {
      return;
    }
    process.exitCode = WRONG_USE;
    // Commander has written its own message.
    const message =
      error.code === "commander.help" ? "name a command" : error.message.replace(/^error: /, "");
    if (isJson) {
      printJson({ ok: false, error: { code: "wrong_use", message: redact(message) } });
    }
    return;
  }
  const code = error instanceof ClaimgateError ? error.code : "failed";
  const { message: raw, problems } = error as Error & { problems?: readonly Problem[] };
  const message = redact(raw);
  process.exitCode = CODES_OF_WRONG_USE.has(code) ? WRONG_USE : FINDINGS;
  if (isJson) {
    return printJson({
      ok: false,
      error: { code, message, ...(problems?.length && { problems: problems.map(redactProblem) }) },
    });
  }
  const lines =
    error instanceof ConfigError
      ? await describeFindings(
          error.problems.map((problem) => ({ ...problem, severity: "error" })),
          process.stderr,
        )
      : `error: ${message}`.split("\n").map(safe);
  process.stderr.write(`${lines.join("\n")}\n`);
}
