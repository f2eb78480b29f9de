const MAX_CANDIDATES = 5000;
const MAX_COMPARED_LENGTH = 64;

/** `Did you mean "x"?` for the known name nearest to a misspelt one, if any is near. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  if (name.length > MAX_COMPARED_LENGTH) {
    return undefined;
  }
  const wanted = name.toLowerCase();
  let nearest: string | undefined;
  let limit = Math.max(1, Math.min(3, Math.floor(name.length / 2.5)));
  let compared = 0;
  for (const candidate of known) {
    if (++compared > MAX_CANDIDATES || limit < 0) {
      break;
    }
    if (Math.abs(candidate.length - wanted.length) > limit) {
      continue;
    }
    const distance = measureEditDistance(wanted, candidate.toLowerCase());
    if (distance > limit) {
      continue;
    }
    nearest = candidate;
    limit = distance - 1;
  }
  return nearest === undefined ? undefined : `Did you mean ${JSON.stringify(nearest)}?`;
}

/** What other authorization libraries call our keys, in lower case and without separators. */
const FOREIGN_KEYS: ReadonlyMap<string, readonly string[]> = new Map([
  ["permissions", ["grants", "capabilities", "capability"]],
  ["permission", ["grants", "capability"]],
  ["capabilities", ["grants", "capability"]],
  ["inheritsfrom", ["inherits"]],
  ["extends", ["inherits"]],
  ["parents", ["inherits"]],
  ["workspacescope", ["workspaces"]],
  ["ruletype", ["user", "role", "department"]],
  ["rulevalue", ["user", "role", "department"]],
]);

/** As `didYouMean`, for the key of an object. It also knows other libraries' words for our keys. */
export function suggestKey(key: string, known: readonly string[]): string | undefined {
  const foreign = FOREIGN_KEYS.get(key.toLowerCase().replace(/[_-]/g, "")) ?? [];
  const ours = foreign.filter((name) => known.includes(name)).map((name) => JSON.stringify(name));
  return ours.length > 0 ? `Did you mean ${ours.join(" or ")}?` : didYouMean(key, known);
}

/** Insertions, deletions, replacements and swaps of neighbours. */
export function measureEditDistance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (older[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    older = previous;
    previous = current;
  }
  return previous[to.length] ?? Infinity;
}
