import { ConfigError, type Problem, type Snapshot } from "@claimgate/core";
import type { LoadedSource } from "./load-policy.ts";

const END_MARKER = /^\.\.\.(\s|$)/;
const MARK_THE_END = 'If it is whole, end it with a line that holds only "...".';

/** A sign that a file is half-written. One that is not certain may also come from an edit. */
interface TruncationHint {
  readonly text: string;
  readonly isCertain: boolean;
}

/**
 * Throws a `ConfigError` for files that are half-written, and gives those that may be. The start of
 * a YAML file is often valid, and may lack a deny.
 */
export function detectTruncation(
  sources: readonly LoadedSource[],
  serving: readonly LoadedSource[],
): Problem[] {
  const problems: Problem[] = [];
  let isCertain = false;
  for (const source of sources) {
    const { name, text } = source;
    const before = serving.find((each) => each.name === name)?.text;
    if (text === undefined || before === undefined || source.problems?.length) {
      continue;
    }
    const hint = findTruncationHint(text, before);
    if (hint !== undefined) {
      const message = `looks half-written: ${hint.text}`;
      problems.push({ source: name, path: [], message, hint: MARK_THE_END });
      isCertain ||= hint.isCertain;
    }
  }
  if (isCertain) {
    throw new ConfigError("invalid_policy", problems);
  }
  return problems;
}

/**
 * A file that may be truncated can take access away, since deleting its last line is one way to
 * revoke a grant. It may give none.
 */
export async function assertNoWidening(
  truncations: readonly Problem[],
  serving: Snapshot,
  next: Snapshot,
): Promise<void> {
  const { diffPolicies, isWidening } = await import("@claimgate/analysis");
  if (diffPolicies(serving, next).some(isWidening)) {
    throw new ConfigError("invalid_policy", truncations);
  }
}

function findTruncationHint(text: string, before: string): TruncationHint | undefined {
  const [lines, earlier] = [listContentLines(text), listContentLines(before)];
  if (isClosed(lines) || lines.join("\n") === earlier.join("\n")) {
    return undefined;
  }
  if (END_MARKER.test(earlier.at(-1) ?? "")) {
    return { text: 'it lacks the "..." that ends the file which is serving', isCertain: true };
  }
  const isTorn = before.startsWith(text) && before[text.length] !== "\n";
  if (!text.endsWith("\n") && (isTorn || before.endsWith("\n"))) {
    return { text: "it ends in the middle of a line", isCertain: isTorn };
  }
  if (!stopsEarly(lines, earlier)) {
    return undefined;
  }
  return { text: "it lacks the last lines of the file which is serving", isCertain: false };
}

function listContentLines(text: string): string[] {
  return text.split("\n").filter((line) => !/^\s*(#|\/\/|$)/.test(line));
}

/** A document in braces, as JSON is, parses only when it is whole. */
function isClosed(lines: readonly string[]): boolean {
  return /^\s*(\{|\/\*)/.test(lines[0] ?? "") || END_MARKER.test(lines.at(-1) ?? "");
}

/**
 * Whether the file ends on a line that the earlier one went on from, and the earlier one's end has
 * not just moved.
 */
function stopsEarly(lines: readonly string[], earlier: readonly string[]): boolean {
  if (lines.every((line, at) => line === earlier[at])) {
    return true;
  }
  const [end, earlierEnd] = [lines.at(-1), earlier.at(-1)];
  const countAdded = (line: string | undefined) =>
    lines.filter((each) => each === line).length - earlier.filter((each) => each === line).length;
  return end !== earlierEnd && countAdded(end) <= 0 && countAdded(earlierEnd) < 0;
}
