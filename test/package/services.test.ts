import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { waitUntilReady } from "./services.ts";

test("a service that cannot start, or ends, fails with the reason", async () => {
  await expect(waitUntilReady(spawn("/no/such/server"), /ready/)).rejects.toThrow("ENOENT");
  const failing = spawn("sh", ["-c", "echo no port >&2; exit 3"]);
  await expect(waitUntilReady(failing, /ready/)).rejects.toThrow(/ended with 3.*\nno port/);
});

test("a service that stays silent is ended", async () => {
  const silent = spawn("sleep", ["60"]);
  await expect(waitUntilReady(silent, /ready/, 10)).rejects.toThrow("was not ready");
  expect(await once(silent, "exit")).toEqual([null, "SIGKILL"]);
});
