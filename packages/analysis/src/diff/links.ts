import { getOrInsert, reachable, type Snapshot } from "@claimgate/core";

/** Names that lead to other names, as roles do to their parents. */
export interface Links {
  readonly names: Iterable<string>;
  readonly from: (name: string) => readonly string[];
  readonly to: (name: string) => readonly string[];
}

const listNames = (items: readonly { name: string }[] = []) => items.map(({ name }) => name);

/** Roles and their parents. */
export function getInheritanceLinks({ model: { roles } }: Snapshot): Links {
  const { declared } = roles;
  return {
    names: declared.keys(),
    from: (name) => listNames(declared.get(name)?.parents),
    to: (name) => listNames(declared.get(name)?.children),
  };
}

/** Scopes and those that they imply. */
export function getImplicationLinks({ model: { scopes } }: Snapshot): Links {
  return {
    names: scopes.keys(),
    from: (name) => listNames(scopes.get(name)?.implies),
    to: (name) => listNames(scopes.get(name)?.impliedBy),
  };
}

/**
 * The names that lead to a new link, and those that one leads to. Nothing else can be newly
 * connected.
 */
export function findAffectedNames(
  before: Links,
  after: Links,
): { sources: Set<string>; targets: Set<string> } {
  const added = [...after.names].flatMap((source) => {
    const known = new Set(before.from(source));
    return after
      .from(source)
      .filter((target) => !known.has(target))
      .map((target) => ({ source, target }));
  });
  return {
    sources: reachable(
      added.map(({ source }) => source),
      after.to,
    ),
    targets: reachable(
      added.map(({ target }) => target),
      after.from,
    ),
  };
}

/**
 * What each name newly leads to. It searches from the end that has fewer names, as each costs a
 * whole search.
 */
export function findNewlyReached(before: Links, after: Links): Map<string, string[]> {
  const { sources, targets } = findAffectedNames(before, after);
  const added = (name: string, way: "from" | "to") => {
    const known = reachable([name], before[way]);
    return [...reachable([name], after[way])].filter((other) => !known.has(other));
  };
  if (sources.size <= targets.size) {
    return new Map([...sources].map((name) => [name, added(name, "from")]));
  }
  const reached = new Map<string, string[]>();
  for (const target of targets) {
    for (const name of added(target, "to")) {
      getOrInsert(reached, name, () => []).push(target);
    }
  }
  return reached;
}
