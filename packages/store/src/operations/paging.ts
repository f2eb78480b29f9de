import * as z from "zod";
import { isStorable } from "../database/tables.ts";
import { invalidInput } from "../errors.ts";
import type { Page } from "./types.ts";

/** The fields that every listing takes. */
export const pageFields = {
  limit: z.int().min(1).max(1000).default(100),
  cursor: z.string().max(4096).optional(),
};

/** Those fields, checked. */
export interface Paging {
  readonly limit: number;
  readonly cursor?: string | undefined;
}

/** The parts of a cursor. */
export const position = { text: z.string().refine(isStorable), number: z.int().min(0) };

/** The position in a cursor, if one was given. */
export function parseCursor<Schema extends z.ZodType>(
  { cursor }: Paging,
  schema: Schema,
): z.output<Schema> | undefined {
  if (cursor === undefined) {
    return undefined;
  }
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw invalidInput({ path: ["cursor"], message: "is not the `nextCursor` of this listing" });
  }
}

/** A page from the rows of a query that asked for one more than the limit. */
export function toPage<Row, Item>(
  rows: Row[],
  { limit }: Paging,
  getPosition: (row: Row) => unknown,
  toItem: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const items = rows.slice(0, limit).map(toItem);
  return last === undefined
    ? { items }
    : { items, nextCursor: Buffer.from(JSON.stringify(getPosition(last))).toString("base64url") };
}

/** A page of a list that is in memory. */
export function paginate<Item>(list: readonly Item[], paging: Paging): Page<Item> {
  const start = parseCursor(paging, position.number) ?? 0;
  return toPage(
    list.slice(start, start + paging.limit + 1),
    paging,
    () => start + paging.limit,
    (item) => item,
  );
}
