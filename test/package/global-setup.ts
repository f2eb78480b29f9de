import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A new temporary folder that other users can enter. Root's own TMPDIR may be closed to them. */
export function createOpenFolder(prefix: string): string {
  const folder = mkdtempSync(join(process.getuid?.() === 0 ? "/tmp" : tmpdir(), prefix));
  chmodSync(folder, 0o755);
  return folder;
}

/** Gives the workers of one test run a folder for what they share. */
export default function setUp() {
  const cache = createOpenFolder("claimgate-tests-");
  process.env.CLAIMGATE_TEST_CACHE = cache;
  return () => rmSync(cache, { recursive: true, force: true });
}
