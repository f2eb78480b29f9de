import { Command, InvalidArgumentError } from "commander";

/** The option that every command has. */
export interface JsonFlag {
  readonly json?: boolean;
}

/** A command with `--json`, and an example in its help. */
export function defineCommand(name: string, description: string, ...examples: string[]): Command {
  return new Command(name)
    .description(description)
    .option("--json", "print the result as JSON")
    .addHelpText("after", `\nExample:\n${examples.map((example) => `  ${example}`).join("\n")}`);
}

/**
 * Refuses a second value for a flag that takes one, where commander would silently keep the last.
 */
export function refuseRepeats(command: Command): void {
  for (const option of command.options.filter(({ required }) => required)) {
    let times = 0;
    command.on(`option:${option.name()}`, () => {
      const isList = Array.isArray(command.getOptionValue(option.attributeName()));
      if (++times > 1 && !isList) {
        command.error(`error: ${option.long} takes one value, and is given more than once`);
      }
    });
  }
}

/** Parses a flag that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Parses a list of names: the flag repeated, commas, or both. */
export function names(value: string, earlier: readonly string[] = []): string[] {
  const given = value.split(",").map((name) => name.trim());
  if (given.includes("")) {
    throw new InvalidArgumentError("A name must not be empty.");
  }
  return [...earlier, ...given];
}

/** Parses a JSON object. */
export function jsonObject(text: string): Record<string, unknown> {
  try {
    const value = JSON.parse(text);
    if (typeof value === "object" && value !== null && !Array.isArray(value)) {
      return value;
    }
  } catch {
    // The message below fits this too.
  }
  throw new InvalidArgumentError("It must be a JSON object.");
}

/** Gives the parser of a whole number within bounds. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) {
      return Number(text);
    }
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}
