/** For each Map and list, the offset in the text of each of its entries. */
export type Offsets = Map<unknown, Map<string | number, number>>;

/**
 * Both values of a repeated key as one, so that the names in either are known when the rest of the
 * file is checked. The result is never served. Neither value is changed, as an alias may share it.
 */
export function joinValues(first: unknown, second: unknown, offsets: Offsets): unknown {
  const [early = [], late = []] = [first, second].map((value) => [...(offsets.get(value) ?? [])]);
  if (Array.isArray(first) && Array.isArray(second)) {
    const list = [...first, ...second];
    offsets.set(
      list,
      new Map([
        ...early,
        ...late.map(([index, at]) => [first.length + Number(index), at] as const),
      ]),
    );
    return list;
  }
  if (!(first instanceof Map && second instanceof Map)) {
    return first ?? second;
  }
  const mapping = new Map(first);
  for (const [key, value] of second) {
    mapping.set(key, joinValues(first.get(key), value, offsets));
  }
  offsets.set(mapping, new Map([...late, ...early]));
  return mapping;
}
