import { cp, mkdir, mkdtemp, realpath, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { manifest, root } from "./built.ts";

/**
 * Makes a project with these files, the built package and its dependencies, without an install.
 * `packages` adds links: a name, and the workspace folder that has it. It is gone after the test.
 */
export async function createProject(files: Record<string, string>, packages: string[][] = []) {
  const cwd = await mkdtemp(join(tmpdir(), "app-"));
  onTestFinished(() => rm(cwd, { recursive: true, force: true }));
  // A copy, since tools treat a link that leads out of node_modules as the project's own source.
  for (const name of ["package.json", "dist"]) {
    await cp(join(root, name), join(cwd, "node_modules/claimgate", name), { recursive: true });
  }
  const dependencies = Object.keys(manifest.dependencies).map((name) => [name, "."]);
  for (const [name, owner] of [...dependencies, ...packages]) {
    const link = join(cwd, "node_modules", name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(await realpath(join(root, owner, "node_modules", name)), link);
  }
  for (const [name, text] of Object.entries(files)) {
    await writeFile(join(cwd, name), text);
  }
  return cwd;
}
