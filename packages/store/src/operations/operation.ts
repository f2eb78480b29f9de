import { MAX_NAME_LENGTH, type Snapshot } from "@claimgate/core";
import * as z from "zod";
import type { StoreCache } from "../cache/store-cache.ts";
import { type Change, isStorable, type Session } from "../database/tables.ts";
import { StoreError } from "../errors.ts";
import type { Actor, Permission } from "../rights/actor.ts";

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
  /** How many levels of the input the schema checks, if `run` checks the rest with pauses. */
  readonly checkedDepth?: number;
  /**
   * What a change needs in its `workspace` or, with none, in all. A caller who lacks it is refused
   * before the change is queued. `run` must still check, under the lock.
   */
  readonly permission?: Permission;
  /** Refuses before the queue, where `permission` alone does not say enough. */
  precheck?(context: Context, input: z.output<Input>): Promise<unknown>;
  /** Set if it only ends access, and may overtake its caller's other changes. */
  readonly isUrgent?: boolean;
  /** What the audit record shows of the input, if not all. */
  describe?(input: z.output<Input>): Record<string, unknown>;
  /** Runs last in the transaction, after the audit record. */
  finish?(context: Context, input: z.output<Input>): Promise<void>;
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

/** A time that has not come yet, as milliseconds. */
export const futureTime = field.timestamp.refine(
  (time) => time > Date.now(),
  "must be in the future",
);

/** A stored time as ISO 8601. */
export function formatTime(time: number | string): string;
export function formatTime(time: number | string | null): string | undefined;
export function formatTime(time: number | string | null): string | undefined {
  return time === null ? undefined : new Date(Number(time)).toISOString();
}

/** An end, which may be `Infinity`, as a column holds it. */
export function toStoredTime(time: number): number | null {
  return time === Infinity ? null : time;
}

/** Makes a test for whether a text holds the words searched for, in any letter case. */
export function createSearch(search = ""): (text: string | null) => boolean {
  const fold = (text: string) => text.normalize("NFKC").toLowerCase();
  const wanted = fold(search);
  return (text) => text !== null && fold(text).includes(wanted);
}

/** The error for something that is not there. */
export function notFound(what: string, name: string): StoreError {
  return new StoreError("not_found", `There is no ${what} ${JSON.stringify(name)}.`);
}
