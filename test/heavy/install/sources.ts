import { cp, mkdtemp, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { manifest, root } from "../../package/built.ts";
import { run } from "../../package/processes.ts";

async function copyCheckout(parent: string) {
  const folder = await mkdtemp(join(parent, "checkout-"));
  await cp(root, folder, {
    recursive: true,
    filter: (path) => ![".git", ".next", "api-docs", "node_modules"].includes(basename(path)),
  });
  return folder;
}

/** Packs the package as it is built now, and gives the tarball's path. */
export async function packTarball(parent: string) {
  const cwd = await copyCheckout(parent);
  // Some versions of npm run `prepare` even with --ignore-scripts, and the copy has nothing to
  // build with.
  const scripts = { ...manifest.scripts, prepare: undefined };
  await writeFile(join(cwd, "package.json"), JSON.stringify({ ...manifest, scripts }));
  await run("npm", ["pack"], { cwd });
  return join(cwd, `${manifest.name}-${manifest.version}.tgz`);
}

/**
 * Commits the working tree, without its build, to a new repository, and gives that repository's
 * URL.
 */
export async function gitUrl(parent: string) {
  const cwd = await copyCheckout(parent);
  const settings = [
    "user.name=test",
    "user.email=test@example.com",
    "commit.gpgsign=false",
  ].flatMap((s) => ["-c", s]);
  for (const args of [["init"], ["add", "."], ["commit", "--message", "Snapshot"]]) {
    await run("git", [...settings, ...args], { cwd });
  }
  return `git+${pathToFileURL(cwd)}`;
}
