import { sql } from "kysely";

const LISTED = "matrix routes keys members roles capabilities personas entities rules audit".split(
  " ",
);

/** By name, since an app's own RPC methods may start with `console.` too. */
const READS = [
  ...["me", "explain", "matrix.cell", "audit.summarize", "problems", "openapi.json"],
  ...LISTED.map((group) => `${group}.list`),
];

/**
 * No column holds the method. The record is matched as text, since PostgreSQL's JSON operators fail
 * on one with a NUL. Only a record's own `method` has `question` after it, and a quote inside a
 * name is escaped.
 */
const hasMethod = (name: string) =>
  sql<boolean>`record like ${`%"method":"console.${name}","question":{%`}`;

/**
 * Holds for every audit row but those of the console's allowed reads. The cheapest tests come
 * first.
 */
export const isNoConsoleRead = sql<boolean>`(denied = 1 or reason <> 'authenticated' or not (${hasMethod("%")} and (${sql.join(READS.map(hasMethod), sql` or `)})))`;
