import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * A new folder for an app, with claimgate installed as it is built. It lies beside the test, so
 * that the app finds that test's packages. The test removes it.
 */
export function createAppFolder(testUrl: string, type: "module" | "commonjs"): string {
  const folder = mkdtempSync(fileURLToPath(new URL(".apps-", testUrl)));
  for (const name of ["package.json", "dist"]) {
    cpSync(join(root, name), join(folder, "node_modules/claimgate", name), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  return folder;
}
