import { nameSchema, parseOrThrow, strictObject } from "@claimgate/core";
import * as z from "zod";
import type { StoreConnection } from "../store.ts";

/** What has changed. With neither field, anything may have. */
export interface InvalidateOptions {
  /** A caller whose memberships have changed. */
  readonly subject?: string | number;
  /** A workspace whose members or roles have changed. */
  readonly workspace?: string | number;
}

const id = z.union([nameSchema, z.int().transform(String)]).optional();
const optionsSchema = strictObject({ subject: id, workspace: id });

/** Drops what a gate has cached. A wrong argument drops everything before it is reported. */
export async function invalidateCache(
  store: StoreConnection | undefined,
  options: InvalidateOptions = {},
): Promise<void> {
  await store?.invalidate?.(optionsSchema.safeParse(options).data ?? {});
  parseOrThrow(optionsSchema, options);
}
