import { readdir, stat } from "node:fs/promises";
import { join, normalize } from "node:path";

const TEST_FILE = /\.test\.(ya?ml|jsonc?)$/i;

/**
 * The given files, and the test files under the given folders. Links to folders are not followed.
 */
export async function findTestFiles(paths: readonly string[]): Promise<string[]> {
  const found = await Promise.all(
    paths.map(async (path) =>
      (await stat(path).catch(() => undefined))?.isDirectory() ? search(path) : [normalize(path)],
    ),
  );
  return [...new Set(found.flat())];
}

async function search(folder: string): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") {
      continue;
    }
    if (entry.isDirectory()) {
      files.push(...(await search(join(folder, entry.name))));
    } else if (TEST_FILE.test(entry.name)) {
      files.push(join(folder, entry.name));
    }
  }
  return files.sort();
}
