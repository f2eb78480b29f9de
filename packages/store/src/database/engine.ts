import type { CompiledQuery, Dialect } from "kysely";
import type { AuditBatch } from "./audit-batch.ts";
import type { AuditRow, Session, Tables } from "./tables.ts";

/** What differs between the two databases. */
export interface Engine {
  readonly name: "sqlite" | "postgres";
  /** For transactions. */
  readonly dialect: Dialect;
  /** For other statements, if they would otherwise have to wait for a transaction to end. */
  readonly readDialect?: Dialect | undefined;
  /** The column types for a name, which sorts by code point, and for a key that counts up. */
  readonly types: { readonly name: string; readonly counter: string };
  /** The statement that starts a transaction which writes. */
  readonly begin: string;
  /** Matches each character that the database's encoding may lack. `undefined` if it has all. */
  readonly foreignCharacters: RegExp | undefined;
  /** Set if the audit table is used through a connection of its own, off the event loop. */
  readonly auditThread: AuditThread | undefined;
  hasTable(session: Session, name: string): Promise<boolean>;
  /** Runs once the database is known to be of a version that we may touch. */
  prepare(session: Session): Promise<void>;
  /**
   * Keeps migrations out until this transaction ends. Bounds how long it waits for a lock, and how
   * long it keeps its own if this process stalls.
   */
  startWrite(session: Session): Promise<void>;
  /** Runs a migration without a time limit, while all other transactions wait. */
  runMigration(session: Session, migrate: () => Promise<void>): Promise<void>;
  /** Tells the other instances of a write, when its transaction commits. */
  announce(session: Session): Promise<void>;
  /** Calls back when another instance may have written. Gives the function that stops it. */
  listen(onWrite: () => void): () => void;
  /** Skips the rows that are there already, so that a batch can be sent again. */
  insertAudit(session: Session, rows: readonly AuditRow[]): Promise<void>;
  close(): Promise<void>;
}

/** A second connection, in a worker thread. */
export interface AuditThread {
  /**
   * Inserts rows in one transaction, unless the schema is newer than `version`. Gives the schema's.
   */
  insert(tables: Tables, batch: AuditBatch, version: number): Promise<number>;
  select<Row>(query: CompiledQuery<Row>): Promise<Row[]>;
  /** Whether the thread runs. The first call starts it. */
  isAvailable(): Promise<boolean>;
}
