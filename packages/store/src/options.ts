import { strictObject } from "@claimgate/core";
import * as z from "zod";

/** The options of `openStore`. */
export interface StoreOptions {
  /** Starts the name of every table. Default: `"claimgate_"`. */
  readonly tablePrefix?: string;
  /** How often a gate asks for other instances' changes. Default: 250. */
  readonly pollMs?: number;
  /**
   * How long a gate trusts its cache without reaching the database, before it answers 503. Default:
   * 30,000.
   */
  readonly staleMs?: number;
  /** How many subjects, keys and unknown keys a gate keeps, of each. Default: 10,000. */
  readonly cacheSize?: number;
  /** How many audit records may wait for the database. Default: 50,000. */
  readonly auditBufferSize?: number;
  /** Deletes audit records that are older, at start-up and every hour. Default: all are kept. */
  readonly auditRetentionDays?: number;
  /** With `false`, a gate only polls PostgreSQL, as it must behind PgBouncer. Default: `true`. */
  readonly listen?: boolean;
}

/** Checks the options, and fills in their defaults. */
export const optionsSchema = strictObject({
  tablePrefix: z
    .string()
    .regex(
      /^[a-z][a-z0-9_]{0,31}$/,
      "must be 1 to 32 lower-case letters, digits and underscores, from a letter",
    )
    .default("claimgate_"),
  pollMs: z.int().min(10).max(3_600_000).default(250),
  staleMs: z.int().min(20).default(30_000),
  cacheSize: z.int().min(1).max(10_000_000).default(10_000),
  auditBufferSize: z.int().min(1).default(50_000),
  auditRetentionDays: z.number().positive().max(36_500).optional(),
  listen: z.boolean().default(true),
}).refine(({ pollMs, staleMs }) => staleMs > pollMs, {
  path: ["staleMs"],
  message: "must be more than `pollMs`",
});

/** The options, with their defaults. */
export type StoreSettings = z.output<typeof optionsSchema>;
