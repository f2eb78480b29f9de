import { join } from "node:path";
import { expect, test } from "vitest";
import { execute } from "../cli/run.ts";

test.concurrent.each([
  ["OpenTelemetry", "4"],
  ["OpenTelemetry", "5"],
  ["Sentry", "4"],
  ["Sentry", "5"],
  ["express-async-errors", "4"],
])(
  "the last check and coverage hold under %s on Express %s",
  async (wrapper, major) => {
    const { stdout, stderr } = await execute(process.execPath, [
      join(import.meta.dirname, "instrumented-app.cjs"),
      wrapper,
      major,
    ]);
    expect(JSON.parse(stdout || "null"), stderr).toEqual({
      results: [403, 403, "south", "north", "north", "north"],
      routes: 2,
      isWrapped: true,
    });
  },
  60_000,
);
