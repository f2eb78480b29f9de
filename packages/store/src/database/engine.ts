import type { Dialect } from "kysely";
import type { AuditRow, Session } from "./tables.ts";

/** What differs between the two databases. */
export interface Engine {
  readonly dialect: Dialect;
  /** The column types for a name, which sorts by code point, and for a key that counts up. */
  readonly types: { readonly name: string; readonly counter: string };
  hasTable(session: Session, name: string): Promise<boolean>;
  /** Runs once the database is known to be of a version that we may touch. */
  prepare(): void;
  /**
   * Bounds how long this transaction waits for a lock, and how long it keeps its own if this
   * process stalls.
   */
  limitLocks(session: Session): Promise<void>;
  /** Makes other instances' migrations wait until this transaction ends. */
  lockMigrations(session: Session): Promise<void>;
  /** Tells the other instances of a write, when its transaction commits. */
  announce(session: Session): Promise<void>;
  /** Calls back when another instance may have written. Gives the function that stops it. */
  listen(onWrite: () => void): () => void;
  /** Skips the rows that are there already, so that a batch can be sent again. */
  insertAudit(session: Session, rows: readonly AuditRow[]): Promise<void>;
}
