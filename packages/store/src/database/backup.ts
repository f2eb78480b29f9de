import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { asStoreError, StoreError } from "../errors.ts";
import { importDriver } from "./sqlite-driver.ts";

/**
 * Copies a SQLite store as it is at one moment, while others write to it. The copy appears whole or
 * not at all, and only its owner can read it. It blocks the process, so it is for the command line.
 */
export async function backUpSqlite(source: string, target: string): Promise<void> {
  if (existsSync(target)) {
    throw new StoreError("already_exists", `${target} exists already. Choose a new name.`);
  }
  const Driver = await importDriver();
  const partial = `${target}.${randomUUID()}.partial`;
  const file = await open(partial, "wx", 0o600);
  try {
    const database = new Driver(source, { readonly: true, fileMustExist: true });
    try {
      // The backup API starts over at each write of another process, and might never end.
      database.prepare("vacuum into ?").run(partial);
    } finally {
      database.close();
    }
    await file.sync();
    await file.close();
    await rename(partial, target);
  } catch (error) {
    await file.close();
    await rm(partial, { force: true });
    throw asStoreError(error);
  }
}
