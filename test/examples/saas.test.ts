import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { root } from "../package/built.ts";
import { run } from "../package/processes.ts";
import { describeEngines } from "../store/fixture.ts";

describeEngines((engine) => {
  it("runs the SaaS example's tour, and again on the same data", async () => {
    const cwd = mkdtempSync(join(tmpdir(), "claimgate-saas-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const env = { DATABASE_URL: engine.postgres ? await engine.createDatabase() : "" };
    for (let round = 0; round < 2; round++) {
      const output = await run(
        process.execPath,
        [join(root, "examples/saas/src/main.js"), "--once"],
        { cwd, env },
      );
      expect(output).toContain(
        "The founder sees: Build, Payroll, Roadmap\n200  The member sees: Roadmap\n403",
      );
    }
    expect(existsSync(join(cwd, "saas.db"))).toBe(engine.name === "SQLite");
  });
});
