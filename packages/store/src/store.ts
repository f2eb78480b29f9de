import { ConfigError, isRecord, parseOrThrow, strictObject } from "@claimgate/core";
import { type AuditSink, defineStore } from "@claimgate/gate";
import * as z from "zod";
import { AuditWriter } from "./audit/writer.ts";
import { Database } from "./database/database.ts";
import type { Engine } from "./database/engine.ts";
import { postgresEngine } from "./database/postgres.ts";
import { sqliteEngine } from "./database/sqlite.ts";
import { asStoreError } from "./errors.ts";
import { StoreCache } from "./replica/replica.ts";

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
}

/**
 * A database of memberships, API keys, roles and audit records. Give it to `createGate` as `store`.
 */
export interface Store {
  /** A sink for the gate's `audit` option. `dropped` counts the records that it could not keep. */
  readonly audit: AuditSink & { readonly dropped: number };
  /** Writes what is waiting, and disconnects. A gate that still uses the store then answers 503. */
  close(): Promise<void>;
}

const optionsSchema = strictObject({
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
}).refine(({ pollMs, staleMs }) => staleMs > pollMs, {
  path: ["staleMs"],
  message: "must be more than `pollMs`",
});

/** The options, with their defaults. */
export type StoreSettings = z.output<typeof optionsSchema>;

/**
 * Opens `sqlite:PATH`, `postgres://...` or the app's own `pg` pool, and brings the tables up to
 * date.
 *
 * @example
 * const store = await openStore("sqlite:access.db");
 * const gate = await createGate({ policy, oidc, store, audit: store.audit });
 */
export async function openStore(
  source: string | { connect(): Promise<unknown> },
  options: StoreOptions = {},
): Promise<Store> {
  const settings = parseOrThrow(optionsSchema, options);
  const engine = await engineFor(source, settings.tablePrefix).catch((error) =>
    Promise.reject(asStoreError(error)),
  );
  const database = new Database(engine, settings.tablePrefix);
  await database.open().catch((error) => database.close().then(() => Promise.reject(error)));
  const writer = new AuditWriter(database, settings.auditBufferSize);
  const replicas = new Set<StoreCache>();
  let closing: Promise<void> | undefined;

  async function close(): Promise<void> {
    await Promise.all([...replicas].map((replica) => replica.close()));
    await writer.close();
    await database.close();
  }

  return defineStore({ audit: writer.sink, close: () => (closing ??= close()) }, async (host) => {
    const replica = new StoreCache({ database, writer, settings, siblings: replicas }, host);
    await replica.start();
    return replica;
  });
}

/** The file that a `sqlite:` URL names. */
export function parseSqlitePath(url: string): string | undefined {
  return /^sqlite:(?:\/\/)?(.+)$/.exec(url)?.[1];
}

async function engineFor(source: unknown, prefix: string): Promise<Engine> {
  if (typeof source === "string") {
    const path = parseSqlitePath(source);
    if (path !== undefined) {
      return sqliteEngine(path);
    }
    if (/^postgres(ql)?:\/\//.test(source)) {
      return postgresEngine(source, prefix);
    }
  } else if (
    isRecord(source) &&
    typeof source.Client === "function" &&
    typeof source.connect === "function"
  ) {
    return postgresEngine(source, prefix);
  }
  const message = 'must be "sqlite:PATH", a postgres:// URL, or a Pool of the pg package';
  throw new ConfigError("invalid_options", [{ path: ["openStore"], message }]);
}
