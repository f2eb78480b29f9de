// Part of `npm run test:node24` only: it shows that this run has the versions that it is for.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import Sqlite from "better-sqlite3";
import { Hono } from "hono";
import { expect, test } from "vitest";

const require = createRequire(new URL("../heavy/node24/", import.meta.url));

test("runs on Node 24, with better-sqlite3 13 and Hono 5", async () => {
  expect(process.version).toMatch(/^v24\./);
  expect(Sqlite).toBe(require("better-sqlite3-13"));
  expect(Hono).toBe((await import(realpathSync(require.resolve("hono5")))).Hono);
});
