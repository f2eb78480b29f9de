/** Every text that the braces of a pattern stand for. */
function alternativesOf(pattern) {
  const braces = /(?<!\\)\{([^{}]*)\}/.exec(pattern);
  if (braces === null) {
    return [pattern];
  }
  const [before, after] = [
    pattern.slice(0, braces.index),
    pattern.slice(braces.index + braces[0].length),
  ];
  return braces[1].split(",").flatMap((choice) => alternativesOf(before + choice + after));
}

function inSet(set, character) {
  if (set[0] === "!") {
    return !inSet(set.slice(1), character);
  }
  return set.some((first, at) =>
    set[at + 1] === "-"
      ? first <= character && character <= set[at + 2]
      : first !== "-" && first === character,
  );
}

function matchesCharacters([head, ...rest], text) {
  if (head === undefined) {
    return text.length === 0;
  }
  if (head === "*") {
    return (
      matchesCharacters(rest, text) ||
      (text.length > 0 && matchesCharacters([head, ...rest], text.slice(1)))
    );
  }
  if (text.length === 0) {
    return false;
  }
  if (head === "\\" && "*?[]{}\\".includes(rest[0])) {
    return text[0] === rest[0] && matchesCharacters(rest.slice(1), text.slice(1));
  }
  if (head === "[") {
    const end = rest.indexOf("]");
    return (
      inSet(rest.slice(0, end), text[0]) && matchesCharacters(rest.slice(end + 1), text.slice(1))
    );
  }
  return (head === "?" || head === text[0]) && matchesCharacters(rest, text.slice(1));
}

function matchesSegments([head, ...rest], segments) {
  if (head === undefined) {
    return segments.length === 0;
  }
  if (head === "**") {
    return (
      matchesSegments(rest, segments) ||
      (segments.length > 0 && matchesSegments([head, ...rest], segments.slice(1)))
    );
  }
  return (
    segments.length > 0 &&
    matchesName(head, segments[0]) &&
    matchesSegments(rest, segments.slice(1))
  );
}

/** Whether a name pattern matches the whole name. */
export function matchesName(pattern, name) {
  return alternativesOf(pattern).some((choice) => matchesCharacters([...choice], [...name]));
}

/** Whether any of the name patterns matches. An absent list matches nothing. */
export const matchesAny = (patterns, name) =>
  (patterns ?? []).some((pattern) => matchesName(pattern, name));

const segmentsOf = (path) => (path === "/" ? [] : path.split("/").slice(1));

/** Whether a path pattern matches a path that `plainPath` gave. */
export function matchesPath(pattern, path) {
  return alternativesOf(pattern).some((choice) =>
    matchesSegments(segmentsOf(choice), segmentsOf(path)),
  );
}

/**
 * The path without query, escapes and final slash, or `undefined` if servers read it in different
 * ways.
 */
export function plainPath(written) {
  const [raw] = written.split("?");
  if (!raw.startsWith("/") || /%2f/i.test(raw)) {
    return undefined;
  }
  let path: string;
  try {
    path = decodeURIComponent(raw);
  } catch {
    return undefined;
  }
  if (/[;#\\\p{Cc}]|%[0-9a-f]{2}/iu.test(path) || path.includes("//")) {
    return undefined;
  }
  if (path !== "/" && path.endsWith("/")) {
    path = path.slice(0, -1);
  }
  return segmentsOf(path).some((segment) => segment === "." || segment === "..") ? undefined : path;
}
