/** The fields of a query or a form. A repeated name gives a list, which is no valid workspace. */
export function collectFields(entries: Iterable<[string, unknown]>): Record<string, unknown> {
  const fields: Record<string, unknown> = Object.create(null);
  for (const [name, value] of entries) {
    const earlier = fields[name];
    if (Array.isArray(earlier)) {
      earlier.push(value);
    } else {
      fields[name] = earlier === undefined ? value : [earlier, value];
    }
  }
  return fields;
}
