import type { Offsets } from "./yaml/join.ts";
import { createPositionFinder, findOffset, type ParsedFile } from "./yaml/locate.ts";

/** In valid JSON, commas and colons add nothing to the order of the other tokens. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;
const MAX_DEPTH = 64;

/**
 * Parses plain JSON without the YAML parser. `JSON.parse` alone would drop a repeated key, reorder
 * numeric keys and round long ids. Gives `undefined` for a text that the YAML parser must read: one
 * with a comment, a mistake, or a number that would not read back as written.
 */
export function parseJson(text: string): ParsedFile | undefined {
  const offsets: Offsets = new Map();
  const tokens = text.matchAll(TOKEN);
  const next = () => tokens.next().value as RegExpExecArray;

  function read([token]: RegExpExecArray, depth: number): unknown {
    if (token !== "[" && token !== "{") {
      return readScalar(token);
    }
    const entries = new Map<string | number, unknown>();
    const places = new Map<string | number, number>();
    for (let first = next(); first[0] !== "]" && first[0] !== "}"; first = next()) {
      const key = token === "[" ? entries.size : JSON.parse(first[0]);
      if (entries.has(key) || depth === MAX_DEPTH) {
        throw new SyntaxError("a key is repeated, or nested too deeply");
      }
      places.set(key, first.index);
      entries.set(key, read(token === "[" ? first : next(), depth + 1));
    }
    const collection = token === "[" ? [...entries.values()] : entries;
    offsets.set(collection, places);
    return collection;
  }

  try {
    const value = JSON.parse(text) === null ? undefined : read(next(), 0);
    const toPosition = createPositionFinder(text);
    return value === undefined
      ? undefined
      : {
          value,
          problems: [],
          isCheckable: true,
          droppedDenies: () => [],
          locate: (path) => toPosition(findOffset({ value, offsets }, path)),
        };
  } catch {
    return undefined;
  }
}

function readScalar(token: string): unknown {
  const value: unknown = JSON.parse(token);
  if (
    typeof value === "number" &&
    (String(value) !== token || Math.abs(value) > Number.MAX_SAFE_INTEGER)
  ) {
    throw new SyntaxError("a number would not read back as written");
  }
  return value;
}
