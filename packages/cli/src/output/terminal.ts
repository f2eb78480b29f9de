import { once } from "node:events";
import { styleText } from "node:util";

/**
 * Control characters, and the marks that make a terminal show text in another order than it has.
 */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a file or a token, which cannot move the cursor or start a line. */
export function safe(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Colour is for terminals only. */
export function hasColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.NO_COLOR === undefined && process.env.TERM !== "dumb";
}

/** Text made safe and, on a terminal, coloured. */
export function paint(
  style: "red" | "green" | "yellow" | "bold" | "dim",
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return hasColour(stream) ? styleText(style, safe(text), { validateStream: false }) : safe(text);
}

/** Writes lines that are already safe. */
export function print(lines: readonly string[]): void {
  if (lines.length > 0) {
    process.stdout.write(`${lines.join("\n")}\n`);
  }
}

/** Writes a command's one JSON document. */
export function printJson(value: object): void {
  print(JSON.stringify(value, undefined, 2).split("\n").map(safe));
}

/** Writes, and waits while the reader is behind. */
export async function stream(text: string): Promise<void> {
  if (!process.stdout.write(text)) {
    await once(process.stdout, "drain");
  }
}

/** `1 error`, `2 errors`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** `file:line:column`, as far as it is known. */
export function formatLocation({
  source,
  line,
  column,
}: {
  source?: string;
  line?: number;
  column?: number;
}): string {
  return [source, line, column].filter((part) => part !== undefined).join(":");
}
