import type { Scalar } from "yaml";
import type { FileProblem } from "./problem.ts";

const INVISIBLE_EDGE = /^[\s\u200b-\u200f\u2060]|[\s\u200b\u2060]$/;
const CURLY_QUOTES = /^[“”„‘’‚«].*[“”‘’»]$/s;
const DECIMAL = /^[-+]?(0|[1-9]\d{0,14})\.\d+$/;
const ID_KEYS = new Set(["user", "role", "department", "owners", "subject"]);
const PATTERN_KEYS = new Set([
  "allow",
  "deny",
  "ownerOnly",
  "owner_only",
  "tools",
  "paths",
  "methods",
  "workspaces",
]);
const PATTERN_MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^[-–—−•·]/, 'starts with a dash or a bullet that is not YAML\'s "- "'],
  [/^[^{[]*([,，、；]|;\s)/, "is one text with a separator, not a list"],
  [/#\s|\s\/\//, 'holds what looks like a comment, which in YAML starts with " #"'],
];

/**
 * A scalar's value, given the keys that lead to it. A number that would not read back as written,
 * such as `007` or a long id, stays text.
 */
export function readScalar({ value, source = "" }: Scalar, keys: readonly string[]): unknown {
  if (typeof value !== "number") {
    return value;
  }
  const isExact =
    String(value) === source && (Number.isSafeInteger(value) || !Number.isInteger(value));
  return isExact || (DECIMAL.test(source) && leadsToAppData(keys)) ? value : source;
}

/**
 * In a test file's resources and claims, 12.50 is an amount. As text, it would fail every
 * comparison.
 */
function leadsToAppData(keys: readonly string[]): boolean {
  return (
    (keys[0] === "cases" && keys[2] === "resource") ||
    (keys[0] === "identities" && keys[2] === "claims")
  );
}

/** Exports write the id 42 as 42.0, and a deny for the text "42.0" would bar nobody. */
export function lintScalarId(
  { value, source = "" }: Scalar,
  keys: readonly string[],
): FileProblem | undefined {
  const isId = ID_KEYS.has(keys.at(-1) ?? "") && !leadsToAppData(keys);
  if (!isId || typeof value !== "number" || !/^\d+\.0+$/.test(source)) {
    return undefined;
  }
  return {
    message: `the id ${source} could mean ${source.split(".")[0]}`,
    hint: "Drop the fraction, or quote it.",
  };
}

/**
 * What YAML would accept in an unquoted text, but the writer surely did not mean. As a deny, it
 * would never match.
 */
export function lintScalarText(
  { type, value }: Scalar,
  written: string,
  isListItem: boolean,
): FileProblem | undefined {
  if (type !== "PLAIN" || typeof value !== "string") {
    return undefined;
  }
  if (INVISIBLE_EDGE.test(value)) {
    return {
      message: "the text starts or ends with a no-break space or another invisible character",
      hint: "Retype it.",
    };
  }
  if (CURLY_QUOTES.test(value)) {
    return { message: "the text stands in curly quotes", hint: 'Use straight ones: ".' };
  }
  // A grant with a long condition is the one list item that people wrap on purpose.
  if (isListItem && written.includes("\n") && (!/\son\s/.test(value) || /\n\s*- /.test(written))) {
    return {
      message: "this item runs on into the next line",
      hint: "Check the commas and the indentation, or quote it.",
    };
  }
  return undefined;
}

/**
 * Whether the keys lead to a list of patterns. Any text is a valid pattern, so a mistake there
 * would load.
 */
function leadsToPatterns(keys: readonly string[]): boolean {
  const isNamedList =
    keys.at(-3) === "tools" && (keys.at(-2) === "groups" || keys.at(-2) === "profiles");
  return isNamedList || PATTERN_KEYS.has(keys.at(-1) ?? "");
}

/** A list that was mistyped, so that YAML reads it as one pattern, which matches nothing. */
export function lintScalarPattern(
  { type, value }: Scalar,
  written: string,
  keys: readonly string[],
): FileProblem | undefined {
  if (typeof value !== "string" || type?.startsWith("QUOTE") || !leadsToPatterns(keys)) {
    return undefined;
  }
  const mistake = written.includes("\n")
    ? "is one text over several lines, not a list"
    : PATTERN_MISTAKES.find(([form]) => form.test(value))?.[1];
  const hint =
    'Write a list as [a, b], or with "- " before each entry. If this is one pattern, quote it.';
  return mistake === undefined ? undefined : { message: `this ${mistake}`, hint };
}
