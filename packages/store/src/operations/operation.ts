import { MAX_NAME_LENGTH, type Snapshot } from "@claimgate/core";
import * as z from "zod";
import type { StoreCache } from "../cache/store-cache.ts";
import { type Change, isStorable, type Session } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import type { Actor } from "../rights/actor.ts";

/** What an operation works with. */
export interface Context extends Session {
  readonly actor: Actor;
  /** The policy in force, and the same without what is stored. */
  readonly snapshot: Snapshot;
  readonly file: Snapshot;
  readonly cache: StoreCache;
  /** What a write touches. */
  readonly changes: Change[];
  /** What the audit record says of a write: its input, and whatever it adds. */
  readonly details: Record<string, unknown>;
}

/** One operation. Its schema also checks and documents the HTTP API. */
export interface Operation<Input extends z.ZodType = z.ZodType, Result = unknown> {
  readonly summary: string;
  /**
   * A `batched` one changes things in several transactions, so that it does not hold the others up.
   */
  readonly mode: "read" | "write" | "batched";
  readonly input: Input;
  /** Runs first, outside any transaction. */
  before?(cache: StoreCache): Promise<void>;
  run(context: Context, input: z.output<Input>): Promise<Result>;
}

/** Ties an operation's input to the type of its schema. */
export function defineOperation<Input extends z.ZodType, Result>(
  definition: Operation<Input, Result>,
): Operation<Input, Result> {
  return definition;
}

const textUpTo = (length: number) =>
  z.string().max(length).refine(isStorable, "holds a character that a database cannot store");

/** The schemas of the fields that operations share. */
export const field = {
  name: textUpTo(MAX_NAME_LENGTH).min(1),
  text: textUpTo(2000),
  expression: textUpTo(4096).min(1),
  version: z.int().min(0).optional(),
  /** As milliseconds. */
  timestamp: z
    .preprocess(
      (value) =>
        value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : value,
      z.iso.datetime({ offset: true, error: "must be a time such as 2030-01-31T12:00:00Z" }),
    )
    .transform((text) => Date.parse(text)),
};

/**
 * Throws unless an edit is based on the current version, or gives none. What is not stored has
 * version 0.
 */
export function assertVersion(given: number | undefined, current: number): void {
  if (given === undefined || given === current) {
    return;
  }
  throw new StoreError(
    "stale_version",
    `This was changed in the meantime: its version is ${current}, not ${given}. Read it again.`,
  );
}

/** The error for something that is not there. */
export function notFound(what: string, name: string): StoreError {
  return new StoreError("not_found", `There is no ${what} ${JSON.stringify(name)}.`);
}
