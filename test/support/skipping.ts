/**
 * Whether the tests that need a program are left out, which is then said aloud. Under CI they never
 * are, so they fail without it.
 */
export function skipsWithout(program: string, isInstalled: boolean, tests: string): boolean {
  const skips = !isInstalled && process.env.CI !== "true";
  // Not through `console`, which the runner drops for a file whose tests are all skipped.
  if (skips) {
    process.stderr.write(`\nSKIPPED, as ${program} is not installed: ${tests}\n`);
  }
  return skips;
}
