import { ConfigError, type Problem, type Snapshot } from "@claimgate/core";
import type { LoadedSource } from "./load-policy.ts";

const END_MARKER = /^\.\.\.(\s|$)/;
const MARK_THE_END = 'If it is whole, end it with a line that holds only "...".';

/** A sign that a file is half-written. One that is not certain may also come from an edit. */
interface Sign {
  readonly text: string;
  readonly isCertain: boolean;
}

/**
 * Throws a `ConfigError` for files that are half-written, and gives those that may be. The start of
 * a YAML file is often valid, and may lack a deny.
 */
export function doubtsAbout(
  sources: readonly LoadedSource[],
  serving: readonly LoadedSource[],
): Problem[] {
  const found = sources.flatMap(({ name, text, problems = [] }) => {
    const before = serving.find((source) => source.name === name)?.text;
    const sign =
      text === undefined || before === undefined || problems.length > 0
        ? undefined
        : signOfCut(text, before);
    if (sign === undefined) {
      return [];
    }
    return {
      sign,
      problem: {
        source: name,
        path: [],
        message: `looks half-written: ${sign.text}`,
        hint: MARK_THE_END,
      },
    };
  });
  const problems = found.map(({ problem }) => problem);
  if (found.some(({ sign }) => sign.isCertain)) {
    throw new ConfigError("invalid_policy", problems);
  }
  return problems;
}

/**
 * A doubtful file may take access away, since deleting its last line is one way to revoke a grant.
 * It may give none.
 */
export async function refuseWidening(
  doubts: readonly Problem[],
  serving: Snapshot,
  next: Snapshot,
): Promise<void> {
  const { diffPolicies, isWidening } = await import("@claimgate/analysis");
  if (diffPolicies(serving, next).some(isWidening)) {
    throw new ConfigError("invalid_policy", doubts);
  }
}

function signOfCut(text: string, before: string): Sign | undefined {
  const [lines, earlier] = [contentOf(text), contentOf(before)];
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

function contentOf(text: string): string[] {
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
  const surplusOf = (line: string | undefined) =>
    lines.filter((each) => each === line).length - earlier.filter((each) => each === line).length;
  return end !== earlierEnd && surplusOf(end) <= 0 && surplusOf(earlierEnd) < 0;
}
