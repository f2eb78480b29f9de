import type { Diagnostics, Path } from "../diagnostics.ts";
import { compileNamePattern, type NamePattern } from "../patterns/name-pattern.ts";

/** Marks an entry of a tool list as the name of a group. */
export const GROUP_PREFIX = "group:";

const MAX_GROUP_DEPTH = 32;

/** Compiles a list of tool patterns in which `group:NAME` stands for that group's. */
export type ToolListCompiler = (entries: readonly string[], path: Path) => NamePattern[];

/** Compiles the groups, and gives the compiler for every list that may name them. */
export function createToolListCompiler(
  groups: ReadonlyMap<string, readonly string[]>,
  diagnostics: Diagnostics,
  folded = false,
): ToolListCompiler {
  const compiled = new Map<string, NamePattern[]>();
  const open = new Set<string>();

  function compileGroup(name: string, path: Path): NamePattern[] {
    const entries = groups.get(name);
    if (entries === undefined) {
      diagnostics.unknown(path, "group", name, groups.keys(), "`tools.groups`");
    } else if (open.has(name)) {
      diagnostics.add(path, `the group "${name}" holds itself`, "Remove this entry.");
    } else if (open.size >= MAX_GROUP_DEPTH) {
      diagnostics.add(path, `groups nest deeper than ${MAX_GROUP_DEPTH}`);
    } else if (!compiled.has(name)) {
      open.add(name);
      compiled.set(name, compileList(entries, ["tools", "groups", name]));
      open.delete(name);
    }
    return compiled.get(name) ?? [];
  }

  function compileList(entries: readonly string[], path: Path): NamePattern[] {
    const patterns = entries.flatMap((entry, index) => {
      if (entry.startsWith(GROUP_PREFIX)) {
        return compileGroup(entry.slice(GROUP_PREFIX.length), [...path, index]);
      }
      return diagnostics.parse([...path, index], () => compileNamePattern(entry, folded)) ?? [];
    });
    return [...new Set(patterns)];
  }

  for (const name of groups.keys()) {
    compileGroup(name, ["tools", "groups", name]);
  }
  return compileList;
}
