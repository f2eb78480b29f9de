import { type Problem, snakeCase } from "@claimgate/core";
import type { Offsets } from "./join.ts";

/** A parsed YAML or JSON file. `value` is whole only if there is no problem. */
export interface ParsedFile {
  /** The data, with mappings as Maps. */
  readonly value: unknown;
  readonly problems: readonly Problem[];
  /** Whether `value`, whatever the problems, holds enough to be checked for more. */
  readonly isCheckable: boolean;
  /** Where a merge key drops a deny. That is good YAML, so it is no problem. */
  droppedDenies(): Problem[];
  /** The line and column of a place in the data, or of the nearest one above it. */
  locate(path: Problem["path"]): { line: number; column: number };
}

/** Gives a function from an offset in a text to its line and column. */
export function createPositionFinder(
  text: string,
): (offset: number) => { line: number; column: number } {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    starts.push(at + 1);
  }
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      [low, high] = (starts[middle] ?? 0) <= offset ? [middle, high] : [low, middle];
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

const indexes = new WeakMap<unknown[], Map<string, number>>();

function findIndexByName(list: unknown[], name: string): number | undefined {
  const listNames = (item: unknown) => (item instanceof Map ? [...item.keys()] : [String(item)]);
  if (!indexes.has(list)) {
    indexes.set(list, new Map(list.flatMap((item, at) => listNames(item).map((key) => [key, at]))));
  }
  return indexes.get(list)?.get(name);
}

/** Where a place in the data stands in the text, or else the nearest one above it. */
export function findOffset(
  { value, offsets }: { value: unknown; offsets: Offsets },
  path: Problem["path"],
): number {
  let offset = 0;
  let holder = value;
  for (const step of path) {
    const key = holder instanceof Map && !holder.has(step) ? snakeCase(String(step)) : step;
    // A list of names, as `capabilities` may be, is looked into by name.
    const listed =
      Array.isArray(holder) && typeof key === "string" ? findIndexByName(holder, key) : undefined;
    offset = offsets.get(holder)?.get(listed ?? key) ?? offset;
    if (holder instanceof Map) {
      holder = holder.get(key);
    } else {
      holder = Array.isArray(holder) ? holder[Number(key)] : undefined;
    }
  }
  return offset;
}
