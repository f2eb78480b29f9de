/** A segment ends at a slash, except within the braces of a parameter's own pattern. */
const SEGMENT = /(?::[^/{]+\{.*?\}\??(?=\/|$)|[^/]+)|(?<=\/)$/g;
const PARAMETER = /^:([^{?]+)/;
const PLAIN_PARAMETER = /^:[^{]+$/;

/** The segments of a route's pattern. `/a/:b?` has two forms, `/a` and `/a/:b`. */
export function listForms(pattern: string): string[][] {
  const segments = pattern === "/" ? [] : [...(pattern.match(SEGMENT) ?? [])];
  const isOptional = (segment: string) => segment.startsWith(":") && segment.endsWith("?");
  const whole = segments.map((segment) => (isOptional(segment) ? segment.slice(0, -1) : segment));
  const shorter = [...segments.entries()]
    .filter(([, segment]) => isOptional(segment))
    .map(([index]) => whole.slice(0, index));
  return [...shorter, whole];
}

/** The name of a segment that is a parameter. */
export function getParameterName(segment: string | undefined): string | undefined {
  return PARAMETER.exec(segment ?? "")?.[1];
}

/** Whether every path that matches `inner` is certain to match `outer`. */
export function includesPaths(outer: readonly string[], inner: readonly string[]): boolean {
  for (const [index, segment] of outer.entries()) {
    if (segment === "*" && index === outer.length - 1) {
      return true;
    }
    const other = inner[index];
    if (other === undefined) {
      return false;
    }
    // A final `*`, or a parameter with a pattern, can stand for several segments.
    const isSingle = other !== "" && !other.includes("{") && !other.endsWith("*");
    const matchesAny = segment === "*" || PLAIN_PARAMETER.test(segment);
    const isSame = segment === other && !(other === "*" && index === inner.length - 1);
    if (!isSame && !(matchesAny && isSingle)) {
      return false;
    }
  }
  return outer.length === inner.length;
}
