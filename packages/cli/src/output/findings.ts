import { statSync } from "node:fs";
import { formatPath, type Problem } from "@claimgate/core";
import { readText } from "@claimgate/gate";
import { redact } from "./redact.ts";
import { formatLocation, paint, safe } from "./terminal.ts";

/** An error or a warning. */
export interface Finding extends Problem {
  readonly severity: "error" | "warning";
  readonly code?: string;
}

const EXCERPT_WIDTH = 120;
const MAX_CREDENTIAL_LENGTH = 16_384;

/** Each finding with its place, its source line and its suggestion. */
export async function describeFindings(
  findings: readonly Finding[],
  to: NodeJS.WriteStream = process.stdout,
): Promise<string[]> {
  const files = new Map<string | undefined, string[]>();
  for (const { source, line } of findings) {
    if (source === undefined || line === undefined || files.has(source)) {
      continue;
    }
    // A pipe has been read already, and opening it again would wait for another writer.
    const text = statSync(source, { throwIfNoEntry: false })?.isFile() && (await readText(source));
    files.set(source, typeof text === "string" ? text.split("\n") : []);
  }
  return findings.flatMap((finding) => {
    const { severity, code, source, line = 0, column = 1, path, message, hint } = finding;
    const label = paint(severity === "error" ? "red" : "yellow", severity, to);
    const parts = [
      paint("bold", formatLocation(finding), to),
      label,
      safe(formatPath(path)),
      safe(redact(message)),
    ];
    const text = files.get(source)?.[line - 1];
    return [
      parts.filter((part, index) => (index === 0 ? source !== undefined : part !== "")).join(": ") +
        (code ? ` [${code}]` : ""),
      ...(text === undefined ? [] : formatExcerpt(text, line, column)),
      ...(hint === undefined ? [] : [`  ${safe(hint)}`]),
      "",
    ];
  });
}

/** A minified file is one long line, of which only the part around the column is shown. */
function formatExcerpt(text: string, line: number, column: number): string[] {
  const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const shown = (end: number) => safe(text.slice(start, end).replaceAll("\t", " "));
  // The file may be a token or an .env that was named by mistake.
  const around = text.slice(
    Math.max(0, start - MAX_CREDENTIAL_LENGTH),
    start + MAX_CREDENTIAL_LENGTH,
  );
  if (redact(around) !== around) {
    return [`  ${line} | (not shown, as it holds a credential)`];
  }
  const margin = " ".repeat(String(line).length);
  return [
    `  ${line} | ${shown(start + EXCERPT_WIDTH)}`,
    `  ${margin} | ${" ".repeat([...shown(column - 1)].length)}^`,
  ];
}
