import type { Problem } from "@claimgate/core";

const CREDENTIALS: readonly (readonly [RegExp, string])[] = [
  [/(?<![\w-])eyJ[\w-]{8,}(\.[\w-]*)*/g, "[token]"],
  [/\bcgk_[A-Za-z\d]{12,}/g, "[key]"],
  // To the last @, as a password that was not escaped may hold one.
  [/(:\/\/[^\s:/@]{0,256}:)\S{0,1024}@/g, "$1[password]@"],
  [/\b(password=)[^\s&'"]+/gi, "$1[password]"],
];

/**
 * Hides tokens, API keys and database passwords. A message may repeat an argument that was put in
 * the wrong place.
 */
export function redact(text: string): string {
  return CREDENTIALS.reduce((rest, [pattern, mask]) => rest.replace(pattern, mask), text);
}

/** A problem may quote the value that was wrong. */
export function redactProblem<Found extends Problem>(problem: Found): Found {
  return { ...problem, message: redact(problem.message) };
}
