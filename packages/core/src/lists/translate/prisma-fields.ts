import type { Column } from "./columns.ts";

/** A Prisma `where`, or a part of one. */
export type Where = Record<string, unknown>;

/** Puts a test under its field, through the relations that lead there. */
export function testField({ column }: Column, test: unknown): Where {
  const [field = column, ...relations] = column.split(".").reverse();
  return relations.reduce<Where>((is, relation) => ({ [relation]: { is } }), { [field]: test });
}

/**
 * The value for a `startsWith` that sees the letter case of a text. LIKE's special characters have
 * no case, and `_` stands for them on any database.
 */
export function toPrefix(text: string): string {
  return text.replace(/[\\%]/g, "_");
}
