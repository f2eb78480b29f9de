/** The value under a key, made on first use. */
export function getOrInsert<Key, Value>(
  map: Pick<Map<Key, Value>, "get"> & { set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

/**
 * The starting items and all that `next` leads to, nearest first. Cycles and depth do it no harm.
 */
export function reachable<Item>(
  start: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
): Set<Item> {
  const found = new Set(start);
  for (const item of found) {
    for (const following of next(item)) {
      found.add(following);
    }
  }
  return found;
}

/** Orders by falling priority, then by name in code-unit order. */
export function byPriority(
  a: { name: string; priority: number },
  b: { name: string; priority: number },
): number {
  return b.priority - a.priority || (a.name < b.name ? -1 : 1);
}
