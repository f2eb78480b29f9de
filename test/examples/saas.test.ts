import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { root } from "../package/built.ts";
import { run } from "../package/processes.ts";
import { describeEngines } from "../store/fixture.ts";

// The example runs in another folder, from which Node would not find tsx by name.
const tsx = pathToFileURL(createRequire(join(root, "package.json")).resolve("tsx")).href;

describeEngines((engine) => {
  it("runs the SaaS example's tour, and again on the same data", async () => {
    const cwd = mkdtempSync(join(tmpdir(), "claimgate-saas-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const env = { DATABASE_URL: engine.postgres ? await engine.createDatabase() : "" };
    for (let round = 0; round < 2; round++) {
      const output = await run(
        process.execPath,
        ["--import", tsx, join(root, "examples/saas/src/main.ts"), "--once"],
        { cwd, env },
      );
      expect(output).toContain(
        "200  The colleague edits their own\n403  The colleague cannot edit",
      );
      expect(output).toContain(
        "The founder sees: Login bug, Payroll, Roadmap\n200  The colleague sees: Login bug, Roadmap\n403",
      );
      expect(output).toContain("404  The stranger cannot reach an issue from there");
      expect(output).toContain("on their own issue: true, on the founder's: false");
    }
    expect(existsSync(join(cwd, "saas.db"))).toBe(engine.name === "SQLite");
  });
});
