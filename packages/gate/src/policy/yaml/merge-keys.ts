import { snakeCase } from "@claimgate/core";
import type { FileProblem } from "./problem.ts";

/**
 * The mappings, of a policy or a test file, that have a fixed key with two spellings. `*` is a
 * chosen name.
 */
const SECTIONS = [
  [],
  ["tools"],
  ["governance"],
  ["personas", "*"],
  ["personas", "*", "context"],
  ["entities", "*", "*"],
  ["methods", "*"],
  ["identities", "*"],
  ["cases", "ask"],
];
const DENY_LISTS = new Set(["deny", "owner_only", "governance"]);

/** A value that a merge key brought in, and that lost to another under the same key. */
export interface Override {
  readonly offset: number;
  readonly key: string;
  readonly dropped: unknown;
  readonly kept: unknown;
}

/**
 * Whether the keys lead to a mapping in which `ownerOnly` and `owner_only` are one key. As chosen
 * names they are two.
 */
export function leadsToSection(keys: readonly string[]): boolean {
  const own = keys[0] === "policy" ? keys.slice(1) : keys;
  const isAlternative = (key: string) => snakeCase(key) === "any_of";
  return SECTIONS.some(
    (section) =>
      section.every((key, at) => at < own.length && (key === "*" || key === own[at])) &&
      own.slice(section.length).every(isAlternative),
  );
}

/** YAML replaces a merged value whole, where a reader may expect the denies to add up. */
export function findDroppedDeny({ key, dropped, kept }: Override): FileProblem | undefined {
  const remaining = new Set(listDenies(kept, [key]));
  const [first, ...others] = listDenies(dropped, [key]).filter((deny) => !remaining.has(deny));
  if (first === undefined) {
    return undefined;
  }
  return {
    message: `<< does not join values, so this drops ${first}${others.length > 0 ? ` and ${others.length} more` : ""}`,
    hint: "Repeat what should still be denied, or write the mapping without <<.",
  };
}

function listDenies(value: unknown, keys: readonly string[]): string[] {
  if (Array.isArray(value)) {
    return value.flatMap((item) => listDenies(item, keys));
  }
  const key = snakeCase(keys.at(-1) ?? "");
  const isDeny =
    value instanceof Map
      ? value.get("action") === "deny" ||
        value.get("access") === "deny" ||
        (key === "governance" && value.has("type"))
      : value !== null && DENY_LISTS.has(key);
  if (isDeny) {
    return [`${JSON.stringify(value, sortKeys)} from ${keys.map(snakeCase).join(".")}`];
  }
  return value instanceof Map
    ? [...value].flatMap(([name, item]) => listDenies(item, [...keys, name]))
    : [];
}

function sortKeys(_key: string, value: unknown): unknown {
  return value instanceof Map
    ? Object.fromEntries([...value].sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}
