import { invalidInput, type StoreError } from "../errors.ts";

/** A schema describes every wrong value in one go, before it looks at the length of a list. */
export const MAX_INPUT_VALUES = 5000;

/** Whether there are more than `max` fields and list items, down to `depth`. It stops early. */
export function hasMoreValues(input: unknown, max: number, depth = Infinity): boolean {
  let count = 0;
  let level = [input];
  for (let reached = 0; reached < depth && level.length > 0; reached++) {
    const next: unknown[] = [];
    for (const value of level) {
      const children = listChildren(value);
      count += children.length;
      if (count > max) {
        return true;
      }
      next.push(...children);
    }
    level = next;
  }
  return false;
}

/** The error for input that has more than `max` values. */
export function tooManyValues(max: number): StoreError {
  return invalidInput({ path: [], message: `may hold ${max} fields and list items in all` });
}

function listChildren(value: unknown): readonly unknown[] {
  if (typeof value !== "object" || value === null) {
    return [];
  }
  return Array.isArray(value) ? value : Object.values(value);
}
