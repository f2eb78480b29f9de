import { ConfigError, isRecord, parseOrThrow } from "@claimgate/core";
import { type AuditSink, defineStore } from "@claimgate/gate";
import { startRetention } from "./audit/retention.ts";
import { AuditWriter } from "./audit/writer.ts";
import { StoreCache } from "./cache/store-cache.ts";
import { Database } from "./database/database.ts";
import type { Engine } from "./database/engine.ts";
import { createPostgresEngine } from "./database/postgres.ts";
import { createSqliteEngine } from "./database/sqlite.ts";
import { asStoreError } from "./errors.ts";
import { optionsSchema, type StoreOptions } from "./options.ts";

/**
 * A database of memberships, API keys, roles and audit records. Give it to `createGate` as `store`.
 */
export interface Store {
  /** A sink for the gate's `audit` option. `dropped` counts the records that it could not keep. */
  readonly audit: AuditSink & { readonly dropped: number };
  /** Writes what is waiting, and disconnects. A gate that still uses the store then answers 503. */
  close(): Promise<void>;
}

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
  const engine = await createEngine(source, settings.tablePrefix).catch((error) =>
    Promise.reject(asStoreError(error)),
  );
  const database = new Database(engine, settings.tablePrefix);
  await database.open().catch((error) => database.close().then(() => Promise.reject(error)));
  const writer = new AuditWriter(database, settings.auditBufferSize);
  const caches = new Set<StoreCache>();
  const days = settings.auditRetentionDays;
  const warn = ({ message }: Error) =>
    writer.logger?.warn({ problem: message }, "old audit records cannot be deleted");
  const stopRetention = days === undefined ? undefined : startRetention(database, days, warn);
  let closing: Promise<void> | undefined;

  async function close(): Promise<void> {
    await Promise.all([...caches].map((cache) => cache.close()));
    await stopRetention?.();
    await writer.close();
    await database.close();
  }

  return defineStore({ audit: writer.sink, close: () => (closing ??= close()) }, async (host) => {
    const cache = new StoreCache({ database, writer, settings, caches: caches }, host);
    await cache.start();
    return cache;
  });
}

/** The file that a `sqlite:` URL names. */
export function parseSqlitePath(url: string): string | undefined {
  return /^sqlite:(?:\/\/)?(.+)$/.exec(url)?.[1];
}

async function createEngine(source: unknown, prefix: string): Promise<Engine> {
  if (typeof source === "string") {
    const path = parseSqlitePath(source);
    if (path !== undefined) {
      return createSqliteEngine(path);
    }
    if (/^postgres(ql)?:\/\//.test(source)) {
      return createPostgresEngine(source, prefix);
    }
  } else if (
    isRecord(source) &&
    typeof source.Client === "function" &&
    typeof source.connect === "function"
  ) {
    return createPostgresEngine(source, prefix);
  }
  const message = 'must be "sqlite:PATH", a postgres:// URL, or a Pool of the pg package';
  throw new ConfigError("invalid_options", [{ path: ["openStore"], message }]);
}
