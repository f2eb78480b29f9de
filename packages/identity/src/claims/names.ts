import { parseJson } from "../json.ts";
import { createClaimReader, getSeparator } from "../options/claim-path.ts";
import type { ClaimPath, Claims } from "../options/types.ts";

const SHORT_LIST = 16;
const QUOTED_LIST = /^\[ *'[^'\\]*'(?: *, *'[^'\\]*')* *\]$/;

/** Hears that a path found a value of which some or all had to be dropped. */
export type ReportUnusable = (path: ClaimPath, value: unknown) => void;

/** How names are read from text. */
export interface NameSyntax {
  readonly separator?: string | undefined;
  readonly decodeListItem?: ((item: string) => string) | undefined;
}

/** The reader for the names under a path. A separator that the path declares wins. */
export function createNamesReader(
  path: ClaimPath,
  { separator, decodeListItem }: NameSyntax,
  report: ReportUnusable,
): (claims: Claims) => string[] {
  const read = createClaimReader(path);
  const syntax = { separator: getSeparator(path) ?? separator, decodeListItem };
  return (claims) => {
    const value = read(claims);
    if (value === undefined || value === null) {
      return [];
    }
    if (!holdsOnlyText(value)) {
      report(path, value);
    }
    return parseNames(value, syntax);
  };
}

/** One reader for all the names that several readers find. */
export function joinReaders(
  readers: readonly ((claims: Claims) => string[])[],
): (claims: Claims) => string[] {
  return (claims) => {
    let names: string[] = [];
    for (const read of readers) {
      const found = read(claims);
      if (found.length > 0) {
        names = names.length === 0 ? found : names.concat(found);
      }
    }
    return names;
  };
}

/** Whether a value is text or a list of text, so that `parseNames` drops nothing. */
export function holdsOnlyText(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isText) : isText(value);
}

/**
 * The names in a claim. A lone text is one name, unless it is split or is a list written as text.
 * What is not text is dropped.
 */
export function parseNames(value: unknown, syntax: NameSyntax): string[] {
  const list = isText(value) ? parseListText(value, syntax) : undefined;
  if (list !== undefined) {
    return list.filter(isFilled);
  }
  const names: string[] = [];
  for (const item of Array.isArray(value) ? value : [value]) {
    if (isText(item)) {
      addNames(names, item, syntax.separator);
    }
  }
  return names;
}

/**
 * Reads `["a","b"]`, Python's `['a', 'b']` or `[a, b]`. With no separator, `[a]` may just as well
 * be one name.
 */
function parseListText(text: string, { separator, decodeListItem }: NameSyntax) {
  if (!text.startsWith("[") || !text.endsWith("]")) {
    return undefined;
  }
  const json = parseJson(text);
  if (Array.isArray(json) && !json.some((item) => typeof item === "number")) {
    return json.filter(isText);
  }
  if (QUOTED_LIST.test(text)) {
    return text.split("'").filter((_, index) => index % 2 === 1);
  }
  const inside = text.slice(1, -1);
  if (separator === undefined && (!inside.includes(",") || inside.includes("]"))) {
    return undefined;
  }
  const items = addNames([], inside, ",").flatMap((item) => addNames([], item, separator));
  return decodeListItem === undefined ? items : items.map(decodeListItem);
}

/** The names, each once, in a new list that has no room to spare. */
export function removeDuplicates(names: string[]): string[] {
  // A set is slow to build, and a short list seldom needs one.
  const isDistinct =
    names.length <= SHORT_LIST && names.every((name, index) => names.indexOf(name) === index);
  return isDistinct ? names.slice() : [...new Set(names)];
}

function addNames(names: string[], text: string, separator: string | undefined): string[] {
  for (const piece of separator === undefined ? [text] : text.split(separator)) {
    const name = separator === undefined ? piece : piece.trim();
    if (name !== "") {
      names.push(name);
    }
  }
  return names;
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function isFilled(name: string): boolean {
  return name !== "";
}
