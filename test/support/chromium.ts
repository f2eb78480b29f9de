import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { describe } from "vitest";
import { skipsWithout } from "./skipping.ts";

const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));

/**
 * The system's, or else playwright-core's own. It has to run, as Ubuntu's may be only a stub for a
 * snap.
 */
const executablePath = [...onPath, chromium.executablePath()].find(
  (path) => existsSync(path) && spawnSync(path, ["--version"], { timeout: 20_000 }).status === 0,
);

/** `describe` for tests that need a browser. */
export function describeWithChromium(name: string, body: () => void) {
  describe.skipIf(skipsWithout("chromium", executablePath !== undefined, name))(name, body);
}

/** Starts a headless Chromium with an empty profile. */
export async function launchChromium() {
  if (executablePath === undefined) {
    throw new Error("chromium is not installed, and CI may not skip the tests that need it");
  }
  return chromium.launch({ executablePath });
}
